using System.Text;
using LoadSim.Formats;
using LoadSim.Formats.Series;

namespace LoadSim.Tests.Series;

public sealed class OutbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void What_is_written_reads_back_within_one_step_of_its_resolution()
    {
        float[][] channels =
            [[.. Enumerable.Range(0, 500).Select(i => 9000 * MathF.Sin(i))], [.. Enumerable.Repeat(5000.123f, 500)], new float[500]];
        using (var stream = File.Create(_folder["a.outb"]))
        {
            OutbWriter.Write(
                stream, "é", 60, 0.05, 500, [("AVeryLongChannelName", "kN-m"), ("GenPwr", "kW"), ("Zero", "m")], c => channels[c]);
        }

        var series = SeriesFile.Read(_folder["a.outb"]);

        Assert.Equal(60 + (499 * 0.05), series.Times[^1]);
        Assert.Equal("kN-m", series["AVeryLongChannelName"].Unit);
        double[] resolution = [18_000 / 65_535.0, 1e-3, 1e-8];
        Assert.All(channels, (values, c) =>
            Assert.All(values, (value, i) => Assert.Equal(value, series.Channels[c].Values[i], resolution[c])));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Every_id_is_read_with_repeated_names_latin_units_and_surplus_bytes(int id)
    {
        var series = SeriesFile.Read(Make(id, "renamed.bin"));

        Assert.Equal([5, 5.5, 6], series.Times);
        Assert.Equal(["Load", "Load", "Unknown", "Broken"], series.Names);
        Assert.Equal([1, -2, 3], series["load"].Values);
        Assert.Equal("kN·m", series["Load"].Unit);
        Assert.Contains("INVALID", Assert.Throws<InputException>(() => series["Unknown"]).Cause);
        Assert.Equal(id != 3, series.Channels[3].Fault is not null);
    }

    [Fact]
    public void A_file_shorter_than_its_header_is_refused()
    {
        string path = Make(4);
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^10]);
        Assert.Contains("cut short", Assert.Throws<InputException>(() => SeriesFile.Read(path)).Cause);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(4)]
    public void Mutations_give_a_result_or_a_clear_error(int id) => Fuzz.File(Make(id), path => SeriesFile.Read(path));

    // From other programs' readers.
    [SharedFact]
    public void Real_files_give_their_known_values()
    {
        static TimeSeries Sample(string name) => SeriesFile.Read(Paths.Shared($"samples/{name}"));

        Assert.Equal(40.5172, Sample("FASTOutBin.outb")["GenPwr"].Values[0], 1e-4);
        Assert.Equal(41.4738, Sample("FASTOutBin_ID4.outb").Channels[^1].Values[0], 1e-4);
        Assert.Equal(10, Sample("fastout_allnodes.outb").Channels.Count(channel => channel.Fault is not null));
        Assert.Equal(944.1, Sample("FASTOut.out")["GenSpeed"].Values[0]);
        Assert.Equal([0, 10, 0, -10, 0], Sample("FASTOut_Hydro.out")["Wave1Elev"].Values);
        Assert.Contains("not a time series", Assert.Throws<InputException>(() => Sample("BModesOut.out")).Cause);
    }

    /// <summary>Three rows of four channels, laid out byte by byte; the last channel's scale is NaN.</summary>
    private string Make(int id, string name = "made.outb")
    {
        using var writer = new BinaryWriter(File.Create(_folder[name]));
        void Put<T>(Action<T> write, params T[] values) => Array.ForEach(values, write);

        Put<short>(writer.Write, id == 4 ? [4, 9] : [(short)id]);
        Put<int>(writer.Write, 4, 3);
        Put<double>(writer.Write, id == 1 ? [2, -20] : [5, 0.5]);
        Put<float>(writer.Write, id == 3 ? [] : [10, 10, 10, float.NaN, 7, 7, 7, 7]);
        writer.Write(2);
        writer.Write("hi"u8);
        string[] labels = ["Time", "Load", "Load", "Unknown", "Broken", "(s)", "(kN·m)", "(kN·m)", "INVALID", "(m)"];
        writer.Write(Encoding.Latin1.GetBytes(string.Concat(labels.Select(label => label.PadRight(id == 4 ? 9 : 10)))));
        Put<int>(writer.Write, id == 1 ? [-10, -9, -8] : []);
        double[] values = [1, 0, 0, 0, -2, 0, 0, 0, 3, 0, 0, 0];
        Put<double>(writer.Write, id == 3 ? values : []);
        Put<short>(writer.Write, id == 3 ? [] : [.. values.Select(value => (short)((10 * value) + 7))]);
        writer.Write("surplus"u8);
        return _folder[name];
    }
}
