namespace LoadSim.Control;

/// <summary>One case's own instance of a controller outside the kernel, called once in every time step.</summary>
internal interface IExternalController : IDisposable
{
    /// <summary>Hands over the measurements without waiting, so that the controllers of a batch work side by side.</summary>
    /// <exception cref="ControllerException">The controller failed; so does its case.</exception>
    void Send(in Measurements measurements);

    /// <summary>Waits for the answer to the last <see cref="Send"/>.</summary>
    /// <exception cref="ControllerException">The controller failed; so does its case.</exception>
    Demands Receive();
}

/// <summary>One value for each blade.</summary>
internal readonly record struct PerBlade(float First, float Second, float Third);

/// <summary>What a controller can measure, in SI units and OpenFAST's axes.</summary>
internal readonly record struct Measurements
{
    public double Time { get; init; }
    public float TimeStep { get; init; }
    public PerBlade Pitch { get; init; }
    public float Azimuth { get; init; }
    public float RotorSpeed { get; init; }
    public float GeneratorSpeed { get; init; }
    public float GeneratorTorque { get; init; }
    public float ShaftPower { get; init; }
    public float ElectricalPower { get; init; }

    /// <summary>Horizontal speed at the hub.</summary>
    public float WindSpeed { get; init; }

    /// <summary>The hub wind's direction minus the nacelle's, positive about z.</summary>
    public float YawError { get; init; }

    public float NacelleYaw { get; init; }
    public PerBlade RootOutOfPlaneMoment { get; init; }
    public PerBlade RootInPlaneMoment { get; init; }
    public float ShaftTorque { get; init; }

    /// <summary>Hub moments about the y and z axes that turn with the rotor.</summary>
    public (float Y, float Z) RotatingHubMoment { get; init; }

    public (float Y, float Z) FixedHubMoment { get; init; }
    public (float Y, float Z) YawBearingMoment { get; init; }

    /// <summary>Of the tower top: fore-aft and side-side.</summary>
    public (float X, float Y) TowerAcceleration { get; init; }

    /// <summary>Roll, nod and yaw, rad/s².</summary>
    public (float X, float Y, float Z) NacelleAcceleration { get; init; }
}

/// <summary>What a controller asks for. The torque is 0 with the contactor open.</summary>
internal readonly record struct Demands(PerBlade Pitch, float GeneratorTorque, bool Brake = false);

/// <summary>A controller gave up or crashed.</summary>
internal sealed class ControllerException(string message) : Exception(message);
