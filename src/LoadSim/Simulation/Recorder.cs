using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>Reads the output channels off a batch.</summary>
internal sealed class Recorder(TurbineBatch batch, OutputStations stations, BatchRecord record)
{
    private readonly LaneBuffer<SectionLoads> _loads = new(1);
    private readonly LaneBuffer<Wide> _row = new(record.Channels.Count);
    private readonly TowerSection _base = batch.Structure.Tower.SectionAt(0);
    private readonly TowerSection[] _towerSections = [.. stations.Tower.Select(batch.Structure.Tower.SectionAt)];
    private readonly BladeSection[] _bladeSections = [.. stations.Blade.Select(share => new BladeSection(batch, share))];
    private readonly Vector3 _tipX = BladeModes.PerMode(i => batch.Structure.Model.Blade.X[i].Deflection(batch.Turbine.Blade.Length));
    private readonly Vector3 _tipY = BladeModes.PerMode(i => batch.Structure.Model.Blade.Y[i].Deflection(batch.Turbine.Blade.Length));
    private readonly float _generatorEfficiency = (float)batch.Turbine.Drivetrain.GeneratorEfficiency;

    private ref Wide this[Signal signal] => ref _row[(int)signal];

    [MethodImpl(Kernel)]
    public void Record(int sample, Wide tipClearance)
    {
        ref SectionLoads loads = ref _loads[0];
        loads.Update(batch.Structure);
        RecordOperation(loads);
        RecordBlades(loads);
        RecordTower(loads);
        this[Signal.TipClrnc] = tipClearance;

        int channel = Channel.Standard.Count;
        foreach (BladeSection section in _bladeSections)
        {
            (_row[channel++], _row[channel++]) = section.Moment(loads.HubAcceleration);
        }

        foreach (TowerSection section in _towerSections)
        {
            (_row[channel++], _row[channel++]) = batch.Structure.Tower.Moment(section, batch.Structure.State, loads.Top);
        }

        record.Store(sample, _row.Span);
    }

    [MethodImpl(Kernel)]
    private void RecordOperation(in SectionLoads loads)
    {
        ref StructureState state = ref batch.Structure.State;
        (this[Signal.Wind1VelX], this[Signal.Wind1VelY], this[Signal.Wind1VelZ]) = (batch.HubWind.X, batch.HubWind.Y, batch.HubWind.Z);
        Wide azimuth = WrapAngle(state.Azimuth), generatorSpeed = batch.Structure.GeneratorSpeed, torque = batch.Control.GeneratorTorque;
        Wide rotorSpeed = state.Bodies[Body.Generator].Velocity + state.Bodies[Body.Twist].Velocity;
        this[Signal.Azimuth] = Select(Below(azimuth, 0f), azimuth + MathF.Tau, azimuth);
        (this[Signal.RotSpeed], this[Signal.GenSpeed], this[Signal.BldPitch1]) = (rotorSpeed, generatorSpeed, state.Blades[0].Pitch);
        (this[Signal.GenPwr], this[Signal.GenTq]) = (torque * generatorSpeed * _generatorEfficiency, torque);
        (this[Signal.RotPwr], this[Signal.RotTorq]) = (loads.Shaft.Angular.X * rotorSpeed, loads.Shaft.Angular.X);
        this[Signal.RotThrust] = loads.Shaft.Linear.X;
        (this[Signal.LSSTipMya], this[Signal.LSSTipMza]) = loads.RotatingHubMoment(state);
    }

    [MethodImpl(Kernel)]
    private void RecordBlades(in SectionLoads loads)
    {
        Wide largest = default;
        for (int b = 0; b < Rotor.BladeCount; b++)
        {
            Wide edge = loads.Roots[b].X, flap = loads.Roots[b].Y;
            (this[Signal.RootMxb1 + b], this[Signal.RootMyb1 + b]) = (edge, flap);
            largest = Max(largest, Fma(edge, edge, flap * flap));
        }

        ref BladeState first = ref batch.Structure.State.Blades[0];
        Wide3 root = first.ToConed(loads.Roots[0]);
        Wide3 tip = first.ToConed(new Wide3(first.Bending.Dot(_tipX), first.Bending.Dot(_tipY), default));
        (this[Signal.RootMxc1], this[Signal.RootMyc1], this[Signal.RootMres]) = (root.X, root.Y, Sqrt(largest));
        (this[Signal.OoPDefl1], this[Signal.IPDefl1]) = (tip.X, tip.Y);
    }

    [MethodImpl(Kernel)]
    private void RecordTower(in SectionLoads loads)
    {
        ref StructureState state = ref batch.Structure.State;
        Wide3 top = state.Top.FromParent(loads.Top.Angular);
        var (sideSide, foreAft) = batch.Structure.Tower.Moment(_base, state, loads.Top);
        (this[Signal.YawBrMxp], this[Signal.YawBrMyp], this[Signal.YawBrMzp]) = (top.X, top.Y, top.Z);
        (this[Signal.TwrBsMxt], this[Signal.TwrBsMyt]) = (sideSide, foreAft);
        this[Signal.TwrBsMres] = Sqrt(Fma(sideSide, sideSide, foreAft * foreAft));
        (this[Signal.TTDspFA], this[Signal.TTDspSS]) = (state.TopPosition.X, state.TopPosition.Y);
    }
}
