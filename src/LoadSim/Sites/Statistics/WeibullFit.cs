using LoadSim.Climate;
using MathNet.Numerics.RootFinding;

namespace LoadSim.Sites.Statistics;

internal static class WeibullFit
{
    public const int LeastRecords = 20;

    private const double LeastShape = 0.3, MostShape = 50;

    /// <summary>By maximum likelihood, on the speeds above zero. Null when they are too few, or too much alike, to be a climate.</summary>
    public static Weibull? Of(IEnumerable<double> speeds)
    {
        double[] logs = [.. speeds.Where(speed => speed > 0).Select(speed => Math.Log(speed))];
        if (logs.Length < LeastRecords)
        {
            return null;
        }

        double mean = logs.Average();
        (double Weight, double Moment) Sums(double shape)
        {
            double weight = 0, moment = 0;
            foreach (double log in logs)
            {
                double power = Math.Exp(shape * (log - mean));
                (weight, moment) = (weight + power, moment + power * (log - mean));
            }

            return (weight, moment);
        }

        double Slope(double shape) => Sums(shape) is var (weight, moment) ? moment / weight - 1 / shape : 0;
        if (!(Slope(LeastShape) < 0 && Slope(MostShape) > 0) || !Brent.TryFindRoot(Slope, LeastShape, MostShape, 1e-7, 100, out double k))
        {
            return null;
        }

        double scale = Math.Exp(mean) * Math.Pow(Sums(k).Weight / logs.Length, 1 / k);
        return scale is >= 0.1 and <= 50 ? new(scale, k) : null;
    }

    /// <summary>The fit's mean cube over that of the speeds, less 1.</summary>
    public static double EnergyError(Weibull fit, IEnumerable<double> speeds) =>
        Math.Pow(fit.Scale, 3) * MathNet.Numerics.SpecialFunctions.Gamma(1 + 3 / fit.Shape) / speeds.Where(double.IsFinite)
            .Average(u => u * u * u) - 1;
}
