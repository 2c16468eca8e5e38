namespace LoadSim.Turbulence;

/// <summary>
/// The coherence of IEC 61400-1 between points r apart, exp(−decay √((f r/U)² + (0.12 r/length)²)). It is the magnitude, not its square.
/// </summary>
/// <param name="Decay">12 in the standard.</param>
/// <param name="Length">m; 8.1 Λ in the standard.</param>
internal sealed record Coherence(double Decay, double Length)
{
    public const double StandardDecay = 12;

    /// <summary>The coherence is exp(−rate × r); 1/m.</summary>
    public double Rate(double frequency, double speed) =>
        Decay * Math.Sqrt((frequency * frequency / (speed * speed)) + (0.12 * 0.12 / (Length * Length)));
}
