using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.Turbines;

/// <summary>The rotor, drivetrain and nacelle of a turbine file.</summary>
internal static class MachineRules
{
    public static Rule<Rotor> Rotor { get; } = Rules.Mapping<Rotor>(keys =>
    {
        var radius = keys.Required("hub_radius", LengthOrZero.In("m"), "From the apex to the blade's root.");
        var cone = keys.Optional("cone", Lean.In("deg", Units.Degree), "Positive with the tips upwind.", 0);
        var tilt = keys.Optional("tilt", Lean.In("deg", Units.Degree), "Positive with the shaft's upwind end raised.", 0);
        var overhang = keys.Required("overhang", Offset.In("m"), "From the yaw axis to the apex along the shaft, positive upwind.");
        var mass = keys.Required("hub_mass", Mass.In("kg"), "Without the blades.");
        var inertia = keys.Required("hub_inertia", Inertia.In("kg m²"), "About the shaft.");
        var offset = keys.Optional("hub_mass_offset", Offset.In("m"), "From the apex to the hub's centre of mass, positive downwind.", 0);
        return m => new()
        {
            HubRadius = m.Get(radius),
            Cone = m.Get(cone),
            Tilt = m.Get(tilt),
            Overhang = m.Get(overhang),
            HubMass = m.Get(mass),
            HubInertia = m.Get(inertia),
            HubMassOffset = m.Get(offset),
        };
    });

    public static Rule<Drivetrain> Drivetrain { get; } = Rules.Mapping<Drivetrain>(keys =>
    {
        var ratio = keys.Required("gear_ratio", GearRatio.In(), "1 for a direct drive.");
        var inertia = keys.Required("generator_inertia", Inertia.In("kg m²"), "About the high-speed shaft.");
        var stiffness = keys.Optional("stiffness", Spring.In("N m/rad"), "On the low-speed side.", 0);
        var damping = keys.Optional("damping", Spring.In("N m s/rad"), "On the low-speed side.", 0);
        var gearbox = keys.Optional("gearbox_efficiency", Rules.Number(0.1, 1), "As a fraction.", 1);
        var generator = keys.Required("generator_efficiency", Rules.Number(0.1, 1), "As a fraction.");
        return m => new()
        {
            GearRatio = m.Get(ratio),
            GeneratorInertia = m.Get(inertia),
            Stiffness = m.Get(stiffness),
            Damping = m.Get(damping),
            GearboxEfficiency = m.Get(gearbox),
            GeneratorEfficiency = m.Get(generator),
        };
    });

    public static Rule<Nacelle> Nacelle { get; } = Rules.Mapping<Nacelle>(keys =>
    {
        var mass = keys.Required("mass", Mass.In("kg"), "Without the rotor.");
        var centre = keys.Required("centre_of_mass", Rules.List(Offset.In("m"), 3, 3), "From the tower top: downwind, to the left and up.");
        var inertia = keys.Required("yaw_inertia", Inertia.In("kg m²"), "About the yaw axis.");
        var height = keys.Required("shaft_height", Offset.In("m"), "From the tower top up to where the shaft crosses the yaw axis.");
        var bearing = keys.Optional("yaw_bearing_mass", Mass.In("kg"), "At the tower top.", 0);
        var stiffness = keys.Optional("yaw_stiffness", Spring.In("N m/rad"), "Of the yaw drive.", 0);
        var damping = keys.Optional("yaw_damping", Spring.In("N m s/rad"), "Of the yaw drive.", 0);
        return m => new()
        {
            Mass = m.Get(mass),
            CentreOfMass = (m.Get(centre)[0], m.Get(centre)[1], m.Get(centre)[2]),
            YawInertia = m.Get(inertia),
            ShaftHeight = m.Get(height),
            YawBearingMass = m.Get(bearing),
            YawStiffness = m.Get(stiffness),
            YawDamping = m.Get(damping),
        };
    });
}
