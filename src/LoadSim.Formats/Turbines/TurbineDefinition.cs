using LoadSim.Control;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Formats.Turbines;

/// <summary>
/// A turbine as a file states it. Once a controller is chosen, what was left open follows, and it becomes a <see cref="Turbine"/>.
/// </summary>
/// <param name="File">For messages.</param>
internal sealed record TurbineDefinition(string File)
{
    public required string Name { get; init; }
    public required string Source { get; init; }
    public required Rotor Rotor { get; init; }
    public required Blade Blade { get; init; }
    public required Drivetrain Drivetrain { get; init; }
    public required Nacelle Nacelle { get; init; }
    public required Tower Tower { get; init; }
    public required Ratings Ratings { get; init; }

    /// <summary>The warning for whoever uses ratings that were estimated.</summary>
    public string? EstimatedRatings { get; init; }

    public AerodynamicOptions Aerodynamics { get; init; } = new();
    public Physics Physics { get; init; } = new();
    public Freedoms Locked { get; init; }
    public required double AirDensity { get; init; }
    public EnvelopeSettings Envelope { get; init; } = new();
    public ManoeuvreSettings Manoeuvres { get; init; } = new();
    public BaselineLaw? Law { get; init; }

    /// <summary>Null for its own law, or for <c>auto</c> with a warning where it has none.</summary>
    public ControllerChoice? Controller { get; init; }

    /// <summary>Why it has no controller that LoadSim can run, with file and line.</summary>
    public string? MissingController { get; init; }

    /// <summary>Settings for a controller library, by record number.</summary>
    public IReadOnlyDictionary<int, double> Records { get; init; } = new Dictionary<int, double>();

    public double TipRadius => Rotor.HubRadius + Blade.Length;
    public double HubHeight => Tower.TopHeight + Nacelle.ShaftHeight + (Rotor.Overhang * Math.Sin(Rotor.Tilt));

    public Turbine Build(BaselineLaw law, double ratedWind) => new()
    {
        Name = Name,
        Source = Source,
        Rotor = Rotor,
        Blade = Blade,
        Drivetrain = Drivetrain,
        Nacelle = Nacelle,
        Tower = Tower,
        Aerodynamics = Aerodynamics,
        Physics = Physics,
        Locked = Locked,
        AirDensity = AirDensity,
        Controller = law,
        Envelope = Envelope.Complete(ratedWind),
        Manoeuvres = Manoeuvres.Complete(law),
    };
}

/// <summary>The parts of an <see cref="Envelope"/> that a file states.</summary>
internal sealed record EnvelopeSettings(
    double? CutIn = null, double? Rated = null, double? CutOut = null, double? ReferenceSpeed = null, double? ReferenceIntensity = null)
{
    public Envelope Complete(double rated) => new(
        CutIn ?? Estimates.CutIn, rated, CutOut ?? Estimates.CutOut,
        ReferenceSpeed ?? Estimates.ReferenceSpeed, ReferenceIntensity ?? Estimates.ReferenceIntensity);

    public IEnumerable<string> Assumptions() => new[]
    {
        CutIn is null ? $"cut-in at {Estimates.CutIn} m/s" : null,
        CutOut is null ? $"cut-out at {Estimates.CutOut} m/s" : null,
        ReferenceSpeed is null ? "class I" : null,
        ReferenceIntensity is null ? "category B" : null,
    }.OfType<string>();
}

/// <summary>The parts of the <see cref="Manoeuvres"/> that a file states. The other pitch rates follow the controller's top rate.</summary>
internal sealed record ManoeuvreSettings
{
    private const double GentlePitchRate = 2 * Units.Degree;

    public double? FeatherPitch { get; init; }
    public double? StartPitchRate { get; init; }
    public double? StopPitchRate { get; init; }
    public double? EmergencyPitchRate { get; init; }
    public double? RunawayPitchRate { get; init; }
    public double? FaultDetectionTime { get; init; }
    public double? BrakeTorque { get; init; }
    public double? BrakeTime { get; init; }
    public double? TripSpeed { get; init; }
    public PitchActuator? Actuator { get; init; }

    public Manoeuvres Complete(BaselineLaw law) => new()
    {
        FeatherPitch = FeatherPitch ?? Math.PI / 2,
        StartPitchRate = StartPitchRate ?? Math.Min(GentlePitchRate, law.MaxPitchRate),
        StopPitchRate = StopPitchRate ?? Math.Min(GentlePitchRate, law.MaxPitchRate),
        EmergencyPitchRate = EmergencyPitchRate ?? law.MaxPitchRate,
        RunawayPitchRate = RunawayPitchRate ?? law.MaxPitchRate,
        FaultDetectionTime = FaultDetectionTime ?? 0.2,
        BrakeTorque = BrakeTorque ?? 0,
        BrakeTime = BrakeTime ?? 0.6,
        TripSpeed = TripSpeed,
        Actuator = Actuator,
    };
}
