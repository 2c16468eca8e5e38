namespace LoadSim.Numerics;

/// <summary>Tables that are linear between their rows and held beyond them. Arguments rise.</summary>
internal static class Piecewise
{
    public static double Linear(IReadOnlyList<double> xs, IReadOnlyList<double> ys, double x) => Linear(xs.Count, i => xs[i], i => ys[i], x);

    public static double Linear<TRow>(IReadOnlyList<TRow> rows, Func<TRow, double> xOf, Func<TRow, double> yOf, double x) =>
        Linear(rows.Count, i => xOf(rows[i]), i => yOf(rows[i]), x);

    private static double Linear(int count, Func<int, double> xAt, Func<int, double> yAt, double x)
    {
        int low = 0, high = count - 1;
        if (x <= xAt(low) || x >= xAt(high))
        {
            return yAt(x <= xAt(low) ? low : high);
        }

        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = xAt(middle) <= x ? (middle, high) : (low, middle);
        }

        double atLow = yAt(low);
        return atLow + ((yAt(high) - atLow) * (x - xAt(low)) / (xAt(high) - xAt(low)));
    }
}
