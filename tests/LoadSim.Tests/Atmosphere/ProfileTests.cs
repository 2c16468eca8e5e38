using CsCheck;
using LoadSim.Atmosphere;
using LoadSim.Numerics;
using static LoadSim.Tests.Atmosphere.ReferenceValueTests;

namespace LoadSim.Tests.Atmosphere;

/// <summary>Expected values are analytic unless a test says otherwise.</summary>
public class ProfileTests
{
    private static readonly ShearProfile[] Profiles =
    [
        new UniformProfile(), new PowerLawProfile(), new LogarithmicProfile(), new DiabaticProfile(),
        new DiabaticProfile { Unstable = new BusingerDyer(16), Stable = new BusingerDyer(Beta: 5) },
        new PenaProfile(), new PenaProfile { Depth = 400 }, new SmedmanProfile(), new BoundaryLayerProfile(), new JetProfile(120),
        new TableProfile([10, 80, 200], [5, 8, 9]),
    ];

    [Fact]
    public void The_shared_tests_visit_every_profile() => Assert.Equal(
        typeof(ShearProfile).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(ShearProfile))).ToHashSet(),
        [.. Profiles.Select(profile => profile.GetType())]);

    [Fact]
    public void Every_profile_meets_the_hub_speed_and_stays_finite_down_to_the_ground() =>
        Gen.Select(Gen.Double[1, 60], Gen.Double[-10, 10], Gen.OneOfConst(Surface.Sea, new Surface(0.001), new Surface(0.3))).Sample(
            (speed, zeta, surface) => Assert.All(Profiles, profile =>
            {
                var wind = profile.Solve(AtSea(speed, zeta) with { Surface = surface });
                Assert.Equal(speed, wind.Speed(90), 1e-9);
                Assert.Equal(0, wind.Components(90).V, 1e-12);
                Assert.All([0, 1e-6, 0.01, 1, 27, 153, 400], z => Assert.InRange(wind.Speed(z), 0, 5 * speed));
            }),
            seed: "0000000000a1", iter: 200, threads: 1);

    [Fact]
    public void Every_profile_but_smedman_is_continuous_through_neutral()
    {
        foreach (var profile in Profiles.Where(profile => profile is not SmedmanProfile))
        {
            foreach (double zeta in new[] { -1e-7, -1e-15, 1e-15, 1e-7 })
            {
                Assert.All([5, 27, 153], z => Assert.Equal(profile.Solve(AtSea(10)).Speed(z), profile.Solve(AtSea(10, zeta)).Speed(z), 1e-5));
            }
        }
    }

    [Fact]
    public void A_profile_says_whether_stability_changes_it() => Assert.All(Profiles, profile =>
        Assert.Equal(profile.UsesStability, profile.Solve(AtSea(10)).Speed(27) != profile.Solve(AtSea(10, 1)).Speed(27)));

    [Fact]
    public void Each_correction_is_the_integral_of_its_gradient_function()
    {
        // φ = 1 − ζ dΨ/dζ.
        static double Phi(StabilityCorrection c, double zeta) => 1 - (zeta * (c.Psi(zeta + 1e-6) - c.Psi(zeta - 1e-6)) / 2e-6);

        Assert.Equal(Math.Pow(1 + 19.3, -0.25), Phi(new BusingerDyer(), -1), 1e-8);
        Assert.Equal(1 + (4.7 * 0.5), Phi(new BusingerDyer(Beta: 4.7), 0.5), 1e-8);
        Assert.Equal(1 / Math.Cbrt(1 + (12.87 * 2)), Phi(new FreeConvection(), -2), 1e-8);
        Assert.Equal(1 + (2 * (1 + (2.0 / 3 * (6 - 0.7) * Math.Exp(-0.7)))), Phi(new Holtslag(), 2), 1e-8);
        Assert.All<StabilityCorrection>([new BusingerDyer(), new FreeConvection(), new Holtslag()], c => Assert.Equal(0, c.Psi(0), 1e-14));
    }

    [Fact]
    public void The_power_law_takes_its_exponent_from_the_surface()
    {
        Assert.Equal(10 * Math.Pow(0.5, 0.14), new PowerLawProfile().Solve(AtSea(10)).Speed(45), 1e-12);
        Assert.Equal(10 * Math.Pow(0.5, 0.2), new PowerLawProfile().Solve(AtSea(10) with { Surface = new(0.03) }).Speed(45), 1e-12);
    }

    [Fact]
    public void Penas_correction_fades_with_height_and_the_speed_holds_above_the_layer()
    {
        var wind = new PenaProfile { Depth = 140 }.Solve(AtSea(10, 0.45) with { Surface = new(0.01) });
        static double Shape(double z) => Math.Log(z / 0.01) + (6 * z / 200 * (1 - (z / 280)));

        Assert.Equal(10 * Shape(30) / Shape(90), wind.Speed(30), 1e-9);
        Assert.Equal(wind.Speed(140), wind.Speed(153));
        Assert.Equal([RangeFlags.AboveBoundaryLayer], wind.Flags);
    }

    [Fact]
    public void Smedmans_exponent_follows_the_class()
    {
        // Published: Fechner (2015) gives 0.32 for stable air over a roughness of 1 mm. L = 450 m is stable.
        var conditions = AtSea(10, 0.2) with { Surface = new(0.001) };
        Assert.Equal(10 * Math.Pow(0.5, 0.32), new SmedmanProfile().Solve(conditions).Speed(45), 1e-9);
        Assert.Equal(10 * Math.Pow(0.5, 0.19), new SmedmanProfile(SmedmanClass.WeaklyStable).Solve(conditions).Speed(45), 1e-9);
    }

    [Fact]
    public void A_jet_peaks_at_its_height_and_may_be_scaled_to_its_own_speed()
    {
        var wind = new JetProfile(135) { JetSpeed = 12 }.Solve(AtSea(8));
        Assert.Equal(12, wind.Speed(135), 1e-9);
        Assert.All([90, 134, 136, 200], z => Assert.True(wind.Speed(z) < 12));
        Assert.Equal(wind.Speed(90), wind.HubSpeed);
    }

    [Fact]
    public void Veer_turns_the_wind_clockwise_with_height_and_keeps_its_speed()
    {
        var (u, v) = new UniformProfile { Veer = 0.1 * Units.Degree }.Solve(AtSea(10)).Components(140);
        Assert.Equal(10 * Math.Cos(5 * Units.Degree), u, 1e-12);
        Assert.Equal(-10 * Math.Sin(5 * Units.Degree), v, 1e-12);
    }

    [Fact]
    public void A_table_is_scaled_to_the_hub_and_turns_through_north()
    {
        var wind = new TableProfile([40, 140], [4, 6], [350 * Units.Degree, 10 * Units.Degree]).Solve(AtSea(10));
        Assert.Equal(11, wind.Speed(115), 1e-12);
        Assert.Equal(12, wind.Speed(153), 1e-12);
        Assert.Equal(-10 * Units.Degree, wind.Direction(140), 1e-12);
        Assert.Equal([RangeFlags.BeyondTable], wind.Flags);
    }

    [Fact]
    public void The_energy_flux_of_linear_shear_is_exact()
    {
        // The disc mean of (1 + s/zh)³ is 1 + 3 (R/zh)²/4.
        var wind = new PowerLawProfile(1).Solve(AtSea(10));
        Assert.Equal(1 + (0.75 * 0.49), wind.EnergyFlux, 1e-12);
    }

    [Fact]
    public void A_stability_beyond_a_corrections_range_is_flagged()
    {
        Assert.Equal([RangeFlags.BeyondCorrection], new DiabaticProfile { Stable = new BusingerDyer() }.Solve(AtSea(10, 2)).Flags);
        Assert.All([-10, 5], zeta => Assert.Empty(new DiabaticProfile().Solve(AtSea(10, zeta)).Flags));
    }

    [Fact]
    public void Outside_its_range_a_profile_names_the_parameter()
    {
        static string Fault(ShearProfile profile, WindConditions conditions = null) =>
            Assert.Throws<ModelRangeException>(() => profile.Solve(conditions ?? AtSea(10))).Parameter;

        Assert.Equal("p1", Fault(new JetProfile(90) { P1 = 1 }));
        Assert.Equal("p2", Fault(new JetProfile(90) { P1 = 0, P2 = 0.5 }));
        Assert.Equal("latitude", Fault(new BoundaryLayerProfile(), AtSea(10) with { Latitude = null }));
        Assert.Equal("latitude", Fault(new PenaProfile(), AtSea(10) with { Latitude = 0 }));
        Assert.Equal("unstable", Fault(new DiabaticProfile { Unstable = new Holtslag() }));
        Assert.Equal("stable", Fault(new DiabaticProfile { Stable = new FreeConvection() }));
        Assert.Equal("heights", Fault(new TableProfile([10, 40], [5, 6])));
        Assert.Equal("heights", Fault(new TableProfile([100, 40], [5, 6])));
        Assert.Equal("speeds", Fault(new TableProfile([10, 140], [5])));
        Assert.Equal("shear", Fault(new DiabaticProfile(), AtSea(10, -100) with { Surface = new(2) }));
        Assert.Equal("wind_speed", Fault(new LogarithmicProfile(), AtSea(0)));
    }

    // Published: the bounds and class values of Holtslag (2016), tables 2.2, 3.1 and 5.3.
    [Theory]
    [InlineData("five", -5, "very-unstable")]
    [InlineData("five", -500, "unstable")]
    [InlineData("five", double.PositiveInfinity, "neutral")]
    [InlineData("five", 200, "very-stable")]
    [InlineData("five", -200, "very-unstable")]
    [InlineData("seven", -20, null)]
    [InlineData("seven", 5, null)]
    [InlineData("seven", 0, "very-stable")]
    [InlineData("seven", 70, "stable")]
    [InlineData("seven-symmetric", 70, "very-stable")]
    [InlineData("ijmuiden", -100, "neutral")]
    [InlineData("ijmuiden", 400, "stable")]
    public void Schemes_classify_an_obukhov_length(string scheme, double length, string? expected) =>
        Assert.Equal(expected, ClassScheme.Find(scheme).Classify(1 / length)?.Name);

    [Fact]
    public void The_seven_classes_are_simulated_at_the_published_lengths() =>
        Assert.Equal(
            [-75, -150, -350, double.PositiveInfinity, 350, 125, 30], ClassScheme.Seven.Classes.Select(c => Math.Round(1 / c.Typical)));
}
