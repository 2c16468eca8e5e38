using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.OpenFast;

/// <summary>The structure of a deck. ElastoDyn counts cone, tilt and overhang downwind, and LoadSim upwind.</summary>
internal sealed class ElastoDyn(DeckFile file)
{
    private static readonly string[] OtherBlades = ["BldFile(2)", "BldFile(3)"];

    private static readonly (string Key, Freedoms Motion)[] Switches =
    [
        ("FlapDOF1", Freedoms.Flap1), ("FlapDOF2", Freedoms.Flap2), ("EdgeDOF", Freedoms.Edge),
        ("DrTrDOF", Freedoms.Drivetrain), ("YawDOF", Freedoms.Yaw),
        ("TwFADOF1", Freedoms.ForeAft1), ("TwFADOF2", Freedoms.ForeAft2), ("TwSSDOF1", Freedoms.SideSide1), ("TwSSDOF2", Freedoms.SideSide2),
    ];

    public double TipRadius => file.Number("TipRad", Length);
    public double GearRatio => file.Number("GBRatio", TurbineRanges.GearRatio);
    public double InitialSpeed => (file.OptionalNumber("RotSpeed", Interval.Any) ?? 0) * Units.Rpm;

    public Freedoms ReadLocked() =>
        Switches.Where(entry => !file.Flag(entry.Key)).Aggregate(Freedoms.None, (all, entry) => all | entry.Motion);

    public Rotor ReadRotor() => new()
    {
        HubRadius = file.Number("HubRad", LengthOrZero),
        Cone = -SameForAllBlades("PreCone", Lean) * Units.Degree,
        Tilt = -file.Number("ShftTilt", Lean) * Units.Degree,
        Overhang = -file.Number("OverHang", Offset),
        HubMass = file.Number("HubMass", Mass),
        HubInertia = file.Number("HubIner", Inertia),
        HubMassOffset = file.OptionalNumber("HubCM", Offset) ?? 0,
    };

    public Drivetrain ReadDrivetrain(double generatorEfficiency) => new()
    {
        GearRatio = GearRatio,
        GeneratorInertia = file.Number("GenIner", Inertia),
        Stiffness = file.Number("DTTorSpr", Spring),
        Damping = file.Number("DTTorDmp", Spring),
        GearboxEfficiency = file.Number("GBoxEff", EfficiencyPercent) / 100,
        GeneratorEfficiency = generatorEfficiency,
    };

    public Nacelle ReadNacelle(double yawStiffness, double yawDamping) => new()
    {
        Mass = file.Number("NacMass", Mass),
        CentreOfMass = (file.Number("NacCMxn", Offset), file.Number("NacCMyn", Offset), file.Number("NacCMzn", Offset)),
        YawInertia = file.Number("NacYIner", Inertia),
        ShaftHeight = file.Number("Twr2Shft", Offset),
        YawBearingMass = file.OptionalNumber("YawBrMass", Mass) ?? 0,
        YawStiffness = yawStiffness,
        YawDamping = yawDamping,
    };

    public Blade ReadBlade(Func<double, IReadOnlyList<AeroStation>> aerodynamics)
    {
        var length = TipRadius - file.Number("HubRad", LengthOrZero);
        if (!Length.Contains(length))
        {
            throw file.Error("TipRad", "the tip radius must be greater than the hub radius");
        }

        var shape = aerodynamics(length);
        var blade = ReadBlade(file.Open("BldFile(1)"), length, shape);
        foreach (var key in OtherBlades.Where(key => file.Word(key) != file.Word("BldFile(1)")))
        {
            var other = ReadBlade(file.Open(key), length, shape);
            if (!other.Structure.SequenceEqual(blade.Structure) || !Same(other.Flap1, blade.Flap1)
                || !Same(other.Flap2, blade.Flap2) || !Same(other.Edge, blade.Edge))
            {
                throw file.Error(key, "this blade differs from blade 1, and LoadSim models three equal blades");
            }
        }

        return blade with { TipMass = file.Has("TipMass(1)") ? SameForAllBlades("TipMass", Mass) : 0 };
    }

    public Tower ReadTower(IReadOnlyList<TowerOutline> outline)
    {
        var (bottom, top) = (file.OptionalNumber("TowerBsHt", Height) ?? 0, file.Number("TowerHt", Height));
        if (!Length.Contains(top - bottom))
        {
            throw file.Error("TowerHt", "the tower's top must be above its base, TowerBsHt");
        }

        var tower = file.Open("TwrFile");
        var table = new DeckTable(tower, "NTwInpSt", "HtFract");
        var mass = Adjusted(table, "TMassDen", MassPerLength, tower, "AdjTwMa");
        var foreAft = Adjusted(table, "TwFAStif", BendingStiffness, tower, "AdjFASt");
        var sideSide = Adjusted(table, "TwSSStif", BendingStiffness, tower, "AdjSSSt");
        return new Tower
        {
            Structure = [.. table.Fractions("HtFract")
                .Select((share, i) => new TowerStation(bottom + (share * (top - bottom)), mass[i], foreAft[i], sideSide[i]))],
            Outline = outline,
            ForeAft1 = ReadMode(tower, "TwrFADmp(1)", "TwFAM1Sh", "FAStTunr(1)"),
            ForeAft2 = ReadMode(tower, "TwrFADmp(2)", "TwFAM2Sh", "FAStTunr(2)"),
            SideSide1 = ReadMode(tower, "TwrSSDmp(1)", "TwSSM1Sh", "SSStTunr(1)"),
            SideSide2 = ReadMode(tower, "TwrSSDmp(2)", "TwSSM2Sh", "SSStTunr(2)"),
        };
    }

    private static Blade ReadBlade(DeckFile blade, double length, IReadOnlyList<AeroStation> aerodynamics)
    {
        var table = new DeckTable(blade, "NBlInpSt", "BlFract");
        var twist = table.Column("StrcTwst", HalfTurn);
        var mass = Adjusted(table, "BMassDen", MassPerLength, blade, "AdjBlMs");
        var flap = Adjusted(table, "FlpStff", BendingStiffness, blade, "AdjFlSt");
        var edge = Adjusted(table, "EdgStff", BendingStiffness, blade, "AdjEdSt");
        return new Blade
        {
            Length = length,
            Aerodynamics = aerodynamics,
            Structure = [.. table.Fractions("BlFract")
                .Select((share, i) => new BeamStation(share * length, mass[i], flap[i], edge[i], twist[i] * Units.Degree))],
            Flap1 = ReadMode(blade, "BldFlDmp(1)", "BldFl1Sh", "FlStTunr(1)"),
            Flap2 = ReadMode(blade, "BldFlDmp(2)", "BldFl2Sh", "FlStTunr(2)"),
            Edge = ReadMode(blade, "BldEdDmp(1)", "BldEdgSh", null),
        };
    }

    private static double[] Adjusted(DeckTable table, string column, Interval allowed, DeckFile part, string factorKey)
    {
        var factor = part.OptionalNumber(factorKey, Factor) ?? 1;
        return [.. table.Column(column, allowed).Select(value => value * factor)];
    }

    private static BendingMode ReadMode(DeckFile part, string dampingKey, string shapeKey, string? tunerKey)
    {
        var shape = Enumerable.Range(2, 5).Select(power => part.Number($"{shapeKey}({power})", ShapeCoefficient)).ToList();
        return ShapeFault(shape) is { } fault
            ? throw part.Error($"{shapeKey}(2)", fault)
            : new BendingMode(
                part.Number(dampingKey, new(0, 100)) / 100, shape, (tunerKey is null ? null : part.OptionalNumber(tunerKey, Factor)) ?? 1);
    }

    private static bool Same(BendingMode one, BendingMode other) =>
        one with { Shape = null } == other with { Shape = null } && one.Shape!.SequenceEqual(other.Shape!);

    private double SameForAllBlades(string key, Interval allowed)
    {
        var first = file.Number($"{key}(1)", allowed);
        var odd = new[] { $"{key}(2)", $"{key}(3)" }.FirstOrDefault(other => (file.OptionalNumber(other, allowed) ?? first) != first);
        return odd is null ? first : throw file.Error(odd, "this differs from blade 1, and LoadSim models three equal blades");
    }
}
