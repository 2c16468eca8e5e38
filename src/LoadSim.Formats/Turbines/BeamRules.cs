using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;
using AirfoilsByName = System.Collections.Generic.IReadOnlyDictionary<string, LoadSim.Turbines.Airfoil>;

namespace LoadSim.Formats.Turbines;

/// <summary>The blade and the tower of a turbine file.</summary>
internal static class BeamRules
{
    /// <summary>A station whose airfoil is still only a name.</summary>
    private delegate AeroStation UnlinkedStation(AirfoilsByName airfoils);

    private static readonly Rule<IReadOnlyList<double>?> Shape = Rules.OneOf(
        Rules.Choice<IReadOnlyList<double>?>(("computed", null)),
        Rules.List(ShapeCoefficient.In(), 5, 5)
            .Select(IReadOnlyList<double>? (shape, node) => ShapeFault(shape) is { } fault ? throw node.Error(fault) : shape));

    private static readonly Rule<BendingMode> Mode = Rules.Mapping<BendingMode>(keys =>
    {
        var damping = keys.Required("damping", Share.In(), "Share of critical damping for the bare part: 0.01 is 1 %.");
        var shape = keys.Optional("shape", Shape, "Coefficients of x² to x⁶, or computed from the beam.", null);
        var factor = keys.Optional("stiffness_factor", Factor.In(), "Multiplies the mode's elastic stiffness.", 1);
        return m => new(m.Get(damping), m.Get(shape), m.Get(factor));
    });

    private static readonly Rule<List<UnlinkedStation>> BladeShape = Stations<UnlinkedStation>("span", LengthOrZero, 2, keys =>
    {
        var chord = keys.Required("chord", Chord.In("m"), "From the leading to the trailing edge.");
        var twist = keys.Required("twist", HalfTurn.In("deg", Units.Degree), "Positive towards feather.");
        var prebend = keys.Optional("prebend", Offset.In("m"), "From the pitch axis to the aerodynamic centre, positive downwind.", 0);
        var sweep = keys.Optional("sweep", Offset.In("m"), "The same in the rotor plane, positive towards the trailing edge.", 0);
        var curve = keys.Optional(
            "curve", Lean.In("deg", Units.Degree), "Slope of the prebent axis; by default that of the prebend.", double.NaN);
        var airfoil = keys.Required("airfoil", Rules.Text, "A name under 'airfoils'.");
        return (m, span) => airfoils => airfoils.TryGetValue(m.Get(airfoil), out var section)
            ? new(span, m.Get(chord), m.Get(twist), section, m.Get(prebend), m.Get(sweep), m.Get(curve))
            : throw m.Error(airfoil, $"{m.NodeOf(airfoil).Found} is not under 'airfoils'. {Wording.Suggestion(m.Get(airfoil), airfoils.Keys)}".Trim());
    });

    private static readonly Rule<List<BeamStation>> BladeBeam = Stations<BeamStation>("span", LengthOrZero, 2, keys =>
    {
        var mass = keys.Required("mass", MassPerLength.In("kg/m"), "Per length.");
        var flap = keys.Required("flap_stiffness", BendingStiffness.In("N m²"), "In bending.");
        var edge = keys.Required("edge_stiffness", BendingStiffness.In("N m²"), "In bending.");
        var twist = keys.Required("twist", HalfTurn.In("deg", Units.Degree), "Of the principal axes, positive towards feather.");
        return (m, span) => new(span, m.Get(mass), m.Get(flap), m.Get(edge), m.Get(twist));
    });

    private static readonly Rule<List<TowerStation>> TowerBeam = Stations<TowerStation>("height", Height, 2, keys =>
    {
        var mass = keys.Required("mass", MassPerLength.In("kg/m"), "Per length.");
        var foreAft = keys.Required("fore_aft_stiffness", BendingStiffness.In("N m²"), "In bending.");
        var sideSide = keys.Required("side_side_stiffness", BendingStiffness.In("N m²"), "In bending.");
        return (m, height) => new(height, m.Get(mass), m.Get(foreAft), m.Get(sideSide));
    });

    private static readonly Rule<List<TowerOutline>> TowerShape = Stations<TowerOutline>("height", Height, 0, keys =>
    {
        var diameter = keys.Required("diameter", Length.In("m"), "Outer.");
        var drag = keys.Required("drag", DragCoefficient.In(), "The drag coefficient.");
        return (m, height) => new(height, m.Get(diameter), m.Get(drag));
    }).Where(rows => rows.Count != 1, "an outline needs at least two rows, or none");

    /// <summary>The blade, once the airfoils that it names are known.</summary>
    public static Rule<Func<AirfoilsByName, Blade>> Blade { get; } = Rules.Mapping<Func<AirfoilsByName, Blade>>(keys =>
    {
        var length = keys.Required("length", Length.In("m"), "From the root to the tip.");
        var tipMass = keys.Optional("tip_mass", Mass.In("kg"), "A point mass at the tip.", 0);
        var (mass, flap, edge) = (FactorKey(keys, "mass"), FactorKey(keys, "flap_stiffness"), FactorKey(keys, "edge_stiffness"));
        var (flap1, flap2, edge1) = (ModeKey(keys, "flap1"), ModeKey(keys, "flap2"), ModeKey(keys, "edge"));
        var shape = keys.Required("aerodynamics", BladeShape, "The outer shape, from root to tip.");
        var beam = keys.Required("structure", BladeBeam, "The beam, from root to tip.");
        return m => airfoils =>
        {
            var stations = m.Get(shape).ConvertAll(station => station(airfoils));
            if (SpanFault(stations[0].Span, stations[^1].Span, m.Get(length)) is { } fault)
            {
                throw m.Error(shape, fault);
            }

            if (m.Get(beam)[0].Span != 0 || Math.Abs(m.Get(beam)[^1].Span - m.Get(length)) > 1e-6 * m.Get(length))
            {
                throw m.Error(beam, $"the stations must run from 0 to the blade's length, {Numbers.Format(m.Get(length))} m");
            }

            var slopes = Estimates.SlopeAngles(stations.ConvertAll(station => station.Span), stations.ConvertAll(station => station.Prebend));
            return new Blade
            {
                Length = m.Get(length),
                TipMass = m.Get(tipMass),
                Aerodynamics =
                    [.. stations.Select((station, i) => double.IsNaN(station.Curve) ? station with { Curve = slopes[i] } : station)],
                Structure = m.Get(beam).ConvertAll(station => station with
                {
                    Mass = station.Mass * m.Get(mass),
                    FlapStiffness = station.FlapStiffness * m.Get(flap),
                    EdgeStiffness = station.EdgeStiffness * m.Get(edge),
                }),
                Flap1 = m.Get(flap1),
                Flap2 = m.Get(flap2),
                Edge = m.Get(edge1),
            };
        };
    });

    public static Rule<Tower> Tower { get; } = Rules.Mapping<Tower>(keys =>
    {
        var (mass, foreAft, sideSide) =
            (FactorKey(keys, "mass"), FactorKey(keys, "fore_aft_stiffness"), FactorKey(keys, "side_side_stiffness"));
        var (foreAft1, foreAft2) = (ModeKey(keys, "fore_aft1"), ModeKey(keys, "fore_aft2"));
        var (sideSide1, sideSide2) = (ModeKey(keys, "side_side1"), ModeKey(keys, "side_side2"));
        var beam = keys.Required("structure", TowerBeam, "The beam, from base to top, by height above the ground or sea.");
        var outline = keys.Optional("outline", TowerShape, "Without it the tower has no drag and does not disturb the wind.", []);
        return m => new()
        {
            Structure = m.Get(beam).ConvertAll(station => new TowerStation(
                station.Height, station.Mass * m.Get(mass), station.ForeAftStiffness * m.Get(foreAft),
                station.SideSideStiffness * m.Get(sideSide))),
            Outline = m.Get(outline),
            ForeAft1 = m.Get(foreAft1),
            ForeAft2 = m.Get(foreAft2),
            SideSide1 = m.Get(sideSide1),
            SideSide2 = m.Get(sideSide2),
        };
    });

    private static Key<double> FactorKey(Keys keys, string column) =>
        keys.Optional($"{column}_factor", Factor.In(), $"Multiplies the column {column}.", 1);

    private static Key<BendingMode> ModeKey(Keys keys, string name) => keys.Required(name, Mode, "A bending mode.");

    /// <summary>A table whose first column rises.</summary>
    private static Rule<List<T>> Stations<T>(string column, Interval allowed, int least, Func<Keys, Func<Fields, double, T>> declare) =>
        Rules.Table<(double Place, YamlNode Node, T Row)>(
            keys =>
            {
                var place = keys.Required(column, allowed.In("m"), "Rising from row to row.");
                var build = declare(keys);
                return m => (m.Get(place), m.NodeOf(place), build(m, m.Get(place)));
            },
            least,
            MaxRows)
        .Select(rows => FirstFall([.. rows.Select(row => row.Place)]) is >= 0 and var fall
            ? throw rows[fall].Node.Error("the values must rise from row to row")
            : rows.Select(row => row.Row).ToList());
}
