using System.Text.Json;
using CsCheck;
using LoadSim.Atmosphere;
using LoadSim.Climate;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Tests.Climate;

/// <summary>Expected values are analytic, or from a table of the normal distribution.</summary>
public class DistributionTests
{
    private static readonly StabilityDistribution[] Distributions =
    [
        new GaussianStability(45, [new(5, -1, 1.5), new(15, 1, 0.5)]),
        new StabilityTable(90, [-1, 0, 1], [new(5, [2, 1, 1]), new(15, [0, 0.5, 0.5])]),
        new StabilityHistogram(90, [-1, 0, 2], [new(10, [0.1, 0.2, 0.4, 0.3])]),
    ];

    [Fact]
    public void Speed_bins_end_midway_and_half_a_step_out()
    {
        Assert.Equal([3, 5, 8, 12], Weibull.BinEdges([4, 6, 10]));
        Assert.Equal([9.5, 10.5], Weibull.BinEdges([10]));
        Assert.Equal(1 - Math.Exp(-0.09), new Weibull(10, 2).BinShares([1, 5])[0], 1e-12);
        Assert.Equal(Math.Exp(-Math.PI / 4), Weibull.OfClass(50).Exceedance(10), 1e-12);
    }

    [Fact]
    public void A_gaussian_is_interpolated_in_speed_and_moved_to_hub_height()
    {
        // At 10 m/s, 45/L has mean 0 and deviation 1, so the edges at 90/L = ±2 are one deviation out.
        Equal([0.158655, 0.682689, 0.158655], Distributions[0].BinShares(10, 90, [-4, 0, 4]));
        Assert.Equal(2, Distributions[0].MeanZeta(25, 90));
    }

    [Fact]
    public void A_gaussian_without_spread_falls_in_one_bin() =>
        Equal([0, 1, 0], new GaussianStability(90, [new(10, 0.2, 0)]).BinShares(10, 90, [-1, 0, 1]));

    [Fact]
    public void A_tables_values_go_to_the_nearest_simulated_stability()
    {
        Equal([0.25, 0.375, 0.375], Distributions[1].BinShares(10, 90, [-1, 0, 1]));
        Equal([0.625, 0.375], Distributions[1].BinShares(4, 90, [-1, 1]));
        Assert.Equal(-0.25, Distributions[1].MeanZeta(4, 90));
    }

    [Fact]
    public void A_histogram_is_even_inside_its_bins_and_keeps_its_tails() =>
        Equal([0.2, 0.3, 0.5], Distributions[2].BinShares(10, 90, [-1, 0, 2]));

    [Fact]
    public void Classes_are_renormalised_and_say_what_they_leave_out()
    {
        // L = −10 m is in none of the seven classes.
        var table = new StabilityTable(90, [-9, 0, 3], [new(10, [0.2, 0.6, 0.2])]);
        var (shares, leftOut) = table.ClassShares(10, ClassScheme.Seven.Classes);
        Equal([0, 0, 0, 0.75, 0, 0, 0.25], shares);
        Assert.Equal(0.2, leftOut, 1e-12);
        Assert.Equal(0, table.ClassShares(10, ClassScheme.Five.Classes).LeftOut, 1e-12);
    }

    [Fact]
    public void Stability_bins_always_hold_all_the_time() => Gen.Select(Gen.Double[0, 40], Gen.Int[-100, 100].ArrayUnique[1, 20]).Sample(
        (speed, tenths) => Assert.All(Distributions, distribution =>
            Assert.Equal(1, distribution.BinShares(speed, 110, [.. tenths.Order().Select(tenth => tenth / 10.0)]).Sum(), 1e-12)),
        seed: "0000000000a1", iter: 200, threads: 1);

    [Fact]
    public void Jets_divide_by_speed_and_height()
    {
        var jets = new JetClimate([new(5, 0.1), new(15, 0.3)], [new(60, 1), new(100, 2), new(300, 1)]);
        Assert.Equal(0.2, jets.ShareAt(10), 1e-12);
        Equal([0.25, 0.5, 0.25], jets.HeightShares([45, 90, 135]));
        Equal([0.5, 0.5], (jets with { Heights = [] }).HeightShares([45, 90]));
    }

    [Fact]
    public void A_climate_survives_json() => Assert.All(Distributions, stability =>
    {
        var climate = new SiteClimate
        {
            Surface = new(0.03),
            Wind = new(10, 2),
            Stability = stability,
            Jets = new([new(5, 0.1)], []),
            Turbulence = StabilityConstants.Ijmuiden,
        };
        var read = JsonSerializer.Deserialize<SiteClimate>(JsonSerializer.Serialize(climate));
        Assert.Equal((climate.Surface, climate.Wind, climate.Turbulence), (read.Surface, read.Wind, read.Turbulence));
        Assert.Equal(stability.BinShares(7, 90, [-1, 0.3]), read.Stability.BinShares(7, 90, [-1, 0.3]));
    });

    private static void Equal(double[] expected, double[] actual) => Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-6);
}
