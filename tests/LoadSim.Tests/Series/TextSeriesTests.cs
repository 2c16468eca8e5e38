using System.Text;
using LoadSim.Formats;
using LoadSim.Formats.Series;

namespace LoadSim.Tests.Series;

public sealed class TextSeriesTests : IDisposable
{
    private const string OpenFast =
        "\n\"Time series of a run\"\n\nTime      \tLoad      \n(sec)     \t(kN)\n 0\t 1.500E+00\n 0.5000\t-2.000E+00\n 1\t 3.0D+03\n\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(OpenFast)]
    [InlineData("Time Load\n(s) (kN)\n0 1.5\n.5 -2\n1 3000\nThis output file was closed on 19-Oct-2018.\n")]
    [InlineData("Time,Load\r\ns,kN\r\n0,1.5\r\n0.5,-2\r\n1,3000")]
    [InlineData("Run 7, 2024\n,,\ntime (s),Load [kN],\n0,1.5,\n,,\n0.5,-2,\n1,3000,\n")]
    [InlineData("Time_[s];Load_[kN]\n0;1,5\n0,5;-2\n1;3000\n")]
    [InlineData("\"Time\",\"Load (kN)\"\n\"0\",\"1,5\"\n\"0,5\",\"-2\"\n\"1\",\"3000\"\n")]
    [InlineData("# t Load (kN)\n0 1.5\n# a pause\n0.5 -2\n1 3000\n")]
    [InlineData(",T,Load (kN),time_ms\n0,9,1.5,0\n1,8,-2,500\n2,7,3000,1000\n")]
    [InlineData("timestamp,Load (kN)\n2024-03-01T23:59:59.5Z,1.5\n2024-03-02 00:00:00,-2\n2024-03-02T01:00:00.5+01:00,3000\n")]
    public void A_series_reads_the_same_however_it_was_saved(string text)
    {
        foreach (var encoding in new[] { Encoding.Latin1, Encoding.UTF8, Encoding.Unicode })
        {
            File.WriteAllText(_folder["a.csv"], text, encoding);
            var series = SeriesFile.Read(_folder["a.csv"]);
            Assert.Equal([0, 0.5, 1], series.Times);
            Assert.Equal([1.5, -2, 3000], series["Load"].Values);
            Assert.Equal("kN", series["Load"].Unit);
        }
    }

    [Theory]
    [InlineData("Time,Load\n0,1\n1,2,5\n", 3, "decimal comma")]
    [InlineData("Time,Load,Other\n0,1,2\n1,2", 3, "cut short")]
    [InlineData("Time,Load\n0,1\n1,2\n0,3\n", 4, "must rise")]
    [InlineData("Time,Load\n0,1\nsecond run\n1,2\n", 3, "not a time")]
    [InlineData("Time,Load\n0,1\n1,2\n,3\n", 4, "not a time")]
    [InlineData("Time,Load\nx,1\n1,2\n2,3\n", 2, "has no time")]
    [InlineData("Time\tLoad\n0\t1,234\n1\t987\n", 2, "thousands separator")]
    [InlineData("Time;Load\n0;1.234\n0,5;987\n", 3, "one decimal mark")]
    [InlineData("Time (days),Load\n0,1\n", 2, "unit of time")]
    [InlineData("Load,Other\n0,1\n", null, "not a time series")]
    [InlineData("", null, "not a time series")]
    public void Damage_and_doubt_are_named_with_their_line(string text, int? line, string cause)
    {
        var error = Assert.Throws<InputException>(() => SeriesFile.Read(_folder.Write("a.csv", text)));
        Assert.Contains(cause, error.Cause);
        Assert.Equal(line, error.Line);
    }

    [Theory]
    [InlineData(OpenFast)]
    [InlineData("Time (s);A;\"B\"\n0;1,5;2\n0,5;-2;\n1;3;4\n")]
    [InlineData("timestamp,A\n2024-03-01T00:00:00Z,1\n2024-03-01T00:00:01Z,2\n")]
    public void Mutations_give_a_result_or_a_clear_error(string text) =>
        Fuzz.File(_folder.Write("a.out", text), path => SeriesFile.Read(path));
}
