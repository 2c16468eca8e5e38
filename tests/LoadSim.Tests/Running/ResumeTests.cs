using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Running;
using LoadSim.Studies.Store;

namespace LoadSim.Tests.Running;

// Expected bytes are those of one clean run of the same build.
public sealed class ResumeTests : IDisposable
{
    private readonly SmallStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_second_run_simulates_nothing_and_mends_the_tables()
    {
        Assert.Contains("40 cases, 40 to simulate", study.Run().Succeeds().Error);
        File.Delete(Path.Combine(study.Out, "lifetime.csv"));
        Assert.Contains("40 cases, 0 to simulate", study.Run().Succeeds().Error);
        study.AssertClean();
    }

    [Fact]
    public void An_interrupted_run_keeps_what_it_finished()
    {
        var settings = new RunSettings { Folder = study.Out, Threads = 1 };
        int stored = 0;
        Assert.Throws<OperationCanceledException>(() => StudyRunner.Run(CaseFile.Read(study.File), settings, progress =>
        {
            if ((stored = progress.Done) > 0)
            {
                throw new OperationCanceledException();
            }
        }));

        Assert.False(File.Exists(Path.Combine(study.Out, "cases.csv")));
        Assert.Contains($"40 cases, {40 - stored} to simulate", study.Run().Succeeds().Error);
        study.AssertClean();
    }

    [Theory]
    [InlineData("wind_speed: [8, 14]\n    seeds: 2", "wind_speed: [8, 11, 14]\n    seeds: 2", "42 cases, 2 to")]
    [InlineData("wind_speed: [8, 14]\n    seeds: 2", "wind_speed: [14]\n    seeds: 2", "38 cases, 0 to")]
    [InlineData("name: iec", "name: iec\n    yaw_error: 5", "40 cases, 4 to")]
    [InlineData("name: iec", "name: standard", "40 cases, 4 to")]
    [InlineData("name: stability", "name: site", "40 cases, 0 to")]
    [InlineData("time_series: true", "time_series: false", "40 cases, 0 to")]
    [InlineData("{class: I}", "{class: III}", "40 cases, 0 to")]
    [InlineData("  wind: {class: I}\n", "", "40 cases, 0 to")]
    public void A_changed_case_file_reruns_what_it_affects_and_leaves_nothing_stale(string from, string to, string expected)
    {
        study.HasRun();
        study.Edit(from, to);
        Assert.Contains(expected, study.Run().Succeeds().Error);
        study.AssertAsIfFresh();
    }

    [Fact]
    public void A_changed_turbine_file_reruns_its_cases()
    {
        string turbine = File.ReadAllText(Paths.InRepository("turbines/nrel-5mw/turbine.yaml"));
        File.Copy(Paths.InRepository("turbines/nrel-5mw/airfoils.yaml"), study.Folder["airfoils.yaml"]);
        study.Folder.Write("mine.yaml", turbine);
        study.Edit("turbine: nrel-5mw", "turbine: mine.yaml");
        study.Run().Succeeds();
        string before = study.Read("lifetime.csv");

        Assert.Contains("240000", turbine);
        study.Folder.Write("mine.yaml", turbine.Replace("240000", "250000"));
        Assert.Contains("40 to simulate", study.Run().Succeeds().Error);
        Assert.NotEqual(before, study.Read("lifetime.csv"));
    }

    [Fact]
    public void A_changed_wind_file_reruns_only_its_case()
    {
        string source = study.Folder.Write(
            "wind.yaml", "turbine: nrel-5mw\nsimulation: {duration: 20, transient: 0}\nsets: [{name: w, wind_speed: 9, seeds: 2}]");
        Loadsim.Run("wind", source, "--out", study.Folder["wind"]).Succeeds();
        string[] files = Directory.GetFiles(study.Folder["wind"], "*.bts", SearchOption.AllDirectories);
        File.Copy(files[0], study.Folder["replay.bts"]);
        study.Edit("sets:\n", "sets:\n  - {name: replay, wind_file: replay.bts}\n");
        study.Run().Succeeds();
        File.Copy(files[1], study.Folder["replay.bts"], overwrite: true);
        Assert.Contains("41 cases, 1 to simulate", study.Run().Succeeds().Error);
    }

    [Fact]
    public void A_lost_or_emptied_series_is_made_again()
    {
        study.HasRun();
        string[] series = Directory.GetFiles(Path.Combine(study.Out, "series", "iec"));
        File.Delete(series[0]);
        File.WriteAllBytes(series[1], []);
        Assert.Contains("2 to simulate", study.Run().Succeeds().Error);
        study.AssertClean();
    }

    [Fact]
    public void Twin_cases_in_two_sets_are_simulated_once()
    {
        using var twins = new SmallStudy("""
            turbine: nrel-5mw
            simulation: {duration: 5, transient: 0}
            sets: [{name: a, wind_speed: 8, seeds: 2}, {name: b, wind_speed: [8, 9], seeds: 1}]
            """);
        Assert.Contains("4 cases, 3 to simulate", twins.Run().Succeeds().Error);
        using var store = ResultStore.Open(twins.Out);
        Assert.Equal(store.Case(0, 0).Result!.Statistics, store.Case(1, 0).Result!.Statistics);
    }

    [Fact]
    public void A_write_that_fails_loses_nothing()
    {
        // A file where the series' folder belongs stands in for a full disk, which tests/acceptance/resume.sh really fills.
        string obstacle = study.Folder.Write("out/series/iec", "");
        study.Run().IsRefused("series");
        File.Delete(obstacle);
        study.Run().Succeeds();
        study.AssertClean();
    }

    [Fact]
    public void A_dry_run_counts_what_is_left_and_writes_nothing()
    {
        Assert.Contains("40 cases, 40 to simulate", study.Run("--dry-run").Succeeds().Output);
        Assert.False(Path.Exists(study.Out));
        study.HasRun();
        study.Edit("seeds: 2\n    output", "seeds: 3\n    output");
        Assert.Contains("42 cases, 2 to simulate", study.Run("--dry-run").Succeeds().Output);
    }
}
