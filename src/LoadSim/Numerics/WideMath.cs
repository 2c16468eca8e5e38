using System.Numerics;
using System.Runtime.CompilerServices;

namespace LoadSim.Numerics;

/// <summary>
/// Arithmetic on lanes. Everything here is built from exactly rounded operations, so it gives the same bits at every vector width.
/// </summary>
internal static class WideMath
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// For the passes of a time step: optimised from the first call, and apart, since the JIT gives up on very large methods.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>Adding and subtracting this rounds a value below 2²² to the nearest integer, which is left in the low bits.</summary>
    private const float Rounder = 12582912f;

    extension(Wide)
    {
        [MethodImpl(Inline)] public static Wide operator +(Wide a, float b) => a + new Wide(b);
        [MethodImpl(Inline)] public static Wide operator +(float a, Wide b) => new Wide(a) + b;
        [MethodImpl(Inline)] public static Wide operator -(Wide a, float b) => a - new Wide(b);
        [MethodImpl(Inline)] public static Wide operator -(float a, Wide b) => new Wide(a) - b;
        [MethodImpl(Inline)] public static Wide operator /(float a, Wide b) => new Wide(a) / b;
    }

    /// <summary>a b + c, rounded once.</summary>
    [MethodImpl(Inline)] public static Wide Fma(Wide a, Wide b, Wide c) => Vector.FusedMultiplyAdd(a, b, c);
    [MethodImpl(Inline)] public static Wide Fma(Wide a, float b, Wide c) => Vector.FusedMultiplyAdd(a, new Wide(b), c);
    [MethodImpl(Inline)] public static Wide Fma(Wide a, Wide b, float c) => Vector.FusedMultiplyAdd(a, b, new Wide(c));
    [MethodImpl(Inline)] public static Wide Fma(Wide a, float b, float c) => Vector.FusedMultiplyAdd(a, new Wide(b), new Wide(c));

    [MethodImpl(Inline)] public static Wide Abs(Wide a) => Vector.Abs(a);
    [MethodImpl(Inline)] public static Wide Sqrt(Wide a) => Vector.SquareRoot(a);
    [MethodImpl(Inline)] public static Wide Lerp(Wide from, Wide to, Wide share) => Fma(to - from, share, from);

    // Min, Max and Clamp do not pass a NaN on: look for divergence in the states, not in their limited values.
    [MethodImpl(Inline)] public static Wide Min(Wide a, Wide b) => Vector.MinNative(a, b);
    [MethodImpl(Inline)] public static Wide Min(Wide a, float b) => Vector.MinNative(a, new Wide(b));
    [MethodImpl(Inline)] public static Wide Max(Wide a, Wide b) => Vector.MaxNative(a, b);
    [MethodImpl(Inline)] public static Wide Max(Wide a, float b) => Vector.MaxNative(a, new Wide(b));
    [MethodImpl(Inline)] public static Wide Clamp(Wide a, float low, float high) => Min(Max(a, low), high);
    [MethodImpl(Inline)] public static Wide Clamp(Wide a, Wide low, Wide high) => Min(Max(a, low), high);

    [MethodImpl(Inline)] public static WideInt Below(Wide a, Wide b) => Vector.LessThan(a, b);
    [MethodImpl(Inline)] public static WideInt Below(Wide a, float b) => Vector.LessThan(a, new Wide(b));
    [MethodImpl(Inline)] public static WideInt Above(Wide a, Wide b) => Vector.GreaterThan(a, b);
    [MethodImpl(Inline)] public static WideInt Above(Wide a, float b) => Vector.GreaterThan(a, new Wide(b));
    [MethodImpl(Inline)]
    public static Wide Select(WideInt mask, Wide then, Wide otherwise) =>
        Vector.ConditionalSelect(mask, then, otherwise);

    /// <summary>The value, negated where <paramref name="sign"/> is negative.</summary>
    [MethodImpl(Inline)] public static Wide TimesSign(Wide value, Wide sign) => value ^ (sign & new Wide(-0f));

    /// <summary>The nearest integer, for values below 2²².</summary>
    [MethodImpl(Inline)] public static Wide Round(Wide a) => a + new Wide(Rounder) - new Wide(Rounder);

    /// <summary>The same angle between −π and π.</summary>
    [MethodImpl(Inline)] public static Wide WrapAngle(Wide angle) => Fma(Round(angle * (1 / MathF.Tau)), -MathF.Tau, angle);

    /// <summary>Sine and cosine within 3e-7, for angles up to 100 rad. Taylor series on ±π/2.</summary>
    [MethodImpl(Inline)]
    public static (Wide Sin, Wide Cos) SinCos(Wide angle)
    {
        const float PiHigh = 3.140625f, PiLow = (float)(Math.PI - 3.140625);
        Wide shifted = Fma(angle, 1 / MathF.PI, Rounder);
        Wide halfTurns = shifted - new Wide(Rounder);
        Wide sign = Vector.AsVectorSingle(Vector.AsVectorInt32(shifted) << 31);
        Wide x = Fma(halfTurns, -PiLow, Fma(halfTurns, -PiHigh, angle));
        Wide x2 = x * x;
        Wide sin = Fma(Fma(Fma(Fma(x2, -1f / 39916800, 1f / 362880), x2, -1f / 5040), x2, 1f / 120), x2, -1f / 6);
        Wide cos = Fma(Fma(Fma(Fma(Fma(x2, 1f / 479001600, -1f / 3628800), x2, 1f / 40320), x2, -1f / 720), x2, 1f / 24), x2, -0.5f);
        return (Fma(sin * x2, x, x) ^ sign, Fma(cos, x2, 1f) ^ sign);
    }

    /// <summary>The angle of (x, y) within 2e-5 rad; 0 at the origin. Abramowitz and Stegun 4.4.47 on the first octant.</summary>
    [MethodImpl(Inline)]
    public static Wide Atan2(Wide y, Wide x)
    {
        Wide across = Abs(y), along = Abs(x);
        Wide t = Min(across, along) / Max(Max(across, along), 1e-30f);
        Wide t2 = t * t;
        Wide angle = t * Fma(Fma(Fma(Fma(t2, 0.0208351f, -0.0851330f), t2, 0.1801410f), t2, -0.3302995f), t2, 0.9998660f);
        angle = Select(Above(across, along), new Wide(MathF.PI / 2) - angle, angle);
        return TimesSign(Select(Below(x, 0f), new Wide(MathF.PI) - angle, angle), y);
    }

    /// <summary>eˣ within 5e-6 relative, for x from −87 to 87; the end values beyond. Taylor series on ±ln 2 / 2.</summary>
    [MethodImpl(Inline)]
    public static Wide Exp(Wide x)
    {
        x = Clamp(x, -87f, 87f);
        Wide shifted = Fma(x, 1.44269504f, Rounder);
        Wide r = Fma(shifted - new Wide(Rounder), -0.693147181f, x);
        Wide series = Fma(Fma(Fma(Fma(Fma(r, 1f / 120, 1f / 24), r, 1f / 6), r, 0.5f), r, 1f), r, 1f);
        return Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (Vector.AsVectorInt32(shifted) << 23));
    }

    /// <summary>ln x within 2e-7 (1 + |ln x|), for normal x above 0. The series of artanh on √½ to √2.</summary>
    [MethodImpl(Inline)]
    public static Wide Log(Wide x)
    {
        const int RootHalfBits = 0x3F3504F3;
        WideInt exponent = (Vector.AsVectorInt32(x) - new WideInt(RootHalfBits)) >> 23;
        Wide mantissa = Vector.AsVectorSingle(Vector.AsVectorInt32(x) - (exponent << 23));
        Wide t = (mantissa - Wide.One) / (mantissa + Wide.One);
        Wide t2 = t * t;
        Wide series = t * Fma(Fma(Fma(t2, 2f / 7, 2f / 5), t2, 2f / 3), t2, 2f);
        return Fma(Vector.ConvertToSingle(exponent), 0.693147181f, series);
    }
}
