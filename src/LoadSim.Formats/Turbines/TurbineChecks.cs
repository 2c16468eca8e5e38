using LoadSim.Turbines;

namespace LoadSim.Formats.Turbines;

/// <summary>What must hold between the parts of a turbine, whatever format it came in.</summary>
internal static class TurbineChecks
{
    public static void Check(TurbineDefinition turbine, Reading reading)
    {
        var (rotor, nacelle, hubHeight) = (turbine.Rotor, turbine.Nacelle, turbine.HubHeight);
        var offsetInertia = nacelle.Mass * (Math.Pow(nacelle.CentreOfMass.X, 2) + Math.Pow(nacelle.CentreOfMass.Y, 2));
        var fault = turbine switch
        {
            _ when hubHeight <= turbine.TipRadius * Math.Cos(rotor.Cone + rotor.Tilt) =>
                $"the blades reach the ground: the hub is {hubHeight:G4} m high and the tip radius is {turbine.TipRadius:G4} m",
            _ when nacelle.YawInertia < offsetInertia =>
                $"the nacelle's yaw inertia is less than the {offsetInertia:G5} kg m² that its mass has by its offset from the yaw axis",
            _ when !turbine.Locked.HasFlag(Freedoms.Drivetrain)
                && (turbine.Drivetrain.Stiffness == 0 || turbine.Drivetrain.GeneratorInertia == 0) =>
                "a drivetrain that twists needs a stiffness and a generator inertia above 0; give them, or lock the drivetrain",
            _ when !turbine.Locked.HasFlag(Freedoms.Yaw) && nacelle.YawStiffness == 0 =>
                "a nacelle that yaws needs a yaw stiffness above 0; give it, or lock the yaw",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException(turbine.File, fault);
        }

        if (rotor.Overhang < 0 && !turbine.Aerodynamics.TowerShadow)
        {
            reading.Warn(turbine.File,
                "the rotor is downwind of the tower, but the tower's shadow is off. LoadSim's own files count overhang positive upwind");
        }

        if (rotor.Overhang > 0 && rotor.Tilt < 0)
        {
            reading.Warn(turbine.File, "the shaft's tilt brings the blades nearer to the tower; check its sign");
        }

        if (turbine is { Law: { } law, Controller: null } && Ratings.Of(law, turbine.Drivetrain) is var own
            && (Math.Abs((own.Power / turbine.Ratings.Power) - 1) > 0.01 || Math.Abs((own.Speed / turbine.Ratings.Speed) - 1) > 0.01))
        {
            reading.Warn(turbine.File, $"the baseline_law holds {own.Summary}, not the ratings; 'controller: auto' follows the ratings");
        }
    }
}
