namespace LoadSim.Atmosphere;

/// <summary>What a profile is scaled to.</summary>
/// <param name="HubSpeed">The mean speed at hub height, m/s.</param>
/// <param name="HubHeight">m.</param>
internal sealed record WindConditions(double HubSpeed, double HubHeight)
{
    /// <summary>Hub height over the Obukhov length: negative when unstable, 0 when neutral.</summary>
    public double Zeta { get; init; }

    public Surface Surface { get; init; } = Surface.Sea;

    /// <summary>Only the depth of the boundary layer needs it.</summary>
    public double? Latitude { get; init; }

    /// <summary>m; for the rotor averages and the range flags.</summary>
    public double RotorRadius { get; init; }

    /// <summary>1/L, in 1/m.</summary>
    public double InverseObukhovLength => Zeta / HubHeight;

    public double RotorTop => HubHeight + RotorRadius;
    public double RotorBottom => HubHeight - RotorRadius;
}
