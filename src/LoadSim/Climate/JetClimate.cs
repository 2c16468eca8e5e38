using LoadSim.Atmosphere;
using LoadSim.Numerics;

namespace LoadSim.Climate;

/// <summary>How often a low-level jet blows, and its shape.</summary>
/// <param name="Shares">By rising hub speed; one row serves every speed.</param>
/// <param name="Heights">How the jets divide among heights; when empty, simulated heights count equally.</param>
internal sealed record JetClimate(IReadOnlyList<JetShare> Shares, IReadOnlyList<JetHeightShare> Heights)
{
    public double P1 { get; init; } = JetProfile.DefaultP1;
    public double P2 { get; init; } = JetProfile.DefaultP2;

    /// <summary>The share of the time at this hub speed that has a jet.</summary>
    public double ShareAt(double windSpeed) => Piecewise.Linear(Shares, row => row.WindSpeed, row => row.Share, windSpeed);

    /// <summary>The share of the jets nearest to each of some distinct, rising heights. They add up to 1.</summary>
    public double[] HeightShares(IReadOnlyList<double> heights) => Heights.Count == 0
        ? [.. heights.Select(_ => 1.0 / heights.Count)]
        : Bins.MassesWithTails(heights, limit => Bins.ShareBelow(Heights.Select(row => (row.Height, row.Share)), limit));
}

internal sealed record JetShare(double WindSpeed, double Share);

internal sealed record JetHeightShare(double Height, double Share);
