using LoadSim.Atmosphere;
using LoadSim.Turbulence.Levels;
using static LoadSim.Tests.Atmosphere.ReferenceValueTests;

namespace LoadSim.Tests.Atmosphere;

/// <summary>Expected values are analytic unless a test says otherwise.</summary>
public class TurbulenceLevelTests
{
    [Fact]
    public void The_iec_level_has_kaimals_ratios_and_lengths_at_every_height()
    {
        var (u, v, w) = new IecNormalLevel(0.14).At(new PowerLawProfile().Solve(AtSea(11.4)), height: 30);
        Assert.Equal(
            [1.981, 1.5848, 0.9905, 340.2, 113.4, 27.72],
            new[] { u.Sigma, v.Sigma, w.Sigma, u.Length, v.Length, w.Length }.Select(value => Math.Round(value, 6)));
        Assert.Equal(8.1 * 0.7 * 30, new IecNormalLevel(0.14).At(new UniformProfile().Solve(new(10, 30))).U.Length, 1e-9);
        Assert.Equal(5.5, new IecStormLevel().At(new UniformProfile().Solve(AtSea(50))).U.Sigma, 1e-12);
    }

    [Fact]
    public void The_offshore_level_uses_the_seas_roughness_even_on_land()
    {
        // u* = 0.292765 m/s at 10 m/s is from a separate implementation.
        var scales = new IecOffshoreLevel().At(new PowerLawProfile().Solve(AtSea(10) with { Surface = new(0.1) }));
        Assert.Equal((0.292765 / 0.4) + (1.84 * 0.0566), scales.U.Sigma, 1e-5);
        Assert.Equal(0.7 * scales.U.Sigma, scales.V.Sigma, 1e-12);
    }

    [Fact]
    public void A_profile_without_stability_leaves_the_level_as_it_is() => Assert.All<ShearProfile>(
        [new UniformProfile(), new LogarithmicProfile(), new JetProfile(90)],
        profile => Assert.Equal(
            new StabilityLevel().At(new DiabaticProfile().Solve(AtSea(10, 1))).U.Sigma,
            new StabilityLevel().At(profile.Solve(AtSea(10, 1))).U.Sigma,
            1e-9));

    [Fact]
    public void A_users_constants_apply_at_the_local_stability_of_any_height()
    {
        var wind = new BoundaryLayerProfile().Solve(AtSea(15, 0.5));
        var level = new StabilityLevel(StabilityConstants.Ijmuiden with { U = new(A: 2.4, B: 0, C: 3, D: 0.02, E: 0, F: 0.021, Epsilon: 0) });
        var u = level.At(wind, height: 180).U;
        Assert.Equal(1.2 * wind.FrictionVelocity.Value, u.Sigma, 1e-12);
        Assert.Equal(180, u.Length, 1e-9);
        Assert.Equal(1, level.EquivalentFactors(12).U);
    }
}
