using LoadSim.Numerics;
using LoadSim.Sites.Records;
using MathNet.Numerics.Statistics;

namespace LoadSim.Sites.Methods;

/// <summary>From wind alone: shear and intensity, each over its neutral value in that direction. Svenningsen, Slot and Thøgersen (2018).</summary>
/// <param name="Lower">The lower level of the shear.</param>
/// <param name="Upper">Its upper level.</param>
internal sealed record ShearTurbulence(double Lower, double Upper) : StabilityMethod
{
    private const int HalfSector = 10;
    private const double NeutralShare = 0.02;

    /// <summary>A sector with fewer records has not seen a strong wind.</summary>
    private const int LeastInSector = 20;

    /// <summary>A shorter record seldom holds a gale from every direction.</summary>
    private const int LeastDays = 90;

    /// <summary>The exponential is a fit for ratios above 0; negative shear would take it to any size.</summary>
    private const double MostUnstable = -100;

    private static readonly TimeSpan HalfWindow = TimeSpan.FromHours(1);

    public override string Model => "shear-turbulence";

    /// <summary>The level of σ, at which ζ holds. By default the one nearest the upper level.</summary>
    public double? Height { get; init; }

    /// <summary>Equations 8 and 9 of the paper.</summary>
    public static double Zeta(double ratio) => ratio >= 1 ? (ratio - 1) / 4.1 : Math.Max(MostUnstable, -Math.Exp((0.4 - ratio) / 0.15));

    public override Estimator Prepare(Observations site)
    {
        var (low, high) = (site.Speed(Lower, "heights"), site.Speed(Upper, "heights"));
        double height = Height ?? site.DeviationHeights().DefaultIfEmpty(Upper).MinBy(level => Math.Abs(level - Upper));
        var sigma = site.Deviation(height)
            ?? throw site.Absent("speed-std or intensity", height, Height is null ? "heights" : "height", Quantity.SpeedStd, Quantity.Intensity);
        var anemometer = site.Speed(height, "height");
        var vane = site.Nearest(Quantity.Direction, height) ?? throw new ModelRangeException("model", "this method needs a column with 'quantity: direction'");

        var drops = new Drop[site.Count];
        var samples = new List<Sample>();
        for (int i = 0; i < site.Count; i++)
        {
            var (below, above, speed, deviation, direction) = (low[i], high[i], anemometer[i], sigma[i], vane[i]);
            drops[i] = Reading.FirstDrop(below, above, speed, deviation, direction) is not Drop.None and var drop ? drop
                : below.Value * above.Value * speed.Value * deviation.Value > 0 ? Drop.NoNeutralReference : Drop.Calm;
            if (drops[i] == Drop.NoNeutralReference)
            {
                int degree = (int)Math.Round(Sector.Wrap(direction.Value) / Units.Degree) % 360;
                samples.Add(new(i, speed.Value, degree, Math.Log(above.Value / below.Value) / Math.Log(Upper / Lower), deviation.Value / speed.Value));
            }
        }

        double[] zetas = Zetas(site.Record, samples);
        bool isShort = samples.Count * site.Record.Interval.TotalDays < LeastDays;
        return new(Math.Max(Upper, height), high.Source, i => double.IsNaN(zetas[i]) ? drops[i] : new Reading(zetas[i] / height))
        {
            Assumptions = isShort ? [$"Each direction's strongest winds are taken as neutral, which fewer than {LeastDays} days of data make doubtful."] : [],
        };
    }

    private static double[] Zetas(SiteRecord record, List<Sample> samples)
    {
        var neutral = NeutralLevels(samples);
        Sample[] relative =
        [
            .. samples.Where(sample => neutral[sample.Degree].Shear > 0).Select(sample =>
                sample with { Shear = sample.Shear / neutral[sample.Degree].Shear, Intensity = sample.Intensity / neutral[sample.Degree].Intensity }),
        ];
        double[] zetas = [.. Enumerable.Repeat(double.NaN, record.Count)];
        long[] times = [.. relative.Select(sample => record.Starts[sample.Record].UtcTicks)];
        double[] shears = [.. relative.Select(sample => sample.Shear)], intensities = [.. relative.Select(sample => sample.Intensity)];
        for (int i = 0, first = 0, end = 0; i < relative.Length; i++)
        {
            while (times[i] - times[first] > HalfWindow.Ticks)
            {
                first++;
            }

            while (end < times.Length && times[end] - times[i] <= HalfWindow.Ticks)
            {
                end++;
            }

            zetas[relative[i].Record] = Zeta(ArrayStatistics.MedianInplace(shears[first..end]) / ArrayStatistics.MedianInplace(intensities[first..end]));
        }

        return zetas;
    }

    /// <summary>For each degree, the medians over the strongest winds of its sector; NaN where the sector is too thin.</summary>
    private static (double Shear, double Intensity)[] NeutralLevels(List<Sample> samples)
    {
        var byDegree = samples.OrderByDescending(sample => sample.Speed).ToLookup(sample => sample.Degree);
        return [.. Enumerable.Range(0, 360).Select(centre =>
        {
            var sector = Enumerable.Range(centre - HalfSector + 360, 2 * HalfSector + 1).Select(degree => byDegree[degree % 360]).ToArray();
            int count = sector.Sum(degree => degree.Count()), top = (int)Math.Ceiling(NeutralShare * count);
            var strongest = sector.SelectMany(degree => degree.Take(top)).OrderByDescending(sample => sample.Speed).Take(top).ToArray();
            return count < LeastInSector
                ? (double.NaN, double.NaN)
                : (strongest.Select(sample => sample.Shear).Median(), strongest.Select(sample => sample.Intensity).Median());
        })];
    }

    private readonly record struct Sample(int Record, double Speed, int Degree, double Shear, double Intensity);
}
