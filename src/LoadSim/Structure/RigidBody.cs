using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>A linear and an angular part about one point: a velocity, an acceleration, or a force with its moment.</summary>
internal struct Spatial(in Wide3 linear, in Wide3 angular)
{
    public Wide3 Linear = linear, Angular = angular;

    [MethodImpl(Inline)] public readonly Wide Dot(in Spatial other) => Linear.Dot(other.Linear) + Angular.Dot(other.Angular);

    /// <summary>Adds <paramref name="other"/> times <paramref name="factor"/>.</summary>
    [MethodImpl(Inline)]
    public void Add(in Spatial other, Wide factor)
    {
        Linear = Linear.Plus(other.Linear, factor);
        Angular = Angular.Plus(other.Angular, factor);
    }

    [MethodImpl(Kernel)] public readonly Spatial ToParent(in Frame frame) => new(frame.ToParent(Linear), frame.ToParent(Angular));
    [MethodImpl(Kernel)] public readonly Spatial FromParent(in Frame frame) => new(frame.FromParent(Linear), frame.FromParent(Angular));

    /// <summary>A load's moment about the origin, when it was given about <paramref name="point"/>.</summary>
    [MethodImpl(Inline)] public readonly Wide3 MomentFrom(in Wide3 point) => Angular + point.Cross(Linear);
}

/// <summary>A mass distribution about a point: ∫ m, ∫ m p and ∫ m p pᵀ.</summary>
internal struct RigidBody
{
    public Wide Mass;
    public Wide3 FirstMoment;
    public Wide XX, YY, ZZ, XY, XZ, YZ;

    /// <summary>A point mass, with a moment of inertia about one axis through it and none about the others.</summary>
    public static RigidBody Of(double mass, Vector3 place, double inertia, Vector3 axis)
    {
        Wide Second(int a, int b) => new((float)((mass * place[a] * place[b]) + (inertia * ((a == b ? 0.5 : 0) - (axis[a] * axis[b])))));
        return new RigidBody
        {
            Mass = new Wide((float)mass),
            FirstMoment = Wide3.Of(place * (float)mass),
            XX = Second(0, 0),
            YY = Second(1, 1),
            ZZ = Second(2, 2),
            XY = Second(0, 1),
            XZ = Second(0, 2),
            YZ = Second(1, 2),
        };
    }

    /// <summary>The inertia tensor times a vector.</summary>
    [MethodImpl(Inline)]
    public readonly Wide3 Inertia(in Wide3 v) => new(
        ((YY + ZZ) * v.X) - Fma(XY, v.Y, XZ * v.Z), ((XX + ZZ) * v.Y) - Fma(XY, v.X, YZ * v.Z), ((XX + YY) * v.Z) - Fma(XZ, v.X, YZ * v.Y));

    /// <summary>The force and moment that give the body an acceleration from rest.</summary>
    [MethodImpl(Kernel)]
    public readonly Spatial LoadFor(in Spatial acceleration) => new(
        acceleration.Angular.Cross(FirstMoment).Plus(acceleration.Linear, Mass),
        FirstMoment.Cross(acceleration.Linear) + Inertia(acceleration.Angular));

    /// <summary>Adds a body that is given in the axes of <paramref name="frame"/>, about the same point.</summary>
    [MethodImpl(Kernel)]
    public void Add(in RigidBody body, in Frame frame)
    {
        Mass += body.Mass;
        FirstMoment += frame.ToParent(body.FirstMoment);
        Wide3 x = frame.ToParent(new Wide3(body.XX, body.XY, body.XZ));
        Wide3 y = frame.ToParent(new Wide3(body.XY, body.YY, body.YZ));
        Wide3 z = frame.ToParent(new Wide3(body.XZ, body.YZ, body.ZZ));
        XX = Fma(x.X, frame.X.X, Fma(y.X, frame.Y.X, Fma(z.X, frame.Z.X, XX)));
        YY = Fma(x.Y, frame.X.Y, Fma(y.Y, frame.Y.Y, Fma(z.Y, frame.Z.Y, YY)));
        ZZ = Fma(x.Z, frame.X.Z, Fma(y.Z, frame.Y.Z, Fma(z.Z, frame.Z.Z, ZZ)));
        XY = Fma(x.X, frame.X.Y, Fma(y.X, frame.Y.Y, Fma(z.X, frame.Z.Y, XY)));
        XZ = Fma(x.X, frame.X.Z, Fma(y.X, frame.Y.Z, Fma(z.X, frame.Z.Z, XZ)));
        YZ = Fma(x.Y, frame.X.Z, Fma(y.Y, frame.Y.Z, Fma(z.Y, frame.Z.Z, YZ)));
    }
}
