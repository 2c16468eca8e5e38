using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.WindIO;

/// <summary>
/// The hub, drivetrain and nacelle of a windIO file. Most files give their geometry and leave their masses to a design tool,
/// so those are estimated, by round rules that the NREL 5 MW and the IEA 15 MW roughly follow.
/// </summary>
internal sealed class WindIOMachine(YamlNode root, Ratings ratings, Blade blade, Reading reading)
{
    private const double HubMassInBlades = 2;
    private const double NacelleMassPerWatt = 0.045;
    private const double TwistAtRatedTorque = 0.005;
    private const double ShaftDamping = 0.05;

    private readonly YamlNode hub = root.Need("components.hub");
    private readonly YamlNode nacelle = root.Need("components.nacelle");
    private readonly YamlNode drive = root.Need("components.nacelle.drivetrain");

    public bool IsDownwind => root.Find("assembly.rotor_orientation") is { } side && Rules.Choice(("upwind", false), ("downwind", true)).Read(side);

    public Freedoms Locked => Freedoms.Yaw | (IsDirect ? Freedoms.Drivetrain : Freedoms.None);

    private double Ratio => drive.OptionalNumber("gear_ratio", GearRatio) ?? 1;
    private bool IsDirect => Ratio == 1;
    private double Upwind => IsDownwind ? -1 : 1;

    public static double HubRadius(YamlNode root) => root.Number("components.hub.diameter", LengthOrZero) / 2;

    public Rotor ReadRotor()
    {
        var tilt = drive.OptionalNumber("uptilt", Lean.InRadians()) ?? drive.Number("uptilt_angle", Lean.InRadians());
        var mass = hub.OptionalNumber("elastic_properties_mb.system_mass", Mass)
            ?? Estimate(hub, "the hub's mass", HubMassInBlades * BladeMoment(0), "kg, twice a blade's");
        return new Rotor
        {
            HubRadius = HubRadius(root),
            Cone = Upwind * hub.Number("cone_angle", Lean.InRadians()),
            Tilt = Upwind * tilt,

            // windIO measures the overhang horizontally.
            Overhang = Upwind * drive.Number("overhang", new(0, Offset.Max)) / Math.Cos(tilt),
            HubMass = mass,
            HubInertia = hub.Find("elastic_properties_mb.system_inertia") is { } inertia
                ? Inertia.In().Read(Rules.OneOrMore(Rules.Any).Read(inertia)[0])
                : Estimate(hub, "the hub's inertia", mass * Math.Pow(HubRadius(root), 2), "kg m², with its mass at its radius"),
        };
    }

    public Drivetrain ReadDrivetrain()
    {
        var rotorInertia = Rotor.BladeCount * BladeMoment(2);
        var share = IsDirect ? 0.005 : 0.13;
        var generator = Estimate(drive, "the generator's inertia", share * rotorInertia / (Ratio * Ratio), $"kg m², {share * 100} % of the blades' at the rotor's speed");
        var stiffness = ratings.Power / ratings.Speed / TwistAtRatedTorque;
        if (IsDirect)
        {
            reading.Warn(drive.Error("the drivetrain's stiffness is not given: a direct drive is taken as rigid").Message);
        }
        else
        {
            Estimate(drive, "the drivetrain's stiffness", stiffness, $"N m/rad, for a twist of {TwistAtRatedTorque} rad at rated torque, with {ShaftDamping * 100} % damping");
        }

        return new Drivetrain
        {
            GearRatio = Ratio,
            GeneratorInertia = generator,
            Stiffness = IsDirect ? 0 : stiffness,
            Damping = IsDirect ? 0 : 2 * ShaftDamping * Math.Sqrt(stiffness * rotorInertia * share / (1 + share)),
            GearboxEfficiency = drive.OptionalNumber("gearbox_efficiency", new(0.1, 1)) ?? 1,
            GeneratorEfficiency = Estimate(nacelle, "the generator's efficiency", Estimates.GeneratorEfficiency, "at every load"),
        };
    }

    public Nacelle ReadNacelle(Rotor rotor)
    {
        var shaftHeight = drive.Number("distance_tt_hub", Offset) - (rotor.Overhang * Math.Sin(rotor.Tilt));
        var mass = nacelle.OptionalNumber("elastic_properties_mb.system_mass", Mass)
            ?? Estimate(nacelle, "the nacelle's mass", NacelleMassPerWatt * ratings.Power, "kg, 45 t for each MW");

        // A direct drive's generator sits by the hub; a geared one balances the rotor.
        var downwind = Estimate(nacelle, "the nacelle's centre of mass", (IsDirect ? -0.4 : 0.4) * rotor.Overhang, "m downwind of the tower, at the shaft's height");
        var inertia = mass * (Math.Pow(downwind, 2) + Math.Pow(rotor.Overhang / 2, 2));
        return new Nacelle
        {
            Mass = mass,
            CentreOfMass = (downwind, 0, shaftHeight),
            YawInertia = Estimate(nacelle, "the nacelle's yaw inertia", inertia, "kg m², on a rigid yaw bearing"),
            ShaftHeight = shaftHeight,
            YawStiffness = 0,
            YawDamping = 0,
        };
    }

    /// <summary>The integral of the blade's mass times a power of the radius.</summary>
    private double BladeMoment(int power) => blade.Structure.Zip(blade.Structure.Skip(1)).Sum(pair =>
        (pair.Second.Span - pair.First.Span) * (pair.First.Mass + pair.Second.Mass) / 2 * Math.Pow(HubRadius(root) + ((pair.First.Span + pair.Second.Span) / 2), power));

    private double Estimate(YamlNode part, string what, double value, string unitAndRule)
    {
        var figure = Text.Numbers.Format(value, 3);
        reading.Warn(part.Error($"{what} is estimated as {figure} {unitAndRule}").Message);
        return value;
    }
}
