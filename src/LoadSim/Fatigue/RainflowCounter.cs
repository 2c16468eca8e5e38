using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LoadSim.Fatigue;

/// <summary>
/// Rainflow counting after ASTM E1049, section 5.4.4: unbinned, end points included, the residue as half cycles.
/// A counter keeps its buffers, so counting again allocates nothing. Use one for each thread.
/// </summary>
internal sealed class RainflowCounter
{
    /// <summary>The steps whose directions fit in one word.</summary>
    private const int Block = 64;

    private double[] _turns = [];
    private Cycle[] _cycles = [];

    /// <summary>The cycles are valid until the next count.</summary>
    /// <exception cref="NonFiniteSampleException">A sample is NaN or infinite.</exception>
    public Cycles Count(ReadOnlySpan<float> series) => Pair(FindTurns(series));

    /// <inheritdoc cref="Count(ReadOnlySpan{float})"/>
    public Cycles Count(ReadOnlySpan<double> series) => Pair(FindTurns(series));

    /// <summary>
    /// Keeps the end points and every sample at which the series starts or stops rising. A plateau on a rising flank
    /// leaves two equal points, which pair off as a cycle of no range and change no other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindTurns<T>(ReadOnlySpan<T> series)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        if (series.IsEmpty)
        {
            return 0;
        }

        if (_turns.Length < series.Length)
        {
            _turns = new double[series.Length];
        }

        Span<double> turns = _turns;
        int count = 0, steps = series.Length - 1;

        // The step before the first is taken to go the other way, which makes the first sample a turn.
        ulong roseBefore = steps > 0 && series[1] > series[0] ? 0UL : 1UL;
        for (int start = 0; start < steps; start += Block)
        {
            int length = Math.Min(Block, steps - start);
            var block = series.Slice(start, length + 1);
            ulong rises = Rises(block, start);
            ulong changes = (rises ^ ((rises << 1) | roseBefore)) & (ulong.MaxValue >> (Block - length));
            for (; changes != 0; changes &= changes - 1)
            {
                turns[count++] = double.CreateTruncating(block[BitOperations.TrailingZeroCount(changes)]);
            }

            roseBefore = rises >> (Block - 1);
        }

        turns[count] = T.IsFinite(series[steps]) ? double.CreateTruncating(series[steps]) : throw new NonFiniteSampleException(steps);
        return count + 1;
    }

    /// <summary>Bit i is set where sample i + 1 is above sample i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Rises<T>(ReadOnlySpan<T> block, int start)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        ulong rises = 0;
        int i = 0;
        for (; i + Vector256<T>.Count < block.Length; i += Vector256<T>.Count)
        {
            var here = Vector256.Create(block[i..]);

            // x − x is 0 unless x is NaN or infinite; the loop below then finds which.
            if (here - here != Vector256<T>.Zero)
            {
                break;
            }

            rises |= (ulong)Vector256.GreaterThan(Vector256.Create(block[(i + 1)..]), here).ExtractMostSignificantBits() << i;
        }

        for (; i + 1 < block.Length; i++)
        {
            rises |= T.IsFinite(block[i]) ? (block[i + 1] > block[i] ? 1UL : 0UL) << i : throw new NonFiniteSampleException(start + i);
        }

        return rises;
    }

    /// <summary>The turns that are still open form a stack, which grows over those already read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cycles Pair(int turnCount)
    {
        if (_cycles.Length < turnCount)
        {
            _cycles = new Cycle[Math.Min(2L * turnCount, _turns.Length)];
        }

        Span<double> turns = _turns.AsSpan(0, turnCount);
        Span<Cycle> cycles = _cycles;
        int bottom = 0, top = 0, count = 0;
        for (int next = 1; next < turns.Length; next++)
        {
            double turn = turns[next];
            while (top > bottom && Math.Abs(turn - turns[top]) >= Math.Abs(turns[top] - turns[top - 1]))
            {
                if (top == bottom + 1)
                {
                    // A range that holds the starting point counts half, and the start moves on.
                    Add(cycles, ref count, turns[bottom++], turns[top], 0.5);
                }
                else
                {
                    Add(cycles, ref count, turns[top - 1], turns[top], 1);
                    top -= 2;
                }
            }

            turns[++top] = turn;
        }

        for (int i = bottom; i < top; i++)
        {
            Add(cycles, ref count, turns[i], turns[i + 1], 0.5);
        }

        return new(_cycles.AsMemory(0, count));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Span<Cycle> cycles, ref int count, double from, double to, double weight)
    {
        cycles[count] = new(Math.Abs(to - from), 0.5 * (from + to), weight);
        count += from != to ? 1 : 0;
    }
}

/// <summary>A series holds a NaN or an infinity. Whoever knows the channel and the time adds them.</summary>
internal sealed class NonFiniteSampleException(int position) : ArgumentException($"Sample {position} of the series is not a finite number.")
{
    /// <summary>Of the first such sample, from 0.</summary>
    public int Position { get; } = position;
}
