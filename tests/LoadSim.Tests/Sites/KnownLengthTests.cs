using CsCheck;
using LoadSim.Numerics;
using LoadSim.Sites.Methods;
using LoadSim.Sites.Records;

namespace LoadSim.Tests.Sites;

/// <summary>Each method on synthetic records made from a known L. All expected values are analytic.</summary>
public sealed class KnownLengthTests : IDisposable
{
    private static readonly double[] Lengths = [-8, -30, -100, -400, -3000, 3000, 400, 150, 90, 60, 30, 12];

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("profile-two-level, heights: [10, 40]", 10, 40)]
    [InlineData("profile-two-level, heights: [10, 40], temperature_heights: [2, 40]", 2, 40)]
    [InlineData("profile-surface, height: 10", 0.03, 10)]
    [InlineData("profile-surface, height: 40", 0.03, 40)]
    public void Profile_methods_recover_the_length_within_one_percent(string method, double lower, double upper) =>
        Assert.All(Lengths.Zip(OnLand(method, lower, upper)), pair => Near.Relative(pair.First, 1 / pair.Second, 0.01, "L"));

    [Fact]
    public void The_surface_profile_recovers_it_over_a_saturated_sea_with_Charnock_roughness()
    {
        static double Moisture(double celsius, double humidity)
        {
            double vapour = humidity * 610.94 * Math.Exp(17.625 * celsius / (celsius + 243.04));
            return 1 + (0.61 * 0.622 * vapour / (101_325 - vapour));
        }

        const double Roughness = 0.012 * 0.15 * 0.15 / 9.81;
        double[] lengths = [-10, -40, -150, 150, 40, 10];
        var rows = lengths.Select(length =>
        {
            var air = new SyntheticAir(0.15, 1 / length, Roughness, 288.15 * Moisture(15, 1)) { Layer = (Roughness, 4) };
            double celsius = Enumerable.Range(0, 20).Aggregate(15.0, (guess, _) => (air.Theta(4) / Moisture(guess, 0.7)) - (0.0098 * 4) - 273.15);
            return new[] { air.Speed(4), celsius, 70, 15 };
        });
        var analysis = site.With("a.csv", SyntheticMast.Table("speed_4m,temp_4m,rh_4m,sea temperature", rows))
            .Analyse("surface: sea\nfilters: none\ndata: {files: a.csv}\nmethods: [{model: profile-surface, height: 4}]");
        Assert.All(lengths.Zip(analysis.Main.Unfiltered), pair => Near.Relative(pair.First, 1 / pair.Second, 0.01, "L"));
    }

    // ζ = Ri is exact for gradients, and a difference over 10 to 40 m is not quite one. Ri/(1 − 5 Ri) is exact while both profiles are linear.
    [Fact]
    public void The_gradient_number_is_within_six_percent_when_unstable_and_one_when_the_profiles_are_linear()
    {
        var pairs = Lengths.Zip(OnLand("gradient-richardson, heights: [10, 40]", 10, 40)).ToArray();
        Assert.All(pairs.Where(pair => pair.First < 0), pair => Near.Relative(pair.First, 1 / pair.Second, 0.06, "L"));
        Assert.All(pairs.Where(pair => pair.First > 80), pair => Near.Relative(pair.First, 1 / pair.Second, 0.01, "L"));
        Assert.Equal(StabilityMethod.TooStable, pairs[^1].Second);
        Assert.Equal(40.91, new GradientRichardson(33, 50).EffectiveHeight, 0.005);
    }

    // Near neutral ζ = ln(z/z0) Ri, and the method puts 10 in place of the logarithm.
    [Fact]
    public void The_bulk_number_is_off_by_the_logarithm_that_it_takes_as_ten()
    {
        double[] whole = OnLand("bulk-richardson, height: 10", 0.03, 10),
        half = OnLand("bulk-richardson, height: 10, half_height: true", 0.03, 10);
        Assert.All(Lengths.Zip(whole).Where(pair => pair.First is < -50 or > 20), pair =>
            Near.Relative(pair.First * Math.Log(10 / 0.03) / 10, 1 / pair.Second, 0.02, "L"));
        Assert.Equal(whole.Select(value => 2 * value), half);
    }

    [Fact]
    public void The_solver_inverts_the_profiles_at_any_heights() =>
        Gen.Select(Gen.Double[0.001, 30], Gen.Double[1.2, 50], Gen.Double[-20, 20]).Sample(
            (lower, ratio, zeta) =>
            {
                var (air, upper) = (new SyntheticAir(0.3, zeta / (lower * ratio), 0.0005), lower * ratio);
                var solved = new FluxProfiles(lower, upper, lower, upper)
                    .Solve(air.Speed(upper) - air.Speed(lower), (air.Theta(upper) - air.Theta(lower)) / 288, Drop.NoShear);

                // Past the jump of the stable correction at the lower level two lengths fit, and the solver takes the longer.
                var found = air with { InverseLength = solved.Value };
                double Number(SyntheticAir a) => (a.Theta(upper) - a.Theta(lower)) / Math.Pow(a.Speed(upper) - a.Speed(lower), 2);
                return Math.Abs(Number(found) - Number(air)) <= (1e-4 * Math.Abs(Number(air))) + 1e-12
                    && Math.Abs(solved.Value) <= (1.001 * Math.Abs(air.InverseLength)) + 1e-9;
            },
            seed: "0000000site1",
            iter: 500,
            threads: 1);

    [Theory]
    [InlineData(-50, 30, 4)]
    [InlineData(120, 200, -7)]
    public void Eddy_covariance_recovers_the_fluxes_of_a_turned_and_tilted_sonic(double length, double yaw, double tilt)
    {
        // With w′ = sin, a u′ or T′ that holds a × sin has the covariance a/2.
        double heatFlux = -Math.Pow(0.4, 3) * 290 / (0.4 * 9.81 * length);
        var ((sinYaw, cosYaw), (sinTilt, cosTilt)) = (Math.SinCos(yaw * Units.Degree), Math.SinCos(tilt * Units.Degree));
        var rows = Enumerable.Range(0, 1200).Select(i =>
        {
            double w = Math.Sin(Math.Tau * i / 20), u = 6 - (2 * 0.16 * w) + Math.Cos(Math.Tau * i / 30), level = (u * cosTilt) - (w * sinTilt);
            double temperature = i == 600 ? 325 : 290 + (2 * heatFlux * w);
            return FormattableString.Invariant($"{level * cosYaw},{level * sinYaw},{(u * sinTilt) + (w * cosTilt)},{temperature}\n");
        });
        var analysis = site.With("les.csv", "u,v,w,theta\n" + string.Concat(rows))
            .Analyse($"{TestSite.Land}data: {{files: les.csv, start: 2021-06-01T00:00Z, rate: 20, block: 60}}\nmethods: [{{model: "
                + $"eddy-covariance, height: 20}}]");
        var flux = Assert.Single(analysis.Data.Fluxes);
        Assert.Equal((1199, 1), (flux.Samples, flux.Rejected));
        Near.Relative(0.4, flux.FrictionVelocity, 0.002);
        Near.Relative(length, 1 / analysis.Main.Unfiltered[0], 0.005);
    }

    // The profiles and σ of the method's own paper. Its two formulas are fits to them, good to a tenth when stable and a third when unstable.
    [Fact]
    public void Shear_and_turbulence_recover_it_within_the_fit_of_their_paper()
    {
        double[] lengths = [1e9, -400, -200, 400, 250];
        var rows = lengths.SelectMany(length => Enumerable.Repeat(length, 30)).Select(length =>
        {
            var air = new SyntheticAir(length == 1e9 ? 1 : 0.3, 1 / length);
            double sigma = air.FrictionVelocity * (length < 0
                ? 2.3 * Math.Cbrt(1 - (0.042 * 2000 / length))
                : 2.3 + (0.31 * Math.Pow(80 / length, 0.63)));
            return new[] { air.Speed(60), air.Speed(80), air.Speed(106), sigma, 270 };
        });
        double[] found = site.With("a.csv", SyntheticMast.Table("speed_60m,speed_80m,speed_106m,sigma_80m,dir_80m", rows))
            .Read("files: a.csv", "methods: [{model: shear-turbulence, heights: [60, 106], height: 80}]").Main.Unfiltered;
        Assert.Equal(0, found[15], 1e-9);
        Assert.All([1, 2, 3, 4], block => Near.Relative(lengths[block], 1 / found[(30 * block) + 15], lengths[block] < 0 ? 0.35 : 0.1, "L"));
    }

    [Theory]
    [InlineData("obukhov-length", -250)]
    [InlineData("inverse-obukhov-length", -0.004)]
    [InlineData("zeta", -0.1)]
    public void A_given_column_is_taken_as_it_is(string quantity, double value)
    {
        var analysis = site.With("a.csv", SyntheticMast.Table("x", [[value], [value]]))
            .Read($"files: a.csv, columns: [{{name: x, quantity: {quantity}, height: 25}}]", "methods: [given]");
        Assert.Equal(-0.004, analysis.Main.Unfiltered[0], 1e-15);
    }

    // Hutschemaekers (2014), tables 2.4 and 2.6.
    [Theory]
    [InlineData(1.5, 0, 65.0, "A")]
    [InlineData(2.5, 0, 65.0, "A-B")]
    [InlineData(4, 0.75, 65.0, "B-C")]
    [InlineData(2.5, 0.25, 25.0, "C")]
    [InlineData(1, 1, 65.0, "C")]
    [InlineData(7, 0, 40.0, "D")]
    [InlineData(2.5, 0.75, null, "E")]
    [InlineData(2.5, 0.5, null, "F")]
    [InlineData(0.3, 0, null, "G")]
    public void Pasquill_classes_follow_the_published_table(double speed, double cloud, double? sun, string expected) =>
        Assert.Equal(expected, Pasquill.Class(speed, cloud, sun * Units.Degree));

    [Fact]
    public void Pasquill_follows_the_sun_at_the_site()
    {
        // At the solstice the noon sun stands at 90° − latitude + 23.44°, and 105° west its noon is seven hours after Greenwich's.
        Assert.Equal(73.44,
            Pasquill.SolarElevation(new(2021, 6, 21, 19, 2, 0, TimeSpan.Zero), 40 * Units.Degree, -105 * Units.Degree) / Units.Degree, 0.05);
        site.With("a.csv",
            "time,speed_10m,cloud cover\n2021-06-21 00:00,1.5,0\n2021-06-21 00:10,0.2,1\n2021-06-21 00:20,1.5,6\n2021-06-21 "
                + "12:00,1.5,0\n2021-06-21 12:10,7,8\n");
        const string Rest = "latitude: 40\nlongitude: -105\nmethods: [pasquill]";
        var analysis = site.Read("files: a.csv, utc_offset: -7", Rest);
        Assert.Equal(["F", "G", "E", "A", "D"], Enumerable.Range(0, 5).Select(record => analysis.ClassOf(analysis.Main, record)));
        Assert.Equal([1, 1, 1, -1, 0], analysis.Main.Unfiltered.Select(value => Math.Sign(value)));
        TestSite.Refuses(() => site.Read("files: a.csv", Rest), "utc_offset");
    }

    private double[] OnLand(string method, double lower, double upper)
    {
        var rows = Lengths.Select(length => new SyntheticAir(0.2, 1 / length) { Layer = (lower, upper) })
            .Select(air => new[] { air.Speed(10), air.Speed(40), air.Celsius(2), air.Celsius(10), air.Celsius(40), air.SurfaceTheta - 273.15 });
        return site.With("a.csv", SyntheticMast.Table("speed_10m,speed_40m,temp_2m,temp_10m,temp_40m,surface temperature", rows))
            .Read("files: a.csv", $"methods: [{{model: {method}}}]").Main.Unfiltered;
    }
}
