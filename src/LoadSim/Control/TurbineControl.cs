using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Control;

/// <summary>From the measured speeds to pitch angles and torques: the controller, then the supervisor, then the pitch drives.</summary>
internal sealed class TurbineControl(Turbine turbine, double step)
{
    private readonly PitchActuator? _actuator = turbine.Manoeuvres.Actuator;
    private readonly float _topRate = (float)Math.Max(turbine.Controller.MaxPitchRate, turbine.Manoeuvres.EmergencyPitchRate);
    private readonly float _step = (float)step;
    private Three<Wide> _demand, _pitchRate, _externalPitch;
    private Wide _externalTorque, _external;

    public BaselineController Baseline { get; } = new(turbine.Controller, step);
    public Supervisor Supervisor { get; } = new(turbine, step);
    public Wide GeneratorTorque { get; private set; }

    public void Reset(IReadOnlyList<SimulationCase> cases)
    {
        Supervisor.Reset(cases);
        _external = default;
    }

    /// <summary>Takes over a trimmed turbine.</summary>
    public void Start(Wide generatorSpeed, Wide pitch)
    {
        Baseline.Reset(generatorSpeed, pitch, Supervisor.Floor);
        ((Span<Wide>)_demand).Fill(pitch);
        _pitchRate = default;
    }

    /// <summary>Puts an outside controller's demands in place of the baseline law's, in one lane.</summary>
    public void Follow(int lane, in Demands demands)
    {
        Lanes.Set(ref _external, lane, 1);
        Lanes.Set(ref _externalTorque, lane, demands.GeneratorTorque);
        Lanes.Set(ref _externalPitch[0], lane, demands.Pitch.First);
        Lanes.Set(ref _externalPitch[1], lane, demands.Pitch.Second);
        Lanes.Set(ref _externalPitch[2], lane, demands.Pitch.Third);
        if (demands.Brake)
        {
            Supervisor.Brake(lane);
        }
    }

    [MethodImpl(Kernel)]
    public void Step(float time, ref StructureState state, Wide generatorSpeed)
    {
        Wide rotorSpeed = state.Bodies[Body.Generator].Velocity + state.Bodies[Body.Twist].Velocity;
        Supervisor.Step(time, rotorSpeed, Min(Min(_demand[0], _demand[1]), _demand[2]));
        Baseline.Step(generatorSpeed, Supervisor.Floor);

        WideInt external = Above(_external, 0f);
        GeneratorTorque = Select(Supervisor.OnGrid, Select(external, _externalTorque, Baseline.Torque), Wide.Zero);
        for (int b = 0; b < Rotor.BladeCount; b++)
        {
            _demand[b] = Supervisor.Overrule(Select(external, _externalPitch[b], Baseline.Pitch), _demand[b]);
            Wide pitch = _actuator is null ? _demand[b] : Actuate(_actuator, state.Blades[b].Pitch, _demand[b], ref _pitchRate[b]);
            state.Blades[b].Pitch = b == 0 ? Select(Supervisor.BladeStuck, state.Blades[b].Pitch, pitch) : pitch;
        }

        // The law's rate limit and gains follow the blades, so that a fault leaves no jump behind.
        Baseline.Pitch = _demand[1];
    }

    /// <summary>One trapezoidal step of a second-order drive with a rate limit.</summary>
    [MethodImpl(Inline)]
    private Wide Actuate(PitchActuator actuator, Wide pitch, Wide demand, ref Wide rate)
    {
        double angle = actuator.Frequency * _step, drag = (actuator.Damping * angle) + (angle * angle / 4);
        Wide before = rate;
        Wide free = Fma(demand - pitch, (float)(actuator.Frequency * angle / (1 + drag)), before * (float)((1 - drag) / (1 + drag)));
        rate = Clamp(free, -_topRate, _topRate);
        return Fma(before + rate, _step / 2, pitch);
    }
}
