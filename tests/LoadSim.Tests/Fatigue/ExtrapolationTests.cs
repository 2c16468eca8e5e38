using LoadSim.Climate;
using LoadSim.Fatigue;
using LoadSim.Numerics;
using MathNet.Numerics.RootFinding;
using Xunit.Abstractions;

namespace LoadSim.Tests.Fatigue;

/// <summary>The maxima are synthetic, drawn from known distributions whose 50-year value is analytic.</summary>
public class ExtrapolationTests(ITestOutputHelper output)
{
    private const double Probability = 600 / (50 * Units.Year);
    private static readonly double[] Speeds = [.. Enumerable.Range(0, 11).Select(i => 4.0 + (2 * i))];
    private static readonly double[] Shares = Weibull.OfClass(50).BinShares(Speeds);

    /// <summary>Shaped like a flap moment: largest just above rated, and more scattered as the wind rises.</summary>
    private static readonly (double Location, double Scale)[] Truth =
        [.. Speeds.Select(u => (14_000 - (40 * Math.Pow(u - 14, 2)), 200 + (25 * u)))];

    private static readonly double FiftyYears = Brent.FindRoot(
        load => Math.Log(Truth.Zip(Shares, (g, share) => share * Math.Exp((g.Location - load) / g.Scale)).Sum() / Probability),
        15_000, 40_000, 1e-9);

    [Fact]
    public void Many_runs_recover_the_fifty_year_load_within_a_narrow_interval()
    {
        var result = Extrapolation.Fit(Draw(new Random(1), runs: 400), 600);
        Assert.InRange(FiftyYears, result.Lower, result.Upper);
        Assert.InRange(result.Upper - result.Lower, 0, 0.05 * FiftyYears);
        Near.Relative(FiftyYears, result.Load, 0.02);
    }

    [Fact]
    public void With_a_usual_number_of_seeds_the_interval_holds_the_truth_about_as_often_as_it_says()
    {
        const int Studies = 100;
        var random = new Random(2);
        var results = Enumerable.Range(0, Studies).Select(_ => Extrapolation.Fit(Draw(random, runs: 15), 600)).ToArray();
        int held = results.Count(r => r.Lower <= FiftyYears && FiftyYears <= r.Upper);
        output.WriteLine($"{held} intervals held; the mean estimate is {results.Average(r => r.Load) / FiftyYears:F3} of the truth");

        // Three binomial deviations below 95 of 100.
        Assert.InRange(held, 88, Studies);
    }

    [Fact]
    public void The_plot_runs_from_the_least_maximum_to_the_estimate_and_the_result_repeats()
    {
        var bins = Draw(new Random(3), runs: 6);
        var result = Extrapolation.Fit(bins, 600);
        Assert.Equal(66, result.Observed.Count);
        Assert.Equal(bins.Min(bin => bin.Maxima.Min()), result.Fitted[0].Load);
        Near.Relative(Probability, result.Fitted[^1].Probability, 1e-6);
        Assert.Equal(result.Upper, Extrapolation.Fit(bins, 600).Upper);
    }

    [Fact]
    public void A_load_that_never_varies_is_its_own_extreme()
    {
        var result = Extrapolation.Fit([new(0.5, [3, 3, 3]), new(0.3, [7, 7, 7])], 600);
        Assert.All([result.Load, result.Lower, result.Upper], load => Assert.Equal(7, load, 1e-6));
    }

    [Fact]
    public void Too_few_runs_are_refused() => Assert.Throws<ModelRangeException>(() => Extrapolation.Fit([new(1, [1, 2])], 600));

    private static MaximaBin[] Draw(Random random, int runs) =>
    [
        .. Truth.Zip(Shares, (g, share) =>
            new MaximaBin(
                share, [.. Enumerable.Range(0, runs).Select(_ => g.Location - (g.Scale * Math.Log(-Math.Log(random.NextDouble()))))])),
    ];
}
