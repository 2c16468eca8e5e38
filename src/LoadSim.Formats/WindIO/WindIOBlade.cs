using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.WindIO;

/// <summary>The blade of a windIO file. Its grids run from 0 at the root to 1 at the tip; x is downwind and y towards the trailing edge.</summary>
internal sealed class WindIOBlade
{
    private const int FewestStations = 20;
    private const int MostStations = 60;

    private readonly YamlNode root;
    private readonly YamlNode blade;
    private readonly YamlNode shape;
    private readonly GridCurve axis;
    private readonly Reading reading;

    public WindIOBlade(YamlNode root, Reading reading)
    {
        (this.root, this.reading) = (root, reading);
        blade = root.Need("components.blade");
        shape = blade.Need("outer_shape_bem");
        axis = shape.Curve("reference_axis.z", LengthOrZero);
        if (FirstFall(axis.Values) >= 0 || axis.Grid[0] != 0 || Math.Abs(axis.Grid[^1] - 1) > 1e-9 || !TurbineRanges.Length.Contains(Length))
        {
            throw shape.Need("reference_axis.z").Error("the values must rise along the blade, on a grid from 0 to 1");
        }
    }

    public double Length => SpanAt(1);

    /// <param name="damping">Of every mode.</param>
    /// <param name="reynolds">The Reynolds number at rated speed, from a span and a chord.</param>
    public Blade Read(double damping, Func<double, double, double> reynolds) => new()
    {
        Length = Length,
        Aerodynamics = ReadShape(reynolds),
        Structure = ReadBeam(),
        Flap1 = new(damping),
        Flap2 = new(damping),
        Edge = new(damping),
    };

    private double SpanAt(double place) => axis.At(place) - axis.Values[0];

    private static List<double> Places(IEnumerable<double> grid) => [0, .. grid.Where(place => place is > 1e-6 and < 1 - 1e-6).Distinct().Order(), 1];

    private List<AeroStation> ReadShape(Func<double, double, double> reynolds)
    {
        var (chord, twist) = (shape.Curve("chord", Chord), shape.Curve("twist", HalfTurn.InRadians()));
        var pitchAxis = shape.CurveOr("pitch_axis", new(-1, 2), 0.25);
        var (x, y) = (shape.CurveOr("reference_axis.x", Offset, 0), shape.CurveOr("reference_axis.y", Offset, 0));
        var (grid, labels) = shape.OnGrid("airfoil_position", "labels", Rules.Any);
        var sections = labels.Select(label => root.Named("airfoils", label)).ToList();
        var polars = sections.Select((section, i) => ReadPolar(section, reynolds(SpanAt(grid[i]), chord.At(grid[i])))).ToList();
        var centre = new GridCurve(grid, [.. sections.Select(section => section.OptionalNumber("aerodynamic_center", Share) ?? 0.25)]);
        var section = new GridCurve(grid, [.. grid.Select((_, i) => (double)i)]);

        var places = Places(chord.Grid.Count is >= FewestStations and <= MostStations ? chord.Grid : Enumerable.Range(0, 40).Select(i => i / 40.0));
        var behindAxis = places.ConvertAll(at => (centre.At(at) - pitchAxis.At(at)) * chord.At(at));
        var prebend = places.Select((at, i) => x.At(at) + (behindAxis[i] * Math.Sin(twist.At(at)))).ToList();
        var slopes = Estimates.SlopeAngles(places.ConvertAll(SpanAt), prebend);
        return [.. places.Select((at, i) => new AeroStation(
            SpanAt(at), chord.At(at), twist.At(at), Blend(polars, section.At(at), i + 1), prebend[i], y.At(at) + (behindAxis[i] * Math.Cos(twist.At(at))), slopes[i]))];
    }

    /// <summary>Of the first configuration's polars, the one nearest in Reynolds number.</summary>
    private Airfoil ReadPolar(YamlNode section, double reynolds)
    {
        var (name, all) = (section.Text("name"), section.Items("polars"));
        var polar = all.Where(other => other["configuration"]?.Found == all[0]["configuration"]?.Found).MinBy(other => Math.Abs(Math.Log(Reynolds(other) / reynolds)))!;
        if (all.Count > 1)
        {
            var number = all.ToList().IndexOf(polar) + 1;
            reading.Warn(polar.Error($"of the {all.Count} polars of {name}, number {number} (Re {Reynolds(polar) / 1e6:0.###} million) is used").Message);
            name += $"-polar-{number}";
        }

        GridCurve[] curves = [polar.Curve("c_l", Interval.Any), polar.Curve("c_d", Interval.Any), polar.CurveOr("c_m", Interval.Any, 0)];
        var (from, to) = (Math.Max(curves[0].Grid[0], curves[1].Grid[0]), Math.Min(curves[0].Grid[^1], curves[1].Grid[^1]));
        var angles = curves.SelectMany(curve => curve.Grid).Where(angle => angle > from && angle < to).Order().Prepend(from).Append(to);
        var points = Spaced(angles).Select(angle => new PolarPoint(angle, curves[0].At(angle), curves[1].At(angle), curves[2].At(angle))).ToList();
        return new Airfoil(name, Polars.Checked(points, (_, cause) => polar.Error($"{name}: {cause}")));

        static double Reynolds(YamlNode polar) => polar.OptionalNumber("re", new(0, 1e10)) ?? 0;
    }

    /// <summary>The polar part of the way from one named airfoil to the next.</summary>
    private static Airfoil Blend(List<Airfoil> sections, double index, int station)
    {
        var (inner, outer, share) = (sections[(int)index], sections[(int)Math.Ceiling(index)], index % 1);
        if (inner.Name == outer.Name)
        {
            return sections.First(section => section.Name == inner.Name);
        }

        var angles = Spaced(inner.Polar.Concat(outer.Polar).Select(point => point.Angle).Order());
        return new Airfoil($"blend-{station}", [.. angles.Select(at => new PolarPoint(at, Mix(p => p.Lift, at), Mix(p => p.Drag, at), Mix(p => p.Moment, at)))]);

        double Mix(Func<PolarPoint, double> coefficient, double angle) => double.Lerp(
            Piecewise.Linear(inner.Polar, point => point.Angle, coefficient, angle), Piecewise.Linear(outer.Polar, point => point.Angle, coefficient, angle), share);
    }

    // Grids that were rounded differently hold the same angle twice.
    private static IEnumerable<double> Spaced(IEnumerable<double> angles) => angles.DistinctBy(angle => Math.Round(angle / Units.Degree, 1));

    private List<BeamStation> ReadBeam()
    {
        var beam = blade.Find("elastic_properties_mb.six_x_six") ?? throw blade.Error(
            "the blade has no elastic_properties_mb.six_x_six. LoadSim needs its mass and stiffness, and does not work them out from the layup");
        var twist = beam.Find("twist") is null ? shape.Curve("twist", HalfTurn.InRadians()) : beam.Curve("twist", HalfTurn.InRadians());

        // Each row is the upper triangle of a 6 × 6 matrix. Bending is taken about the tension centre: K55 − K35²/K33 and K44 − K34²/K33.
        var mass = FromMatrices(beam, "inertia_matrix", "mass per length", MassPerLength, m => m[0]);
        var flap = FromMatrices(beam, "stiff_matrix", "flapwise stiffness", BendingStiffness, k => k[18] - (k[11] > 0 ? k[13] * k[13] / k[11] : 0));
        var edge = FromMatrices(beam, "stiff_matrix", "edgewise stiffness", BendingStiffness, k => k[15] - (k[11] > 0 ? k[12] * k[12] / k[11] : 0));
        return Places(mass.Grid.Concat(flap.Grid).Select(at => Math.Round(at, 6))).ConvertAll(at => new BeamStation(SpanAt(at), mass.At(at), flap.At(at), edge.At(at), twist.At(at)));
    }

    private static GridCurve FromMatrices(YamlNode beam, string key, string quantity, Interval allowed, Func<IReadOnlyList<double>, double> pick)
    {
        var row = Rules.List(Interval.Any.In(), 21, 21).Select(pick).Where(allowed.Contains, $"the {quantity} of this row must be {allowed}");
        var (grid, values) = beam.OnGrid(key, "values", row);
        return new(grid, values);
    }
}
