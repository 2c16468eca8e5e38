namespace LoadSim.Atmosphere;

/// <summary>What the wind blows over: land of a given roughness length in m, or the sea, whose roughness grows with the wind.</summary>
internal sealed record Surface(double? Roughness)
{
    /// <summary>Charnock's constant, as in Holtslag (2016), equation 2.33.</summary>
    public const double Charnock = 0.012;

    public static Surface Sea { get; } = new((double?)null);

    public bool IsSea => Roughness is null;

    public double RoughnessAt(double frictionVelocity) => Roughness ?? (Charnock * frictionVelocity * frictionVelocity / Air.Gravity);
}
