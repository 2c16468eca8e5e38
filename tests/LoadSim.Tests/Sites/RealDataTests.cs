using System.Globalization;
using LoadSim.Sites.Records;
using LoadSim.Sites.Statistics;
using LoadSim.Studies.Sites;
using MathNet.Numerics.Statistics;
using Xunit.Abstractions;

namespace LoadSim.Tests.Sites;

/// <summary>Real measurements. The expected values come from separate scripts, and COARE's lengths from COARE 3.5.</summary>
public sealed class RealDataTests(ITestOutputHelper output) : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [SharedTheory]
    [InlineData("March", 0.95, 0.86)]
    [InlineData("September", 0.97, 0.93)]
    public void At_the_M5_mast_the_gradient_number_agrees_with_the_sonic(string month, double sameSign, double correlation)
    {
        var m5 = site.Read(
            Files($"nrel-m5/2016_{month}.csv"), "methods: [{model: gradient-richardson, heights: [3, 38]}, {model: given, height: 15}]");
        var (speed, gradient, sonic) = (m5.Values(Quantity.Speed, 38), m5.Methods[0].Unfiltered, m5.Methods[1].Unfiltered);
        bool Chosen(int i) => speed[i] > 4 && Math.Abs(1 / sonic[i]) < 500 && double.IsFinite(gradient[i]);
        var agreement = MethodAgreement.Of(m5.Site.Count, i => Chosen(i) ? gradient[i] : double.NaN, i => sonic[i], m5.Site.Settings.Classes);
        output.WriteLine($"{agreement}");
        Assert.Equal(sameSign, agreement.SameSign, 0.02);
        Assert.Equal(correlation, agreement.RankCorrelation, 0.02);
    }

    [SharedFact]
    public void The_M5_mast_keeps_its_own_offsets_across_the_change_to_summer_time()
    {
        string[] times = site.Read(Files("nrel-m5/2016_March.csv")).Times();
        Assert.Equal(2982, times.Length);
        Assert.Equal("2016-03-13T03:00:00-06:00", times[Array.IndexOf(times, "2016-03-13T01:50:00-07:00") + 1]);
    }

    [SharedFact]
    public void At_buoy_46022_the_air_is_warmer_than_the_sea_half_of_the_time()
    {
        var buoy = site.Analyse(
            $"hub_height: 90\nfilters: none\ndata: {{{Files("ndbc/46022h2016.txt")}}}\nmethods: [{{model: bulk-richardson, height: 3.8}}]");
        var classes = buoy.Classes(buoy.Main);
        Assert.Equal(0.49, SiteRemarks.WarmerThanSurface(buoy.Site), 0.005);
        Assert.Equal(0.49, classes.ShareOf(classes.Stable), 0.02);
        Assert.Equal(4718, buoy.Values(Quantity.DewPoint).Count(double.IsFinite));
    }

    [SharedFact]
    public void The_old_NDBC_layout_reads_like_the_new()
    {
        var buoy = site.Read(Files("ndbc/46012h2003.txt"));
        Assert.Equal(("2003-06-09T21:00:00+00:00", 4923), (buoy.Times()[0], buoy.Site.Count));
        Assert.Equal([7.5, 101_110, 285.25, 288.85], new[] { Quantity.Speed, Quantity.Pressure, Quantity.Temperature,
            Quantity.SurfaceTemperature }.Select(q => Math.Round(buoy.Values(q)[0], 6)));
    }

    [SharedFact]
    public void The_lidar_buoy_has_13_jets_and_joins_its_end_stamps_to_the_buoy_s_start_stamps()
    {
        var buoy = site.Analyse($"hub_height: 90\ndata: {{{Files("lidar-buoy/*")}}}\nmethods: [{{model: bulk-richardson, height: 4}}]");
        Assert.Equal((13, 13, 80), (buoy.Jets!.Jets.Length, buoy.Jets.ByFalloffAlone, buoy.Jets.Profiles.Length));
        Assert.Equal((144, 11.31, 9.757), (buoy.Site.Count, buoy.Values(Quantity.Speed, 40)[0], buoy.Values(Quantity.Speed, 4)[0]));
        Assert.Equal("2020-12-01T00:20:00+00:00", SiteTables.Iso(buoy.Site.Record.Stamp(buoy.Jets.Jets[0].Record, buoy.Jets.Source)));
    }

    // In two profiles the minimum is at 140 m, and the speed rises by less than 1 m/s to a top level that is not low enough.
    [SharedFact]
    public void Cabauw_has_45_jets_by_the_falloff_alone_and_43_by_the_whole_rule()
    {
        var jets = site.Read(Files("cabauw/tower_202005.csv")).Jets!;
        Assert.Equal((45, 43, 4459), (jets.ByFalloffAlone, jets.Jets.Length, jets.Profiles.Length));
    }

    [SharedFact]
    public void Against_COARE_the_bulk_length_has_the_median_ratio_of_the_check()
    {
        var ship = site.Analyse($"filters: none\ndata: {{{Files("coare/test_35_data.txt")}, start: 2000-01-01, interval: 3600}}\nmethods: "
            + $"[{{model: bulk-richardson, height: 16}}]");
        var coare = File.ReadLines(Paths.Shared("met/coare/test_35_output_py_082020.txt")).Skip(1)
            .Select(line => double.Parse(line.Split('\t')[12], CultureInfo.InvariantCulture));
        double ratio = ship.Main.Unfiltered.Zip(coare, (inverse, length) => 1 / inverse / length).Median();
        output.WriteLine($"{ratio}");
        Assert.Equal(116, ship.Main.Unfiltered.Count(inverse => inverse < 0));
        Near.Relative(1.18, ratio, 0.03);
    }

    [SharedTheory]
    [InlineData("DE-HoH_EC*", ", rate: 20", 0.756, -121)]
    [InlineData("TOA5*", "", 0.437, -41.0)]
    [InlineData("2018*", "", 0.244, 54.9)]
    public void Raw_sonic_data_give_the_friction_velocity_and_the_length(string file, string more, double frictionVelocity, double length)
    {
        var sonic = site.Analyse($"{TestSite.Land}data: {{{Files("sonic/" + file)}{more}}}\nmethods: [eddy-covariance]");
        Near.Relative(frictionVelocity, Assert.Single(sonic.Data.Fluxes).FrictionVelocity, 0.005);
        Near.Relative(length, 1 / sonic.Main.InverseLength(0), 0.005);
    }

    [SharedTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_three_BrightWind_files_give_the_same_records(bool described)
    {
        string[] files = ["campbell_scientific_demo_data1.csv", "demo_data2.csv", "windographer_demo_data1.txt"];
        string description = described ? $", description: '{Paths.Shared("met/loggers/demo_data_iea43_wra_data_model.json")}'" : "";
        var tables = files.Select(file =>
        {
            site.Run($"{TestSite.Land}data: {{{Files("loggers/" + file)}{description}}}\nmethods: [{{model: shear-turbulence, heights: "
                + $"[40, 80]}}]").Succeeds();
            return site.Table("records.csv");
        }).ToArray();
        Assert.Equal(189, tables[0].Length);
        Assert.Equal(["2016-01-09T15:30:00+00:00", "shear-turbulence", "8.37"], tables[0][1][..3]);
        Assert.All(tables, table => Assert.Equal(tables[0], table));
    }

    [SharedFact]
    public void ZephIR_and_SymphoniePRO_files_describe_themselves()
    {
        var lidar = site.Read(Files("cabauw/ZephIR*"));
        Assert.Equal(("2020-05-01T00:00:00+00:00", 144, 13.354), (lidar.Times()[0], lidar.Site.Count, lidar.Values(Quantity.Speed, 299)[0]));
        Assert.Equal([10, 19, 38, 59, 79, 99, 139, 179, 199, 251, 299], lidar.Jets!.Heights);
        Assert.All(lidar.Values(Quantity.Humidity), value => Assert.True(double.IsNaN(value)));

        var logger = site.Read(Files("loggers/004310*"), "averaging: 600");
        Assert.Equal(("2022-03-17T00:00:00-05:00", 37), (logger.Times()[0], logger.Site.Count));
        Assert.Equal(0.139, logger.Values(Quantity.Speed, 85)[0], 1e-9);
        Assert.Equal(295.9, logger.Values(Quantity.Temperature, 40)[0], 0.1);
        Assert.Equal(189, logger.Site.Record.Series[0].Sensor.Boom!.Value * 180 / Math.PI, 1e-9);
    }

    [SharedTheory]
    [InlineData("nrel-m5/2016_March.csv", "gradient-richardson, heights: [3, 38]")]
    [InlineData("ndbc/46012h2003.txt", "bulk-richardson")]
    [InlineData("cabauw/ZephIR_Cabauw_ZP738_10min_20200501_v1.CSV", "height: 299")]
    [InlineData("loggers/campbell_scientific_demo_data1.csv", "boom: 180")]
    [InlineData("loggers/004310_2022-03-17_00.00_000835_meas.txt", "latitude: 44.5")]
    [InlineData("lidar-buoy/lidar.z06.00.20201201.000000.sta", "quantity: availability")]
    [InlineData("sonic/DE-HoH_EC_201907301200_v01.csv", "unit: K")]
    [InlineData("coare/test_35_data.txt", "surface: sea")]
    public void The_draft_for_a_real_file_runs_as_it_is(string file, string expected)
    {
        string draft = SiteDraft.Create([Paths.Shared("met/" + file)], site.Folder.Root);
        Assert.Contains(expected, draft, StringComparison.Ordinal);
        Assert.Contains(site.Analyse(draft).Values(Quantity.Speed), speed => speed > 0);
    }

    private static string Files(string pattern) => $"files: ['{Paths.Shared("met/" + pattern)}']";
}
