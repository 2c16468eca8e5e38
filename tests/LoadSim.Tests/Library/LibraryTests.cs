using System.Globalization;
using LoadSim.Fatigue;
using LoadSim.Formats;
using LoadSim.Studies;
using LoadSim.Tests.Running;

namespace LoadSim.Tests.Library;

// Only the public API is used here.
public sealed class LibraryTests : IDisposable
{
    private readonly SmallStudy files = new();

    public void Dispose() => files.Dispose();

    // Published: NREL/TP-500-38060, table 1-1.
    [Fact]
    public void A_turbine_tells_its_main_figures()
    {
        var turbine = WindTurbine.Load("nrel-5mw");
        Assert.Equal((90, 126, 5e6), (Math.Round(turbine.HubHeight), turbine.RotorDiameter, Math.Round(turbine.RatedPower / 1e3) * 1e3));
        Assert.Contains("nrel-5mw", Assert.Throws<InputException>(() => WindTurbine.Load("nrel-5mv")).Message);
    }

    // Expected values are the program's own tables for the same study.
    [Fact]
    public async Task A_study_built_in_code_gives_what_its_case_file_gives()
    {
        double[] speeds = [8, 14];
        var study = LoadStudy.Create(
            WindTurbine.Load("nrel-5mw"),
            [
                new() { ["name"] = "iec", ["wind_speed"] = speeds, ["seeds"] = 2, ["output"] = new CaseKeys { ["time_series"] = true } },
                new()
                {
                    ["name"] = "stability", ["wind_speed"] = speeds, ["zeta"] = new[] { -1, 0, 0.5 }, ["seeds"] = 2, ["shear"] = "diabatic",
                    ["turbulence"] = new CaseKeys { ["model"] = "stability", ["equivalent"] = true },
                },
            ],
            new()
            {
                ["simulation"] = new CaseKeys { ["duration"] = 8, ["transient"] = 2 },
                ["climate"] = new CaseKeys
                {
                    ["wind"] = new CaseKeys { ["class"] = "I" },
                    ["stability"] = new CaseKeys
                    {
                        ["height"] = 90,
                        ["gaussian"] = new[] { new CaseKeys { ["wind_speed"] = 10, ["mean"] = -0.4, ["std"] = 1.1 } },
                    },
                },
            });
        var reports = new Reports();
        var results = await study.RunAsync(files.Out, progress: reports);

        files.AssertClean();
        Assert.True(results.IsComplete);
        Assert.Equal((0, 40, 40), (reports[0].Done, reports[^1].Done, study.CaseCount));
        Near.Relative(Cell("lifetime.csv", "iec,RootMyb1", "del"), results.LifetimeLoads[0].Del!.Value, 1e-6);
        Near.Relative(
            Cell("energy.csv", "stability", "annual_energy_mwh"), StudyResults.Open(files.Out).EnergyYields[1].MegawattHours!.Value, 1e-6);

        var first = results.ReadCases().First();
        Near.Relative(Cell("cases.csv", $"iec,{first.Name},8,0,1,TwrBsMyt", "del_1hz"), first.Channels["TwrBsMyt"].Del1Hz!.Value, 1e-6);
        Assert.True(File.Exists(first.SeriesFile));
    }

    [Fact]
    public async Task A_cancelled_run_leaves_the_folder_free()
    {
        var study = LoadStudy.FromText(SmallStudy.Standard);
        using var cancellation = new CancellationTokenSource();
        var run = study.RunAsync(files.Out, progress: new Reports(cancellation.Cancel), cancellationToken: cancellation.Token);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run);
        Assert.False(StudyResults.Open(files.Out).IsComplete);
        Assert.True((await LoadStudy.FromFile(files.File).RunAsync(files.Out)).IsComplete);
    }

    [Fact]
    public void A_wrong_key_in_code_is_named_and_text_stays_text()
    {
        CaseKeys set = new() { ["name"] = "a\", seeds: 0} #", ["wind_speed"] = 8 };
        Assert.Equal(6, LoadStudy.Create(WindTurbine.Load("nrel-5mw"), [set]).CaseCount);
        set["seed"] = 2;
        Assert.Contains("seeds", Assert.Throws<InputException>(() => LoadStudy.Create(WindTurbine.Load("nrel-5mw"), [set])).Cause);
    }

    // Published: the example of ASTM E1049, figure 6.
    [Fact]
    public void Cycles_are_counted()
    {
        var count = CycleCount.Of([-2, 1, -3, 5, -1, 3, -4, 4, -2]);
        Assert.Equal(4, count.Cycles.Sum(cycle => cycle.Count));
        Assert.Equal(9.58741, count.EquivalentRange(4, 1), 1e-5);
        Assert.ThrowsAny<ArgumentException>(() => CycleCount.Of([1, double.NaN]));
        Assert.Throws<ArgumentOutOfRangeException>(() => count.Damage(0));
    }

    private double Cell(string table, string rowStart, string column)
    {
        string[] lines = files.Read(table).Split('\n');
        string row = lines.Single(line => line.StartsWith(rowStart + ",", StringComparison.Ordinal));
        return double.Parse(row.Split(',')[Array.IndexOf(lines[0].Split(','), column)], CultureInfo.InvariantCulture);
    }

    private sealed class Reports(Action? then = null) : List<RunProgress>, IProgress<RunProgress>
    {
        public void Report(RunProgress value)
        {
            Add(value);
            then?.Invoke();
        }
    }
}
