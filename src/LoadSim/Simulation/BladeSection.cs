using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Aerodynamics;
using LoadSim.Numerics;
using LoadSim.Structure;
using static LoadSim.Numerics.WideMath;
using static LoadSim.Structure.BladeModes;

namespace LoadSim.Simulation;

/// <summary>The bending moments at one span of blade 1: the sum of all loads outside it, in the section's principal axes.</summary>
internal sealed class BladeSection
{
    private readonly TurbineBatch _batch;
    private readonly BladeIntegrals _outerMass;
    private readonly LaneBuffer<BladeBody> _outer = new(1);
    private readonly (float Length, float Offset)[] _loadShares;
    private readonly Vector3 _shapeX, _shapeY;
    private readonly Vector3[] _drawIn;
    private readonly float _radius, _sinTwist, _cosTwist;

    public BladeSection(TurbineBatch batch, double share)
    {
        BladeModes blade = batch.Structure.Model.Blade;
        double span = share * blade.Length;
        _batch = batch;
        _outerMass = new BladeIntegrals(blade, span);
        _loadShares = [.. batch.Turbine.Blade.Aerodynamics.Select((station, i) =>
        {
            double length = BladeElement.LoadIntegral(batch.Turbine.Blade, i, _ => 1, span);
            double moment = BladeElement.LoadIntegral(batch.Turbine.Blade, i, s => s - station.Span, span);
            return ((float)length, length > 0 ? (float)(moment / length) : 0);
        })];
        (_shapeX, _shapeY) = (PerMode(i => blade.X[i].Deflection(span)), PerMode(i => blade.Y[i].Deflection(span)));
        _drawIn = [.. Enumerable.Range(0, Count).Select(i => PerMode(j => blade.Shortening(i, j, span) / 2))];
        (_radius, _sinTwist, _cosTwist) =
            ((float)(blade.HubRadius + span), (float)Math.Sin(blade.Twist(span)), (float)Math.Cos(blade.Twist(span)));
    }

    [MethodImpl(Kernel)]
    public (Wide Edge, Wide Flap) Moment(in Spatial hubAcceleration)
    {
        ref BladeState blade = ref _batch.Structure.State.Blades[0];
        Spatial known = _batch.Structure.Rotor.KnownAcceleration.FromParent(blade.Pitched);
        _outer[0].Update(_outerMass, blade.Modes, blade.ToPitched(blade.Velocity.Angular), known);
        Spatial load = _outer[0].FinalLoad(hubAcceleration.FromParent(blade.Pitched), blade.Modes);
        Spatial air = AirLoad();
        load.Add(new Spatial(blade.ToPitched(air.Linear), blade.ToPitched(air.Angular)), Wide.One);

        Wide3 q = blade.Bending;
        Wide radius = _radius - q.Dot(new Wide3(q.Dot(_drawIn[0]), q.Dot(_drawIn[1]), q.Dot(_drawIn[2])));
        Wide3 moment = load.MomentFrom(new Wide3(-q.Dot(_shapeX), -q.Dot(_shapeY), -radius));
        return (Fma(moment.X, _cosTwist, moment.Y * -_sinTwist), Fma(moment.Y, _cosTwist, moment.X * _sinTwist));
    }

    [MethodImpl(Kernel)]
    private Spatial AirLoad()
    {
        Spatial sum = default;
        for (int i = 0; i < _loadShares.Length; i++)
        {
            Spatial load = _batch.Air.LoadAt(i, _loadShares[i].Offset);
            sum.Add(load, new Wide(_loadShares[i].Length));
        }

        return sum;
    }
}
