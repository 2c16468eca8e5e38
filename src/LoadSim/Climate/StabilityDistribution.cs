using System.Text.Json.Serialization;
using LoadSim.Atmosphere;
using LoadSim.Numerics;

namespace LoadSim.Climate;

/// <summary>P(stability | speed). Rows stand in order of rising speed; between them it is interpolated, and beyond them held.</summary>
/// <param name="Height">Its ζ is this height over the Obukhov length, m.</param>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(GaussianStability), "gaussian")]
[JsonDerivedType(typeof(StabilityTable), "table")]
[JsonDerivedType(typeof(StabilityHistogram), "histogram")]
internal abstract record StabilityDistribution(double Height)
{
    /// <summary>The share of each of some distinct, rising values of hub height over L. They add up to 1.</summary>
    public double[] BinShares(double windSpeed, double hubHeight, IReadOnlyList<double> zetas) =>
        Bins.MassesWithTails(zetas, zeta => ShareBelow(windSpeed, zeta / hubHeight));

    /// <summary>Each class's share of the time in any of them, and the share of all time in none. Empty classes all get 0.</summary>
    public (double[] Shares, double LeftOut) ClassShares(double windSpeed, IReadOnlyList<StabilityClass> classes)
    {
        double[] masses = [.. classes.Select(c => Math.Max(0, ShareBelow(windSpeed, c.Upper) - ShareBelow(windSpeed, c.Lower)))];
        double covered = masses.Sum();
        return ([.. masses.Select(mass => covered > 0 ? mass / covered : 0)], Math.Max(0, 1 - covered));
    }

    /// <summary>The mean of hub height over L.</summary>
    public double MeanZeta(double windSpeed, double hubHeight) => Mean(windSpeed) * hubHeight / Height;

    /// <summary>The share of the time at this speed in which 1/L is below a value.</summary>
    public double ShareBelow(double windSpeed, double inverseLength) =>
        double.IsInfinity(inverseLength) ? (inverseLength > 0 ? 1 : 0) : Cumulative(windSpeed, inverseLength * Height);

    protected abstract double Cumulative(double windSpeed, double zeta);

    protected abstract double Mean(double windSpeed);

    protected static double Between(IReadOnlyList<ProbabilityRow> rows, double windSpeed, Func<ProbabilityRow, double> value) =>
        Piecewise.Linear(rows, row => row.WindSpeed, value, windSpeed);
}

/// <summary>A normal distribution of ζ at each speed.</summary>
internal sealed record GaussianStability(double Height, IReadOnlyList<GaussianRow> Rows) : StabilityDistribution(Height)
{
    protected override double Cumulative(double windSpeed, double zeta)
    {
        double mean = Mean(windSpeed), deviation = Piecewise.Linear(Rows, row => row.WindSpeed, row => row.Deviation, windSpeed);
        return deviation > 0 ? MathNet.Numerics.Distributions.Normal.CDF(mean, deviation, zeta) : Bins.ShareBelow([(mean, 1)], zeta);
    }

    protected override double Mean(double windSpeed) => Piecewise.Linear(Rows, row => row.WindSpeed, row => row.Mean, windSpeed);
}

/// <summary>Probabilities of single values of ζ. Each counts towards the nearest simulated value.</summary>
internal sealed record StabilityTable(double Height, IReadOnlyList<double> Zeta, IReadOnlyList<ProbabilityRow> Rows)
    : StabilityDistribution(Height)
{
    protected override double Cumulative(double windSpeed, double zeta) =>
        Between(Rows, windSpeed, row => Bins.ShareBelow(Zeta.Zip(row.Probabilities), zeta));

    protected override double Mean(double windSpeed) => Between(Rows, windSpeed, row => row.MeanOf(i => Zeta[i]));
}

/// <summary>
/// Probabilities of the bins between rising edges of ζ, spread evenly inside each. A row has one more value than there are edges:
/// its first and last are the open tails, which count as lying just beyond the outer edges.
/// </summary>
internal sealed record StabilityHistogram(double Height, IReadOnlyList<double> Edges, IReadOnlyList<ProbabilityRow> Rows)
    : StabilityDistribution(Height)
{
    protected override double Cumulative(double windSpeed, double zeta)
    {
        const double Tie = 1e-9;
        double ShareOfBinBelow(int bin) =>
            bin == 0 ? (zeta >= Edges[0] - Tie ? 1 : 0)
            : bin == Edges.Count ? (zeta > Edges[^1] + Tie ? 1 : 0)
            : Math.Clamp((zeta - Edges[bin - 1]) / (Edges[bin] - Edges[bin - 1]), 0, 1);
        return Between(Rows, windSpeed, row => row.MeanOf(ShareOfBinBelow));
    }

    protected override double Mean(double windSpeed) =>
        Between(Rows, windSpeed, row => row.MeanOf(bin => (Edges[Math.Max(bin - 1, 0)] + Edges[Math.Min(bin, Edges.Count - 1)]) / 2));
}

internal sealed record GaussianRow(double WindSpeed, double Mean, double Deviation);

/// <summary>The probabilities at one speed. They are divided by their sum, which must be above 0.</summary>
internal sealed record ProbabilityRow(double WindSpeed, IReadOnlyList<double> Probabilities)
{
    public double MeanOf(Func<int, double> valueOfColumn) => Probabilities.Select((p, i) => p * valueOfColumn(i)).Sum() / Probabilities.Sum();
}
