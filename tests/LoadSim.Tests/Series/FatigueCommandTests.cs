using System.Diagnostics;
using System.Globalization;
using LoadSim.Formats.Series;

namespace LoadSim.Tests.Series;

public sealed class FatigueCommandTests : IDisposable
{
    /// <summary>Prints file, channel, m and 1 Hz load by the reference script's own reader and count.</summary>
    private const string SeparateCount = """
        import sys
        sys.dont_write_bytecode = True
        sys.path.insert(0, sys.argv[1])
        import compare
        def read_out(path):
            rows = [line.split() for line in open(path, encoding="latin-1") if line.strip()]
            at = next(i for i, row in enumerate(rows) if row[0] == "Time")
            columns = list(zip(*[map(float, row) for row in rows[at + 2:] if row[0][0].isdigit()]))
            return columns[0], dict(zip(rows[at][1:], columns[1:]))
        for path in sys.argv[2:]:
            times, channels = (compare.read_outb if path.endswith("b") else read_out)(path)
            moving = [name for name, values in channels.items() if min(values) < max(values)]
            for i, name in enumerate(moving[::max(1, len(moving) // 6)]):
                m = (4, 12, 3.5)[i % 3]
                print(path, name, m, compare.figure(channels[name], m, times[-1] - times[0]), sep="|")
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SharedFact]
    public void Every_sample_and_reference_series_matches_the_separate_count_to_five_digits()
    {
        string[] files =
        [
            .. Directory.GetFiles(Paths.Shared("samples"), "*.out*").Where(file => !file.EndsWith("BModesOut.out", StringComparison.Ordinal)),
            .. Directory.GetFiles(Paths.Shared("reference/results"), "*.outb"),
        ];
        using var python = Process.Start(new ProcessStartInfo("python3", ["-c", SeparateCount, Paths.Shared("tools"), .. files])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var expected = Loadsim.Finish(python)
            .Succeeds().Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split('|')).ToLookup(row => row[0]);

        Assert.All(files, file =>
        {
            Loadsim.Run(["fatigue", file, "--out", _folder["out"], "--channel", .. expected[file].Select(row => $"{row[1]}={row[2]}")])
                .Succeeds();
            double[] ours = Column("cases.csv", "del_1hz");
            Assert.Equal(expected[file].Count(), ours.Length);
            Assert.All(expected[file], (row, i) => Near.Relative(double.Parse(row[3], CultureInfo.InvariantCulture), ours[i], 1e-6, row[1]));
        });
    }

    // Analytic, here and below: a square wave at 1 Hz has its own range as the 1 Hz load.
    [Fact]
    public void The_load_is_labelled_as_a_range_with_its_exponent_and_cycles()
    {
        string output =
            Loadsim.Run("fatigue", "--channel", "load=4", Wave("a.csv", 2), "--from", "2", "--out", _folder["out"]).Succeeds().Output;

        Assert.Matches(@"\| m +\| Neq \| equivalent range", output.Replace("|  m |", "| m |", StringComparison.Ordinal));
        Assert.StartsWith(
            "set,case,wind_speed,zeta,seed,channel,unit,mean,std,min,max,m,del_1hz,", File.ReadAllText(_folder["out/cases.csv"]));
        Assert.Equal([2], Column("cases.csv", "del_1hz"));
        Assert.Equal([8], Column("cases.csv", "seconds"));
    }

    [Fact]
    public void Weights_give_a_lifetime_load_which_a_count_without_them_removes()
    {
        string[] command = ["fatigue", Wave("a.csv", 2), Wave("b.csv", 4), "--channel", "Load=4", "--out", _folder["out"]];
        Loadsim.Run([.. command, "--weights", _folder.Write("w.csv", "File;Weight\nb.csv;25 %\na.csv;0,5\n")]).Succeeds();

        Near.Relative(Math.Pow(((0.5 * 16) + (0.25 * 256)) * 63.1152, 0.25), Column("lifetime.csv", "del")[0], 1e-6);
        Near.Relative(2 * Math.Pow(63.1152, 0.25), Column("lifetime.csv", "del_linear")[0], 1e-6);

        Loadsim.Run(command).Succeeds();
        Assert.False(File.Exists(_folder["out/lifetime.csv"]));
    }

    [Theory]
    [InlineData("file,weight\na.csv,0.5\n", "no row for")]
    [InlineData("file,weight\na.csv,0.5\nb.csv,0.1\nc.csv,0.1\n", "w.csv:4: 'c.csv' is not among")]
    [InlineData("file,weight\na.csv,0.7\nb.csv,0.7\n", "add up to 1.4")]
    [InlineData("file,weight\na.csv,0,7\nb.csv,0,1\n", "decimal comma")]
    [InlineData("file,weight\na.csv,-1\n", "from 0 to 1")]
    [InlineData("a.csv,1\n", "'file' and 'weight'")]
    public void Wrong_weights_are_refused(string table, string cause) =>
        Loadsim.Run("fatigue", Wave("a.csv", 2), Wave("b.csv", 4), "--channel", "Load=4", "--weights", _folder.Write("w.csv", table))
            .IsRefused(cause);

    [Fact]
    public void Mutated_weights_give_a_result_or_a_clear_error() =>
        Fuzz.File(
            _folder.Write("w.csv", "file,weight\na.csv,0.5\n\"b.csv\",25%\n"),
            path => WeightsFile.Read(path, [_folder["a.csv"], _folder["b.csv"]]));

    [Fact]
    public void Goodmans_correction_needs_an_ultimate_load_above_the_mean()
    {
        string[] command = ["fatigue", Wave("a.csv", 2), "--channel", "Load=4", "--out", _folder["out"], "--goodman"];
        Loadsim.Run([.. command, "Load=5"]).Succeeds();
        Assert.Equal([2.5], Column("cases.csv", "del_1hz"));

        Loadsim.Run([.. command, "Load"]).IsRefused("ultimate load");
        Loadsim.Run([.. command, "Load=0.9"]).IsRefused("a.csv", "Load", "mean of 1");
        Loadsim.Run([.. command, "Other=9"]).IsRefused("one of the channels");
    }

    [Fact]
    public void A_gap_in_a_channel_names_it_and_the_time_and_spares_the_others()
    {
        string file = _folder.Write("a.csv", "Time,Good,Bad\n0,1,1\n0.25,2,NaN\n0.5,1,3\n");
        Loadsim.Run("fatigue", file, "--channel", "Bad=4").IsRefused("Bad", "0.25 s");
        Loadsim.Run("fatigue", file, "--channel", "Good=4").Succeeds();
    }

    [Theory]
    [InlineData("Did you mean 'Load'", "--channel", "Laod=4")]
    [InlineData("Wöhler exponent", "--channel", "Load")]
    [InlineData("Wöhler exponent", "--channel", "Load=0")]
    [InlineData("runs from 0 to 10 s", "--channel", "Load=4", "--from", "60")]
    [InlineData("without --weights", "--channel", "Load=4", "--lifetime-years", "25")]
    public void A_wrong_command_line_is_refused(string cause, params string[] options) =>
        Loadsim.Run(["fatigue", Wave("a.csv", 2), .. options]).IsRefused(cause);

    [Fact]
    public void Another_programs_table_is_never_replaced()
    {
        _folder.Write("out/cases.csv", "mine\n");
        Loadsim.Run("fatigue", Wave("a.csv", 2), "--channel", "Load=4", "--out", _folder["out"]).IsRefused("will not replace");
        Assert.Equal("mine\n", File.ReadAllText(_folder["out/cases.csv"]));
    }

    /// <summary>Ten seconds between 0 and the range.</summary>
    private string Wave(string name, int range) =>
        _folder.Write(name, "Time,Load (kN)\n" + string.Concat(Enumerable.Range(0, 21).Select(i => $"{i / 2.0},{i % 2 * range}\n")));

    private double[] Column(string table, string name)
    {
        string[][] rows = [.. File.ReadLines(_folder[$"out/{table}"]).Select(line => line.Split(','))];
        return [.. rows.Skip(1).Select(row => double.Parse(row[Array.IndexOf(rows[0], name)], CultureInfo.InvariantCulture))];
    }
}
