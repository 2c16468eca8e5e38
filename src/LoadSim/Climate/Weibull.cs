using LoadSim.Atmosphere;

namespace LoadSim.Climate;

/// <summary>The distribution of 10-minute mean speeds.</summary>
/// <param name="Scale">m/s.</param>
/// <param name="Shape">2 for a Rayleigh distribution.</param>
internal sealed record Weibull(double Scale, double Shape)
{
    /// <summary>A lone speed has no neighbour to give its bin a width.</summary>
    private const double LoneBinWidth = 1;

    /// <summary>The height it was fitted for, in m, where that is known.</summary>
    public double? Height { get; init; }

    /// <summary>The Rayleigh distribution of the IEC class with this Vref.</summary>
    public static Weibull OfClass(double referenceSpeed) => new(2 * Iec.AnnualMean(referenceSpeed) / Math.Sqrt(Math.PI), 2);

    /// <summary>The share of time above a speed.</summary>
    public double Exceedance(double speed) => speed <= 0 ? 1 : Math.Exp(-Math.Pow(speed / Scale, Shape));

    /// <summary>The edges of the bins of distinct, rising speeds: midway between them, and half a step beyond the outer ones.</summary>
    public static double[] BinEdges(IReadOnlyList<double> speeds) => speeds.Count == 1
        ? Bins.Edges(speeds, speeds[0] - (LoneBinWidth / 2), speeds[0] + (LoneBinWidth / 2))
        : Bins.Edges(speeds, speeds[0] - ((speeds[1] - speeds[0]) / 2), speeds[^1] + ((speeds[^1] - speeds[^2]) / 2));

    /// <summary>The share of time in the bin of each of some distinct, rising speeds. What is missing from 1 lies outside them.</summary>
    public double[] BinShares(IReadOnlyList<double> speeds) => Bins.Masses(BinEdges(speeds), speed => -Exceedance(speed));
}
