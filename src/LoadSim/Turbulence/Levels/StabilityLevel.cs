using LoadSim.Atmosphere;

namespace LoadSim.Turbulence.Levels;

/// <summary>Levels and lengths from surface-layer similarity. Holtslag (2016), equations 2.38 to 2.41.</summary>
internal sealed record StabilityLevel(StabilityConstants Constants) : TurbulenceLevel
{
    public StabilityLevel()
        : this(StabilityConstants.Ijmuiden)
    {
    }

    public override string Name => "stability";
    public override bool UsesStability => true;

    public override TurbulenceScales At(MeanWind wind, double? height = null)
    {
        double z = height ?? wind.Conditions.HubHeight, zeta = z * wind.Conditions.InverseObukhovLength;
        double frictionVelocity = FrictionVelocity(wind);
        ComponentScale Scale(ComponentConstants c) => new(frictionVelocity * c.SigmaRatio(zeta), c.Length(z, zeta));
        return new(Scale(Constants.U), Scale(Constants.V), Scale(Constants.W));
    }

    /// <summary>What equivalent turbulence multiplies each σ by, for a Wöhler exponent.</summary>
    public (double U, double V, double W) EquivalentFactors(double exponent) =>
        (Constants.U.EquivalentFactor(exponent), Constants.V.EquivalentFactor(exponent), Constants.W.EquivalentFactor(exponent));

    /// <summary>A profile without stability borrows the diabatic profile's u*, so that changing it changes only the shear.</summary>
    private static double FrictionVelocity(MeanWind wind) =>
        wind.Profile.UsesStability && wind.FrictionVelocity is { } own
            ? own
            : new DiabaticProfile().Solve(wind.Conditions with { HubSpeed = wind.HubSpeed }).FrictionVelocity.GetValueOrDefault();
}

/// <summary>A site's fit of each component's turbulence to stability.</summary>
internal sealed record StabilityConstants(ComponentConstants U, ComponentConstants V, ComponentConstants W)
{
    /// <summary>Fitted at the IJmuiden mast in the North Sea by Holtslag (2016).</summary>
    public static StabilityConstants Ijmuiden { get; } = new(
        new(A: 1.99, B: 0.33, C: 1.32, D: 0.01, E: 0, F: 0.03, Epsilon: 0.23),
        new(A: 1.56, B: 0.98, C: 0.46, D: 0.04, E: 1.1, F: 0.06, Epsilon: 0.25),
        new(A: 1.09, B: 1.18, C: 2.83, D: 0.1, E: 2.9, F: 0.2, Epsilon: 0.20));
}

/// <summary>One component's constants. A and D are above 0, and the others 0 or above.</summary>
/// <param name="A">σ/u* in neutral air.</param>
/// <param name="B">Its growth in unstable air.</param>
/// <param name="C">Its fall in stable air.</param>
/// <param name="D">The scaling frequency in neutral air.</param>
/// <param name="E">Its fall in unstable air.</param>
/// <param name="F">Its growth in stable air.</param>
/// <param name="Epsilon">The scatter of σ about the fit, as a share of it.</param>
internal sealed record ComponentConstants(double A, double B, double C, double D, double E, double F, double Epsilon)
{
    /// <summary>The Kaimal length scale times the scaling frequency, over the height.</summary>
    public const double LengthFactor = 0.041;

    /// <summary>σ/u*.</summary>
    public double SigmaRatio(double zeta) => zeta <= 0 ? A * Math.Cbrt(1 - (B * zeta)) : A / Math.Sqrt(1 + (C * zeta));

    /// <summary>f0, without dimension.</summary>
    public double ScalingFrequency(double zeta) => zeta <= 0 ? D / Math.Sqrt(1 - (E * zeta)) : D + (F * zeta);

    public double Length(double height, double zeta) => LengthFactor * height / ScalingFrequency(zeta);

    /// <summary>The m-th root of the mean of σ^m, over the mean σ, for a lognormal scatter. Holtslag (2016), equation 5.14.</summary>
    public double EquivalentFactor(double exponent) => Math.Pow(1 + (Epsilon * Epsilon), (exponent - 1) / 2);
}
