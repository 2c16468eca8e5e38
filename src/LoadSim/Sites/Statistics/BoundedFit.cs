using MathNet.Numerics;

namespace LoadSim.Sites.Statistics;

/// <summary>The minimum of a function of two bounded parameters.</summary>
internal static class BoundedFit
{
    /// <summary>Nelder and Mead's search, on angles whose sines map into the bounds. It runs twice, as a simplex can collapse early.</summary>
    public static (double X, double Y) Minimise(
        Func<double, double, double> error, (double Low, double Start, double High) x, (double Low, double Start, double High) y)
    {
        static double Value((double Low, double Start, double High) bounds, double angle) =>
            double.Lerp(bounds.Low, bounds.High, (1 + Math.Sin(angle)) / 2);
        static double Angle((double Low, double Start, double High) bounds) =>
            Math.Asin(2 * (bounds.Start - bounds.Low) / (bounds.High - bounds.Low) - 1);
        var (a, b) = (Angle(x), Angle(y));
        var best = (Error: double.PositiveInfinity, A: a, B: b);
        double Tracked(double first, double second)
        {
            double value = error(Value(x, first), Value(y, second));
            best = value < best.Error ? (value, first, second) : best;
            return value;
        }

        for (int run = 0; run < 2; run++)
        {
            try
            {
                FindMinimum.OfFunction(Tracked, best.A, best.B, tolerance: 1e-12, maxIterations: 400);
            }
            catch (MathNet.Numerics.Optimization.MaximumIterationsException)
            {
                // The best point so far stands: a flat valley's floor is as good anywhere.
            }
        }

        return (Value(x, best.A), Value(y, best.B));
    }
}
