using LoadSim.Atmosphere;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Climate;

/// <summary>How often each kind of wind blows at a site. Every part is optional.</summary>
internal sealed record SiteClimate
{
    public double? Latitude { get; init; }
    public Surface Surface { get; init; } = Surface.Sea;

    /// <summary>The speeds at hub height. Without them there are no lifetime figures.</summary>
    public Weibull? Wind { get; init; }

    public StabilityDistribution? Stability { get; init; }
    public JetClimate? Jets { get; init; }

    /// <summary>The site's own fit, for the stability-dependent turbulence level.</summary>
    public StabilityConstants? Turbulence { get; init; }

    /// <summary>Where the figures come from, and how much data lies behind them. It changes no result.</summary>
    public IReadOnlyDictionary<string, string> Source { get; init; } = new Dictionary<string, string>();
}
