using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Control;

/// <summary>Each lane's operating state: idling, starts, stops and faults, as times at which it overrules the controller.</summary>
internal sealed class Supervisor(Turbine turbine, double step)
{
    public const float Never = 1e30f;

    private readonly Manoeuvres _manoeuvres = turbine.Manoeuvres;
    private readonly float _finePitch = (float)turbine.Controller.MinPitch, _step = (float)step;
    private Wide _startAt, _stopAt, _stopRate, _offGridAt, _brakeAt, _runawayAt, _stuckAt, _parkingBrake;
    private WideInt _stopping;
    private float _time;

    /// <summary>The least pitch allowed now.</summary>
    public Wide Floor { get; private set; }

    /// <summary>When the overspeed trip acted, or <see cref="Never"/>.</summary>
    public Wide TripTime { get; private set; }

    public WideInt OnGrid => Below(_startAt, _time) & ~Below(_offGridAt, _time);
    public WideInt Parked => Above(_parkingBrake, 0f);
    public WideInt BladeStuck => Below(_stuckAt, _time);

    public void Reset(IReadOnlyList<SimulationCase> cases)
    {
        Wide At(Func<EventKind, double?> delay) => Lanes.Of(cases, c => c.Event is { } e ? e.Start + delay(e.Kind) ?? Never : Never);
        _startAt = Lanes.Of(cases, c =>
            c.Operation != Operation.Production ? Never : c.Event is { Kind: EventKind.StartUp } e ? e.Start : -Never);
        _stopAt = At(kind => kind switch
        {
            EventKind.StartUp => null,
            EventKind.StuckBlade or EventKind.PitchRunaway => _manoeuvres.FaultDetectionTime,
            _ => 0,
        });
        _stopRate = Lanes.Of(cases, c =>
            c.Event?.Kind is EventKind.NormalStop or EventKind.StuckBlade ? _manoeuvres.StopPitchRate : _manoeuvres.EmergencyPitchRate);
        _offGridAt = At(kind => kind is EventKind.GridLoss or EventKind.EmergencyStop ? 0 : null);
        _brakeAt = At(kind => kind is EventKind.EmergencyStop ? 0 : null);
        _runawayAt = At(kind => kind is EventKind.PitchRunaway ? 0 : null);
        _stuckAt = At(kind => kind is EventKind.StuckBlade ? 0 : null);
        _parkingBrake = Lanes.Of(cases, c => c.Operation == Operation.Parked ? Never : 0);
        (_time, _stopping, TripTime) = (-1, default, new Wide(Never));
        Floor = StartFloor();
    }

    /// <param name="time">Negative while the batch settles.</param>
    /// <param name="rotorSpeed">Now.</param>
    /// <param name="pitch">The least of the last demands, from which a stop starts.</param>
    [MethodImpl(Kernel)]
    public void Step(float time, Wide rotorSpeed, Wide pitch)
    {
        _time = time;
        if (_manoeuvres.TripSpeed is { } limit && time >= 0)
        {
            // A trip acts like a grid loss. Wind from behind can also drive the rotor too fast backwards.
            WideInt trips = Above(Abs(rotorSpeed), (float)limit) & OnGrid;
            Wide now = Select(trips, new Wide(time), new Wide(Never));
            (TripTime, _stopAt, _offGridAt) = (Min(TripTime, now), Min(_stopAt, now), Min(_offGridAt, now));
            _stopRate = Select(trips, new Wide((float)_manoeuvres.EmergencyPitchRate), _stopRate);
        }

        Wide stopping = Clamp(time - _stopAt, 0f, _step);
        Wide raised = Min(Fma(stopping, _stopRate, Select(_stopping, Floor, pitch)), (float)_manoeuvres.FeatherPitch);
        _stopping = Above(stopping, 0f);
        Floor = Select(_stopping, raised, StartFloor());
    }

    /// <summary>A blade's pitch demand once a runaway and the floor have had their say.</summary>
    [MethodImpl(Inline)]
    public Wide Overrule(Wide demand, Wide last)
    {
        Wide runaway = Max(last - (float)(_manoeuvres.RunawayPitchRate * _step), _finePitch);
        return Select(
            Below(_runawayAt, _time) & ~Below(_stopAt, _time), runaway, Select(Above(Floor, _finePitch), Max(demand, Floor), demand));
    }

    /// <summary>Applies the brake from now on, where a controller asks for it.</summary>
    public void Brake(int lane) => _brakeAt = Vector.WithElement(_brakeAt, lane, Math.Min(_brakeAt[lane], _time));

    /// <summary>The most torque that the brake can give now.</summary>
    [MethodImpl(Inline)]
    public Wide BrakeTorque()
    {
        Wide applied = Clamp((_time - _brakeAt) * (float)(1 / Math.Max(_manoeuvres.BrakeTime, _step)), 0f, 1f);
        return Fma(applied, (float)_manoeuvres.BrakeTorque, _parkingBrake);
    }

    [MethodImpl(Inline)]
    private Wide StartFloor() =>
        Max(Fma(Max(_time - _startAt, 0f), (float)-_manoeuvres.StartPitchRate, (float)_manoeuvres.FeatherPitch), _finePitch);
}
