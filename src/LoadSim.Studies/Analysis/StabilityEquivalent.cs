using LoadSim.Climate;

namespace LoadSim.Studies.Analysis;

/// <summary>At one speed, the single ζ that loads a channel as the whole distribution does. Holtslag (2016), section 5.4.3.</summary>
/// <param name="WindSpeed">m/s.</param>
/// <param name="MeanZeta">Of the climate at that speed.</param>
/// <param name="Load">The 1 Hz equivalent range over the distribution, by Miner's rule.</param>
/// <param name="Zeta">The crossing nearest the mean; null when there is none.</param>
/// <param name="LinearLoad">The loads averaged linearly, as in that work.</param>
/// <param name="LinearZeta">The crossing for that average.</param>
internal sealed record StabilityEquivalent(
    double WindSpeed, double MeanZeta, double Load, double? Zeta, double LinearLoad, double? LinearZeta)
{
    /// <summary>For each speed at which the variant has several stabilities and the climate weighs them.</summary>
    public static IEnumerable<StabilityEquivalent> Of(StudySummary summary, Variant variant, int quantity)
    {
        if (summary.Climate.Stability is not { } stability)
        {
            yield break;
        }

        foreach (var speed in summary.SpeedsOf(variant).Where(speed => speed.HasSeveralStabilities))
        {
            var points = speed.ByStability(quantity).Where(point => !double.IsNaN(point.Mean)).ToArray();
            double[] zetas = [.. points.Select(point => point.Zeta)];
            double[] loads = [.. points.Select(point => summary.ShortTerm(quantity, point.Mean))];
            double covered = points.Sum(point => point.Share), mean = stability.MeanZeta(speed.WindSpeed, summary.Study.Turbine.HubHeight);
            double load = summary.ShortTerm(quantity, points.Sum(point => point.Share * point.Mean) / covered);
            double linear = points.Zip(loads, (point, own) => point.Share * own).Sum() / covered;

            double? Crossing(double target) => covered > 0 && zetas.Length > 1 ? EquivalentStability.Find(zetas, loads, target, mean) : null;
            yield return new(speed.WindSpeed, mean, load, Crossing(load), linear, Crossing(linear));
        }
    }
}
