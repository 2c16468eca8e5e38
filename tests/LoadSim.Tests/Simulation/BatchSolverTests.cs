using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Tests.Simulation;

public class BatchSolverTests
{
    [Fact]
    public void A_case_has_the_same_bits_alone_and_among_any_others()
    {
        SimulationCase[] mixed =
        [
            Rig.Gusty(11, 1),
            Rig.Steady(7),
            new(Rig.Steady(15).Inflow with { Gust = time => new WindChange { Direction = time / 50, AddedSpeed = 1 }, Inclination = 0.1 }),
            Rig.Gusty(30, 2) with { Operation = Operation.Idling, YawError = 0.3 },
        ];
        SimulationCase[] full = [.. Enumerable.Range(0, BatchSolver.Lanes).Select(lane => mixed[lane % mixed.Length])];
        var solver = new BatchSolver(Rig.FiveMegawatt, new SimulationSettings { Duration = 10, Transient = 0 }, OutputStations.None);
        int[] Bits(BatchRecord record, int lane) =>
            [.. Enum.GetValues<Signal>().SelectMany(signal => record.Series(signal, lane)).Select(BitConverter.SingleToInt32Bits)];

        int[][] alone = [.. mixed.Select(one => Bits(solver.Run([one]), 0))];
        BatchRecord together = solver.Run(full);
        Assert.All(Enumerable.Range(0, full.Length), lane => Assert.Equal(alone[lane % mixed.Length], Bits(together, lane)));
    }

    [Fact]
    public void A_time_step_allocates_nothing()
    {
        SimulationCase[] cases =
            [Rig.Gusty(12, 1), new(Rig.Steady(9).Inflow with { Gust = _ => new WindChange() }) { Event = new(EventKind.GridLoss, 1) }];
        long Allocated(double duration)
        {
            var solver = new BatchSolver(
                Rig.FiveMegawatt, new SimulationSettings { Duration = duration, Transient = 0 }, new OutputStations([0.5], [0.5]));
            solver.Run(cases);
            long before = GC.GetAllocatedBytesForCurrentThread();
            solver.Run(cases);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Setting a batch up allocates, and by a little less once the runtime has optimised it. One object a step would be 38 kB more.
        Assert.InRange(Allocated(42) - Allocated(2), -2000, 2000);
    }

    /// <summary>With no transient discarded, the first 20 s must look like the last.</summary>
    [Theory]
    [InlineData(5)]
    [InlineData(11)]
    [InlineData(25)]
    public void A_case_starts_trimmed(double speed)
    {
        BatchRecord record = Rig.Run(120, Rig.Steady(speed, 0.14));
        foreach (var (signal, share) in new[] { (Signal.RotSpeed, 0.005), (Signal.GenPwr, 0.02), (Signal.TwrBsMyt, 0.03), (Signal.RootMyb1, 0.02) })
        {
            float[] series = record.Series(signal);
            Near.Relative(series[^400..].Max(), series[..400].Max(), share, $"{signal} max");
            Near.Relative(series[^400..].Min(), series[..400].Min(), share, $"{signal} min");
        }

        Assert.InRange(record.Of(Signal.TwrBsMxt).Deviation, 0, 0.01 * record.Of(Signal.TwrBsMyt).Mean);
    }

    [Fact]
    public void Reversed_flow_is_kept_and_counted()
    {
        BatchRecord record = Rig.Run(60, Rig.Gusty(3, 1, level: 2.5), Rig.Steady(0));
        Assert.InRange(record.Outcome(0).ReversedFlowShare, 0.02, 0.5);
        Assert.True(record.Of(Signal.Wind1VelX).Min < 0);
        Assert.All(Enum.GetValues<Signal>(), signal =>
            Assert.True(double.IsFinite(record.Of(signal).Deviation + record.Of(signal, 1).Deviation)));
    }

    [Fact]
    public void A_case_that_diverges_fails_alone_with_its_time_and_cause()
    {
        var blast = Rig.Steady(12).Inflow with { Gust = time => new WindChange { AddedSpeed = time > 4 ? 1e4 : 0 } };
        float[] alone = Rig.Run(10, Rig.Gusty(12, 1)).Series(Signal.RootMyb1);
        BatchRecord record = Rig.Run(10, new SimulationCase(blast), Rig.Gusty(12, 1));
        Assert.StartsWith("diverged", record.Outcome(0).Failure!.Cause, StringComparison.Ordinal);
        Assert.InRange(record.Outcome(0).Failure!.Time, 4, 4.2);
        Assert.Throws<InvalidOperationException>(() => record.Of(Signal.RootMyb1));
        Assert.Equal(alone, record.Series(Signal.RootMyb1, 1));
    }

    [Fact]
    public void A_blade_that_strikes_the_tower_fails_its_case()
    {
        var model = new TurbineModel(Rig.Turbine with { Rotor = Rig.Turbine.Rotor with { Tilt = 0, Cone = 0 } });
        BatchRecord record = Rig.Run(model, 20, Rig.Steady(11), Rig.Steady(5));
        Assert.Equal("a blade struck the tower", record.Outcome(0).Failure!.Cause);
        Assert.Null(record.Outcome(1).Failure);
    }

    /// <summary>
    /// Analytic: the straight tip passes overhang cos(tilt) + R sin(tilt + cone) upwind of the axis, less the tower's radius.
    /// </summary>
    [Fact]
    public void The_tip_clearance_is_that_of_the_geometry()
    {
        var settings = new SimulationSettings { Duration = 6, Transient = 0, Physics = new(StructureModel.Rigid) };
        BatchRecord record = new BatchSolver(Rig.FiveMegawatt, settings, OutputStations.None).Run([Rig.Steady(11)]);
        double expected = (5.0191 * Math.Cos(5 * Units.Degree)) + (63 * Math.Sin(7.5 * Units.Degree)) - (5.312 / 2);
        Assert.Equal(expected, record.Of(Signal.TipClrnc).Min, 0.03);
    }

    /// <summary>
    /// Published behaviour: with static polars, a feathered blade stalled by about 30° of yaw has negative edgewise damping.
    /// </summary>
    [Fact]
    public void Vibration_that_feeds_itself_is_named()
    {
        var settings =
            new SimulationSettings { Duration = 100, Transient = 0, Physics = new(Wake: WakeModel.None, Airfoil: AirfoilModel.Steady) };
        SimulationCase Yawed(double degrees) => Rig.Gusty(50, 1) with { Operation = Operation.Parked, YawError = degrees * Units.Degree };
        BatchRecord record = new BatchSolver(Rig.FiveMegawatt, settings, OutputStations.None).Run([Yawed(0), Yawed(-30), Yawed(30)]);
        Assert.Null(record.Outcome(0).Instability);
        Assert.Contains(
            [record.Outcome(1), record.Outcome(2)], outcome => outcome.Instability?.Contains("edgewise", StringComparison.Ordinal) == true);
    }

    [Fact]
    public void A_stiffer_turbine_gets_a_shorter_step()
    {
        Tower tower = Rig.Turbine.Tower;
        var stiff = new TurbineModel(Rig.Turbine with { Tower = tower with { SideSide2 = tower.SideSide2 with { StiffnessFactor = 4 } } });
        Assert.Equal((2, 4), (Rig.FiveMegawatt.StepsPerSample(new()), stiff.StepsPerSample(new())));
    }
}
