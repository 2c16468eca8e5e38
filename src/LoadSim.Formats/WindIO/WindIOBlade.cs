using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.WindIO;

/// <summary>
/// The blade of a windIO file. Its grids run from 0 at the root to 1 at the tip; x is downwind and y towards the trailing edge.
/// </summary>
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
        shape = blade.Need("outer_shape_bem or outer_shape");
        axis = blade.Curve(Axis("z"), Height.In());
        if (FirstFall(axis.Values) >= 0 || Math.Abs(axis.Grid[0]) > 1e-9
            || Math.Abs(axis.Grid[^1] - 1) > 1e-9 || !TurbineRanges.Length.Contains(Length))
        {
            throw blade.Need(Axis("z")).Error("the values must rise along the blade, on a grid from 0 to 1");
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

    private static string Axis(string direction) => $"outer_shape_bem.reference_axis.{direction} or reference_axis.{direction}";

    private static List<double> Places(IEnumerable<double> grid) =>
        [0, .. grid.Where(place => place is > 1e-6 and < 1 - 1e-6).Distinct().Order(), 1];

    private double SpanAt(double place) => axis.At(place) - axis.At(0);

    private List<AeroStation> ReadShape(Func<double, double, double> reynolds)
    {
        var (chord, twist) = (shape.Curve("chord", Chord.In()), shape.Curve("twist", root.Angle(HalfTurn)));
        var (x, y) = (blade.CurveOr(Axis("x"), Offset, 0), blade.CurveOr(Axis("y"), Offset, 0));
        var airfoils = new WindIOAirfoils(root, shape, place => reynolds(SpanAt(place), chord.At(place)), reading);

        // From the leading edge back to the axis: version 1 gives a share of the chord, and version 2 metres.
        var pitchAxis = shape.CurveOr("pitch_axis", new(-1, 2), 0.25);
        var offset = shape.Find("section_offset_y") is null ? null : shape.Curve("section_offset_y", Offset.In());

        var places = Places(
            chord.Grid.Count is >= FewestStations and <= MostStations ? chord.Grid : Enumerable.Range(0, 40).Select(i => i / 40.0));
        var behindAxis = places.ConvertAll(
            at => (airfoils.CentreAt(at) * chord.At(at)) - (offset?.At(at) ?? (pitchAxis.At(at) * chord.At(at))));
        var prebend = places.Select((at, i) => x.At(at) + (behindAxis[i] * Math.Sin(twist.At(at)))).ToList();
        var sweep = places.Select((at, i) => y.At(at) + (behindAxis[i] * Math.Cos(twist.At(at)))).ToList();
        var slopes = Estimates.SlopeAngles(places.ConvertAll(SpanAt), prebend);
        return [.. places.Select(
            (at, i) => new AeroStation(SpanAt(at), chord.At(at), twist.At(at), airfoils.At(at, i + 1), prebend[i], sweep[i], slopes[i]))];
    }

    private List<BeamStation> ReadBeam()
    {
        var beam = blade.Find("elastic_properties_mb.six_x_six or structure.elastic_properties") ?? throw blade.Error(
            "the blade has no elastic properties. LoadSim needs its mass and stiffness, and does not work them out from the layup");
        var twist = (beam.Find("twist") is null ? shape : beam).Curve("twist", root.Angle(HalfTurn));
        var (inertia, stiffness) = (beam.Need("inertia_matrix"), beam.Need("stiff_matrix or stiffness_matrix"));
        var (mass, axial) = (Entry(inertia, "mass", 0), Entry(stiffness, "K33", 11));
        var (edge, edgeCoupling) = (Entry(stiffness, "K44", 15), Entry(stiffness, "K34", 12));
        var (flap, flapCoupling) = (Entry(stiffness, "K55", 18), Entry(stiffness, "K35", 13));
        return Places(mass.Grid.Concat(flap.Grid).Select(at => Math.Round(at, 6))).ConvertAll(at => new BeamStation(
            SpanAt(at),
            MassPerLength.Contains(mass.At(at)) ? mass.At(at) : throw inertia.Error($"the mass per length at {at} must be {MassPerLength}"),
            Bending(flap, flapCoupling, at),
            Bending(edge, edgeCoupling, at),
            twist.At(at)));

        // The matrix is about the reference axis, but a beam bends about its tension centre.
        double Bending(GridCurve aboutAxis, GridCurve coupling, double at) =>
            aboutAxis.At(at) - (axial.At(at) > 0 ? Math.Pow(coupling.At(at), 2) / axial.At(at) : 0) is var value
            && BendingStiffness.Contains(value)
                ? value
                : throw stiffness.Error($"the bending stiffness at {at} must be {BendingStiffness}");
    }

    /// <summary>
    /// One entry of a 6 × 6 matrix along the blade. Version 1 gives rows that hold its upper triangle, and version 2 a list for each
    /// entry.
    /// </summary>
    private static GridCurve Entry(YamlNode matrix, string name, int index)
    {
        var (grid, values) = matrix["values"] is not null
            ? matrix.OnGrid("values", Rules.List(Interval.Any.In(), 21, 21).Select(row => row[index]))
            : matrix[name] is not null ? matrix.OnGrid(name, Interval.Any.In())
            : ([0], [0]);
        return new(grid, values);
    }
}
