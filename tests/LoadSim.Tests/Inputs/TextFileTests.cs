using System.Text;
using CsCheck;
using LoadSim.Formats;
using LoadSim.Formats.Text;

namespace LoadSim.Tests.Inputs;

// Expected values are the text that each test wrote.
public sealed class TextFileTests : IDisposable
{
    private const string Sample = "height: 85 # Wöhler, 20 °C, 5 €\nzeta: -0.5\n";
    private readonly TempFolder folder = new();

    public static TheoryData<string, bool, string> Savings() => new()
    {
        { "utf-8", false, "\n" }, { "utf-8", true, "\r\n" }, { "utf-8", false, "\r" }, { "utf-16", true, "\r\n" }, { "utf-16", false, "\n" },
        { "utf-16BE", true, "\n" }, { "utf-16BE", false, "\r\n" }, { "utf-32", true, "\n" }, { "windows-1252", false, "\r\n" },
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Savings))]
    public void Every_way_of_saving_reads_as_the_same_text(string name, bool mark, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        File.WriteAllBytes(folder["a"], [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Sample.Replace("\n", lineEnd))]);

        Assert.Equal(Sample, TextFile.Read(folder["a"]));
        Assert.Equal(Sample.TrimEnd().Split('\n'), TextFile.ReadLines(folder["a"]));
    }

    [Fact]
    public void Streamed_lines_are_whole_wherever_a_buffer_ends()
    {
        string[] lines = [.. Enumerable.Range(0, 40_000).Select(i => new string('ö', i % 7))];
        File.WriteAllBytes(folder["latin"], Encoding.Latin1.GetBytes(string.Join("\r\n", lines) + "\r\n"));

        Assert.Equal(lines, TextFile.ReadLines(folder.Write("utf8", string.Join("\r\n", lines) + "\r\n")));
        Assert.Equal(lines, TextFile.ReadLines(folder["latin"]));
    }

    [Fact]
    public void A_missing_file_a_folder_a_large_file_and_an_endless_line_are_each_named()
    {
        string large = folder.Write("large", new string('x', Limits.LineLength + 1));

        Assert.Contains("does not exist", Assert.Throws<InputException>(() => TextFile.Read(folder["none"])).Message);
        Assert.Contains("is a folder", Assert.Throws<InputException>(() => TextFile.Read(folder.Root)).Message);
        Assert.Contains("limit of 1 MB", Assert.Throws<InputException>(() => TextFile.Read(large, 1 << 20)).Message);
        Assert.Equal(1, Assert.Throws<InputException>(() => TextFile.ReadLines(large).Count()).Line);
    }

    [Theory]
    [InlineData("1.0D+03", 1000)]
    [InlineData("2.5d-1", 0.25)]
    [InlineData("1e7", 1e7)]
    [InlineData("+.5", 0.5)]
    [InlineData("\u22123.", -3)]
    public void Numbers_are_read_as_people_and_Fortran_write_them(string text, double expected)
    {
        Assert.True(Numbers.TryParse(text, out double value));
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData("0,5")]
    [InlineData("1,000")]
    [InlineData("NaN")]
    [InlineData("1e999")]
    [InlineData("")]
    [InlineData("3d")]
    public void What_is_no_finite_number_is_not_guessed(string text) => Assert.False(Numbers.TryParse(text, out _));

    [Fact]
    public void A_written_number_reads_back_the_same() =>
        Gen.Double.Where(double.IsFinite)
            .Sample(x => Numbers.TryParse(Numbers.Format(x), out double back) && back == x, seed: "0000000000a1");

    [Fact]
    public void A_path_from_Windows_is_found_beside_the_file_that_names_it()
    {
        string wanted = folder.Write("Wind/U12.bts", "");

        Assert.Equal(wanted, InputFile.Resolve(folder["study/cases.yaml"], @"..\Wind\U12.bts"));
        Assert.True(File.Exists(InputFile.Resolve(folder["cases.yaml"], @"wind\u12.BTS")));
        Assert.Equal(folder["Wind/other.bts"], InputFile.Resolve(folder["cases.yaml"], "Wind/other.bts"));
    }
}
