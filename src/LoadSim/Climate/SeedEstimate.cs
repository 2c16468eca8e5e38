namespace LoadSim.Climate;

/// <summary>
/// A figure made from random runs, with its scatter to first order. Runs of one speed and seed share their eddies,
/// whatever their stability or set, so their deviations are added before they are squared.
/// </summary>
internal sealed class SeedEstimate
{
    /// <summary>What each speed and seed adds to the error; null when a bin has a single random run.</summary>
    private readonly SortedDictionary<(double WindSpeed, int Seed), double>? _effects;

    private SeedEstimate(double value, SortedDictionary<(double, int), double>? effects) => (Value, _effects) = (value, effects);

    public double Value { get; }

    /// <summary>One standard error; null when there are too few seeds to tell, and 0 without turbulence.</summary>
    public double? StandardError => _effects is null ? null : Math.Sqrt(_effects.Values.Sum(effect => effect * effect));

    /// <param name="value">The figure.</param>
    /// <param name="bins">The runs behind it.</param>
    /// <param name="sensitivity">How much the figure moves with each bin's mean.</param>
    public static SeedEstimate Of(double value, IEnumerable<LoadBin> bins, Func<LoadBin, double> sensitivity)
    {
        var effects = new SortedDictionary<(double, int), double>();
        foreach (var bin in bins.Where(bin => bin.Runs.Any(run => run.Seed is not null)))
        {
            int n = bin.Runs.Count;
            if (n < 2)
            {
                return new(value, null);
            }

            double mean = bin.Mean, weight = sensitivity(bin) / Math.Sqrt(n * (n - 1.0));
            foreach (var run in bin.Runs)
            {
                var key = (bin.WindSpeed, run.Seed.GetValueOrDefault());
                effects[key] = effects.GetValueOrDefault(key) + (weight * (run.Value - mean));
            }
        }

        return new(value, effects);
    }

    /// <summary>This figure over another. The scatter that they share through their eddies cancels.</summary>
    public SeedEstimate Over(SeedEstimate other)
    {
        double ratio = Value / other.Value;
        if (_effects is null || other._effects is null)
        {
            return new(ratio, null);
        }

        var effects = new SortedDictionary<(double, int), double>();
        foreach (var key in _effects.Keys.Union(other._effects.Keys))
        {
            effects[key] = (_effects.GetValueOrDefault(key) - (ratio * other._effects.GetValueOrDefault(key))) / other.Value;
        }

        return new(ratio, effects);
    }
}
