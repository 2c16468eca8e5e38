using System.Text;
using System.Text.RegularExpressions;
using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Sites.Records;

namespace LoadSim.Tests.Sites;

/// <summary>One small table, saved in the ways that people, loggers and spreadsheets save it. The expected values are those typed here.</summary>
public sealed class SavedOtherWaysTests : IDisposable
{
    private const string Clean = "Time,Speed 80m,Temp 10m (°C)\n2024-01-31 23:40,8.25,-1.5\n2024-01-31 23:50,8.5,\n2024-02-01 00:00,9,0.125\n";

    private static readonly Dictionary<string, string> Ways = new()
    {
        ["CRLF"] = Clean.Replace("\n", "\r\n"),
        ["CR"] = Clean.Replace('\n', '\r'),
        ["CR CR LF"] = Clean.Replace("\n", "\r\r\n"),
        ["semicolons and decimal commas"] = Clean.Replace(',', ';').Replace('.', ','),
        ["quoted decimal commas"] = Regex.Replace(Clean, @"(-?\d+)\.(\d+)", "\"$1,$2\""),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["bars"] = Clean.Replace(",", " | "),
        ["spaces"] = "Time  Speed_80m  Temp_10m\n2024-01-31 23:40  8.25 -1.5\n2024-01-31 23:50  8.5   NaN\n2024-02-01 00:00  9  0.125\n",
        ["upper case"] = Clean.ToUpperInvariant(),
        ["title and empty rows"] = "Mast 7,,\nHeight,80\n,,\n" + Clean.Replace("-1.5\n", "-1.5\n\n,,\n"),
        ["units row"] = Clean.Replace(" (°C)\n", "\n,m/s,degC\n"),
        ["totals row"] = Clean + "Total,25.75,-1.375\n",
        ["joined end to end"] = Clean.Replace("2024-02", Clean.Split('\n')[0] + "\n2024-02"),
        ["newest first"] = string.Join('\n', Clean.Trim().Split('\n').Skip(1).Reverse().Prepend(Clean.Split('\n')[0])),
        ["a repeated row"] = Clean + "2024-01-31 23:50,8.5,\n",
        ["missing code"] = Clean.Replace("8.5,", "8.5,-9999"),
        ["typeset minus"] = Clean.Replace("-1.5", "\u22121.5"),
        ["day first"] = Regex.Replace(Clean, @"(\d{4})-(\d\d)-(\d\d)", "$3/$2/$1"),
        ["month first"] = Regex.Replace(Clean, @"(\d{4})-0(\d)-(\d\d)", "$2/$3/$1"),
        ["two-digit years"] = Regex.Replace(Clean, @"20(\d\d)-(\d\d)-(\d\d)", "$3.$2.$1"),
        ["date and time apart"] = Regex.Replace(Clean.Replace("Time", "Date,Time"), @" (\d\d:)", ",$1"),
        ["a column for each part"] = Regex.Replace(
            Clean.Replace("Time", "Year,Month,Day,Hour,Minute"), @"(\d{4})-(\d\d)-(\d\d) (\d\d):", "$1,$2,$3,$4,"),
        ["compact"] = Regex.Replace(Clean, @"(\d{4})-(\d\d)-(\d\d) (\d\d):", "$1$2$3$4"),
        ["serial numbers"] = Clean.Replace("2024-01-31 23:40", "45322.98611").Replace("2024-01-31 23:50", "45322.99306")
            .Replace("2024-02-01 00:00", "45323"),
        ["Unix time"] = Clean.Replace("2024-01-31 23:40", "1706744400").Replace("2024-01-31 23:50", "1706745000")
            .Replace("2024-02-01 00:00", "1706745600"),
        ["24:00"] = Clean.Replace("2024-02-01 00:00", "2024-01-31 24:00"),
        ["midnight as a date"] = Clean.Replace("2024-02-01 00:00", "2024-02-01"),
    };

    private readonly TestSite site = new();

    public static TheoryData<string> WayNames => [.. Ways.Keys];

    public void Dispose() => site.Dispose();

    [Theory]
    [MemberData(nameof(WayNames))]
    public void It_gives_the_same_records(string way)
    {
        site.With("a.csv", Ways[way]);
        AssertClean("files: a.csv");
        AssertClean("files: a.csv, columns: [{name: speed 80m, quantity: speed, height: 80}]", withTemperature: false);
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-8")]
    [InlineData("latin1")]
    public void It_gives_the_same_records_in_any_encoding(string encoding)
    {
        File.WriteAllText(site.Folder["a.csv"], Clean, Encoding.GetEncoding(encoding));
        AssertClean("files: a.csv, columns: [{name: Speed 80m, quantity: speed, height: 80}, {name: Temp 10m (°C), quantity: temperature}]");
    }

    [Theory]
    [InlineData("31 Jan 2024 13:50")]
    [InlineData("31-JAN-24 1:50 PM")]
    [InlineData("Wednesday, January 31, 2024 1:50:00 pm")]
    [InlineData("31. Januar 2024 13.50")]
    [InlineData("2024/1/31 1350")]
    [InlineData("20240131T135000Z")]
    [InlineData("13:50 31.01.2024")]
    [InlineData("2024-01-31T19:20:00.000+05:30")]
    [InlineData("2024-01-31 06:50:00 -0700")]
    [InlineData("2024-01-31_14-50-00 UTC+1")]
    public void Dates_are_read_in_any_spelling(string text)
    {
        Assert.True(StampText.TryParse(text, out var stamp));
        Assert.Equal(new DateTime(2024, 1, 31, 13, 50, 0), stamp.Read(stamp.Order!.Value) - stamp.Offset.GetValueOrDefault());
    }

    [Fact]
    public void An_ambiguous_date_is_refused_until_the_user_or_another_file_settles_it()
    {
        site.With("a.csv", "Time,Speed 80m\n01/02/2024 10:00,8\n01/02/2024 10:10,8\n02/02/2024 10:00,9\n");
        TestSite.Refuses(() => site.Read("files: a.csv"), "a.csv:2", "'01/02/2024 10:00' is ambiguous", "date_order");
        Assert.Equal("2024-01-02T10:00:00+00:00", site.Read("files: a.csv, date_order: month-first").Times()[0]);
        Assert.Equal("2024-02-01T10:00:00+00:00", site.With("b.csv", "Time,Speed 80m\n13/02/2024 10:00,8\n").Read("files: '*.csv'").Times()[0]);
    }

    [Theory]
    [InlineData("8.5,", "about 8.5,", "a.csv:3: Speed 80m", "'about 8.5' is not a number")]
    [InlineData("8.5,", "8,5,1,0", "a.csv:3", "decimal comma")]
    [InlineData("2024-01-31 23:50", "2024-02-31 23:50", "a.csv:3", "does not exist")]
    [InlineData("2024-01-31 23:50", "", "a.csv:3", "no time")]
    [InlineData("Speed 80m,Temp 10m (°C)", "x,y", "a.csv:1", "List them under 'columns'")]
    [InlineData(Clean, "", "a.csv", "is empty")]
    [InlineData(Clean, "Time,Speed 80m\n", "a.csv", "no table")]
    public void A_fault_is_named_with_its_line(string good, string bad, string place, string cause) =>
        TestSite.Refuses(() => site.With("a.csv", Clean.Replace(good, bad)).Read("files: a.csv"), place, cause);

    [Theory]
    [InlineData("temperature, unit: degC", 285, "kelvin")]
    [InlineData("temperature", 285, "unit: K")]
    [InlineData("temperature, unit: K", 12, "unit: degC")]
    [InlineData("temperature, unit: degC", 68, "unit: degF")]
    [InlineData("pressure, unit: Pa", 1013, "unit: hPa")]
    [InlineData("pressure, unit: hPa", 101.3, "unit: kPa")]
    [InlineData("humidity, unit: percent", 0.8, "unit: fraction")]
    [InlineData("intensity, unit: fraction", 12, "unit: percent")]
    [InlineData("speed, unit: degC", 12, "no unit of this quantity")]
    public void An_implausible_unit_is_refused(string column, double value, string cause) => TestSite.Refuses(
        () => site.With("a.csv", SyntheticMast.Table("x", [[value], [value]]))
            .Read($"files: a.csv, columns: [{{name: x, height: 10, quantity: {column}}}]"), cause);

    [Theory]
    [InlineData("speed, unit: km/h", 36, 10)]
    [InlineData("speed, unit: knots", 36, 18.52)]
    [InlineData("temperature, unit: degF", 50, 283.15)]
    [InlineData("pressure, unit: kPa", 99.9, 99_900)]
    [InlineData("pressure", 999, 99_900)]
    [InlineData("intensity", 12, 0.12)]
    [InlineData("intensity", 0.12, 0.12)]
    public void Units_become_SI(string column, double value, double expected)
    {
        var read = site.With("a.csv", SyntheticMast.Table("x", [[value], [value]]))
            .Read($"files: a.csv, columns: [{{name: x, height: 10, quantity: {column}}}]");
        Assert.Equal(expected, read.Site.Record.Series[0].Values[0], 1e-9);
    }

    [Theory]
    [InlineData("Spd80mNStd", "SpeedStd 80")]
    [InlineData("SPD80MN", "Speed 80")]
    [InlineData("Spd80mMin", "")]
    [InlineData("WS_60m_Avg", "Speed 60")]
    [InlineData("ws_100", "Speed 100")]
    [InlineData("Speed 80 m A SD [m/s]", "SpeedStd 80")]
    [InlineData("10min wind speed 40m", "Speed 40")]
    [InlineData("Ch1_Anem_197.00ft_NW_Avg_mph", "Speed 60.05")]
    [InlineData("Ch16_Analog_3.00m_N_Avg_%RH", "Humidity 3")]
    [InlineData("Dir78mSStd", "")]
    [InlineData("40m Z-wind Dispersion (m/s)", "")]
    [InlineData("40m CNR (dB)", "")]
    [InlineData("Direct radiation", "")]
    [InlineData("Present weather", "")]
    [InlineData("Anemometer heater", "")]
    [InlineData("D_10m", "Direction 10")]
    [InlineData("AirTC_Avg", "Temperature ")]
    [InlineData("TD_2m", "DewPoint 2")]
    [InlineData("Int Temp (°C)", "")]
    [InlineData("Wind Shear (38_ 122 m)", "")]
    [InlineData("Stability parameter z/L (15m)", "Zeta 15")]
    [InlineData("1/L", "InverseObukhovLength ")]
    public void Names_tell_quantity_and_height(string name, string expected)
    {
        var column = ColumnNames.Describe(new TableLayout(',', '.', 1, 2, [name]))[0];
        Assert.Equal(expected, column.Quantity is null ? "" : FormattableString.Invariant($"{column.Quantity} {column.Height}"));
    }

    private void AssertClean(string data, bool withTemperature = true)
    {
        var read = site.Read(data);
        Assert.Equal(["2024-01-31T23:40:00+00:00", "2024-01-31T23:50:00+00:00", "2024-02-01T00:00:00+00:00"], read.Times());
        Assert.Equal([8.25, 8.5, 9], read.Values(Quantity.Speed, 80));
        if (withTemperature)
        {
            Assert.Equal([-1.5 + 273.15, double.NaN, 0.125 + 273.15], read.Values(Quantity.Temperature));
        }
    }
}
