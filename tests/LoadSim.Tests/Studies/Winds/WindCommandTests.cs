using LoadSim.Formats;
using LoadSim.Formats.Series;
using LoadSim.Formats.Wind;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Winds;
using LoadSim.Tests.Formats.Wind;
using LoadSim.Tests.Turbulence;
using LoadSim.Turbulence;

namespace LoadSim.Tests.Studies.Winds;

/// <summary>Writing wind, and replaying it. Expected values are analytic.</summary>
public sealed class WindCommandTests : IDisposable
{
    private const string Head = "turbine: nrel-5mw\nsimulation: {transient: 10, duration: 50}\nsets:\n";
    private static readonly WindGrid Covering = TestWinds.Small with { Rows = 3, TowerRows = 0, Bottom = 20, RowSpacing = 70, Steps = 120 };

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_format_holds_the_mean_plus_the_scaled_turbulence()
    {
        string cases = _folder.Write("cases.yaml", Head + "  - {name: a, wind_speed: 10, seeds: 1, grid: {points: 7, time_step: 0.5}}");
        var source = CaseFile.Read(cases).Sets[0].Cases[0];
        Assert.All(["bts", "wnd", "mann"], format => Loadsim.Run("wind", cases, "--out", _folder.Root, "--format", format).Succeeds());
        string root = $"a/{source.Name}";
        var whole = Field(Replay($"wind_file: {root}.bts"));
        var eddies = Field(source);
        Assert.Equal(10 * Math.Pow(eddies.Grid.Top / 90, 0.14), whole.Series(0, whole.Grid.Rows - 1, 0).Average(), 1e-3);
        Assert.Equal(eddies.At(17, 2, 5).V * 0.8 * 1.834, whole.At(17, 2 + whole.Grid.TowerRows, 5).V, 1e-3);
        Assert.InRange(whole.Grid.Bottom, 0, whole.Grid.RowSpacing + 0.3);
        Assert.InRange(whole.LargestDifference(Field(Replay($"wind_file: {root}.wnd"))), 0, 1.5e-3);

        string keys = string.Join("\n    ", File.ReadAllLines(_folder[$"{root}.yaml"]));
        var box = CaseFile.Read(_folder.Write("a/box.yaml", $"{Head}  - name: box\n    {keys}")).Sets[0].Cases.Single();
        Assert.InRange(whole.LargestDifference(Field(box), added: box.Mean!.Speed(30)), 0, 1e-3);
    }

    // The operating gust peaks 5.25 s after its start at 0.74 Vg, and Vg is 5.0287 m/s at 11.4 m/s.
    [Fact]
    public void A_steady_wind_is_written_with_its_gust()
    {
        string cases = _folder.Write(
            "cases.yaml", Head + "  - {name: a, wind_speed: 11.4, turbulence: none, gust: {model: eog, category: B, start: 20.05}}");
        string path = Loadsim.Run("wind", cases, "--out", _folder.Root).Succeeds().Output.Trim();
        var field = BtsFile.Open(path).Read();
        Assert.Equal(11.4 + (0.74 * 5.0287), field.At(253, field.Grid.TowerRows + 10, 10).U, 2e-3);
        Loadsim.Run("wind", cases, "--out", _folder.Root, "--set", "b").IsRefused("no set", "a");
    }

    [Fact]
    public void The_written_wind_is_the_one_that_the_solver_meets()
    {
        string cases = _folder.Write("cases.yaml", Head + """
              - {name: a, wind_speed: 12, seeds: 1, veer: 0.1, inclination: 8, grid: {points: 5}, gust: {model: edc, start: 20}}
            output: {time_series: true}
            """);
        var field = BtsFile.Open(Loadsim.Run("wind", cases, "--out", _folder["wind"]).Succeeds().Output.Split("  ")[0]).Read();
        Loadsim.Run("run", cases, "--out", _folder["run"]).Succeeds();
        var series = SeriesFile.Read(Directory.GetFiles(_folder["run/series/a"]).Single());
        foreach (var (component, axis) in "XYZ".Index())
        {
            Assert.All(Enumerable.Range(0, 500), step =>
                Assert.Equal(field.Value(component, 100 + step, field.Grid.TowerRows + 2, 2), series[$"Wind1Vel{axis}"].Values[2 * step], 2e-3));
        }
    }

    [Fact]
    public void Reversed_flow_in_extreme_turbulence_is_kept_and_counted()
    {
        string cases = _folder.Write("cases.yaml", """
            turbine: nrel-5mw
            simulation: {transient: 10, duration: 300}
            sets: [{name: a, wind_speed: 3, seeds: 1, turbulence: {model: iec, type: etm, category: A+, rescale: true}}]
            """);
        Loadsim.Run("run", cases, "--out", _folder["run"]).Succeeds();
        string[] lines = File.ReadAllLines(_folder["run/cases.csv"]);
        string wind = lines.Single(line => line.Contains("Wind1VelX", StringComparison.Ordinal));
        Assert.StartsWith("-", wind.Split(',')[Array.IndexOf(lines[0].Split(','), "min")], StringComparison.Ordinal);
        Assert.Contains("revers", wind, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain(lines, line => line.Contains("NaN", StringComparison.Ordinal));
    }

    [Fact]
    public void Wind_is_the_same_bits_at_every_vector_width()
    {
        string cases = _folder.Write("cases.yaml", Head + """
              - {name: a, wind_speed: 20, seeds: 1, zeta: 1, grid: {points: 9},
                 turbulence: {model: stability, vary_with_height: true, coherence: {components: [u, w]}}}
              - {name: b, wind_speed: 10, seeds: 1, grid: {points: 6}, turbulence: {model: mann, cutoff: 1}}
            """);
        var contents = new[] { "128", "256", "512" }.Select(bits =>
        {
            Loadsim.RunProcess(["wind", cases, "--out", _folder[bits], "--format", "mann"], null, ("DOTNET_MaxVectorTBitWidth", bits)).Succeeds();
            return Directory.GetFiles(_folder[bits], "*.bin", SearchOption.AllDirectories).Order().SelectMany(File.ReadAllBytes).ToArray();
        }).ToList();
        Assert.NotEmpty(contents[0]);
        Assert.All(contents, content => Assert.True(content.AsSpan().SequenceEqual(contents[0])));
    }

    [Fact]
    public void A_field_that_misses_the_rotor_is_refused_with_the_size_needed()
    {
        Assert.Contains("is 80 m wide, and the rotor needs 126 m", Refusal(Covering with { ColumnSpacing = 40 }));
        Assert.Contains("reaches from 40 to 180 m, and the rotor needs 27 to 153 m", Refusal(Covering with { Bottom = 40 }));
        Assert.Contains("reaches from 90 to 160 m", Refusal(Covering with { TowerRows = 1 }));
        Assert.Contains("the rotor needs 127 m", Refusal(Covering with { ColumnSpacing = 63.1 }, ", yaw_error: [0, 7]"));
    }

    [Fact]
    public void A_record_shorter_than_the_run_is_refused_periodic_or_not()
    {
        Assert.Contains("lasts 59.5 s, and the run needs 60 s", Refusal(Covering with { Steps = 119 }));
        Assert.Contains("lasts 64.5 s, and the run needs 69 s", Refusal(Covering with { Steps = 130, Periodic = false }));
        Assert.Equal(10, Replay($"wind_file: {Write(Covering)}").WindSpeed);
        Assert.Equal(10, Replay($"wind_file: {Write(Covering with { Steps = 148, Periodic = false })}").WindSpeed);
    }

    [Fact]
    public void A_grid_218_m_high_round_a_hub_at_110_m_is_accepted()
    {
        var tall = Covering with { ColumnSpacing = 78, RowSpacing = 109, Bottom = 1 };
        WindWriters.Write(WindFormat.Wnd, _folder["tall"], TestWinds.Planes(tall, hubHeight: 110));
        var grid = Replay("wind_file: tall.wnd").Wind!.Field.Grid;
        Assert.Equal((156, 1, 219), (grid.Width, grid.Bottom, grid.Top));
    }

    [Fact]
    public void A_changed_file_is_another_case_and_a_moved_one_is_not()
    {
        string first = Replay($"wind_file: {Write(Covering)}").Fingerprint;
        File.Move(_folder["field.bts"], _folder["moved.bts"]);
        Assert.Equal(first, Replay("wind_file: moved.bts").Fingerprint);
        Assert.NotEqual(first, Replay($"wind_file: {Write(Covering with { Steps = 121 })}").Fingerprint);
    }

    [Fact]
    public void Hub_height_wind_has_the_mean_speed_of_the_analysed_time()
    {
        _folder.Write("ramp.wnd", "0 5 0 0 0 0.2 0 0\n100 15 0 0 0 0.2 0 0\n");
        var ramp = Replay("wind_file: ramp.wnd");
        var inflow = ramp.ToSimulation().Inflow;
        Assert.Equal(8.5, ramp.WindSpeed);
        Assert.Equal(7, inflow.Mean!(90).U * inflow.Gust!(20).Factor, 1e-9);
    }

    private static WindField Field(LoadCase each) => new FieldMaker().Make(each.Wind!.Field);

    private LoadCase Replay(string keys) => CaseFile.Read(_folder.Write("replay.yaml", $"{Head}  - {{name: replay, {keys}}}")).Sets[0].Cases[0];

    private string Write(WindGrid grid) => Path.GetFileName(WindWriters.Write(WindFormat.Bts, _folder["field"], TestWinds.Planes(grid, 90)));

    private string Refusal(WindGrid grid, string keys = "") =>
        Assert.Throws<InputException>(() => Replay($"wind_file: {Write(grid)}{keys}")).Message;
}
