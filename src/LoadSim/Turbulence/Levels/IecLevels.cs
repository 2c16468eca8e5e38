using LoadSim.Atmosphere;

namespace LoadSim.Turbulence.Levels;

/// <summary>A level of IEC 61400: one σu at every height, with the Kaimal model's ratios and lengths.</summary>
internal abstract record IecLevel : TurbulenceLevel
{
    public override string Name => "iec";

    /// <summary>σv/σu.</summary>
    protected virtual double LateralRatio => 0.8;

    public sealed override TurbulenceScales At(MeanWind wind, double? height = null)
    {
        double hubHeight = wind.Conditions.HubHeight;
        double sigma = Sigma(wind.HubSpeed, hubHeight), scale = Iec.TurbulenceScale(hubHeight);
        return new(new(sigma, 8.1 * scale), new(LateralRatio * sigma, 2.7 * scale), new(0.5 * sigma, 0.66 * scale));
    }

    protected abstract double Sigma(double hubSpeed, double hubHeight);
}

/// <summary>The normal turbulence model, NTM.</summary>
internal sealed record IecNormalLevel(double ReferenceIntensity) : IecLevel
{
    protected override double Sigma(double hubSpeed, double hubHeight) => Iec.NormalSigma(hubSpeed, ReferenceIntensity);
}

/// <summary>The extreme turbulence model, ETM, for the class with this Vref.</summary>
internal sealed record IecExtremeLevel(double ReferenceIntensity, double ReferenceSpeed) : IecLevel
{
    protected override double Sigma(double hubSpeed, double hubHeight) => Iec.ExtremeSigma(hubSpeed, ReferenceIntensity, ReferenceSpeed);
}

/// <summary>The turbulent extreme wind model, EWM, or any other fixed intensity.</summary>
internal sealed record IecStormLevel(double Intensity = Iec.StormIntensity) : IecLevel
{
    protected override double Sigma(double hubSpeed, double hubHeight) => Intensity * hubSpeed;
}

/// <summary>The 90 % quantile at sea of IEC 61400-3, as in Holtslag (2016), equations 5.5 to 5.7.</summary>
/// <param name="I15">The mean intensity at 15 m/s; by default that of the IJmuiden mast.</param>
internal sealed record IecOffshoreLevel(double I15 = 0.0566) : IecLevel
{
    /// <summary>1.28 deviations of 1.44 m/s.</summary>
    private const double QuantileMargin = 1.84;

    public override string Name => "iec-offshore";
    protected override double LateralRatio => 0.7;

    protected override double Sigma(double hubSpeed, double hubHeight) =>
        (hubSpeed / SurfaceLayer.Neutral(hubSpeed, hubHeight, Surface.Sea).Logarithm(hubHeight)) + (QuantileMargin * I15);
}
