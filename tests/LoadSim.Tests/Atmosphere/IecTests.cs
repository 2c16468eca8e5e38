using LoadSim.Atmosphere;
using LoadSim.Numerics;

namespace LoadSim.Tests.Atmosphere;

/// <summary>Expected values were worked out apart from this code, for class I B, a 126 m rotor and a 90 m hub.</summary>
public class IecTests
{
    [Theory]
    [InlineData(4, 1.2040, 2.4774, 3.0563, 52.146, 180, 4.5282)]
    [InlineData(11.4, 1.9810, 3.0742, 5.0287, 30.455, 63.158, 5.8371)]
    [InlineData(25, 3.4090, 4.1709, 8.6536, 23.952, 28.8, 8.2427)]
    public void Sizes_meet_the_test_values(double speed, double ntm, double etm, double eog, double edc, double ecd, double ews)
    {
        Assert.Equal(ntm, Iec.NormalSigma(speed, 0.14), 1e-4);
        Assert.Equal(etm, Iec.ExtremeSigma(speed, 0.14, 50), 1e-4);
        Assert.Equal(eog, new OperatingGust().Size(speed, 90, 126), 1e-4);
        Assert.Equal(edc, new DirectionChange().Angle(speed, 90, 126) / Units.Degree, 1e-3);
        Assert.Equal(ecd, new CoherentGust().Angle(speed) / Units.Degree, 1e-3);
        Assert.Equal(ews, new ExtremeShear().Size(speed, 90, 126), 1e-4);
    }

    [Fact]
    public void The_operating_gust_dips_peaks_and_passes()
    {
        var gust = new OperatingGust { Start = 70 }.History(11.4, 90, 126);
        Assert.Equal(-0.37 * 5.0287 * 0.5, gust(71.75).AddedSpeed, 1e-4);
        Assert.Equal(0.74 * 5.0287, gust(75.25).AddedSpeed, 1e-4);
        Assert.All([0, 70, 80.5, 200], time => Assert.Equal(new WindChange(), gust(time)));
    }

    [Fact]
    public void Near_the_yearly_storm_the_operating_gust_shrinks_and_then_is_refused()
    {
        Assert.Equal(1.35 * 2, new OperatingGust().Size(54, 90, 126), 1e-12);
        Assert.Throws<ModelRangeException>(() => new OperatingGust().History(57, 90, 126));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Direction_changes_take_their_time_and_then_hold(int sign)
    {
        var change = new DirectionChange { Start = 10, Sign = sign }.History(11.4, 90, 126);
        Assert.Equal(sign * 30.455 / 2, change(13).Direction / Units.Degree, 1e-3);
        Assert.All([16, 100], time => Assert.Equal(sign * 30.455, change(time).Direction / Units.Degree, 1e-3));
        Assert.Equal(Math.PI, new DirectionChange().Angle(0.2, 90, 126));

        var coherent = new CoherentGust { Start = 10, Sign = sign }.History(25, 90, 126);
        Assert.Equal(new WindChange(), coherent(10));
        Assert.Equal(7.5, coherent(15).AddedSpeed, 1e-12);
        Assert.Equal(15, coherent(100).AddedSpeed);
        Assert.Equal(sign * 28.8, coherent(100).Direction / Units.Degree, 1e-9);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(-1, false)]
    [InlineData(1, true)]
    [InlineData(-1, true)]
    public void Extreme_shear_acts_one_way_at_a_time(int sign, bool horizontal)
    {
        var shear = new ExtremeShear { Sign = sign, Horizontal = horizontal }.History(11.4, 90, 126);
        Assert.Equal(horizontal ? sign * 5.8371 : 0, 63 * shear(6).LateralShear, 1e-4);
        Assert.Equal(horizontal ? 0 : sign * 5.8371, 63 * shear(6).VerticalShear, 1e-4);
        Assert.Equal(new WindChange(), shear(12));
    }

    [Fact]
    public void Extreme_turbulence_and_storms_follow_the_class()
    {
        Assert.Equal(0.28 * ((0.072 * 6.75 * 8.5) + 10), Iec.ExtremeSigma(25, 0.14, Iec.Classes["III"]), 1e-12);
        Assert.Equal(
            [50, 40, 70, 56], [Iec.StormSpeed(50), Iec.StormSpeed(50, true), Iec.SteadyStormSpeed(50), Iec.SteadyStormSpeed(50, true)]);
        Assert.False(Iec.Classes.ContainsKey("IV"));
        Assert.Equal(0.18, Iec.Categories["A+"]);
    }
}
