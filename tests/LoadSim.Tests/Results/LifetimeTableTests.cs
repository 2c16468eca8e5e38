using CsCheck;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Reports;
using static LoadSim.Tests.Results.SyntheticStudy;

namespace LoadSim.Tests.Results;

/// <summary>Every expected value is analytic, from made-up runs. Speeds of 10 and 20 m/s have the bins 5 to 15 and 15 to 25.</summary>
public class LifetimeTableTests
{
    private const string QuarterUnstable =
        "stability: {height: 100, table: {zeta: [-1, 1], rows: [{wind_speed: 10, probabilities: [0.25, 0.75]}]}}\n";

    private static readonly double Low = Mass(5, 15), High = Mass(15, 25);

    [Fact]
    public void Lifetime_load_and_energy_match_the_sum_by_hand()
    {
        using var report = new Reported(new SyntheticStudy().Set("a", new Run(10, 100) { Power = 500 }, new Run(20, 200) { Power = 2000 }));

        var row = report.Tower("a").Has("del", TowerLoad((Low * 1e8) + (High * 16e8))).Has("time_covered", Low + High);
        row.Has("del_linear", (Low * TowerLoad(1e8)) + (High * TowerLoad(16e8)));
        Assert.Equal(["a", "TwrBsMyt", "kN-m", "4", "10000000"], row.Cells.Values.Take(5));
        Assert.Equal(["set", "channel", "unit", "m", "equivalent_cycles", "del", "del_linear"], row.Cells.Keys.Take(7));
        Assert.Equal(("complete", "0"), (row["status"], row["del_standard_error"]));

        double meanMegawatts = (Low * 0.5) + (High * 2);
        var energy = report["energy.csv"].Single().Has("annual_energy_mwh", meanMegawatts * 8766).Has("capacity_factor", meanMegawatts / 2);
        Assert.Equal(["set", "annual_energy_mwh", "capacity_factor"], energy.Cells.Keys.Take(3));
        report.Outcome.Succeeds();
    }

    [Fact]
    public void Seeds_add_damage_and_give_its_standard_error()
    {
        using var report = new Reported(new SyntheticStudy().Set("a", new Run(10, 100) { Seed = 1 }, new Run(10, 200) { Seed = 2 }));

        // The damage rates are 1e8 and 16e8: their mean is 8.5e8 ± 7.5e8, and the load moves by a quarter of that share.
        double load = TowerLoad(Mass(9.5, 10.5) * 8.5e8);
        report.Tower("a").Has("del", load).Has("del_standard_error", load * 7.5 / 8.5 / 4);
    }

    [Fact]
    public void One_seed_leaves_the_uncertainty_empty()
    {
        using var report = new Reported(new SyntheticStudy().Set("a", new Run(10) { Seed = 1 }));
        Assert.Equal("", report.Tower("a")["del_standard_error"]);
    }

    [Fact]
    public void Equivalent_turbulence_takes_each_channel_from_its_own_run_and_energy_from_the_lowest()
    {
        var run = new Run(10) { Seed = 1 };
        using var report = new Reported(
            new SyntheticStudy()
                .Set("a", run with { Exponent = 4, Load = 100, Power = 700 }, run with { Exponent = 12, Load = 300, Power = 900 }));

        report.Tower("a").Has("del", TowerLoad(Mass(9.5, 10.5) * 1e8));
        report["energy.csv"].Single().Has("annual_energy_mwh", Mass(9.5, 10.5) * 0.7 * 8766);
        Assert.Equal(["100", ""], report["cases.csv"].Where(row => row["channel"] == "TwrBsMyt").Select(row => row["del_1hz"]));
    }

    [Fact]
    public void Stabilities_are_weighted_by_the_climate_and_give_damage_shares_and_an_equivalent()
    {
        using var report = new Reported(TwoStabilities(Exponential + QuarterUnstable));

        double rate = (0.25 * 16e8) + (0.75 * 1e8);
        report.Tower("a").Has("del", TowerLoad(Mass(9.5, 10.5) * rate));
        report["damage.csv"].First(row => row["channel"] == "TwrBsMyt").Has("zeta", -1).Has("damage_share", 4e8 / rate).Has("del_1hz", 200);

        // The load falls linearly from 200 at ζ = −1 to 100 at ζ = 1.
        report.Tower("a", "equivalent_stability.csv")
            .Has("mean_zeta", 0.5).Has("equivalent_zeta", -1 + ((200 - Math.Pow(rate, 0.25)) / 50), 1e-5).Has("equivalent_zeta_linear", 0.5);
    }

    [Fact]
    public void Several_stabilities_without_a_distribution_give_a_warning_and_no_figure()
    {
        using var report = new Reported(TwoStabilities(Exponential));
        Assert.False(report.Holds("lifetime.csv"));
        Assert.Contains("no 'stability'", report.Outcome.Error);
    }

    [Fact]
    public void Classes_share_out_the_time_that_lies_in_none_and_report_it()
    {
        // L = −20 m is in no class of the seven; −75 m and neutral are.
        const string Table =
            "stability: {height: 100, table: {zeta: [-5, -1.3333, 0], rows: [{wind_speed: 10, probabilities: [0.2, 0.2, 0.6]}]}}";
        var role = Production with { ClassScheme = "seven" };
        using var report = new Reported(
            new SyntheticStudy(Exponential + Table).Set("a", role, [], new Run(10, 200) { Zeta = -100 / 75.0 }, new Run(10, 100)));

        report.Tower("a").Has("del", TowerLoad(Mass(9.5, 10.5) * ((0.25 * 16e8) + (0.75 * 1e8))))
            .Has("stability_left_out", 0.2 * Mass(9.5, 10.5));
        Assert.Contains("none of its classes", report.Outcome.Output);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_lost_speed_is_no_zero_load_and_marks_the_figure(bool failed)
    {
        var lost = failed ? new Run(20).Failed : new Run(20) { Outcome = null };
        using var report = new Reported(new SyntheticStudy().Set("a", new Run(10), lost).Set("b", new Run(10)));

        var row = report.Tower("a").Has("del", TowerLoad((Low + High) * 1e8)).Has("time_covered", Low)
            .Has(failed ? "failed_cases" : "missing_cases", 1);
        Assert.Equal(("incomplete", "complete"), (row["status"], report.Tower("b")["status"]));
        Assert.Equal("incomplete", report["energy.csv"][0].Has("annual_energy_mwh", (Low + High) * 8766)["status"]);
        Assert.Contains("incomplete", report.Outcome.Exits(1).Output);
        Assert.All(
            report["cases.csv"].Where(r => r["case"] == "c1"),
            r => Assert.Equal(("", "", failed ? "failed" : "missing"), (r["mean"], r["del_1hz"], r["status"])));
        Assert.Contains(failed ? "failed at 12.5 s: the blade struck the tower" : "not run", report.Outcome.Error);
    }

    [Fact]
    public void A_set_whose_cases_all_failed_has_no_number()
    {
        using var report = new Reported(new SyntheticStudy().Set("a", new Run(10).Failed).Set("b", new Run(10)));
        Assert.Equal(("", "incomplete"), (report.Tower("a")["del"], report.Tower("a")["status"]));
        Assert.Equal("", report["energy.csv"][0]["annual_energy_mwh"]);
        Assert.Equal("", report.Tower("a", "extremes.csv")["design"]);
    }

    [Fact]
    public void Yaw_errors_are_weighted_and_other_sweeps_get_a_row_each()
    {
        Run[] yawed = [new(10, 100) { Swept = ["0"] }, new(10, 200) { YawDegrees = 10, Swept = ["10"] }];
        var weighted = Production with { YawWeights = [new(0, 0.75), new(Math.PI / 18, 0.25)] };
        using var report = new Reported(new SyntheticStudy()
            .Set("weighted", weighted, ["yaw_error"], yawed)
            .Set("even", Production, ["yaw_error"], yawed)
            .Set("density", Production, ["air_density"], new Run(10, 100) { Swept = ["1.1"] }, new Run(10, 200) { Swept = ["1.3"] }));

        report.Tower("weighted").Has("del", TowerLoad(Mass(9.5, 10.5) * 4.75e8));
        Assert.Contains("count equally", report.Tower("even").Has("del", TowerLoad(Mass(9.5, 10.5) * 8.5e8))["notes"]);
        var rows = report["lifetime.csv"].Where(row => row["set"] == "density" && row["channel"] == "TwrBsMyt").ToList();
        Assert.Equal(["air_density=1.1", "air_density=1.3"], rows.Select(row => row["variant"]));
        rows[1].Has("del", TowerLoad(Mass(9.5, 10.5) * 16e8));
    }

    [Fact]
    public void A_group_adds_its_sets_by_share_of_time_and_by_count()
    {
        static SetRole Member(bool counted, params SpeedValue[] values) => Production with { Lifetime = new("life", counted, values) };
        using var report = new Reported(new SyntheticStudy()
            .Set("production", Member(false, new(10, 0.9), new(20, 0.9)), [], new Run(10, 100), new Run(20, 100))
            .Set(
                "idling",
                Member(false, new(10, 0.1), new(20, 0.1)) with { Operation = Operation.Idling },
                [],
                new Run(10, 50) { Power = 0 },
                new Run(20, 50) { Power = 0 })
            .Set("stops", Member(true, new SpeedValue(20, 50)), [], new Run(20, 300)));

        double stops = 50 * 20 * Duration / LifeSeconds * 81e8;
        report.Tower("stops").Has("del", TowerLoad(stops));
        report.Tower("life").Has("del", TowerLoad(((Low + High) * ((0.9 * 1e8) + (0.1 * 625e4))) + stops)).Has("time_covered", Low + High);
        Assert.Equal(["production", "idling", "life"], report["energy.csv"].Select(row => row["set"]));
        report["energy.csv"][2].Has("annual_energy_mwh", 0.9 * (Low + High) * 8766);
    }

    [Fact]
    public void Jets_take_their_share_of_the_time_where_they_were_simulated()
    {
        const string Jets = "jets: {share: 0.2, heights: [{height: 50, share: 0.25}, {height: 100, share: 0.75}]}";
        static Run Jet(double speed, double height, double load) => new(speed, load) { JetHeight = height, Swept = [$"{height}"] };
        using var report = new Reported(new SyntheticStudy(Exponential + Jets)
            .Set("a", new Run(10), new Run(20))
            .Set(
                "jets",
                Production with { IsJet = true },
                ["shear.height"],
                Jet(8, 50, 200),
                Jet(8, 100, 300),
                Jet(12, 50, 200),
                Jet(12, 100, 300)));

        // The jets' bins reach from 6 to 14 m/s.
        double jetTime = 0.2 * Mass(6, 14);
        var row = report.Tower("a + jets")
            .Has("del", TowerLoad(((Low + High - jetTime) * 1e8) + (jetTime * ((0.25 * 16e8) + (0.75 * 81e8)))));
        Assert.Contains("counts as ordinary wind", row.Has("time_covered", Low + High)["notes"]);
        report.Tower("a").Has("del", TowerLoad((Low + High) * 1e8));
    }

    [Fact]
    public void The_worst_direction_round_the_tower_is_sought_after_the_damage_is_added()
    {
        // Each run is worst in its own direction, but the diagonal suffers from both.
        using var report = new Reported(new SyntheticStudy().Set(
            "a", new Run(10) { Seed = 1, TowerBaseLoads = [100, 90, 0, 0] }, new Run(10) { Seed = 2, TowerBaseLoads = [0, 90, 100, 0] }));
        report.Tower("a").Has("worst_direction", 45).Has("del_worst_direction", TowerLoad(Mass(9.5, 10.5) * Math.Pow(90, 4)));
    }

    [Fact]
    public void Another_climate_reweights_the_runs_and_can_leave_the_folder_alone()
    {
        using var report = new Reported(TwoStabilities(Exponential + QuarterUnstable));
        string stable = report.Write("stable.yaml", "stability: {height: 100, gaussian: [{wind_speed: 10, mean: 1, std: 0}]}");
        double own = report.Tower("a").Number("del");

        string elsewhere = Path.Combine(report.Folder, "..", "other");
        Assert.Contains("no 'wind'", Loadsim.Run("report", report.Folder, "--climate", stable, "--out", elsewhere).Succeeds().Error);
        ReadTable(Path.Combine(elsewhere, "lifetime.csv"))[1].Has("del", TowerLoad(Mass(9.5, 10.5) * 1e8));
        report.Tower("a").Has("del", own);

        Loadsim.Run("report", report.Folder, "--climate", stable).Succeeds();
        report.Tower("a").Has("del", TowerLoad(Mass(9.5, 10.5) * 1e8));
        Loadsim.Run("report", report.Folder).Succeeds();
        report.Tower("a").Has("del", own);
    }

    [Fact]
    public void Report_refuses_to_write_over_files_that_are_not_its_own()
    {
        using var report = new Reported(new SyntheticStudy().Set("a", new Run(10)));
        string foreign = report.Write("site/report.html", "mine");
        Loadsim.Run("report", report.Folder, "--out", Path.GetDirectoryName(foreign)!).IsRefused("report.html");
        Assert.Equal("mine", File.ReadAllText(foreign));
    }

    [Fact]
    public void Without_wind_speeds_no_stale_lifetime_table_stays()
    {
        using var temp = new TempFolder();
        string stale = temp.Write("out/lifetime.csv", "stale");
        var outcome = Loadsim.Run("report", new SyntheticStudy("surface: sea").Set("a", new Run(10, 123)).Save(temp["out"])).Succeeds();
        Assert.False(File.Exists(stale));
        Assert.Contains("123.0", outcome.Output);
    }

    [Fact]
    public void Every_file_is_the_same_whatever_the_order_in_which_results_were_stored() =>
        Gen.Select(Gen.Double[50, 500].Array[12], Gen.Int).Sample(
            (loads, order) =>
            {
                var runs = loads.Select(
                    (load, i) => new Run(10 + (10 * (i / 6)), load) { Zeta = i % 6 < 3 ? -1 : 1, Seed = 1 + (i % 3), Max = load });
                var study = new SyntheticStudy(Exponential + QuarterUnstable).Set("a", runs);
                using var temp = new TempFolder();
                Loadsim.Run("report", study.Save(temp["one"])).Succeeds();
                Loadsim.Run("report", study.Save(temp["other"], order)).Succeeds();
                byte[] Bytes(string run, string name) => File.ReadAllBytes(temp[$"{run}/{name}"]);
                Assert.All(ResultWriter.FileNames, name => Assert.True(Bytes("one", name).SequenceEqual(Bytes("other", name)), name));
                ReadTable(temp["one/damage.csv"]).GroupBy(row => row["channel"]).ToList()
                    .ForEach(rows => Assert.Equal(1, rows.Sum(row => row.Number("damage_share")), 1e-6));
            },
            seed: "0000000000A1", iter: 3, threads: 1);

    private static SyntheticStudy TwoStabilities(string climate) =>
        new SyntheticStudy(climate).Set("a", new Run(10, 200) { Zeta = -1 }, new Run(10, 100) { Zeta = 1 });
}
