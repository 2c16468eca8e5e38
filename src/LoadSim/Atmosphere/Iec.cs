namespace LoadSim.Atmosphere;

/// <summary>The wind classes and levels of IEC 61400-1. Speeds are 10-minute means at hub height, in m/s.</summary>
internal static class Iec
{
    /// <summary>The power-law exponent of the extreme wind model.</summary>
    public const double StormExponent = 0.11;

    /// <summary>σu over the speed in the turbulent extreme wind model.</summary>
    public const double StormIntensity = 0.11;

    /// <summary>Vref of each class.</summary>
    public static IReadOnlyDictionary<string, double> Classes { get; } =
        new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase) { ["I"] = 50, ["II"] = 42.5, ["III"] = 37.5 };

    /// <summary>Iref of each turbulence category.</summary>
    public static IReadOnlyDictionary<string, double> Categories { get; } =
        new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase) { ["A+"] = 0.18, ["A"] = 0.16, ["B"] = 0.14, ["C"] = 0.12 };

    /// <summary>Vave.</summary>
    public static double AnnualMean(double referenceSpeed) => 0.2 * referenceSpeed;

    /// <summary>Λ, m.</summary>
    public static double TurbulenceScale(double hubHeight) => 0.7 * Math.Min(hubHeight, 60);

    /// <summary>σu of the normal turbulence model: the 90 % quantile at that speed, not the mean.</summary>
    public static double NormalSigma(double speed, double referenceIntensity) => referenceIntensity * ((0.75 * speed) + 5.6);

    /// <summary>σu of the extreme turbulence model.</summary>
    public static double ExtremeSigma(double speed, double referenceIntensity, double referenceSpeed)
    {
        const double C = 2;
        return C * referenceIntensity * ((0.072 * ((AnnualMean(referenceSpeed) / C) + 3) * ((speed / C) - 4)) + 10);
    }

    /// <summary>V50 or V1: the mean speed of the turbulent extreme wind model.</summary>
    public static double StormSpeed(double referenceSpeed, bool oneYear = false) => oneYear ? 0.8 * referenceSpeed : referenceSpeed;

    /// <summary>Ve50 or Ve1: the speed of the steady extreme wind model. It holds the gust, so no turbulence is added to it.</summary>
    public static double SteadyStormSpeed(double referenceSpeed, bool oneYear = false) => 1.4 * StormSpeed(referenceSpeed, oneYear);
}
