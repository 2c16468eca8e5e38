using LoadSim.Fatigue;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.Results;

/// <summary>Every expected value is analytic, from made-up runs.</summary>
public class ExtremesTests
{
    private static readonly Run[] TwoSpeeds =
    [
        .. new double[] { 10, 20, 30, 40 }.Select((max, i) => new Run(10) { Seed = i + 1, Max = max, Min = -max / 2 }),
        .. new double[] { 1, 2, 3, 50 }.Select((max, i) => new Run(20) { Seed = i + 1, Max = max, Min = -1 }),
    ];

    [Theory]
    [InlineData(nameof(ExtremeRule.Worst), 50, 20)]
    [InlineData(nameof(ExtremeRule.Mean), 25, 10)]
    [InlineData(nameof(ExtremeRule.UpperHalfMean), 35, 10)]
    public void The_rule_pools_the_runs_of_a_speed_and_the_worst_speed_decides(string rule, double characteristic, double speed)
    {
        using var report = Report(Enum.Parse<ExtremeRule>(rule), TwoSpeeds);
        var row = report.Tower("dlc", "extremes.csv");
        row.Has("characteristic", characteristic).Has("design", 1.35 * characteristic).Has("design_wind_speed", speed);

        // Samples 20 and 200 lie 1 s and 10 s after the 60 s transient.
        row.Has("max", 50).Has("max_time", 70).Has("min", -20).Has("min_time", 61);
        Assert.Equal(("c7", "c3"), (row["max_case"], row["min_case"]));
        row.Has("at_max_TwrBsMxt", 50 + (int)Signal.TwrBsMxt).Has("at_min_RootMyb1", -20 + (int)Signal.RootMyb1);
        Assert.False(report.Holds("lifetime.csv"));
    }

    [Fact]
    public void The_greater_magnitude_governs_a_load_and_the_least_value_a_clearance()
    {
        using var report = Report(ExtremeRule.Worst, new Run(10) { Min = 3, Max = 9 });
        report["extremes.csv"].Single(row => row["channel"] == "TipClrnc").Has("design", 3).Has("load_factor", 1);
        report["extremes.csv"].Single(row => row["channel"] == "RotSpeed").Has("design", 9);

        using var negative = Report(ExtremeRule.Worst, new Run(10) { Min = -30, Max = 9 });
        negative.Tower("dlc", "extremes.csv").Has("design", -40.5).Has("design_max", 12.15);
    }

    [Fact]
    public void Unlike_faults_are_not_pooled()
    {
        var role = new SetRole { Extremes = new(ExtremeRule.Mean, 1) };
        using var report = new Reported(new SyntheticStudy().Set(
            "dlc", role, ["fault"], new Run(10) { Max = 10, Swept = ["stuck"] }, new Run(10) { Max = 30, Swept = ["runaway"] }));
        report.Tower("dlc", "extremes.csv").Has("design", 30);
    }

    [Fact]
    public void An_unstable_case_is_named_and_the_value_without_it_stands_beside()
    {
        using var report = Report(ExtremeRule.Worst, new Run(50) { Max = 10 }, new Run(50) { Max = 1000, YawDegrees = 30 }.Unstable);
        var row = report.Tower("dlc", "extremes.csv").Has("design", 1350).Has("design_without_unstable", 13.5).Has("unstable_cases", 1);
        Assert.Contains("unstable cases c1", row["notes"]);
        Assert.Contains("with 1 unstable case", report.Outcome.Output);
        Assert.Contains("c1 (unstable: edgewise vibration grows)", report.Outcome.Error);
    }

    [Fact]
    public void Extrapolation_finds_the_50_year_value_of_known_distributions_within_its_interval()
    {
        var (known, random) = (new Gumbel(100, 5), new Random(4));
        Run[] runs =
        [
            .. from speed in new double[] { 10, 20 }
               from seed in Enumerable.Range(1, 60)
               let max = known.Quantile(random.NextDouble())
               select new Run(speed) { Seed = seed, Max = max / 2, Min = -max },
        ];
        using var report = Report(ExtremeRule.Extrapolated, runs);

        double truth = -known.Quantile(1 - (600 / (50 * 365.25 * 86400) / SyntheticStudy.Mass(5, 25)));
        var row = report.Tower("dlc", "extremes.csv").Has("characteristic", truth, 0.1);
        Assert.InRange(truth, row.Number("interval_low"), row.Number("interval_high"));
        Assert.Contains("95 % interval", report.Outcome.Output);
        Assert.Equal("worst", report["extremes.csv"].Single(r => r["channel"] == "BldPitch1")["rule"]);
    }

    [Fact]
    public void Too_few_runs_to_extrapolate_give_a_reason_and_no_design_value()
    {
        using var report = Report(ExtremeRule.Extrapolated, new Run(10) { Seed = 1 }, new Run(10) { Seed = 2 });
        Assert.Equal("", report.Tower("dlc", "extremes.csv")["design"]);
        Assert.Contains("at least 3 runs", report.Outcome.Error);
    }

    private static Reported Report(ExtremeRule rule, params Run[] runs) =>
        new(new SyntheticStudy().Set("dlc", new SetRole { Extremes = new(rule, 1.35) }, [], runs));
}
