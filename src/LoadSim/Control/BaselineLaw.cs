namespace LoadSim.Control;

/// <summary>
/// The variable-speed, collective-pitch law of NREL/TP-500-38060, chapter 7. Speeds (rad/s) and torques (N m) are the generator's.
/// </summary>
internal sealed record BaselineLaw
{
    /// <summary>Corner of the first-order speed filter, rad/s.</summary>
    public required double FilterCorner { get; init; }

    /// <summary>No torque below this speed.</summary>
    public required double CutInSpeed { get; init; }

    /// <summary>Where the ramp from cut-in meets the optimal curve.</summary>
    public required double OptimalFromSpeed { get; init; }

    /// <summary>Torque over speed squared on the optimal curve.</summary>
    public required double OptimalGain { get; init; }

    /// <summary>The slip, as a fraction, of the line from the optimal curve up to full power.</summary>
    public required double Slip { get; init; }

    /// <summary>Where the slip line reaches full power.</summary>
    public required double FullPowerSpeed { get; init; }

    /// <summary>W, on the generator's shaft.</summary>
    public required double MechanicalPower { get; init; }

    /// <summary>Full power is also demanded whenever the pitch is at least this.</summary>
    public required double FullPowerPitch { get; init; }

    /// <summary>Hold the torque at full power, not the power: the usual choice for a direct drive.</summary>
    public bool ConstantTorque { get; init; }

    public required double MaxTorque { get; init; }
    public required double MaxTorqueRate { get; init; }

    /// <summary>The speed that the pitch holds.</summary>
    public required double RatedSpeed { get; init; }

    /// <summary>s, at zero pitch.</summary>
    public required double ProportionalGain { get; init; }

    public required double IntegralGain { get; init; }

    /// <summary>The pitch at which both gains are halved.</summary>
    public required double GainHalvingPitch { get; init; }

    public required double MinPitch { get; init; }
    public required double MaxPitch { get; init; }
    public required double MaxPitchRate { get; init; }
}
