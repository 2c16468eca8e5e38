using LoadSim.Atmosphere;
using MathNet.Numerics.Statistics;

namespace LoadSim.Sites.Statistics;

/// <summary>How far two estimates of stability agree, on the records that both have.</summary>
/// <param name="Records">The number of those.</param>
/// <param name="SameSign">The share that both call stable, or both unstable.</param>
/// <param name="SameClass">The share that they put in the same class.</param>
/// <param name="RankCorrelation">Spearman's, of 1/L. Air too stable to have an L ranks highest.</param>
/// <param name="LengthRatio">The median of the first L over the second, where the signs agree.</param>
internal sealed record MethodAgreement(int Records, double SameSign, double SameClass, double RankCorrelation, double LengthRatio)
{
    /// <summary>So many records fix a correlation or a median to three digits.</summary>
    private const int Ranked = 20_000;

    public static MethodAgreement Of(int count, Func<int, double> first, Func<int, double> second, ClassScheme scheme)
    {
        int[] shared = [.. Enumerable.Range(0, count).Where(i => !double.IsNaN(first(i)) && !double.IsNaN(second(i)))];
        var pairs = Array.ConvertAll(
            Samples.Evenly(shared, Ranked), i => (A: Math.Min(first(i), double.MaxValue), B: Math.Min(second(i), double.MaxValue)));
        double Share(Func<int, bool> holds) => shared.Count(holds) / (double)shared.Length;
        return new(
            shared.Length,
            Share(i => Math.Sign(first(i)) == Math.Sign(second(i))),
            Share(i => scheme.IndexOf(first(i)) == scheme.IndexOf(second(i))),
            pairs.Length < 3 ? double.NaN : Correlation.Spearman(pairs.Select(pair => pair.A), pairs.Select(pair => pair.B)),
            pairs.Where(pair => pair.A * pair.B > 0 && Math.Max(pair.A, pair.B) < double.MaxValue).Select(pair => pair.B / pair.A).Median());
    }
}
