using LoadSim.Aerodynamics;
using LoadSim.Numerics;
using LoadSim.Tests.Simulation;
using LoadSim.Turbines;
using Wide = System.Numerics.Vector<float>;
using WideInt = System.Numerics.Vector<int>;

namespace LoadSim.Tests.Aerodynamics;

public class InductionTests
{
    private static readonly BladeTables Tables = new(Rig.Turbine);

    /// <summary>
    /// Analytic: with the table's induction, the element's thrust and torque are those that momentum theory, or Buhl's curve, gives.
    /// </summary>
    [Theory]
    [InlineData(6, 11.4, 1.267, 0)]
    [InlineData(12, 8, 0.95, 0)]
    [InlineData(15, 5, 0.78, 0)]
    [InlineData(17, 11.4, 1.267, 1.5)]
    [InlineData(10, 20, 1.267, 17.3)]
    public void The_table_balances_blade_forces_and_momentum(int index, double wind, double rotorSpeed, double pitchDegrees)
    {
        AeroStation station = Rig.Turbine.Blade.Aerodynamics[index];
        double radius = 1.5 + station.Span, inPlane = radius * Math.Cos(Rig.Turbine.Rotor.Cone);
        double blade = rotorSpeed * inPlane, pitch = pitchDegrees * Units.Degree;
        var (slowed, swirl) = Induced(index, wind, blade, pitch);

        double phi = Math.Atan2(wind - slowed, blade + swirl), a = slowed / wind;
        var (sin, cos) = Math.SinCos(phi);
        var (lift, drag) = Tables.Polars[index].Static(phi - station.Twist - pitch);
        double loading =
            3 * station.Chord / (Math.Tau * inPlane) * (Math.Pow(wind - slowed, 2) + Math.Pow(blade + swirl, 2)) / (wind * wind);
        double loss = 2 / Math.PI * Math.Acos(Math.Exp(-1.5 * (63 - radius) / (radius * sin)));
        double thrust = a <= 0.4
            ? 4 * loss * a * (1 - a)
            : (8.0 / 9) + (((4 * loss) - (40.0 / 9)) * a) + (((50.0 / 9) - (4 * loss)) * a * a);
        Near.Relative(thrust, loading * ((lift * cos) + (drag * sin)), 0.005, "thrust");
        Near.Relative(4 * loss * (1 - a) * swirl / wind, loading * ((lift * sin) - (drag * cos)), 0.01, "torque");
    }

    /// <summary>
    /// A case that broke another program: r = 11.73 m, pitch plus twist 0.768 rad, axial 10.907 m/s, tangential −0.932 m/s.
    /// </summary>
    [Fact]
    public void Induction_stays_finite_and_continuous_when_the_flow_comes_from_behind()
    {
        const int Index = 4;
        double pitch = 0.768 - Rig.Turbine.Blade.Aerodynamics[Index].Twist;
        (double Axial, double Tangential)[] path =
            [.. Enumerable.Range(-300, 601).Select(i => Induced(Index, 10.907, -0.932 + (i / 100.0), pitch))];
        Assert.All(path.Zip(path[1..]), pair => Assert.True(
            Math.Abs(pair.First.Axial - pair.Second.Axial) < 0.02 && Math.Abs(pair.First.Tangential - pair.Second.Tangential) < 0.02));
        Assert.InRange(path[300].Axial, 0, 0.2 * 10.907);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-3, 40)]
    public void Calm_and_reversed_wind_induce_nothing(double axial, double tangential) =>
        Assert.Equal((0, 0), Induced(12, axial, tangential, 0));

    /// <summary>Analytic: the step response of Øye's two filters, with k = 0.6.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(20)]
    public void The_wake_lags_as_Oyes_filter_does(double time)
    {
        const double Slow = 10, Fast = 2, Step = 0.025;
        WakeLag lag = default;
        for (int step = 0; step < time / Step; step++)
        {
            Wake.Filter(ref lag, Wide.One, Wake.Gain(new Wide((float)(Step / Slow))), Wake.Gain(new Wide((float)(Step / Fast))));
        }

        double slowPart = 0.4 * Slow / (Slow - Fast);
        Assert.Equal(1 - (slowPart * Math.Exp(-time / Slow)) - ((1 - slowPart) * Math.Exp(-time / Fast)), lag.Induced[0], 0.001);
    }

    /// <summary>Analytic: potential flow stops at the cylinder's front, doubles at its side, and follows its surface.</summary>
    [Theory]
    [InlineData(-2, 0, 0, 0)]
    [InlineData(0, 2, 20, 0)]
    [InlineData(-1.41421356f, 1.41421356f, 10, 10)]
    [InlineData(-4, 0, 7.5, 0)]
    public void The_wind_flows_round_the_tower(float x, float y, double u, double v)
    {
        var (du, dv) = TowerFlow.Blockage(new Wide(10), Wide.Zero, new Wide(x), new Wide(y), radius: 2);
        Assert.Equal(u, 10 + du[0], 1e-3);
        Assert.Equal(v, dv[0], 1e-3);
    }

    private static unsafe (double Axial, double Tangential) Induced(int index, double axial, double tangential, double pitch)
    {
        var (row, pitchShare) = InductionTable.LocatePitch(new Wide((float)pitch));
        var (column, share, size) = InductionTable.LocateFlow(new Wide((float)axial), new Wide((float)tangential));
        WideInt offsets = row + column;
        var (slowed, swirl) = Tables.Induction[index]!.At((int*)&offsets, share, pitchShare);
        return (slowed[0] * size[0], swirl[0] * size[0]);
    }
}
