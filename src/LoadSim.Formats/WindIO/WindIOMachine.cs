using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.WindIO;

/// <summary>
/// The hub, drivetrain and nacelle of a windIO file. Many files give their geometry and leave their masses to a design tool.
/// Those are then estimated, by round rules that come within about a factor of two of the shipped turbines.
/// </summary>
internal sealed class WindIOMachine(YamlNode root, Ratings ratings, Blade blade, Reading reading)
{
    private const double HubMassInBlades = 2;
    private const double NacelleMassPerWatt = 0.045;
    private const double TwistAtRatedTorque = 0.005;
    private const double ShaftDamping = 0.05;

    private readonly YamlNode hub = root.Need("components.hub");
    private readonly YamlNode drive = root.Need("components.nacelle.drivetrain or components.drivetrain");
    private readonly YamlNode? hubBody = root.Find("components.hub.elastic_properties_mb or components.hub.elastic_properties");
    private readonly YamlNode? nacelleBody = root.Need("components")
        .Find("nacelle.elastic_properties_mb or nacelle.drivetrain.elastic_properties_mb or drivetrain.elastic_properties");

    public bool IsDownwind =>
        root.Find("assembly.rotor_orientation") is { } side && Rules.Choice(("upwind", false), ("downwind", true)).Read(side);

    private double Ratio => drive.OptionalNumber("gear_ratio or gearbox.gear_ratio", GearRatio) ?? 1;
    private bool IsDirect => Ratio == 1;
    private double Upwind => IsDownwind ? -1 : 1;

    public static double HubRadius(YamlNode root) => root.Number("components.hub.diameter", LengthOrZero) / 2;

    public Rotor ReadRotor()
    {
        var tilt = root.Angle(Lean).Read(drive.Need("uptilt or uptilt_angle or outer_shape.uptilt"));
        var mass = Given(hubBody, "system_mass or mass", Mass)
            ?? Estimate(hub, "the hub's mass", HubMassInBlades * BladeMoment(0), "kg, twice a blade's");
        return new Rotor
        {
            HubRadius = HubRadius(root),
            Cone = Upwind * root.Angle(Lean).Read(hub.Need("cone_angle")),
            Tilt = Upwind * tilt,

            // windIO measures the overhang horizontally.
            Overhang = Upwind * drive.Number("overhang or outer_shape.overhang", new(0, Offset.Max)) / Math.Cos(tilt),
            HubMass = mass,
            HubInertia = Given(hubBody, "system_inertia or inertia", Inertia)
                ?? Estimate(hub, "the hub's inertia", mass * Math.Pow(HubRadius(root), 2), "kg m², with its mass at its radius"),
        };
    }

    /// <summary>A stiffness of 0 stands for a rigid shaft.</summary>
    public Drivetrain ReadDrivetrain()
    {
        var (blades, share) = (Rotor.BladeCount * BladeMoment(2), IsDirect ? 0.005 : 0.13);
        var generator = Given(drive, "generator.elastic_properties.inertia", Inertia)
            ?? Estimate(drive, "the generator's inertia", share * blades / (Ratio * Ratio),
                $"kg m², {share * 100} % of the blades' at the rotor's speed");
        var stiffness = IsDirect ? 0 : Given(nacelleBody, "spring_constant", Spring)
            ?? Estimate(drive, "the drivetrain's stiffness", ratings.Power / ratings.Speed / TwistAtRatedTorque,
                $"N m/rad, for {TwistAtRatedTorque} rad at rated torque");
        var twisting = 1 / ((1 / blades) + (1 / (generator * Ratio * Ratio)));
        if (IsDirect)
        {
            reading.Warn(drive, "the drivetrain's stiffness is taken as infinite, since a direct drive's short shaft hardly twists");
        }

        return new Drivetrain
        {
            GearRatio = Ratio,
            GeneratorInertia = generator,
            Stiffness = stiffness,
            Damping = IsDirect ? 0 : Given(nacelleBody, "damping_coefficient", Spring)
                ?? Estimate(drive, "the drivetrain's damping", 2 * ShaftDamping * Math.Sqrt(stiffness * twisting),
                    $"N m s/rad, {ShaftDamping * 100} % of critical"),
            GearboxEfficiency = drive.OptionalNumber("gearbox_efficiency or gearbox.efficiency", new(0.1, 1)) ?? 1,
            GeneratorEfficiency = Estimate(drive, "the generator's efficiency", Estimates.GeneratorEfficiency, "at every load"),
        };
    }

    public Nacelle ReadNacelle(Rotor rotor)
    {
        var shaftHeight = drive.Number("distance_tt_hub or outer_shape.distance_tt_hub", Offset) - (rotor.Overhang * Math.Sin(rotor.Tilt));
        var mass = Given(nacelleBody, "system_mass or mass", Mass)
            ?? Estimate(drive, "the nacelle's mass", NacelleMassPerWatt * ratings.Power, "kg, 45 t for each MW");

        // A direct drive's generator sits by the hub; a geared one balances the rotor.
        var centre = nacelleBody?.Find("system_center_mass or location") is { } location
            ? Rules.List(Offset.In("m"), 3, 3).Read(location)
            : [Estimate(drive, "the nacelle's centre of mass", (IsDirect ? -0.4 : 0.4) * rotor.Overhang, "m downwind, at the shaft's height"),
                0, shaftHeight];
        var ownInertia = Given(nacelleBody, "system_inertia or inertia", Inertia, entry: 2)
            ?? Estimate(
                drive, "the nacelle's own yaw inertia", mass * Math.Pow(rotor.Overhang / 2, 2), "kg m², with its mass at half the overhang");
        return new Nacelle
        {
            Mass = mass,
            CentreOfMass = (centre[0], centre[1], centre[2]),
            YawInertia = ownInertia + (mass * ((centre[0] * centre[0]) + (centre[1] * centre[1]))),
            ShaftHeight = shaftHeight,
            YawBearingMass = Given(root, "components.yaw.elastic_properties.mass", Mass) ?? Given(nacelleBody, "yaw_mass", Mass) ?? 0,
            YawStiffness = 0,
            YawDamping = 0,
        };
    }

    /// <summary>A number, or one entry of a list. windIO's default of 0 counts as not given.</summary>
    private static double? Given(YamlNode? part, string path, Interval allowed, int entry = 0) =>
        part?.Find(path) is { } node && allowed.In().Read((node as YamlList)?.Items.ElementAtOrDefault(entry) ?? node) is > 0 and var value
            ? value
            : null;

    /// <summary>The integral of the blade's mass times a power of the radius.</summary>
    private double BladeMoment(int power) => blade.Structure.Zip(blade.Structure.Skip(1)).Sum(pair =>
        (pair.Second.Span - pair.First.Span) * (pair.First.Mass + pair.Second.Mass) / 2
        * Math.Pow(HubRadius(root) + ((pair.First.Span + pair.Second.Span) / 2), power));

    private double Estimate(YamlNode part, string what, double value, string unitAndRule)
    {
        var figure = Text.Numbers.Format(value, 3);
        reading.Warn(part, $"{what} is estimated as {figure} {unitAndRule}");
        return value;
    }
}
