using System.Runtime.CompilerServices;
using LoadSim.Numerics;

namespace LoadSim.Fatigue;

/// <summary>A rainflow cycle, in the unit of its series.</summary>
/// <param name="Range">From peak to valley.</param>
/// <param name="Mean">Midway between them.</param>
/// <param name="Count">1, or 0.5 for a half cycle.</param>
public readonly record struct Cycle(double Range, double Mean, double Count);

/// <summary>The cycles of one series, in the order in which they closed.</summary>
internal readonly struct Cycles(ReadOnlyMemory<Cycle> items)
{
    public ReadOnlySpan<Cycle> Items => items.Span;

    /// <summary>Σ n R^m. Sums of different series add.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Damage(double exponent)
    {
        double sum = 0;
        int whole = (int)exponent;
        bool isWhole = whole == exponent && whole > 0;
        foreach (var cycle in Items)
        {
            sum += cycle.Count * (isWhole ? WholePower(cycle.Range, whole) : Math.Pow(cycle.Range, exponent));
        }

        return sum;
    }

    /// <summary>Goodman's correction: each cycle becomes the one about zero load that does the same damage.</summary>
    /// <param name="ultimateLoad">The load that breaks the part at once, either way, in the series' unit.</param>
    /// <exception cref="ModelRangeException">There is no ultimate load, or a cycle's mean reaches it.</exception>
    public Cycles AboutZero(double ultimateLoad)
    {
        if (ultimateLoad is not (> 0 and < double.PositiveInfinity))
        {
            throw new ModelRangeException("ultimate", "Goodman's correction needs an ultimate load above 0");
        }

        var corrected = items.ToArray();
        double worstMean = corrected.Select(cycle => Math.Abs(cycle.Mean)).DefaultIfEmpty().Max();
        if (worstMean >= ultimateLoad)
        {
            throw new ModelRangeException(
                "ultimate",
                FormattableString.Invariant(
                    $"a cycle's mean of {worstMean:G6} reaches the ultimate load of {ultimateLoad:G6}, so it cannot be corrected"));
        }

        foreach (ref var cycle in corrected.AsSpan())
        {
            cycle = new(cycle.Range / (1 - (Math.Abs(cycle.Mean) / ultimateLoad)), 0, cycle.Count);
        }

        return new(corrected);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double WholePower(double value, int exponent)
    {
        double result = 1;
        for (; exponent > 1; exponent >>= 1, value *= value)
        {
            if ((exponent & 1) != 0)
            {
                result *= value;
            }
        }

        return result * value;
    }
}
