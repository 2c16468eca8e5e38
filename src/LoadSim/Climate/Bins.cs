namespace LoadSim.Climate;

/// <summary>Shares a distribution out among simulated values.</summary>
internal static class Bins
{
    /// <summary>Edges midway between distinct, rising values, and the two outer ones.</summary>
    public static double[] Edges(IReadOnlyList<double> values, double first, double last)
    {
        if (values.Zip(values.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw new ArgumentException("The values must be distinct and rising.", nameof(values));
        }

        return [first, .. values.Zip(values.Skip(1), (low, high) => (low + high) / 2), last];
    }

    /// <summary>The mass of each value's bin, where the outer bins take the tails.</summary>
    public static double[] MassesWithTails(IReadOnlyList<double> values, Func<double, double> cumulative) =>
        Masses(Edges(values, double.NegativeInfinity, double.PositiveInfinity), cumulative);

    public static double[] Masses(double[] edges, Func<double, double> cumulative) =>
        [.. edges.Zip(edges.Skip(1), (low, high) => Math.Max(0, cumulative(high) - cumulative(low)))];

    /// <summary>The share of some weighted points that lies below a value. A point on the value counts half to each side.</summary>
    public static double ShareBelow(IEnumerable<(double Value, double Weight)> points, double limit)
    {
        const double Tie = 1e-9;
        double below = 0, total = 0;
        foreach (var (value, weight) in points)
        {
            below += Math.Abs(value - limit) <= Tie ? weight / 2 : value < limit ? weight : 0;
            total += weight;
        }

        return below / total;
    }
}
