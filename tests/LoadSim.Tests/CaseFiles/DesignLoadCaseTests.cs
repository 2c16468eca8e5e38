using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

// Counts are speeds × yaw errors × seeds × variants of the table in docs/design-load-cases.md, with 12 speeds from 3 to 25 m/s.
// Sizes are worked out from the formulas of IEC 61400-1 edition 3, for class I B, D = 126 m and a hub at 90 m.
public sealed class DesignLoadCaseTests
{
    [Theory]
    [InlineData("1.1", 12 * 15, "Extrapolated", 1.25)]
    [InlineData("1.2", 12 * 3 * 6, null, 1)]
    [InlineData("1.3", 12 * 3 * 6, "Mean", 1.35)]
    [InlineData("1.4", 3 * 2, "Worst", 1.35)]
    [InlineData("1.5", 12 * 4, "Worst", 1.35)]
    [InlineData("2.1", 12 * 3 * 4, "UpperHalfMean", 1.35)]
    [InlineData("2.2", (12 * 12) + (8 * 12) + (12 * 23), "UpperHalfMean", 1.1)]
    [InlineData("2.2p", 8 * 12, "UpperHalfMean", 1.1)]
    [InlineData("2.3", 3 * 3, "Worst", 1.1)]
    [InlineData("2.4", 12 * 2 * 3, null, 1)]
    [InlineData("3.1", 3, null, 1)]
    [InlineData("3.2", 4 * 4, "Worst", 1.35)]
    [InlineData("3.3", 4 * 4 * 2, "Worst", 1.35)]
    [InlineData("4.1", 3, null, 1)]
    [InlineData("4.2", 3 * 4, "Worst", 1.35)]
    [InlineData("5.1", 3 * 12, "UpperHalfMean", 1.35)]
    [InlineData("6.1", 2 * 6, "UpperHalfMean", 1.35)]
    [InlineData("6.2", 24, "UpperHalfMean", 1.1)]
    [InlineData("6.3", 2 * 6, "UpperHalfMean", 1.35)]
    [InlineData("6.4", 17 * 2 * 6, null, 1)]
    public void Each_case_expands_as_the_table_says(string dlc, int count, string? rule, double factor)
    {
        var study = Cases.Study($"dlc: \"{dlc}\"");
        var set = study.Sets[0];

        Assert.Equal(count, set.Cases.Count);
        Assert.Equal(
            (dlc, rule is null, rule, factor),
            (set.Role.Dlc, set.Role.IsFatigue, set.Role.Extremes?.Rule.ToString(), set.Role.Extremes?.LoadFactor ?? 1));
        Assert.Distinct(set.Cases.Select(c => c.Name));
        Assert.Distinct(set.Cases.Select(c => c.Fingerprint));
        Assert.Empty(study.Warnings);
    }

    [Theory]
    [InlineData("", 3.0742)]
    [InlineData(", turbulence: iec", 3.0742)]
    [InlineData(", turbulence: {model: iec, rescale: true}", 3.0742)]
    [InlineData(", iec: {class: III}", 0.28 * ((0.072 * 6.75 * 1.7) + 10))]
    [InlineData(", turbulence: {model: iec, category: A}", 3.0742 * 16 / 14)]
    public void Extreme_turbulence_follows_the_class_and_survives_other_keys(string keys, double sigma) =>
        Assert.Equal(sigma, Cases.Set($"dlc: 1.3, wind_speed: 11.4{keys}").Cases[0].Wind.TargetSigma.Value.U, 1e-4);

    [Fact]
    public void A_Mann_box_keeps_the_extreme_level()
    {
        static double Sigma(string dlc) => Cases.Set($"dlc: {dlc}, wind_speed: 11.4, turbulence: mann").Cases[0].Wind.Scale.U;

        Assert.Equal(3.0742 / 1.9810, Sigma("1.3") / Sigma("1.2"), 1e-3);
    }

    [Theory]
    [InlineData("dlc: 6.1", 50, 5.5, 8)]
    [InlineData("dlc: 6.3", 40, 4.4, 20)]
    [InlineData("dlc: 6.1, iec: {class: II}", 42.5, 4.675, 8)]
    [InlineData("dlc: 6.1, turbulence: none", 70, 0, 15)]
    [InlineData("dlc: 6.3, turbulence: none", 56, 0, 30)]
    public void A_storm_has_either_turbulence_or_the_steady_speed(string keys, double speed, double sigma, double yaw)
    {
        var loadCase = Cases.Set(keys).Cases[^1];

        Assert.Equal((speed, Operation.Idling, WakeModel.None), (loadCase.WindSpeed, loadCase.Operation, loadCase.Settings.Physics.Wake));
        Assert.Equal(sigma, loadCase.Wind?.TargetSigma.Value.U ?? 0, 9);
        Assert.Equal(yaw * Units.Degree, loadCase.YawError);
        Assert.Equal(speed * Math.Pow(2, 0.11), loadCase.Mean.Speed(2 * loadCase.Turbine.Model.HubHeight), 9);
    }

    [Fact]
    public void Idling_stops_at_seven_tenths_of_the_reference_speed()
    {
        Assert.Equal(35, Cases.Set("dlc: 6.4").Speeds().Max());
        Assert.Equal(29.75, Cases.Set("dlc: 6.4", "iec: {class: II}").Speeds().Max());
    }

    [Fact]
    public void Direction_changes_have_both_signs_their_size_and_their_duration()
    {
        static double[] Turns(string keys, double after) =>
        [
            .. Cases.Set(keys).Cases.Select(c => Math.Round(c.ToSimulation().Inflow.Gust(80 + after).Direction / Units.Degree, 3)),
        ];

        Assert.Equal([63.158, -63.158], Turns("dlc: 1.4, wind_speed: 11.4, gust: {model: ecd, start: 80}", after: 10));
        Assert.Equal([30.455, -30.455], Turns("dlc: 3.3, wind_speed: 11.4, gust: {model: edc, start: 80}", after: 6));
    }

    [Fact]
    public void Grid_loss_keeps_its_place_in_the_gust_when_the_transient_changes()
    {
        var set = Cases.Set("dlc: 2.3, wind_speed: 11.4", "simulation: {transient: 30}");

        Assert.Equal([42.5, 44, 45.25], set.Cases.Select(c => c.Event.Start));
        Assert.Equal(0.74 * 5.0287, set.Cases[0].ToSimulation().Inflow.Gust(45.25).AddedSpeed, 1e-4);
        Assert.Equal((30, 100), (set.Cases[0].Settings.Transient, set.Cases[0].Settings.Duration));
    }

    [Fact]
    public void The_faults_of_one_case_are_told_apart()
    {
        var set = Cases.Set("dlc: 2.2");

        Assert.Equal(["fault", "yaw_error"], set.SweptKeys);
        Assert.Equal(["stuck-blade", ""], set.Cases[0].Swept);
        Assert.Equal(["yaw-error", "345"], set.Cases[^1].Swept);
        Assert.Equal(11.4, set.Cases.Where(c => c.Event?.Kind == EventKind.PitchRunaway).Min(c => c.WindSpeed));
    }

    [Fact]
    public void Typed_keys_replace_the_defaults_and_are_listed()
    {
        var set = Cases.Set("dlc: 1.2, yaw_error: [-6, 6], seeds: 2, extremes: {load_factor: 1.35}");

        Assert.Equal([0.25, 0.5, 0.25], Cases.Set("dlc: 1.2").Role.YawWeights.Select(yaw => yaw.Weight));
        Assert.Equal([0.5, 0.5], set.Role.YawWeights.Select(yaw => yaw.Weight));
        Assert.Equal((48, 1.35), (set.Cases.Count, set.Role.Extremes.LoadFactor));
        Assert.Contains(("yaw_error", "[-6, 6]"), set.Listing);
        Assert.Contains(("wind_speed", "[3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25]"), set.Listing);
    }

    [Fact]
    public void A_key_with_nothing_under_it_keeps_the_defaults() =>
        Assert.Equal(1.35, Cases.Set("dlc: 1.4, extremes: ").Role.Extremes.LoadFactor);

    [Fact]
    public void The_fatigue_cases_share_one_life_and_count_no_time_twice()
    {
        var life = CaseFile.Read(Paths.InRepository("cases/iec-61400-1.yaml")).Sets
            .Where(set => set.Role.IsFatigue).ToDictionary(set => set.Role.Dlc, set => set.Role.Lifetime);

        Assert.Equal(["1.2", "2.4", "3.1", "4.1", "6.4"], life.Keys);
        Assert.All(life.Values, share => Assert.Equal("design-life", share.Group));
        Assert.Equal((0.97, 0.005, 0.025, 1), (life["1.2"].At(25), life["2.4"].At(25), life["6.4"].At(25), life["6.4"].At(27)));
        Assert.Equal((true, 1000, 50), (life["3.1"].Counted, life["3.1"].At(3), life["3.1"].At(11.4)));
    }

    [Fact]
    public void Production_alone_or_twice_takes_all_the_time_and_forms_no_group()
    {
        var study = Cases.Study("dlc: 1.2", "  - {name: b, dlc: 1.2, iec: {category: A}}");

        Assert.All(study.Sets, set => Assert.Equal((null, 1), (set.Role.Lifetime.Group, set.Role.Lifetime.At(11))));
    }

    [Fact]
    public void A_group_cannot_hold_more_than_all_the_time() => Assert.Contains(
        "add up to 1.1",
        Cases.Refusal("wind_speed: 9, lifetime: {group: g}", "  - {name: b, wind_speed: [8, 10], lifetime: {group: g, share: 0.1}}").Cause);
}
