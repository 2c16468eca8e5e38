using LoadSim.Control;

namespace LoadSim.Simulation;

/// <summary>All that may differ between the cases of one batch.</summary>
internal sealed record SimulationCase(Inflow Inflow)
{
    /// <summary>The nacelle's turn about z, anticlockwise seen from above.</summary>
    public double YawError { get; init; }

    public Operation Operation { get; init; }
    public TurbineEvent? Event { get; init; }

    /// <summary>Blade 1's angle from straight up when the run starts.</summary>
    public double Azimuth { get; init; }

    /// <summary>Starts this case's own controller; null for the turbine's law. It may throw <see cref="ControllerException"/>.</summary>
    public Func<IExternalController>? Controller { get; init; }
}

internal enum Operation
{
    Production,

    /// <summary>Feathered, and free to turn.</summary>
    Idling,

    /// <summary>Feathered, with the generator locked.</summary>
    Parked,
}

/// <summary>A fault or manoeuvre at a time of the run, transient included.</summary>
internal sealed record TurbineEvent(EventKind Kind, double Start);

internal enum EventKind
{
    /// <summary>The torque drops to zero and the blades feather at their top rate.</summary>
    GridLoss,

    /// <summary>The blades feather slowly while the generator follows its curve down.</summary>
    NormalStop,

    /// <summary>A grid loss with the brake applied.</summary>
    EmergencyStop,

    /// <summary>A production case idles until then; the blades pitch in and the controller takes over.</summary>
    StartUp,

    /// <summary>Blade 1 keeps its pitch; once that is detected, the others make a normal stop.</summary>
    StuckBlade,

    /// <summary>All blades run to fine pitch; once that is detected, they feather at their top rate.</summary>
    PitchRunaway,
}
