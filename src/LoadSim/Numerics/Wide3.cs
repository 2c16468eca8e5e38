using System.Numerics;
using System.Runtime.CompilerServices;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Numerics;

/// <summary>Three components in every lane: a vector in space, or one value for each of a blade's modes.</summary>
internal readonly struct Wide3(Wide x, Wide y, Wide z)
{
    public readonly Wide X = x, Y = y, Z = z;

    [MethodImpl(Inline)] public static Wide3 Of(Vector3 v) => new(new Wide(v.X), new Wide(v.Y), new Wide(v.Z));

    [MethodImpl(Inline)] public static Wide3 operator +(in Wide3 a, in Wide3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);
    [MethodImpl(Inline)] public static Wide3 operator -(in Wide3 a, in Wide3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);
    [MethodImpl(Inline)] public static Wide3 operator *(in Wide3 a, Wide b) => new(a.X * b, a.Y * b, a.Z * b);
    [MethodImpl(Inline)] public static Wide3 operator *(in Wide3 a, float b) => a * new Wide(b);

    /// <summary>This plus <paramref name="a"/> times <paramref name="b"/>.</summary>
    [MethodImpl(Inline)] public Wide3 Plus(in Wide3 a, Wide b) => new(Fma(a.X, b, X), Fma(a.Y, b, Y), Fma(a.Z, b, Z));

    [MethodImpl(Inline)] public Wide Dot(in Wide3 b) => Fma(X, b.X, Fma(Y, b.Y, Z * b.Z));
    [MethodImpl(Inline)] public Wide Dot(in Vector3 b) => Fma(X, b.X, Fma(Y, b.Y, Z * b.Z));

    /// <summary>The dot product, added to <paramref name="start"/>.</summary>
    [MethodImpl(Inline)] public Wide Dot(in Wide3 b, Wide start) => Fma(X, b.X, Fma(Y, b.Y, Fma(Z, b.Z, start)));
    [MethodImpl(Inline)] public Wide Dot(in Vector3 b, float start) => Fma(X, b.X, Fma(Y, b.Y, Fma(Z, b.Z, start)));

    [MethodImpl(Inline)]
    public Wide3 Cross(in Wide3 b) => new(Fma(Y, b.Z, -(Z * b.Y)), Fma(Z, b.X, -(X * b.Z)), Fma(X, b.Y, -(Y * b.X)));
}

/// <summary>Three orthogonal unit axes, given in a parent frame.</summary>
internal readonly struct Frame(in Wide3 x, in Wide3 y, in Wide3 z)
{
    public readonly Wide3 X = x, Y = y, Z = z;

    public static Frame Identity => new(Wide3.Of(Vector3.UnitX), Wide3.Of(Vector3.UnitY), Wide3.Of(Vector3.UnitZ));

    [MethodImpl(Inline)]
    public Wide3 ToParent(in Wide3 v) => new(
        Fma(X.X, v.X, Fma(Y.X, v.Y, Z.X * v.Z)), Fma(X.Y, v.X, Fma(Y.Y, v.Y, Z.Y * v.Z)), Fma(X.Z, v.X, Fma(Y.Z, v.Y, Z.Z * v.Z)));

    [MethodImpl(Inline)] public Wide3 FromParent(in Wide3 v) => new(X.Dot(v), Y.Dot(v), Z.Dot(v));

    /// <summary>Turned about its own y axis.</summary>
    [MethodImpl(Inline)] public Frame AboutY(Wide sin, Wide cos) => new((X * cos).Plus(Z, -sin), Y, (Z * cos).Plus(X, sin));

    /// <summary>Turned about its own z axis.</summary>
    [MethodImpl(Inline)] public Frame AboutZ(Wide sin, Wide cos) => new((X * cos).Plus(Y, sin), (Y * cos).Plus(X, -sin), Z);
}
