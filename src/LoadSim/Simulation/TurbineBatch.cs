using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Aerodynamics;
using LoadSim.Control;
using LoadSim.Numerics;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>One turbine in every lane: wind, aerodynamics, structure and control, and the order in which a time step visits them.</summary>
internal sealed class TurbineBatch
{
    private readonly Physics _physics;
    private readonly WindSampler _wind;
    private readonly TowerFlow _towerFlow;
    private readonly LaneBuffer<Wake> _wake = new(1);

    /// <summary>The tower's segments, then the hub.</summary>
    private readonly LaneBuffer<Wide3> _fixedPlaces = new(TowerBody.Segments + 1), _fixedWind = new(TowerBody.Segments + 1);

    private readonly float _discRadius;
    private readonly float? _fixedWakeLag;
    private Wide _density;

    public TurbineBatch(TurbineModel model, Physics physics, double step)
    {
        Turbine = model.Turbine;
        (_physics, TimeStep) = (physics, step);
        Structure = new TurbineStructure(model.Modal(physics.Structure), step);
        Control = new TurbineControl(Turbine, step);
        Elements = model.Elements(physics);
        Air = new BladeAerodynamics(Elements, Turbine.Aerodynamics, physics.Wake);
        _towerFlow = new TowerFlow(Structure.Model, Structure.Tower);
        _wind = new WindSampler(
            Math.Max(Elements.Length, _fixedPlaces.Length), Turbine.HubHeight, Turbine.HubHeight + (1.05 * Turbine.TipRadius));
        (_discRadius, _fixedWakeLag) =
            ((float)(Turbine.TipRadius * Math.Cos(Turbine.Rotor.Cone)), (float?)Turbine.Aerodynamics.WakeTimeConstant);
        float[] heights = [.. _towerFlow.Heights, (float)Turbine.HubHeight];
        for (int i = 0; i < heights.Length; i++)
        {
            _fixedPlaces[i] = Wide3.Of(Vector3.UnitZ * heights[i]);
        }
    }

    public Turbine Turbine { get; }
    public double TimeStep { get; }
    public TurbineStructure Structure { get; }
    public TurbineControl Control { get; }
    public BladeElement[] Elements { get; }

    /// <summary>After a step it holds blade 1's stations.</summary>
    public BladeAerodynamics Air { get; }

    /// <summary>Undisturbed, on the tower's axis.</summary>
    public ref readonly Wide3 HubWind => ref _fixedWind[TowerBody.Segments];

    /// <summary>Each blade's outermost station, in the ground's axes.</summary>
    public LaneBuffer<Wide3> Tips { get; } = new(Rotor.BladeCount);

    /// <summary>The least downwind speed among hub and tips.</summary>
    public Wide SlowestWind { get; private set; }

    /// <summary>Puts a case in each lane, straight and at rest.</summary>
    public void Reset(IReadOnlyList<SimulationCase> cases)
    {
        _wind.Reset([.. cases.Select(c => c.Inflow)]);
        _density = Lanes.Of(cases, c => c.Inflow.AirDensity);
        _wake[0] = default;
        Structure.Reset(Lanes.Of(cases, c => c.YawError));
        Control.Reset(cases);
    }

    public void Release() => _wind.Release();

    /// <summary>The first half of a step, after which an outside controller can measure the speeds.</summary>
    public void Predict() => Structure.Predict();

    /// <summary>The second half. Before time 0 the wind stands still at its first instant, and no event happens.</summary>
    [MethodImpl(Kernel)]
    public void Correct(double time)
    {
        Control.Step((float)time, ref Structure.State, Structure.GeneratorSpeed);
        LoadAir(Math.Max(time, 0), _physics.Wake is WakeModel.Dynamic or WakeModel.Openfast, (float)TimeStep);
        Structure.Correct(Control.GeneratorTorque, Control.Supervisor.BrakeTorque());
    }

    /// <summary>
    /// Holds the rotor at a speed and pitch in the wind of time 0, with wake and airfoils in balance, and moves the structure towards its
    /// static deflection. Repeated, it gives the steady state. Returns the rotor's torque.
    /// </summary>
    public Wide Hold(Wide rotorSpeed, Wide pitch, Wide azimuth, bool wakeLags = false)
    {
        ref StructureState state = ref Structure.State;
        (state.Bodies[Body.Generator].Position, state.Bodies[Body.Generator].Velocity) = (azimuth, rotorSpeed);
        foreach (ref BladeState blade in state.Blades)
        {
            blade.Pitch = pitch;
        }

        LoadAir(0, wakeLags, airfoilStep: 0);
        Structure.Relax();
        return Structure.Rotor.KnownLoad.Angular.X;
    }

    [MethodImpl(Kernel)]
    private void LoadAir(double time, bool wakeLags, float airfoilStep)
    {
        ref StructureState state = ref Structure.State;
        Structure.Kinematics.Update(ref state);
        _wake[0].Update(state, _discRadius, _fixedWakeLag, (float)TimeStep);
        _wind.SetTime(time);
        _wind.Sample(_fixedPlaces.Span, _fixedWind.Span);
        _towerFlow.Drag(state, _fixedWind.Span[..TowerBody.Segments], _density);

        var air = new AirStep(_density, _physics.Wake == WakeModel.None ? 0 : 1, wakeLags, airfoilStep);
        Wide slowest = HubWind.X;
        for (int b = Rotor.BladeCount - 1; b >= 0; b--)
        {
            Air.Place(state.Blades[b], state.ApexPosition);
            _wind.Sample(Air.Places.Span, Air.Wind.Span);
            Tips[b] = Air.Places.Span[^1];
            slowest = Min(slowest, Air.Wind.Span[^1].X);
            Air.Load(ref state, b, ref _wake[0], air);
        }

        SlowestWind = slowest;
    }
}
