using LoadSim.Formats;
using LoadSim.Formats.MeasurementFiles;
using LoadSim.Sites.Records;
using LoadSim.Studies.Sites;
using LoadSim.Studies.Sites.Report;

namespace LoadSim.Tests.Sites;

/// <summary>Each logger's layout, its limits, and mutations of it. The expected values are those typed in the samples.</summary>
public sealed class LoggerFormatTests : IDisposable
{
    private const string EveryKey = """
        version: 1
        latitude: 52
        longitude: 5
        elevation: 10
        surface: {roughness: 0.03}
        hub_height: 90
        averaging: 600
        data:
          - files: [a.txt]
            utc_offset: 1
            stamps: end
            missing: [-1, bad]
            columns: [{name: Speed 80m, boom: 10, unit: m/s}, {name: Speed 10m, height: 10, shadow: [10, 20]}]
        filters: {range: {speed: [0.5, 50]}, mast_shadow: {width: 40}, availability: 50, stationarity: {speed: 10}, surface_layer: false}
        classes: seven
        methods:
          - {name: a, model: profile-two-level, heights: [10, 40]}
          - {name: b, model: profile-surface, height: 10}
          - {name: c, model: gradient-richardson, heights: [10, 40]}
          - {name: d, model: bulk-richardson, height: 40, temperature_height: 10}
          - {name: e, model: shear-turbulence, heights: [40, 80]}
          - {name: f, model: given}
        reference: a
        jets: {heights: [10, 40, 80], falloff: 2}
        extrapolation: {from: 10, to: 80, rated: 11}
        """;

    private readonly TestSite site = new();

    public static TheoryData<string> Formats => [.. LoggerSamples.Files.Keys];

    public void Dispose() => site.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_logger_s_file_needs_no_list_of_columns(string format)
    {
        var read = site.With("a.txt", LoggerSamples.Files[format]).Read("files: a.txt, block: 10");
        Assert.StartsWith(format, Assert.Single(read.Data.Loggers).Format, StringComparison.Ordinal);
        Assert.Equal(new DateTime(2020, 5, 1, 12, 0, 0), read.Site.Record.Starts[0].UtcDateTime);
        Assert.Equal(8.5, read.Main.HubSpeeds[0], 1e-9);
        Assert.DoesNotContain(read.Main.HubSpeeds, speed => speed > 9);
    }

    [Fact]
    public void NDBC_codes_for_no_value_differ_by_column()
    {
        var read = site.With("a.txt", LoggerSamples.Files["NDBC"]).Read("files: a.txt");
        Assert.Equal([double.NaN, 99 * Math.PI / 180], read.Values(Quantity.Direction), (a, b) => a.Equals(b) || Math.Abs(a - b) < 1e-12);
        Assert.Equal([double.NaN, 99_900], read.Values(Quantity.Pressure));
    }

    [Fact]
    public void A_Windcube_that_numbers_its_levels_gives_their_heights_above_the_table()
    {
        var read = site.With("a.sta",
            "HeaderSize=1\nAltitudes(m)=\t40\t80\nDate\tVhm1\tdVh1\tVhm2\tdVh2\n01/05/2020 12:10:00\t7.9\t1\t8.5\t0.9\n")
                .Read("files: a.sta");
        Assert.Equal(("2020-05-01T12:10:00+00:00", 8.5, 0.9), (read.Times()[0], read.Main.HubSpeeds[0], read.Values(Quantity.SpeedStd, 80)[0]));
    }

    [Fact]
    public void A_unit_that_is_not_known_gets_a_warning() => Assert.Contains(
        site.With("a.csv", "time,speed_80m,dir_80m\n,Bft,deg\n2020-05-01 12:00,5,90\n").Read("files: a.csv").ReadingNotes,
        note => note.Contains("unknown unit 'Bft'", StringComparison.Ordinal));

    [Theory]
    [InlineData("air_temperature")]
    [InlineData("Air temperature.")]
    [InlineData("ａｉｒ＿ｔｅｍｐｅｒａｔｕｒｅ")]
    public void A_Task_43_file_gives_the_clock_the_place_and_each_column_s_period(string typed)
    {
        Assert.Contains("air_temperature", LoggerSamples.Task43);
        var read = site.With("a.csv", LoggerSamples.DescribedTable).With("mast.json", LoggerSamples.Task43.Replace("air_temperature", typed))
            .Read("files: a.csv, description: mast.json");
        Assert.Equal(["2020-05-01T13:10:00+01:00", "2020-05-01T13:20:00+01:00"], read.Times());
        Assert.Equal([8.5, 9.5], read.Main.HubSpeeds);
        Assert.Equal(283.15, read.Values(Quantity.Temperature, 2)[0], 1e-9);
        Assert.Equal(53.3, read.Site.Settings.Latitude!.Value * 180 / Math.PI, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Mutations_of_a_logger_s_file_give_a_result_or_a_message(string format)
    {
        var source = new DataSource([site.Folder.Write("a.txt", LoggerSamples.Files[format])]) { Block = TimeSpan.FromSeconds(10) };
        Fuzz.File(source.Files[0], path =>
        {
            SiteDraft.Create([path], site.Folder.Root);
            new MeasurementReader(new()).Read([source]);
        }, runs: 100);
    }

    [Fact]
    public void Mutations_of_a_Task_43_file_give_a_result_or_a_message()
    {
        var source = new DataSource([site.Folder.Write("a.csv", LoggerSamples.DescribedTable)])
        {
            Description = site.Folder.Write("mast.json", LoggerSamples.Task43),
        };
        Fuzz.File(source.Description, _ => new MeasurementReader(new()).Read([source]), runs: 100);
    }

    [Theory]
    [InlineData("site.yaml")]
    [InlineData("a.txt")]
    public void Mutations_give_a_report_or_a_message(string mutated)
    {
        site.With("a.txt", LoggerSamples.Files["table"]).With("site.yaml", EveryKey);
        Fuzz.File(site.Folder[mutated], _ =>
        {
            var analysis = new SiteAnalysis(SiteFile.Read(site.Folder["site.yaml"]));
            SiteReport.Of(new(
                analysis, analysis.Fit.Climate with { Source = SiteRemarks.Source(analysis) }, null, [.. SiteRemarks.Warnings(analysis)]));
        }, runs: 100);
    }

    [Fact]
    public void Files_past_a_limit_are_refused_by_its_name()
    {
        string wide = string.Concat(Enumerable.Repeat(",1", Limits.MeasurementColumns));
        TestSite.Refuses(() => site.With("a.csv", $"time{wide}\n2020-05-01{wide}\n").Read("files: a.csv"), "limit is 5,000");
        TestSite.Refuses(() => site.With("a.csv", new string('1', 2 * Limits.LineLength)).Read("files: a.csv"), "limit of 1,048,576 characters");
        TestSite.Refuses(() => site.With("a.csv", string.Concat(Enumerable.Repeat("text\n", Limits.HeadingLines + 1)))
            .Read("files: a.csv"), "first 5,000 lines");

        // The size is judged from the head and the length, so the rest of the file can stay unwritten.
        site.With("a.csv", SyntheticMast.Table("speed_80m", Enumerable.Repeat(new[] { 8.0 }, 200)));
        using (var file = File.OpenWrite(site.Folder["a.csv"]))
        {
            file.SetLength(25L * Limits.MeasurementRows);
        }

        TestSite.Refuses(() => site.Read("files: a.csv"), "limit of 10,000,000 rows");
    }
}
