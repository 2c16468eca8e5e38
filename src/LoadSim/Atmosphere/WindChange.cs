namespace LoadSim.Atmosphere;

/// <summary>
/// A passing change to the mean wind, felt everywhere at once. The mean speed U(z) becomes
/// U(z) × Factor × (z/zh)^Exponent + AddedSpeed + VerticalShear (z − zh) + LateralShear y, then turns by Direction.
/// </summary>
internal readonly record struct WindChange()
{
    public double Factor { get; init; } = 1;
    public double Exponent { get; init; }
    public double AddedSpeed { get; init; }

    /// <summary>1/s.</summary>
    public double VerticalShear { get; init; }

    /// <summary>1/s.</summary>
    public double LateralShear { get; init; }

    /// <summary>Positive about z: the wind turns towards +y.</summary>
    public double Direction { get; init; }

    public double VerticalSpeed { get; init; }
}
