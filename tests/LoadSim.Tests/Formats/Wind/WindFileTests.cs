using System.Text;
using LoadSim.Formats;
using LoadSim.Formats.Wind;
using LoadSim.Numerics;
using LoadSim.Studies.Winds;
using LoadSim.Tests.Turbulence;
using LoadSim.Turbulence;
using MathNet.Numerics.Statistics;
using static LoadSim.Tests.Formats.Wind.TestWinds;

namespace LoadSim.Tests.Formats.Wind;

/// <summary>Expected values are analytic: each test makes its own file.</summary>
public sealed class WindFileTests : IDisposable
{
    private const string Summary = "90 Hub height\nUBar = 10 m/s\nTI(u) = 20 %\nTI(v) = 10 %\nTI(w) = 5 %\n";
    private const string Native = "UBAR 12\nREFHT 60\nTI 0.1\nTI_V 0.08\nTI_W 0.05\nWDIR 0\nFLINC 0\nWINDF \"field.wnd\"\nWSHEAR .2\n";
    private const string Text = "! time speed direction\n0 8 350 0 0 0.2 0 0\n10 12 10 1 0.1 0.1 0.2 2\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_written_bts_file_reads_back_with_its_tower(bool periodic)
    {
        var grid = Small with { Periodic = periodic, Lead = periodic ? 0 : 70 };
        var field = BtsFile.Open(Write(WindFormat.Bts, grid)).Read();
        Assert.Equal(grid, field.Grid);
        AssertWind(field, 0, 0, 1e-4);
        Assert.Equal(Speed(0, 6, 0, 1), field.At(6, 0, 2).U, 1e-4);
    }

    [Fact]
    public void A_written_wnd_file_reads_back_with_its_odd_last_step()
    {
        var file = WndFile.Open(Write(WindFormat.Wnd, Small));
        Assert.Equal(Small with { Rows = 4, TowerRows = 0, Bottom = 35 }, file.Grid);
        Assert.Equal((10, 60), (file.HubSpeed, file.HubHeight));
        AssertWind(file.Read(), 2, 0, 1e-4);
    }

    [Fact]
    public void A_written_box_reads_back_less_the_hub_speed()
    {
        Write(WindFormat.Mann, Small);
        AssertWind(ReadBox(), 2, 10, 1e-4);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(-2, 2)]
    [InlineData(-3, 3)]
    [InlineData(2, 1)]
    [InlineData(5, 3)]
    [InlineData(7, 3)]
    [InlineData(8, 3)]
    public void Every_Bladed_header_is_read(int model, int components)
    {
        _folder.Write("field.sum", "T Clockwise\n" + Summary);
        string path = WriteBladed(model, components);
        var field = WndFile.Open(path).Read();
        Assert.True(BladedHeader.IsBinary(path));
        Assert.Equal((3, 2, 4, 20, 0.1, 75, 20),
            (field.Grid.Columns, field.Grid.Rows, field.Grid.Steps, field.Grid.ColumnSpacing, field.Grid.TimeStep, field.Grid.Bottom, field.Grid.Lead));

        // Clockwise: the file's first point is the leftmost.
        var (u, v, w) = field.At(0, 0, 2);
        Assert.Equal([10.2, components > 1 ? 0.2 : 0, components > 2 ? 0.15 : 0], [Math.Round(u, 5), Math.Round(v, 5), Math.Round(w, 5)]);
    }

    [Fact]
    public void A_native_Bladed_field_gets_its_intensities_and_shear()
    {
        WriteBladed(7, 3);
        var field = NativeBladedFile.Open(_folder.Write("wind.ipt", Native)).Read();
        var sigma = FieldStatistics.HubSigma(field, 60, 0, 10);
        Assert.Equal([1.2, 0.96, 0.6], [Math.Round(sigma.U, 3), Math.Round(sigma.V, 3), Math.Round(sigma.W, 3)]);
        Assert.Equal(1 / 12.0, field.Grid.TimeStep, 1e-9);
        Assert.InRange(Correlation.Pearson(field.Series(0, 0, 0), field.Series(1, 0, 0)), -1, -0.999);

        // The test file's u is 100 at its first node, and its σ is 1800 √1.25.
        Assert.Equal((12 * Math.Pow(45.0 / 60, 0.2)) + (100 * 1.2 / (1800 * Math.Sqrt(1.25))), field.At(0, 0, 0).U, 1e-3);
    }

    [Fact]
    public void Hub_height_wind_is_linear_between_rows_and_turns_the_short_way()
    {
        var change = new HubHeightFile("wind.wnd", Text).At(7.5, 10, 100);
        Assert.Equal(
            [1.1, 0.125, 1.5, 0.75, 11 * 0.075 / 100, 11 * 0.15 / 100, -365 * Units.Degree],
            [change.Factor, change.Exponent, change.AddedSpeed, change.VerticalSpeed, change.LateralShear, change.VerticalShear, change.Direction],
            (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-8")]
    public void Hub_height_wind_is_read_as_people_save_it(string encoding)
    {
        File.WriteAllText(_folder["wind.wnd"], "! café\r\n0,\t1.0D+01, 0, 0, 0, 0, 0, 2 ! gusty\r\n\r\n", Encoding.GetEncoding(encoding));
        Assert.Equal(12, WindFileRules.Open(_folder["wind.wnd"]).Speed(new()));
    }

    [Theory]
    [InlineData("0 8 0 0 0 0 0\n", "wind.wnd:1", "8 or 9 numbers")]
    [InlineData("0 8,5 0 0 0 0 0 0\n", "wind.wnd:1", "decimal point")]
    [InlineData("5 8 0 0 0 0 0 0\n5 9 0 0 0 0 0 0\n", "wind.wnd:2", "not after")]
    [InlineData("! nothing\n", "wind.wnd", "no rows")]
    [InlineData("UBAR 12\nWINDF none.wnd\n", "none.wnd", "does not exist")]
    public void A_wrong_text_file_is_refused_with_its_line(string text, string place, string cause)
    {
        string message = Assert.Throws<InputException>(() => WindFileRules.Open(_folder.Write("wind.wnd", text))).Message;
        Assert.Contains(place, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_header_is_checked_against_the_files_length_and_its_summary()
    {
        string bts = Write(WindFormat.Bts, Small), wnd = Write(WindFormat.Wnd, Small);
        byte[] bytes = File.ReadAllBytes(bts);
        File.WriteAllBytes(bts, [.. bytes[..14], .. BitConverter.GetBytes(int.MaxValue), .. bytes[18..]]);
        Assert.Contains("cut short", Assert.Throws<InputException>(() => BtsFile.Open(bts)).Message);
        _folder.Write("field.sum", Summary.Replace("10 m/s", "11 m/s"));
        Assert.Contains("do not belong together", Assert.Throws<InputException>(() => WndFile.Open(wnd)).Message);
        File.Delete(_folder["field.sum"]);
        Assert.Contains("needs field.sum", Assert.Throws<InputException>(() => WndFile.Open(wnd)).Message);
    }

    [Fact]
    public void Fuzzed_bts_files_give_a_field_or_an_error() =>
        Fuzz.File(Write(WindFormat.Bts, Small), path => AssertFinite(BtsFile.Open(path).Read()));

    [Theory]
    [InlineData("field.wnd")]
    [InlineData("field.sum")]
    public void Fuzzed_wnd_files_give_a_field_or_an_error(string name)
    {
        string wnd = Write(WindFormat.Wnd, Small);
        Fuzz.File(_folder[name], _ => AssertFinite(WndFile.Open(wnd).Read()));
    }

    [Theory]
    [InlineData("field.wnd", -3)]
    [InlineData("field.wnd", 8)]
    [InlineData("wind.ipt", 7)]
    public void Fuzzed_native_Bladed_files_give_a_field_or_an_error(string name, int model)
    {
        WriteBladed(model, 3);
        string path = _folder.Write("wind.ipt", Native);
        Fuzz.File(_folder[name], _ => AssertFinite(NativeBladedFile.Open(path).Read()));
    }

    [Fact]
    public void Fuzzed_boxes_give_a_field_or_an_error()
    {
        Write(WindFormat.Mann, Small);
        Fuzz.File(_folder["field-v.bin"], _ => AssertFinite(ReadBox()));
    }

    [Fact]
    public void Fuzzed_text_files_give_a_wind_or_an_error() =>
        Fuzz.File(_folder.Write("wind.wnd", Text), path => Assert.True(WindFileRules.Open(path).Speed(new() { Transient = 0, Duration = 10 }) > 0));

    private static void AssertFinite(WindField field)
    {
        var (grid, (u, v, w)) = (field.Grid, field.At(field.Grid.Steps - 1, field.Grid.Rows - 1, field.Grid.Columns - 1));
        Assert.True(double.IsFinite(u + v + w + grid.Top + grid.Width + grid.Period + grid.Lead) && grid.TimeStep > 0);
    }

    private static void AssertWind(WindField field, int rowsLeftOut, double speedLeftOut, double tolerance)
    {
        foreach (var (row, column) in field.Grid.Points().Where(point => point.Row >= field.Grid.TowerRows))
        {
            for (int at = 0; at < 3 * Small.Steps; at++)
            {
                double expected = Speed(at % 3, at / 3, row + rowsLeftOut, column) - (at % 3 == 0 ? speedLeftOut : 0);
                Assert.Equal(expected, field.Value(at % 3, at / 3, row, column), tolerance);
            }
        }
    }

    private string Write(WindFormat format, WindGrid grid) => WindWriters.Write(format, _folder["field"], Planes(grid));

    private WindField ReadBox()
    {
        var layout = new MannLayout([.. "uvw".Select(name => _folder[$"field-{name}.bin"])], (7, 3, 4), (5, 70, 15), BoxEnd.FirstPlane);
        layout.Check();
        return MannFile.Place(layout, 10, 60).Read();
    }

    /// <summary>Three columns, two rows and four steps at 10 m/s; a negative model is the old header. The values count up by 100.</summary>
    private string WriteBladed(int model, int components)
    {
        short[] old = [(short)model, 30_000, 20_000, 1000, 2, 100, 0, 0, 0, 0, 0, 2000, 3000, .. new short[components == 3 ? 6 : 0]];
        byte[] header = model < 0
            ? Bytes([.. old.Cast<object>()])
            : Bytes((short)-99, (short)model, model >= 7 ? Bytes(0, components) : [], 30f, 20f, 1f, 2, 10f, new byte[20], 2, 3,
                new byte[(components == 3 ? 24 : 0) + (model == 7 ? 8 : model == 8 ? 64 : 0)]);
        File.WriteAllBytes(_folder["field.wnd"], Bytes([header, .. Enumerable.Range(1, 24 * components).Select(n => (object)(short)(100 * n))]));
        return _folder["field.wnd"];
    }
}
