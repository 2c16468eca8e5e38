using System.Runtime.CompilerServices;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Numerics.Fourier;

/// <summary>A turn of the complex plane. The negated sine is stored so that turning takes four operations.</summary>
internal readonly struct Twiddle(double angle)
{
    private readonly float _cos = (float)Math.Cos(angle), _sin = (float)Math.Sin(angle), _minusSin = -(float)Math.Sin(angle);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideComplex Turn(WideComplex x) => new(Fma(x.Re, _cos, x.Im * _minusSin), Fma(x.Im, _cos, x.Re * _sin));
}

/// <summary>The smallest transforms, in place on values <c>step</c> apart. Where <c>turn</c> is set, inputs after the first are turned.</summary>
internal unsafe interface IButterfly
{
    static abstract int Radix { get; }

    static abstract void Apply(WideComplex* x, nint step, Twiddle* twiddles, bool turn);
}

internal readonly unsafe struct Radix2 : IButterfly
{
    public static int Radix => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(WideComplex* x, nint step, Twiddle* twiddles, bool turn)
    {
        WideComplex a = x[0], b = turn ? twiddles[0].Turn(x[step]) : x[step];
        x[0] = a + b;
        x[step] = a - b;
    }
}

internal readonly unsafe struct Radix3 : IButterfly
{
    private const float Sin = 0.8660254038f;

    public static int Radix => 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(WideComplex* x, nint step, Twiddle* twiddles, bool turn)
    {
        WideComplex a = x[0], b = x[step], c = x[2 * step];
        if (turn)
        {
            b = twiddles[0].Turn(b);
            c = twiddles[1].Turn(c);
        }

        WideComplex sum = b + c, difference = b - c, even = a.Plus(-0.5f, sum);
        x[0] = a + sum;
        x[step] = even.PlusI(Sin, difference);
        x[2 * step] = even.PlusI(-Sin, difference);
    }
}

internal readonly unsafe struct Radix4 : IButterfly
{
    public static int Radix => 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(WideComplex* x, nint step, Twiddle* twiddles, bool turn)
    {
        WideComplex a = x[0], b = x[step], c = x[2 * step], d = x[3 * step];
        if (turn)
        {
            b = twiddles[0].Turn(b);
            c = twiddles[1].Turn(c);
            d = twiddles[2].Turn(d);
        }

        WideComplex evenSum = a + c, evenDifference = a - c, oddSum = b + d, oddDifference = b - d;
        x[0] = evenSum + oddSum;
        x[step] = evenDifference.PlusI(oddDifference);
        x[2 * step] = evenSum - oddSum;
        x[3 * step] = evenDifference.MinusI(oddDifference);
    }
}

internal readonly unsafe struct Radix5 : IButterfly
{
    // Of one and of two fifths of a turn.
    private const float Cos1 = 0.3090169944f, Cos2 = -0.8090169944f, Sin1 = 0.9510565163f, Sin2 = 0.5877852523f;

    public static int Radix => 5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(WideComplex* x, nint step, Twiddle* twiddles, bool turn)
    {
        WideComplex a = x[0], b = x[step], c = x[2 * step], d = x[3 * step], e = x[4 * step];
        if (turn)
        {
            b = twiddles[0].Turn(b);
            c = twiddles[1].Turn(c);
            d = twiddles[2].Turn(d);
            e = twiddles[3].Turn(e);
        }

        WideComplex sum1 = b + e, difference1 = b - e, sum2 = c + d, difference2 = c - d;
        WideComplex even1 = a.Plus(Cos1, sum1).Plus(Cos2, sum2), odd1 = difference1.Plus(Sin2 / Sin1, difference2);
        WideComplex even2 = a.Plus(Cos2, sum1).Plus(Cos1, sum2), odd2 = difference1.Plus(-Sin1 / Sin2, difference2);
        x[0] = a + sum1 + sum2;
        x[step] = even1.PlusI(Sin1, odd1);
        x[2 * step] = even2.PlusI(Sin2, odd2);
        x[3 * step] = even2.PlusI(-Sin2, odd2);
        x[4 * step] = even1.PlusI(-Sin1, odd1);
    }
}
