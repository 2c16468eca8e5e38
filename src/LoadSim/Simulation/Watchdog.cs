using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Control;
using LoadSim.Numerics;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>Looks at every lane at each output sample, and fails a case that has left the model's range or struck its tower.</summary>
internal sealed class Watchdog(TurbineBatch batch)
{
    /// <summary>
    /// Shares of the blade's and the tower's length, and a multiple of rated speed, beyond which the model means nothing.
    /// </summary>
    private const float MostBladeBend = 0.4f, MostTowerBend = 0.1f, MostSpeed = 3;

    private readonly CaseFailure?[] _failures = new CaseFailure?[Wide.Count];
    private readonly VibrationMonitor _vibration = new(batch.Structure);

    /// <summary>Each tip's last place, across the ground from the tower's axis.</summary>
    private readonly LaneBuffer<Wide3> _lastTips = new(Rotor.BladeCount);

    private readonly float _tipLimit = MostBladeBend * (float)batch.Turbine.Blade.Length;
    private readonly float _topLimit = MostTowerBend * (float)batch.Structure.Model.ForeAft.Length;
    private readonly float _speedLimit = MostSpeed * (float)(batch.Turbine.Controller.RatedSpeed / batch.Turbine.Drivetrain.GearRatio);
    private WideInt _failed, _reversed;
    private int _analysed;
    private bool _first;

    /// <summary>The least distance from a tip to the tower's surface since the last sample.</summary>
    public Wide TipClearance { get; private set; }

    public bool AllFailed => Vector.AllWhereAllBitsSet(_failed);

    public void Reset(int caseCount)
    {
        Array.Clear(_failures);
        _failed = Vector.GreaterThanOrEqual(WideInt.Indices, new WideInt(caseCount));
        (_reversed, _analysed, _first) = (default, 0, true);
        _vibration.Reset();
    }

    public bool HasFailed(int lane) => _failed[lane] != 0;

    /// <summary>A lane keeps its first failure.</summary>
    public void Fail(int lane, double time, string cause)
    {
        _failures[lane] ??= new CaseFailure(time, cause);
        _failed = Vector.WithElement(_failed, lane, -1);
    }

    [MethodImpl(Kernel)]
    public void Check(double time, bool analysed)
    {
        ref StructureState state = ref batch.Structure.State;
        WideInt bladesHold = WideInt.AllBitsSet;
        Wide clearance = new(float.MaxValue);
        for (int b = 0; b < Rotor.BladeCount; b++)
        {
            Wide3 q = state.Blades[b].Bending;
            bladesHold &= Below(Abs(q.Dot(batch.Elements[^1].ShapeX)) + Abs(q.Dot(batch.Elements[^1].ShapeY)), _tipLimit);
            clearance = Min(clearance, Clearance(b, state.TopPosition));
        }

        (TipClearance, _first) = (clearance, false);

        // A NaN is below nothing, so it fails these too.
        Require(Below(Abs(state.RotorSpeed), _speedLimit), time, "diverged: the rotor speed passed three times its rated value");
        Require(bladesHold, time, "diverged: a blade bent by more than 40 % of its length");
        Wide topBend = Abs(state.TopPosition.X) + Abs(state.TopPosition.Y);
        Require(Below(topBend, _topLimit), time, "diverged: the tower bent by more than 10 % of its height");
        Require(Above(clearance, 0f), time, "a blade struck the tower");
        if (analysed)
        {
            _analysed++;
            _reversed -= Below(batch.SlowestWind, 0f);
            _vibration.Add(time);
        }
    }

    public CaseOutcome Outcome(int lane)
    {
        float trip = batch.Control.Supervisor.TripTime[lane];
        return _failures[lane] is { } failure
            ? new CaseOutcome(failure)
            : new CaseOutcome(
                null, (double)_reversed[lane] / _analysed, trip < Supervisor.Never ? Math.Round(trip, 3) : null, _vibration.Finding(lane));
    }

    /// <summary>A tip moves metres between samples, so its path is taken as the straight line from its last place.</summary>
    [MethodImpl(Kernel)]
    private Wide Clearance(int blade, in Wide3 top)
    {
        var tower = batch.Elements[^1].Tower;
        Wide3 tip = batch.Tips[blade];
        var now = new Wide3(Fma(top.X, -tower.Deflection, tip.X), Fma(top.Y, -tower.Deflection, tip.Y), Max(tip.Z - top.Z, 0f));
        Wide3 back = _first ? default : _lastTips[blade] - now;
        _lastTips[blade] = now;
        Wide3 nearest = now.Plus(back, Clamp(-now.Dot(back) / Max(back.Dot(back), 1e-12f), 0f, 1f));
        return Sqrt(nearest.Dot(nearest)) - tower.Radius;
    }

    [MethodImpl(Inline)]
    private void Require(WideInt holds, double time, string cause)
    {
        for (int lane; (lane = Vector.IndexOf(holds | _failed, 0)) >= 0;)
        {
            Fail(lane, time, cause);
        }
    }
}
