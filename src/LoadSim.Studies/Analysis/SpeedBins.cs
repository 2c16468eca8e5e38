using LoadSim.Atmosphere;
using LoadSim.Climate;

namespace LoadSim.Studies.Analysis;

/// <summary>A bin of runs and a share of some time.</summary>
internal readonly record struct Slice(RunBin Bin, double Share);

/// <summary>A variant's bins at one speed, with their shares of the time at that speed. The shares add up to 1.</summary>
/// <param name="WindSpeed">m/s.</param>
/// <param name="Slices">By rising stability.</param>
/// <param name="LeftOut">The share of that time which lies in none of the set's stability classes, and is shared out among them.</param>
internal sealed record SpeedBins(double WindSpeed, IReadOnlyList<Slice> Slices, double LeftOut = 0)
{
    public bool HasSeveralStabilities => Slices[0].Bin.Zeta != Slices[^1].Bin.Zeta;

    /// <summary>By rising speed. Without a distribution, stabilities count equally; so do yaw errors without weights.</summary>
    public static SpeedBins[] Of(Variant variant, StabilityDistribution? stability, double hubHeight) =>
    [
        .. variant.Bins.GroupBy(bin => bin.WindSpeed).OrderBy(speed => speed.Key).Select(speed =>
        {
            var groups = speed.GroupBy(bin => bin.Zeta).OrderBy(group => group.Key).ToArray();
            var (shares, leftOut) = StabilityShares(variant, stability, speed.Key, hubHeight, [.. groups.Select(group => group.Key)]);
            return new SpeedBins(speed.Key, [.. groups.SelectMany((bins, i) => ByYaw(variant, bins, shares[i]))], leftOut);
        }),
    ];

    /// <summary>The weighted mean of a quantity over the bins that have it; NaN when none has.</summary>
    public static double Mean(IEnumerable<Slice> slices, int quantity)
    {
        double sum = 0, total = 0;
        foreach (var (bin, share) in slices)
        {
            if (bin.Mean(quantity) is var mean && !double.IsNaN(mean))
            {
                (sum, total) = (sum + (share * mean), total + share);
            }
        }

        return sum / total;
    }

    /// <summary>The bins that have a quantity, scaled to fill <paramref name="share"/>; none when they had no part of the time.</summary>
    public Slice[] Filling(double share, int quantity)
    {
        var present = Slices.Where(slice => slice.Bin.Count(quantity) > 0).ToArray();
        double covered = present.Sum(slice => slice.Share);
        return covered > 0 ? [.. present.Select(slice => slice with { Share = share * slice.Share / covered })] : [];
    }

    /// <summary>The mean of a quantity at each stability, even one that never occurs; NaN where all its runs are lost.</summary>
    public IEnumerable<(double Zeta, double Share, double Mean)> ByStability(int quantity) =>
        from slices in Slices.GroupBy(slice => slice.Bin.Zeta)
        let share = slices.Sum(slice => slice.Share)
        select (slices.Key, share, Mean(share > 0 ? slices : slices.Select(slice => slice with { Share = 1 }), quantity));

    private static (double[] Shares, double LeftOut) StabilityShares(
        Variant variant, StabilityDistribution? stability, double speed, double hubHeight, double[] zetas)
    {
        if (stability is null || zetas.Length == 1)
        {
            return ([.. zetas.Select(_ => 1.0 / zetas.Length)], 0);
        }

        if (variant.Role.ClassScheme is not { } name || ClassScheme.Find(name) is not { } scheme)
        {
            return (stability.BinShares(speed, hubHeight, zetas), 0);
        }

        // Where no time at all lies in a class, it goes to the nearest ones.
        var inClasses = stability.ClassShares(speed, [.. zetas.Select(zeta => scheme.Classify(zeta / hubHeight)!)]);
        return inClasses.Shares.Sum() > 0 ? inClasses : (stability.BinShares(speed, hubHeight, zetas), 1);
    }

    private static IEnumerable<Slice> ByYaw(Variant variant, IEnumerable<RunBin> bins, double share)
    {
        double Weight(RunBin bin) => variant.Role.YawWeights?.MinBy(yaw => Math.Abs(yaw.YawError - bin.YawError))?.Weight ?? 1;
        double total = bins.Sum(Weight);
        return bins.Select(bin => new Slice(bin, share * Weight(bin) / total));
    }
}
