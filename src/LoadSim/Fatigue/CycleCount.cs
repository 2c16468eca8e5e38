namespace LoadSim.Fatigue;

/// <summary>The rainflow count of a load series, after ASTM E1049: unbinned, end points included, the residue as half cycles.</summary>
public sealed class CycleCount
{
    private readonly Cycles cycles;

    private CycleCount(Cycle[] items)
    {
        cycles = new(items);
        Cycles = Array.AsReadOnly(items);
    }

    /// <summary>In the order in which they closed, and in the series' unit.</summary>
    public IReadOnlyList<Cycle> Cycles { get; }

    /// <summary>Counts the cycles of a series.</summary>
    /// <exception cref="ArgumentException">A sample is NaN or infinite.</exception>
    public static CycleCount Of(ReadOnlySpan<double> series) => new(new RainflowCounter().Count(series).Items.ToArray());

    /// <summary>The sum of count × range^m. The sums of different series add.</summary>
    /// <param name="exponent">Wöhler's m.</param>
    public double Damage(double exponent) => cycles.Damage(Positive(exponent, nameof(exponent)));

    /// <summary>The range that does the same damage in so many cycles.</summary>
    /// <param name="exponent">Wöhler's m.</param>
    /// <param name="equivalentCycles">The series' length in seconds gives the 1 Hz load.</param>
    public double EquivalentRange(double exponent, double equivalentCycles) =>
        EquivalentLoad.Range(Damage(exponent), exponent, Positive(equivalentCycles, nameof(equivalentCycles)));

    private static double Positive(double value, string name) =>
        value is > 0 and < double.PositiveInfinity ? value : throw new ArgumentOutOfRangeException(name, value, "It must be a finite number above 0.");
}
