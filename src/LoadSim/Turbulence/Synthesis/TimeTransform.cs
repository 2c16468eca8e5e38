using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using LoadSim.Numerics;
using LoadSim.Numerics.Fourier;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Turbulence.Synthesis;

/// <summary>
/// Turns Fourier coefficients into a field. Lanes hold neighbouring series in the field's own order (u, v, w, u, ...), so a
/// finished vector is a run of the field as it stands. A real series of N steps takes one complex transform of N/2.
/// </summary>
internal sealed unsafe class TimeTransform
{
    /// <summary>The 16 bits span this many standard deviations each way.</summary>
    private const double Headroom = 8;

    /// <summary>Series written to the field together: enough to fill cache lines, and few enough to stay in the second-level cache.</summary>
    private const int RunLength = 64;

    private readonly AlignedBuffer<WideComplex> _work = new();
    private readonly AlignedBuffer<Vector<short>> _finished = new();
    private readonly AlignedBuffer<int> _frequencyKeys = new();
    private Twiddle[] _turns = [];

    /// <summary>The number of steps, from <paramref name="least"/> on, that this transform can make.</summary>
    public static int StepsFor(int least) => 2 * WideFft.FastLength((least + 1) / 2);

    /// <param name="grid">The field's nodes.</param>
    /// <param name="phases">The coefficients.</param>
    /// <param name="amplitudes">The factor on the coefficients of each row and component, at each frequency number below steps/2.</param>
    /// <param name="storage">The array to fill, or null for a new one.</param>
    public WindField Run(WindGrid grid, PhaseTable phases, Amplitudes amplitudes, short[]? storage)
    {
        int half = grid.Steps / 2, series = 3 * grid.Rows * grid.Columns;
        var fft = WideFft.OfLength(half);
        var field = new WindField(grid, storage) { U = Packing(0), V = Packing(1), W = Packing(2) };
        ReadOnlySpan<float> steps = [field.U.Step, field.V.Step, field.W.Step];
        int* keys = Prepare(half, phases.Random);
        WideComplex* work = _work.Reserve(half);
        Vector<short>* finished = _finished.Reserve((long)half * (RunLength / Wide.Count));
        Span<LaneSet> sets = stackalloc LaneSet[Wide.Count];
        for (int start = 0; start < series; start += RunLength)
        {
            int count = Math.Min(RunLength, series - start);
            for (int offset = 0; offset < count; offset += Wide.Count)
            {
                int block = (start + offset) / Wide.Count;
                int setCount = SortLanes(grid, amplitudes, start + offset, steps, sets, out Wide scale);
                Fill(work, fft.Positions, new Coefficients(phases, block, keys, sets[..setCount], scale));
                fft.Transform(work);
                Round(work, half, finished + ((long)half * (offset / Wide.Count)));
            }

            Scatter((short*)finished, field, start, count);
        }

        return field;

        Quantisation Packing(int component) => new((float)Math.Max(Headroom * amplitudes.LargestSigma(component) / 32768, 1e-12), 0);
    }

    /// <summary>Groups a block's lanes by the amplitudes they take, and finds the factor that leads to the field's integers.</summary>
    private static int SortLanes(WindGrid grid, Amplitudes amplitudes, int first, ReadOnlySpan<float> steps, Span<LaneSet> sets, out Wide scale)
    {
        Span<float> scales = stackalloc float[Wide.Count];
        int count = 0;
        for (int lane = 0; lane < Wide.Count; lane++)
        {
            int component = (first + lane) % 3, row = Math.Min((first + lane) / (3 * grid.Columns), grid.Rows - 1);
            float* table = amplitudes.Of(row, component);
            int set = 0;
            while (set < count && sets[set].Amplitudes != table)
            {
                set++;
            }

            WideInt mask = Vector.Equals(WideInt.Indices, new WideInt(lane));
            sets[set] = new LaneSet(set < count ? sets[set].Mask | mask : mask, table);
            count = Math.Max(count, set + 1);

            // Half of each coefficient belongs to the negative frequency.
            scales[lane] = 0.5f / steps[component];
        }

        scale = new Wide(scales);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Round(WideComplex* work, int half, Vector<short>* finished)
    {
        for (nint m = 0; m < half; m++)
        {
            finished[m] = Vector.Narrow(PhaseTable.Round16(work[m].Re), PhaseTable.Round16(work[m].Im));
        }
    }

    /// <summary>Copies finished blocks, each a run of all its steps, into the field's order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scatter(short* finished, WindField field, int start, int count)
    {
        const int StepsAhead = 16;
        nint pitch = field.Index(1, 0, 0), steps = field.Grid.Steps, whole = count / Wide.Count * Wide.Count;
        fixed (short* values = field.Values)
        {
            for (nint step = 0; step < steps; step++)
            {
                short* source = finished + (step * Wide.Count), target = values + (step * pitch) + start;
                for (nint ahead = 0; Sse.IsSupported && ahead <= count; ahead += 32)
                {
                    Sse.Prefetch0(target + (StepsAhead * pitch) + ahead);
                }

                for (nint offset = 0; offset < whole; offset += Wide.Count)
                {
                    Unsafe.CopyBlockUnaligned(target + offset, source + (offset * steps), (uint)(Wide.Count * sizeof(short)));
                }

                for (nint offset = whole; offset < count; offset++)
                {
                    target[offset] = source[(whole * steps) + offset - whole];
                }
            }
        }
    }

    private int* Prepare(int half, RandomPhases random)
    {
        if (_turns.Length != half)
        {
            _turns = [.. Enumerable.Range(0, half).Select(k => new Twiddle(Math.PI * k / half))];
        }

        int* keys = _frequencyKeys.Reserve(half + Wide.Count);
        for (int k = 0; k < half; k += Wide.Count)
        {
            *(WideInt*)(keys + k) = random.Frequency(WideInt.Indices + new WideInt(k));
        }

        return keys;
    }

    /// <summary>Folds the spectrum so that the transform gives even steps as real parts and odd steps as imaginary parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(WideComplex* work, int[] positions, Coefficients coefficients)
    {
        int half = positions.Length;
        work[0] = default;
        for (int k = 1; k <= half / 2; k++)
        {
            WideComplex low = coefficients.At(k), high = coefficients.At(half - k);
            var even = new WideComplex(low.Re + high.Re, low.Im - high.Im);
            var odd = _turns[k].Turn(new WideComplex(low.Re - high.Re, low.Im + high.Im));
            work[positions[k]] = even.PlusI(odd);
            work[positions[half - k]] = new WideComplex(even.Re + odd.Im, odd.Re - even.Im);
        }
    }

    private readonly struct LaneSet(WideInt mask, float* amplitudes)
    {
        public readonly WideInt Mask = mask;
        public readonly float* Amplitudes = amplitudes;
    }

    /// <summary>The scaled coefficients of one block of series.</summary>
    private readonly ref struct Coefficients(PhaseTable phases, int block, int* frequencyKeys, ReadOnlySpan<LaneSet> sets, Wide scale)
    {
        private readonly WideInt _sources = phases.SourcesOf(block);
        private readonly WideInt* _stored = phases.Block(block);
        private readonly int _storedCount = phases.Stored;
        private readonly ReadOnlySpan<LaneSet> _sets = sets;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public WideComplex At(int k)
        {
            Wide amplitude = Wide.Zero;
            foreach (ref readonly var set in _sets)
            {
                amplitude = Select(set.Mask, new Wide(set.Amplitudes[k]), amplitude);
            }

            amplitude *= scale;
            return k < _storedCount
                ? PhaseTable.Unpack(_stored[k], amplitude)
                : RandomPhases.Draw(_sources, new WideInt(frequencyKeys[k])) * amplitude;
        }
    }
}
