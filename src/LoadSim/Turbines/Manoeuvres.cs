namespace LoadSim.Turbines;

/// <summary>How the turbine starts, stops and fails. Pitch rates in rad/s.</summary>
internal sealed record Manoeuvres
{
    /// <summary>The pitch of an idling or parked rotor.</summary>
    public double FeatherPitch { get; init; } = Math.PI / 2;

    public required double StartPitchRate { get; init; }
    public required double StopPitchRate { get; init; }

    /// <summary>The top rate: on grid loss, in an emergency stop and after a trip.</summary>
    public required double EmergencyPitchRate { get; init; }

    /// <summary>Towards fine pitch, in a runaway.</summary>
    public required double RunawayPitchRate { get; init; }

    /// <summary>Seconds from a pitch fault to the stop that it triggers.</summary>
    public required double FaultDetectionTime { get; init; }

    /// <summary>N m on the high-speed shaft; 0 for no brake.</summary>
    public required double BrakeTorque { get; init; }

    /// <summary>Seconds to full brake torque.</summary>
    public required double BrakeTime { get; init; }

    /// <summary>The rotor speed that trips the turbine, rad/s; null for no trip.</summary>
    public double? TripSpeed { get; init; }

    /// <summary>Null when the blades follow their demand at once.</summary>
    public PitchActuator? Actuator { get; init; }
}

/// <summary>A second-order pitch drive: natural frequency in rad/s, and share of critical damping.</summary>
internal sealed record PitchActuator(double Frequency, double Damping);
