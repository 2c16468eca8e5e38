using LoadSim.Control;
using LoadSim.Simulation;

namespace LoadSim.Turbines;

/// <summary>A three-bladed turbine on a clamped tower, in SI units and radians. Axes and signs are in docs/theory/axes.md.</summary>
internal sealed record Turbine
{
    public required string Name { get; init; }

    /// <summary>Where the figures come from.</summary>
    public string Source { get; init; } = "";

    public required Rotor Rotor { get; init; }
    public required Blade Blade { get; init; }
    public required Drivetrain Drivetrain { get; init; }
    public required Nacelle Nacelle { get; init; }
    public required Tower Tower { get; init; }
    public required Envelope Envelope { get; init; }

    /// <summary>The law that runs the turbine. With a controller library it only gives the state that a case starts from.</summary>
    public required BaselineLaw Controller { get; init; }

    public required Manoeuvres Manoeuvres { get; init; }
    public AerodynamicOptions Aerodynamics { get; init; } = new();

    /// <summary>The physics of a set that names none.</summary>
    public Physics Physics { get; init; } = new();

    /// <summary>Motions that stay locked even in a flexible structure.</summary>
    public Freedoms Locked { get; init; }

    /// <summary>kg/m³, for a set that names none.</summary>
    public double AirDensity { get; init; } = 1.225;

    /// <summary>Height of the rotor's apex above the ground or sea.</summary>
    public double HubHeight => Tower.TopHeight + Nacelle.ShaftHeight + (Rotor.Overhang * Math.Sin(Rotor.Tilt));

    /// <summary>From the apex to the tip, along the coned blade.</summary>
    public double TipRadius => Rotor.HubRadius + Blade.Length;
}

/// <summary>The hub, and how it carries the blades.</summary>
internal sealed record Rotor
{
    public const int BladeCount = 3;

    public required double HubRadius { get; init; }

    /// <summary>Positive with the tips upwind.</summary>
    public required double Cone { get; init; }

    /// <summary>Positive with the shaft's upwind end raised.</summary>
    public required double Tilt { get; init; }

    /// <summary>From the yaw axis to the apex along the shaft, positive upwind.</summary>
    public required double Overhang { get; init; }

    public required double HubMass { get; init; }

    /// <summary>About the shaft.</summary>
    public required double HubInertia { get; init; }

    /// <summary>From the apex to the hub's centre of mass, positive downwind.</summary>
    public double HubMassOffset { get; init; }
}

/// <summary>Shaft, gearbox and generator. A direct drive has a ratio of 1.</summary>
internal sealed record Drivetrain
{
    public required double GearRatio { get; init; }

    /// <summary>About the high-speed shaft.</summary>
    public required double GeneratorInertia { get; init; }

    /// <summary>N m/rad on the low-speed side; unused when <see cref="Freedoms.Drivetrain"/> is locked.</summary>
    public required double Stiffness { get; init; }

    public required double Damping { get; init; }
    public double GearboxEfficiency { get; init; } = 1;
    public required double GeneratorEfficiency { get; init; }
}

/// <summary>All that yaws and does not turn with the rotor. Lengths are from the tower top.</summary>
internal sealed record Nacelle
{
    public required double Mass { get; init; }

    /// <summary>Downwind, to the left and up.</summary>
    public required (double X, double Y, double Z) CentreOfMass { get; init; }

    /// <summary>About the yaw axis, the offset mass included.</summary>
    public required double YawInertia { get; init; }

    /// <summary>Up to where the shaft crosses the yaw axis.</summary>
    public required double ShaftHeight { get; init; }

    public double YawBearingMass { get; init; }

    /// <summary>N m/rad; unused when <see cref="Freedoms.Yaw"/> is locked.</summary>
    public required double YawStiffness { get; init; }

    public required double YawDamping { get; init; }
}

/// <summary>The winds that the turbine is designed for.</summary>
/// <param name="CutIn">m/s.</param>
/// <param name="Rated">m/s.</param>
/// <param name="CutOut">m/s.</param>
/// <param name="ReferenceSpeed">Vref of its IEC class, m/s.</param>
/// <param name="ReferenceIntensity">Iref of its IEC category.</param>
internal sealed record Envelope(double CutIn, double Rated, double CutOut, double ReferenceSpeed, double ReferenceIntensity);

/// <summary>The structure's elastic motions.</summary>
[Flags]
internal enum Freedoms
{
    None = 0,
    Flap1 = 1,
    Flap2 = 2,
    Edge = 4,
    Drivetrain = 8,
    Yaw = 16,
    ForeAft1 = 32,
    ForeAft2 = 64,
    SideSide1 = 128,
    SideSide2 = 256,
    All = 511,
}
