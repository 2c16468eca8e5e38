using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>From the freedoms to the places, axes and velocities of tower top, shaft and blades.</summary>
internal sealed class Kinematics
{
    private readonly ModalModel _model;
    private readonly LaneBuffer<Spatial> _hubMotions = new(Body.HubMotions);
    private readonly float _sinTilt, _cosTilt, _sinCone, _cosCone, _topHeight;

    public Kinematics(ModalModel model)
    {
        _model = model;
        (_sinTilt, _cosTilt) = ((float)Math.Sin(model.Turbine.Rotor.Tilt), (float)Math.Cos(model.Turbine.Rotor.Tilt));
        (_sinCone, _cosCone) = ((float)Math.Sin(model.Turbine.Rotor.Cone), (float)Math.Cos(model.Turbine.Rotor.Cone));
        _topHeight = (float)model.Turbine.Tower.TopHeight;
        BeamShape[] shapes = [.. model.ForeAft.Shapes, .. model.SideSide.Shapes];
        TopDeflection = [.. shapes.Select(shape => (float)shape.Deflection(shape.Length))];
        TopSlope = [.. shapes.Select(shape => (float)shape.Slope(shape.Length))];
    }

    /// <summary>For each tower mode.</summary>
    public float[] TopDeflection { get; }

    public float[] TopSlope { get; }

    /// <summary>
    /// The apex's velocity for a unit rate of each freedom, in the shaft's axes. The tower's small slopes are left out of these,
    /// though not out of the directions of the loads.
    /// </summary>
    public ReadOnlySpan<Spatial> HubMotions => _hubMotions.Span;

    public void Reset(Wide yawError)
    {
        var (sin, cos) = SinCos(yawError);
        Frame shaft = Tilted(Frame.Identity.AboutZ(sin, cos));
        Spatial AtApex(Vector3 linear, Vector3 angular)
        {
            Spatial top = new Spatial(Wide3.Of(linear), Wide3.Of(angular)).FromParent(shaft);
            return new Spatial(top.Linear + top.Angular.Cross(Wide3.Of(_model.Apex)), top.Angular);
        }

        for (int i = 0; i < TowerModes.Count; i++)
        {
            int foreAft = Body.ForeAft + i, sideSide = Body.SideSide + i;
            _hubMotions[foreAft] = AtApex(Vector3.UnitX * TopDeflection[foreAft], Vector3.UnitY * TopSlope[foreAft]);
            _hubMotions[sideSide] = AtApex(Vector3.UnitY * TopDeflection[sideSide], Vector3.UnitX * -TopSlope[sideSide]);
        }

        _hubMotions[Body.Yaw] = AtApex(Vector3.Zero, Vector3.UnitZ);
        _hubMotions[Body.Twist] = new Spatial(default, Wide3.Of(Vector3.UnitX));
    }

    [MethodImpl(Kernel)]
    public void Update(ref StructureState state)
    {
        PlaceShaft(ref state);
        Spatial velocity = default;
        for (int k = 0; k <= Body.Yaw; k++)
        {
            velocity.Add(_hubMotions[k], state.Bodies[k].Velocity);
        }

        state.Velocity = velocity;
        state.Azimuth = state.Bodies[Body.Generator].Position + state.Bodies[Body.Twist].Position;
        state.RotorSpeed = state.Bodies[Body.Generator].Velocity + state.Bodies[Body.Twist].Velocity;
        for (int b = 0; b < Rotor.BladeCount; b++)
        {
            PlaceBlade(state, ref state.Blades[b], b * (MathF.Tau / Rotor.BladeCount));
        }
    }

    /// <summary>The sum over one plane's two modes, each times its weight.</summary>
    [MethodImpl(Inline)]
    public static Wide InPlane(in PerBody<Oscillator> bodies, int plane, float[] weights) =>
        Fma(bodies[plane].Position, weights[plane], bodies[plane + 1].Position * weights[plane + 1]);

    [MethodImpl(Inline)]
    private Frame Tilted(in Frame nacelle) => nacelle.AboutY(new Wide(_sinTilt), new Wide(_cosTilt));

    [MethodImpl(Kernel)]
    private void PlaceShaft(ref StructureState state)
    {
        // The top's axes, to second order in the slopes.
        Wide nod = InPlane(state.Bodies, Body.ForeAft, TopSlope), lean = InPlane(state.Bodies, Body.SideSide, TopSlope);
        Wide xx = nod * nod * -0.5f, yy = lean * lean * -0.5f, xy = nod * lean * -0.5f;
        state.Top = new Frame(new Wide3(1f + xx, xy, -nod), new Wide3(xy, 1f + yy, -lean), new Wide3(nod, lean, 1f + xx + yy));
        state.TopPosition = new Wide3(
            InPlane(state.Bodies, Body.ForeAft, TopDeflection), InPlane(state.Bodies, Body.SideSide, TopDeflection), new Wide(_topHeight));

        var (sin, cos) = SinCos(state.YawError + state.Bodies[Body.Yaw].Position);
        state.Shaft = Tilted(state.Top.AboutZ(sin, cos));
        state.ApexPosition = state.TopPosition + state.Shaft.ToParent(Wide3.Of(_model.Apex));
    }

    [MethodImpl(Kernel)]
    private void PlaceBlade(in StructureState state, ref BladeState blade, float lead)
    {
        var (sin, cos) = SinCos(state.Azimuth + lead);
        blade.Coned = new Frame(
            new Wide3(new Wide(_cosCone), sin * -_sinCone, cos * _sinCone),
            new Wide3(default, cos, sin),
            new Wide3(new Wide(-_sinCone), sin * -_cosCone, cos * _cosCone));
        (blade.SinPitch, blade.CosPitch) = SinCos(blade.Pitch);
        blade.Pitched = blade.Coned.AboutZ(-blade.SinPitch, blade.CosPitch);
        blade.InGround =
            new Frame(state.Shaft.ToParent(blade.Coned.X), state.Shaft.ToParent(blade.Coned.Y), state.Shaft.ToParent(blade.Coned.Z));

        Wide3 nacelle = state.Velocity.Angular;
        blade.Velocity.Linear = blade.Coned.FromParent(state.Velocity.Linear);
        blade.Velocity.Angular = blade.Coned.FromParent(new Wide3(nacelle.X + state.RotorSpeed, nacelle.Y, nacelle.Z));
    }
}
