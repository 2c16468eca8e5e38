using LoadSim.Climate;

namespace LoadSim.Tests.Climate;

/// <summary>Expected values are worked out by hand in each test.</summary>
public class LifetimeTests
{
    [Fact]
    public void A_lifetime_sum_worked_out_by_hand()
    {
        // Weibull scale 10, shape 2: 6 to 10 m/s holds e^−0.36 − e^−1 = 0.329797, and 10 to 14 holds e^−1 − e^−1.96 = 0.227021.
        // At both speeds ζ = 0 has 0.75 and ζ = 1 has 0.25. The 1 Hz loads, with m = 4, are
        //   8 m/s: 100 and 50;   12 m/s: 200 and 100.
        // Damage per second: 0.329797 (0.75e8 + 0.25 × 6.25e6) + 0.227021 (0.75 × 16e8 + 0.25e8) = 2.525008e7 + 2.781007e8 = 3.033508e8.
        // Twenty years are 6.31152e8 s, or 63.1152 times Neq. Miner: (3.033508e8 × 63.1152)^¼ = 371.980.
        // Linear: (0.329797 × 87.5 + 0.227021 × 175) × 63.1152^¼ = 68.5859 × 2.818600 = 193.316.
        double[] speeds = [8, 12], speedShares = new Weibull(10, 2).BinShares(speeds);
        double[][] loads = [[100, 50], [200, 100]];
        var stability = new StabilityTable(90, [0, 1], [new(10, [0.75, 0.25])]);
        LoadBin[] bins =
        [
            .. speeds.SelectMany((speed, s) => stability.BinShares(speed, 90, [0, 1])
                .Select((share, z) => new LoadBin(speed, speedShares[s] * share, [new(null, Math.Pow(loads[s][z], 4))]))),
        ];

        var life = Lifetime.Load(bins, exponent: 4, years: 20, equivalentCycles: 1e7);

        Assert.Equal(371.980, life.Del, 1e-3);
        Assert.Equal(193.316, life.DelLinear, 1e-3);
        Assert.Equal(0.556818, life.CoveredShare, 1e-6);
        Assert.Equal(0.227021 * 12e8 / 3.033508e8, life.DamageShares[2], 1e-5);
        Assert.Equal(0, life.Miner.StandardError);
    }

    [Fact]
    public void Seeds_add_their_damage_and_give_its_standard_error()
    {
        // Rates 12 and 20 have the mean 16 and the standard error 4; the fourth root makes that 2 and 2 × (4/16)/4.
        var life = Lifetime.Load([new(10, 1, [new(1, 12), new(2, 20)])], 4, 1, LoadSim.Numerics.Units.Year);
        Assert.Equal(2, life.Del, 1e-12);
        Assert.Equal(0.125, life.Miner.StandardError.Value, 1e-12);
        Assert.Equal(0.125, life.Linear.StandardError.Value, 1e-12);
    }

    [Fact]
    public void Scatter_averages_out_over_speeds_but_not_over_stabilities_that_share_their_eddies()
    {
        SeedValue[] runs = [new(1, 9), new(2, 11)];
        Assert.Equal(1, Lifetime.Mean([new(10, 0.5, runs), new(10, 0.5, runs)]).StandardError.Value, 1e-12);
        Assert.Equal(Math.Sqrt(0.5), Lifetime.Mean([new(10, 0.5, runs), new(12, 0.5, runs)]).StandardError.Value, 1e-12);
        Assert.Null(Lifetime.Mean([new(10, 0.5, runs), new(12, 0.5, runs[..1])]).StandardError);
    }

    [Fact]
    public void Scatter_that_two_sets_share_cancels_in_their_ratio()
    {
        var ratio = Lifetime.Mean([new(10, 1, [new(1, 18), new(2, 22)])]).Over(Lifetime.Mean([new(10, 1, [new(1, 9), new(2, 11)])]));
        Assert.Equal(2, ratio.Value);
        Assert.Equal(0, ratio.StandardError.Value, 1e-12);
    }

    [Fact]
    public void A_bin_without_runs_is_not_covered()
    {
        var life = Lifetime.Load([new(8, 0.4, []), new(10, 0.5, [new(null, 1)])], 4, 20, 1e7);
        Assert.Equal(0.5, life.CoveredShare);
        Assert.Equal([0, 1], life.DamageShares);
    }

    [Fact]
    public void Annual_energy_counts_no_power_outside_the_bins() =>
        Assert.Equal(2.25 * 8766, Lifetime.AnnualEnergy([new(8, 0.5, [new(null, 2)]), new(12, 0.25, [new(null, 5)])]).Value, 1e-9);

    [Theory]
    [InlineData(3, -0.4, -0.5)]
    [InlineData(3, 0.2, 0.25)]
    [InlineData(2, 5, 0.0)]
    [InlineData(7, 0, null)]
    public void The_equivalent_stability_is_the_crossing_nearest_the_mean(double target, double mean, double? expected) =>
        Assert.Equal(expected, EquivalentStability.Find([-1, 0, 1], [4, 2, 6], target, mean));
}
