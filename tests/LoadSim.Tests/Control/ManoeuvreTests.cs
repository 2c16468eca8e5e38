using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Tests.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Tests.Control;

/// <summary>Expected values follow from the 5 MW's manoeuvres: 8°/s at most, 2°/s in a start or stop, a fault found after 0.2 s.</summary>
public class ManoeuvreTests
{
    private const double Start = 5;

    [Fact]
    public void A_grid_loss_drops_the_torque_and_feathers_at_the_top_rate()
    {
        BatchRecord record = Run(EventKind.GridLoss);
        Near.Relative(5000, record.At(Signal.GenPwr, Start - 0.05), 0.001);
        Assert.Equal(0, record.At(Signal.GenTq, Start + 0.05));
        Assert.Equal(40, Pitched(record, 5), 0.05);
        Assert.Equal(90, record.At(Signal.BldPitch1, 40), 0.001);
        Assert.InRange(record.At(Signal.RotSpeed, 40), -0.5, 0.5);
    }

    [Fact]
    public void A_normal_stop_keeps_the_generator_on_and_does_not_overspeed()
    {
        BatchRecord record = Run(EventKind.NormalStop);
        Assert.Equal(20, Pitched(record, 10), 0.05);
        Assert.InRange(record.At(Signal.GenPwr, Start + 1), 1000, 5001);
        Assert.InRange(record.Of(Signal.RotSpeed).Max, 12, 12.15);
    }

    [Fact]
    public void An_emergency_stop_brakes_the_generator_to_rest_and_holds_it()
    {
        BatchRecord braked = Run(EventKind.EmergencyStop), free = Run(EventKind.GridLoss);
        Assert.True(braked.At(Signal.RotSpeed, Start + 4) < free.At(Signal.RotSpeed, Start + 4) - 1);
        Assert.All(braked.Series(Signal.GenSpeed)[^200..], speed => Assert.Equal(0, speed, 0.01));
    }

    [Fact]
    public void A_start_up_leads_from_idling_to_rated_power()
    {
        BatchRecord record = Run(EventKind.StartUp, duration: 120);
        Assert.Equal(0, record.At(Signal.GenPwr, Start));
        Assert.Equal(-20, Pitched(record, 10), 0.1);
        Near.Relative(5000, record.At(Signal.GenPwr, 120), 0.005);
        Assert.Null(record.Outcome(0).TripTime);
    }

    [Fact]
    public void A_stuck_blade_keeps_its_pitch_while_the_others_stop_the_rotor()
    {
        BatchRecord record = Run(EventKind.StuckBlade);
        Assert.Equal(0, Pitched(record, 30), 0.01);
        Assert.InRange(record.At(Signal.RotSpeed, 60), -1, 3);
    }

    [Fact]
    public void A_runaway_pitches_in_until_it_is_found_and_then_feathers()
    {
        BatchRecord record = Run(EventKind.PitchRunaway);
        Assert.Equal(-1.6, Pitched(record, 0.2), 0.25);
        Assert.Equal(90, record.At(Signal.BldPitch1, 40), 0.001);
    }

    [Fact]
    public void An_overspeed_trips_the_turbine()
    {
        var model = With(Rig.Turbine.Manoeuvres with { TripSpeed = 13 * Units.Rpm });
        var gust = Rig.Steady(13).Inflow with { Gust = time => new WindChange { AddedSpeed = time > Start ? 10 : 0 } };
        BatchRecord record = Rig.Run(model, 30, new SimulationCase(gust), Rig.Steady(13));
        Assert.Equal(13, record.At(Signal.RotSpeed, record.Outcome(0).TripTime!.Value), 0.1);
        Assert.Equal((0, 90), (record.At(Signal.GenPwr, 30), Math.Round(record.At(Signal.BldPitch1, 30))));
        Assert.Null(record.Outcome(1).TripTime);
    }

    /// <summary>Analytic: a second-order drive follows a ramp 2ζ/ω behind.</summary>
    [Fact]
    public void A_pitch_actuator_lags_its_demand()
    {
        var model = With(Rig.Turbine.Manoeuvres with { Actuator = new PitchActuator(Frequency: 6, Damping: 0.7) });
        Assert.Equal(2 * (10 - (2 * 0.7 / 6)), Pitched(Run(EventKind.NormalStop, model: model), 10), 0.05);
    }

    [Fact]
    public void An_idling_rotor_turns_freely_and_a_parked_one_stands()
    {
        BatchRecord record = Rig.Run(
            30, Rig.Gusty(42, 1, 4) with { Operation = Operation.Idling }, Rig.Gusty(42, 1, 4) with { Operation = Operation.Parked });
        Assert.Equal((0, 90), (record.Of(Signal.GenPwr).Max, Math.Round(record.Of(Signal.BldPitch1).Min)));
        Assert.InRange(record.Of(Signal.RotSpeed).Deviation, 0.005, 2);
        Assert.Equal((0, 0), (record.Of(Signal.GenSpeed, 1).Min, record.Of(Signal.GenSpeed, 1).Max));
        Assert.Equal(new CaseOutcome(null), record.Outcome(0));
    }

    private static TurbineModel With(Manoeuvres manoeuvres) => new(Rig.Turbine with { Manoeuvres = manoeuvres });

    private static BatchRecord Run(EventKind kind, double duration = 60, TurbineModel? model = null) =>
        Rig.Run(model ?? Rig.FiveMegawatt, duration, Rig.Steady(16) with { Event = new TurbineEvent(kind, Start) });

    private static double Pitched(BatchRecord record, double after) =>
        record.At(Signal.BldPitch1, Start + after) - record.At(Signal.BldPitch1, Start);
}
