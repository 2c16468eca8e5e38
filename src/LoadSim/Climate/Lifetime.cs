using LoadSim.Fatigue;
using LoadSim.Numerics;

namespace LoadSim.Climate;

/// <summary>What one run gave. The seed is null for a run without turbulence, which has no scatter.</summary>
internal readonly record struct SeedValue(int? Seed, double Value);

/// <summary>Runs that differ only in their seed, and the share of the whole life that they stand for.</summary>
internal sealed record LoadBin(double WindSpeed, double Share, IReadOnlyList<SeedValue> Runs)
{
    /// <summary>A bin whose runs all failed covers nothing.</summary>
    public bool Counts => Share > 0 && Runs.Count > 0;

    public double Mean => Runs.Average(run => run.Value);
}

/// <summary>A lifetime equivalent range.</summary>
/// <param name="Miner">By Miner's rule: the bins' damage is added.</param>
/// <param name="Linear">The bins' equivalent loads are averaged, as the papers do. It understates the damage.</param>
/// <param name="DamageShares">Each bin's share of the damage, in the order given.</param>
/// <param name="CoveredShare">The share of the life that the runs stand for; the rest adds no damage.</param>
internal sealed record LifetimeLoad(SeedEstimate Miner, SeedEstimate Linear, IReadOnlyList<double> DamageShares, double CoveredShare)
{
    public double Del => Miner.Value;
    public double DelLinear => Linear.Value;
}

/// <summary>Sums over a turbine's life.</summary>
internal static class Lifetime
{
    /// <param name="bins">Each run's value is its Σ n R^m per second.</param>
    /// <param name="exponent">m.</param>
    /// <param name="years">Of 365.25 days.</param>
    /// <param name="equivalentCycles">Neq.</param>
    public static LifetimeLoad Load(IReadOnlyList<LoadBin> bins, double exponent, double years, double equivalentCycles)
    {
        double LoadOf(double damageRate) => EquivalentLoad.Range(damageRate * years * Units.Year, exponent, equivalentCycles);
        double SlopeAt(double damageRate) => damageRate > 0 ? LoadOf(damageRate) / (exponent * damageRate) : 0;

        var counted = bins.Where(bin => bin.Counts).ToArray();
        double rate = counted.Sum(bin => bin.Share * bin.Mean), slope = SlopeAt(rate);
        return new(
            SeedEstimate.Of(LoadOf(rate), counted, bin => bin.Share * slope),
            SeedEstimate.Of(counted.Sum(bin => bin.Share * LoadOf(bin.Mean)), counted, bin => bin.Share * SlopeAt(bin.Mean)),
            [.. bins.Select(bin => bin.Counts && rate > 0 ? bin.Share * bin.Mean / rate : 0)],
            counted.Sum(bin => bin.Share));
    }

    /// <summary>The mean over the whole life, in which the time outside the bins counts as 0.</summary>
    public static SeedEstimate Mean(IReadOnlyList<LoadBin> bins) => Weighted(bins, 1);

    /// <summary>From mean powers, in their unit times hours.</summary>
    public static SeedEstimate AnnualEnergy(IReadOnlyList<LoadBin> bins) => Weighted(bins, Units.Year / 3600);

    private static SeedEstimate Weighted(IReadOnlyList<LoadBin> bins, double factor)
    {
        var counted = bins.Where(bin => bin.Counts).ToArray();
        return SeedEstimate.Of(factor * counted.Sum(bin => bin.Share * bin.Mean), counted, bin => factor * bin.Share);
    }
}
