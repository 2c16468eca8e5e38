using System.Numerics;
using System.Runtime.CompilerServices;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Numerics;

/// <summary>
/// Counter-based random phases: each is a hash of the wind speed, the seed number, a source (a component at a point, or of a mode)
/// and a frequency, so it does not matter in which order, lane or thread they are drawn.
/// </summary>
internal readonly struct RandomPhases
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // The multipliers and shifts of Wellons' "lowbias32" permutation of 32-bit integers.
    private const int First = 0x7FEB352D, Second = unchecked((int)0x846CA68B);

    private readonly int _sourceKey, _frequencyKey;

    /// <param name="speed">Counts to the nearest µm/s, so that 4.3 typed and 4.3 reached by steps draw the same phases.</param>
    /// <param name="seed">The seed number.</param>
    public RandomPhases(double speed, int seed)
    {
        ulong key = SplitMix(SplitMix((ulong)Math.Round(speed * 1e6)) + (ulong)seed);
        (_sourceKey, _frequencyKey) = ((int)key, (int)(key >> 32));
    }

    [MethodImpl(Inline)] public WideInt Source(WideInt index) => Permute(index + new WideInt(_sourceKey));
    [MethodImpl(Inline)] public WideInt Source(int index) => Source(new WideInt(index));
    [MethodImpl(Inline)] public WideInt Frequency(WideInt index) => Permute(index + new WideInt(_frequencyKey));

    /// <summary>
    /// A point on the unit circle, within 1e-3, from a hashed <see cref="Source(int)"/> and <see cref="Frequency"/>.
    /// The top bit picks the half circle; Abramowitz and Stegun 4.3.96 and 4.3.98 give the point on it.
    /// </summary>
    [MethodImpl(Inline)]
    public static WideComplex Draw(WideInt source, WideInt frequency)
    {
        WideInt bits = (source ^ frequency) * First;
        bits = (bits ^ (bits >>> 15)) * Second;
        Wide sign = Vector.AsVectorSingle(bits);
        Wide x = Vector.ConvertToSingle(bits << 1) * (MathF.PI / 4294967296f);
        Wide x2 = x * x;
        Wide cos = Fma(Fma(x2, 0.03705f, -0.49670f), x2, 1f);
        return new WideComplex(TimesSign(cos, sign), x * Fma(Fma(x2, 0.00761f, -0.16605f), x2, 1f));
    }

    [MethodImpl(Inline)]
    private static WideInt Permute(WideInt x)
    {
        x = (x ^ (x >>> 16)) * First;
        x = (x ^ (x >>> 15)) * Second;
        return x ^ (x >>> 16);
    }

    /// <summary>The output function of Steele, Lea and Flood's SplitMix64.</summary>
    private static ulong SplitMix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
