namespace LoadSim.Climate;

/// <summary>The one stability that gives the load of the whole distribution. Holtslag (2016), section 5.4.3.</summary>
internal static class EquivalentStability
{
    /// <summary>Load is not monotonic in ζ: this is the crossing nearest the mean ζ, or null when there is none.</summary>
    /// <param name="zetas">Rising.</param>
    /// <param name="loads">The equivalent load at each, linear between them.</param>
    /// <param name="target">The equivalent load over the whole distribution.</param>
    /// <param name="meanZeta">The distribution's mean.</param>
    public static double? Find(IReadOnlyList<double> zetas, IReadOnlyList<double> loads, double target, double meanZeta)
    {
        // A distribution that lies in one bin gives that bin's load but for rounding.
        int Side(int i) => Math.Abs(loads[i] - target) <= 1e-12 * Math.Abs(target) ? 0 : loads[i] > target ? 1 : -1;

        var crossings = new List<double?>();
        for (int i = 0; i < zetas.Count; i++)
        {
            bool hasNext = i + 1 < zetas.Count;
            if (Side(i) == 0)
            {
                crossings.Add(hasNext && Side(i + 1) == 0 ? Math.Clamp(meanZeta, zetas[i], zetas[i + 1]) : zetas[i]);
            }
            else if (hasNext && Side(i + 1) == -Side(i))
            {
                crossings.Add(double.Lerp(zetas[i], zetas[i + 1], (target - loads[i]) / (loads[i + 1] - loads[i])));
            }
        }

        return crossings.MinBy(zeta => Math.Abs(zeta.GetValueOrDefault() - meanZeta));
    }
}
