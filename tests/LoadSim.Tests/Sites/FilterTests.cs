using LoadSim.Sites.Records;

namespace LoadSim.Tests.Sites;

/// <summary>Each filter on a few rows. The expected reasons are worked out by hand from the published limits.</summary>
public sealed class FilterTests : IDisposable
{
    private const string Header = "speed_10m,speed_40m,dir_40m,temp_10m,temp_40m";
    private const string Gradient = "methods: [{model: gradient-richardson, heights: [10, 40]}]";

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Every_dropped_record_has_its_reason_and_one_too_stable_is_not_dropped()
    {
        double[][] rows =
        [
            [5, 7, 355, 10, 10], [5, 8.4, 10, 10, 10.5], [5, 10.1, 10, 10, 10.5], [5, 10, 26, 10, 10.5], [5, 10, 26, 10, 11.1],
            [5, 10, 26, double.NaN, 11], [5, 90, 26, 10, 11], [10, 10, 26, 12, 11], [9.5, 10, 26, 10, 11],
        ];
        site.With("a.csv", SyntheticMast.Table(Header, rows)).Run($"{TestSite.Land}data: {{files: a.csv}}\n{Gradient}").Succeeds();
        string[][] records = site.Table("records.csv");
        Assert.Equal(["time", "method", "wind_speed", "inverse_obukhov_length", "class", "dropped"], records[0]);
        Assert.Equal(["", "", "not-stationary", "not-stationary", "not-stationary", "missing", "sensor-range", "no-shear", ""],
            records[1..].Select(row => row[5]));
        Assert.Equal(["", "very-stable", ""], records[^1][3..]);
        Assert.Contains("too_stable_records: 1", File.ReadAllText(Path.Combine(site.Out, "climate.yaml")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("surface: {roughness: 0.03}", false)]
    [InlineData("surface: sea", true)]
    [InlineData("surface: sea\nfilters: none", false)]
    [InlineData("surface: sea\nfilters: {stationarity: false}", false)]
    [InlineData("surface: {roughness: 0.03}\nfilters: {stationarity: {speed: 10, direction: 10}}", true)]
    public void The_limits_of_stationarity_follow_the_surface_and_the_user(string keys, bool dropped)
    {
        site.With("a.csv", SyntheticMast.Table(Header, [[5, 7, 0, 10, 10], [5, 8, 0, 10, 10.3]]));
        Assert.Equal(dropped ? Drop.NotStationary : Drop.None, site.Analyse($"{keys}\ndata: {{files: a.csv}}\n{Gradient}").Main.Drops[1]);
    }

    [Fact]
    public void The_free_anemometer_is_chosen_and_without_one_the_record_is_dropped()
    {
        site.With("a.csv",
            SyntheticMast.Table("Spd80mN,Spd80mS,Dir78m,L", [[5, 6, 90, 99], [5, 6, 170, 99], [5, 6, 350, 99], [5, double.NaN, 200, 99]]));
        var read = site.Analyse($"{TestSite.Land}data: {{files: a.csv}}\nmethods: [given]");
        Assert.Equal([5, 6, 5, double.NaN], read.Main.HubSpeeds);
        Assert.Equal(Drop.MastShadow, read.Site.Speed(80, "")[3].Drop);
        Assert.Equal([5, 5, 5, 5], site.Read("files: a.csv").Main.HubSpeeds);
    }

    // At 52° the layer is 0.015 u*/fc = 130 u* deep, so 40 m needs u* above 0.31 m/s: 5.5 m/s in neutral air over 0.03 m.
    [Fact]
    public void The_surface_layer_filter_is_off_by_default_and_drops_light_winds()
    {
        site.With("a.csv", SyntheticMast.Table("speed_40m,L 40m", [[5.3, 1e6], [5.7, 1e6]]));
        string yaml = $"{TestSite.Land}latitude: 52\ndata: {{files: a.csv}}\nmethods: [given]\n";
        Assert.Equal([Drop.None, Drop.None], site.Analyse(yaml).Main.Drops);
        Assert.Equal([Drop.AboveSurfaceLayer, Drop.None], site.Analyse(yaml + "filters: {surface_layer: true}").Main.Drops);
    }

    [Fact]
    public void A_lidar_speed_from_few_samples_can_be_left_out()
    {
        site.With("a.csv", SyntheticMast.Table("speed_80m,availability_80m", [[5, 80], [6, 79]]));
        Assert.Equal(Drop.LowAvailability,
            site.Analyse($"{TestSite.Land}data: {{files: a.csv}}\nfilters: {{availability: 80}}").Site.Speed(80, "")[1].Drop);
    }

    [Fact]
    public void Humidity_at_one_level_alone_makes_no_gradient()
    {
        site.With(
            "a.csv", SyntheticMast.Table(Header + ",rh_10m,rh_40m", [[5, 7, 0, 25, 24.706, 90, double.NaN], [5, 7, 0, 25, 24.706, 90, 70]]));
        double[] found = site.Read("files: a.csv", Gradient).Main.Unfiltered;
        Assert.Equal(0, found[0], 1e-9);
        Assert.InRange(found[1], -0.01, -0.007);
    }

    [Theory]
    [InlineData("five", "very-unstable very-unstable neutral very-stable very-stable")]
    [InlineData("seven", "unclassified unstable neutral stable very-stable")]
    [InlineData("seven-symmetric", "unclassified unstable neutral very-stable unclassified")]
    [InlineData("ijmuiden", "unstable neutral neutral very-stable very-stable")]
    public void Each_class_scheme_has_its_published_bounds(string scheme, string expected)
    {
        var read = site.With("a.csv", SyntheticMast.Table("L", [[-30], [-150], [2000], [70], [20]]))
            .Read("files: a.csv", $"classes: {scheme}\nmethods: [given]");
        Assert.Equal(expected.Split(' '), Enumerable.Range(0, 5).Select(record => read.ClassOf(read.Main, record)));
    }

    [Theory]
    [InlineData("methods: [{model: gradient-richardson, heights: [10, 50]}]", "site.yaml:5",
        "no column gives the wind speed at 50 m; it is measured at 10, 40 m")]
    [InlineData("methods: [{model: bulk-richardson, height: 10}]", "site.yaml:5", "surface-temperature")]
    [InlineData("methods: [eddy-covariance]", "site.yaml:5", "sonic-u")]
    [InlineData("methods: [given, given]", "site.yaml:5", "two methods are named")]
    [InlineData("method: []", "site.yaml:5", "Did you mean 'methods'?")]
    [InlineData("version: 2", "site.yaml:5", "format version 2")]
    public void A_wrong_site_file_is_refused_with_its_line(string keys, string place, string cause) =>
        TestSite.Refuses(() => site.With("a.csv", SyntheticMast.Table(Header, [[5, 7, 0, 10, 10]])).Read("files: a.csv", keys), place, cause);
}
