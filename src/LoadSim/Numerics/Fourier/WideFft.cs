using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace LoadSim.Numerics.Fourier;

/// <summary>
/// The sum x(n) = Σ X(k) exp(2πi kn/N), one transform in each lane, in place (Cooley and Tukey, decimation in time).
/// The caller puts X(k) at <see cref="Positions"/>[k], which saves the reordering pass; x comes out in order.
/// </summary>
internal sealed unsafe class WideFft
{
    /// <summary>Longer transforms finish one part before they touch the next, so that most passes stay in the first-level cache.</summary>
    private const int CachedLength = 256;

    private static readonly ConcurrentDictionary<int, WideFft> Plans = new();

    /// <summary>The last pass first.</summary>
    private readonly Stage[] _stages;

    private WideFft(int length)
    {
        var stages = new List<Stage>();
        for (int rest = length; rest > 1; rest /= stages[^1].Radix)
        {
            stages.Add(new Stage(rest, rest % 5 == 0 ? 5 : rest % 4 == 0 ? 4 : rest % 3 == 0 ? 3 : 2));
        }

        _stages = [.. stages];
        Positions = [.. Enumerable.Range(0, length).Select(PositionOf)];
    }

    public int[] Positions { get; }

    public static WideFft OfLength(int length) => length == FastLength(length)
        ? Plans.GetOrAdd(length, static length => new WideFft(length))
        : throw new ArgumentOutOfRangeException(nameof(length), length, "The length may have no prime factor above 5.");

    /// <summary>The first length from <paramref name="least"/> on whose prime factors are 2, 3 and 5.</summary>
    public static int FastLength(int least)
    {
        for (int length = Math.Max(least, 2); ; length++)
        {
            int rest = length;
            foreach (int prime in (ReadOnlySpan<int>)[2, 3, 5])
            {
                while (rest % prime == 0)
                {
                    rest /= prime;
                }
            }

            if (rest == 1)
            {
                return length;
            }
        }
    }

    public void Transform(WideComplex* data) => Transform(data, 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transform(WideComplex* data, int level)
    {
        var stage = _stages[level];
        if (stage.Length > CachedLength)
        {
            for (int part = 0; part < stage.Radix; part++)
            {
                Transform(data + (part * stage.PartLength), level + 1);
            }

            stage.Run(data, stage.Length);
            return;
        }

        for (int inner = _stages.Length - 1; inner >= level; inner--)
        {
            _stages[inner].Run(data, stage.Length);
        }
    }

    private int PositionOf(int k)
    {
        int position = 0;
        foreach (var stage in _stages)
        {
            position += k % stage.Radix * stage.PartLength;
            k /= stage.Radix;
        }

        return position;
    }

    /// <summary>A pass that joins <c>radix</c> finished parts into one transform of <c>length</c>.</summary>
    private sealed class Stage(int length, int radix)
    {
        private readonly Twiddle[] _twiddles =
        [
            .. from j in Enumerable.Range(0, length / radix)
               from part in Enumerable.Range(1, radix - 1)
               select new Twiddle(Math.Tau * j * part / length),
        ];

        public int Length { get; } = length;
        public int Radix { get; } = radix;
        public int PartLength { get; } = length / radix;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run(WideComplex* data, int count)
        {
            switch (Radix)
            {
                case 2: Run<Radix2>(data, count); break;
                case 3: Run<Radix3>(data, count); break;
                case 4: Run<Radix4>(data, count); break;
                default: Run<Radix5>(data, count); break;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Run<TButterfly>(WideComplex* data, int count)
            where TButterfly : IButterfly
        {
            nint step = PartLength, stride = Length;
            fixed (Twiddle* twiddles = _twiddles)
            {
                for (WideComplex* block = data, end = data + count; block < end; block += stride)
                {
                    TButterfly.Apply(block, step, twiddles, turn: false);
                    for (nint j = 1; j < step; j++)
                    {
                        TButterfly.Apply(block + j, step, twiddles + (j * (TButterfly.Radix - 1)), turn: true);
                    }
                }
            }
        }
    }
}
