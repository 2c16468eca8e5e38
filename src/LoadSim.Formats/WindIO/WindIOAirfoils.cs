using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Formats.WindIO;

/// <summary>The airfoils along a windIO blade. Between two named ones, the polars are blended linearly in span.</summary>
internal sealed class WindIOAirfoils
{
    private readonly double angleUnit;
    private readonly Reading reading;
    private readonly List<Airfoil> named;
    private readonly GridCurve index;
    private readonly GridCurve centre;

    /// <param name="root">The file.</param>
    /// <param name="shape">The blade's outer shape.</param>
    /// <param name="reynolds">The Reynolds number at rated speed, at a place on the grid.</param>
    /// <param name="reading">Takes the warnings.</param>
    public WindIOAirfoils(YamlNode root, YamlNode shape, Func<double, double> reynolds, Reading reading)
    {
        (angleUnit, this.reading) = (root.IsVersion2() ? Units.Degree : 1, reading);
        var (grid, labels) = root.IsVersion2() ? Positions(shape) : shape.Need("airfoil_position").OnGrid("labels", Rules.Any);
        var sections = labels.Select(label => root.Named("airfoils", label["name"] ?? label)).ToList();
        named = [.. sections.Select((section, i) => ReadPolar(section, Configuration(labels[i]), reynolds(grid[i])))];
        index = new(grid, [.. grid.Select((_, i) => (double)i)]);
        centre = new(grid, [.. sections.Select(section => section.OptionalNumber("aerodynamic_center", TurbineRanges.Share) ?? 0.25)]);
    }

    /// <summary>The aerodynamic centre, as a share of the chord from the leading edge.</summary>
    public double CentreAt(double place) => centre.At(place);

    /// <param name="place">On the grid.</param>
    /// <param name="station">Its number, to name a blend.</param>
    public Airfoil At(double place, int station)
    {
        var between = Math.Min(index.At(place), named.Count - 1);
        var (inner, outer) = (named[(int)between], named[(int)Math.Ceiling(between)]);
        if (inner.Name == outer.Name)
        {
            return named.First(section => section.Name == inner.Name);
        }

        var angles = Spaced(inner.Polar.Concat(outer.Polar).Select(point => point.Angle).Order());
        return new Airfoil($"blend-{station}",
            [.. angles.Select(at => new PolarPoint(at, Mix(p => p.Lift, at), Mix(p => p.Drag, at), Mix(p => p.Moment, at)))]);

        double Mix(Func<PolarPoint, double> coefficient, double angle) => double.Lerp(
            Piecewise.Linear(inner.Polar, point => point.Angle, coefficient, angle),
            Piecewise.Linear(outer.Polar, point => point.Angle, coefficient, angle),
            between % 1);
    }

    private static (IReadOnlyList<double> Grid, IReadOnlyList<YamlNode> Labels) Positions(YamlNode shape)
    {
        var entries = shape.Items("airfoils");
        var grid = entries.Select(entry => entry.Number("spanwise_position", TurbineRanges.Share)).ToList();
        return TurbineRanges.FirstFall(grid) is >= 0 and var fall
            ? throw entries[fall].Error("the positions must rise along the blade")
            : (grid, entries);
    }

    /// <summary>The configuration, such as clean or rough, that a position gives the most weight; null where it names none.</summary>
    private static string? Configuration(YamlNode position)
    {
        var names = position.Find("configuration") is { } listed ? Rules.OneOrMore(Rules.Text).Read(listed) : [];
        var weights = position.Find("weight") is { } given ? Rules.OneOrMore(Rules.Number()).Read(given) : [];
        return names.Select((name, i) => (Name: name, Weight: weights.ElementAtOrDefault(i)))
            .OrderByDescending(entry => entry.Weight).FirstOrDefault().Name;
    }

    // Grids that were rounded differently hold the same angle twice.
    private static IEnumerable<double> Spaced(IEnumerable<double> angles) => angles.DistinctBy(angle => Math.Round(angle / Units.Degree, 1));

    /// <summary>Of one configuration's polars, by default the first's, the one nearest in Reynolds number.</summary>
    private Airfoil ReadPolar(YamlNode section, string? configuration, double reynolds)
    {
        var all = section.Items("polars")
            .SelectMany(group => group["re_sets"] is null ? [group] : group.Items("re_sets"), (group, polar) =>
                (Group: (group["configuration"] as YamlScalar)?.Text, Polar: polar))
            .Select((entry, i) => (entry.Group, entry.Polar, Number: i + 1, Reynolds: entry.Polar.OptionalNumber("re", new(0, 1e10)) ?? 0))
            .ToList();
        var wanted = all.Exists(entry => entry.Group == configuration) ? configuration : all[0].Group;
        var (group, polar, number, used) = all.Where(entry => entry.Group == wanted)
            .MinBy(entry => Math.Abs(Math.Log(entry.Reynolds / reynolds)));
        var name = section.Text("name");
        if (all.Count > 1)
        {
            var label = $"{(group is null ? "" : $"{group}, ")}Re {used / 1e6:0.###} million";
            reading.Warn(polar, $"of the {all.Count} polars of {name}, number {number} ({label}) is used");
            name += $"-polar-{number}";
        }

        var (lift, drag, moment) =
            (polar.Curve("c_l or cl", Rules.Number()), polar.Curve("c_d or cd", Rules.Number()), polar.CurveOr("c_m or cm", Interval.Any, 0));
        var (from, to) = (Math.Max(lift.Grid[0], drag.Grid[0]), Math.Min(lift.Grid[^1], drag.Grid[^1]));
        var angles = lift.Grid.Concat(drag.Grid).Concat(moment.Grid)
            .Where(angle => angle > from && angle < to).Order().Prepend(from).Append(to);
        var points = Spaced(angles.Select(angle => angle * angleUnit))
            .Select(angle => new PolarPoint(angle, lift.At(angle / angleUnit), drag.At(angle / angleUnit), moment.At(angle / angleUnit)));
        return new Airfoil(name, Polars.Checked([.. points], (_, cause) => polar.Error($"{name}: {cause}")));
    }
}
