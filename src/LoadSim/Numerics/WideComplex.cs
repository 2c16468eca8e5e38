using System.Runtime.CompilerServices;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Numerics;

/// <summary>A complex number in each lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct WideComplex(Wide re, Wide im)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly Wide Re = re, Im = im;

    [MethodImpl(Inline)] public static WideComplex operator +(WideComplex a, WideComplex b) => new(a.Re + b.Re, a.Im + b.Im);
    [MethodImpl(Inline)] public static WideComplex operator -(WideComplex a, WideComplex b) => new(a.Re - b.Re, a.Im - b.Im);
    [MethodImpl(Inline)] public static WideComplex operator *(WideComplex a, Wide b) => new(a.Re * b, a.Im * b);

    [MethodImpl(Inline)]
    public static WideComplex operator *(WideComplex a, WideComplex b) =>
        new(Fma(a.Re, b.Re, -(a.Im * b.Im)), Fma(a.Re, b.Im, a.Im * b.Re));

    /// <summary>This plus a real multiple of another.</summary>
    [MethodImpl(Inline)] public WideComplex Plus(float factor, WideComplex b) => new(Fma(b.Re, factor, Re), Fma(b.Im, factor, Im));

    /// <summary>This plus an imaginary multiple of another.</summary>
    [MethodImpl(Inline)] public WideComplex PlusI(float factor, WideComplex b) => new(Fma(b.Im, -factor, Re), Fma(b.Re, factor, Im));

    [MethodImpl(Inline)] public WideComplex PlusI(WideComplex b) => new(Re - b.Im, Im + b.Re);
    [MethodImpl(Inline)] public WideComplex MinusI(WideComplex b) => new(Re + b.Im, Im - b.Re);
}
