using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Sites.Methods;

/// <summary>
/// From wind alone: shear and intensity, each over its neutral value in that direction. Svenningsen, Slot and Thøgersen (2018).
/// </summary>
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
        var vane = site.Nearest(Quantity.Direction, height)
            ?? throw new ModelRangeException("model", "this method needs a column with 'quantity: direction'");

        var drops = new Drop[site.Count];
        var samples = new List<Sample>(site.Count);
        for (int i = 0; i < site.Count; i++)
        {
            var (below, above, speed, deviation, direction) = (low[i], high[i], anemometer[i], sigma[i], vane[i]);
            drops[i] = Reading.FirstDrop(below, above, speed, deviation, direction) is not Drop.None and var drop ? drop
                : below.Value * above.Value * speed.Value * deviation.Value > 0 ? Drop.NoNeutralReference : Drop.Calm;
            if (drops[i] == Drop.NoNeutralReference)
            {
                int degree = (int)Math.Round(Sector.Wrap(direction.Value) / Units.Degree) % 360;
                double shear = Math.Log(above.Value / below.Value) / Math.Log(Upper / Lower);
                samples.Add(new(i, degree, speed.Value, shear, deviation.Value / speed.Value));
            }
        }

        bool isShort = samples.Count * site.Record.Interval.TotalDays < LeastDays;
        double[] zetas = Zetas(site.Record, samples);
        return new(Math.Max(Upper, height), high.Source, i => double.IsNaN(zetas[i]) ? drops[i] : new Reading(zetas[i] / height))
        {
            Assumptions = isShort
                ? [$"Each direction's strongest winds are taken as neutral, which fewer than {LeastDays} days of data make doubtful."]
                : [],
        };
    }

    private static double[] Zetas(SiteRecord record, List<Sample> samples)
    {
        var neutral = NeutralLevels(samples);
        samples.RemoveAll(sample => !(neutral[sample.Degree].Shear > 0));
        double[] zetas = new double[record.Count];
        Array.Fill(zetas, double.NaN);
        var (shears, intensities) = (new List<double>(), new List<double>());
        long Time(int sample) => record.Starts[samples[sample].Record].UtcTicks;
        for (int i = 0, first = 0; i < samples.Count; i++)
        {
            while (Time(i) - Time(first) > HalfWindow.Ticks)
            {
                first++;
            }

            for (int near = first; near < samples.Count && Time(near) - Time(i) <= HalfWindow.Ticks; near++)
            {
                var sample = samples[near];
                shears.Add(sample.Shear / neutral[sample.Degree].Shear);
                intensities.Add(sample.Intensity / neutral[sample.Degree].Intensity);
            }

            zetas[samples[i].Record] = Zeta(TakeMedian(shears) / TakeMedian(intensities));
        }

        return zetas;
    }

    /// <summary>For each degree, the medians over the strongest winds of its sector; NaN where the sector is too thin.</summary>
    private static (double Shear, double Intensity)[] NeutralLevels(List<Sample> samples)
    {
        var counts = samples.CountBy(sample => sample.Degree).ToDictionary();
        int[] Sector(int centre) => [.. Enumerable.Range(centre - HalfSector + 360, 2 * HalfSector + 1).Select(degree => degree % 360)];
        int[][] sectors = [.. Enumerable.Range(0, 360).Select(Sector)];
        int[] sizes = [.. sectors.Select(sector => sector.Sum(counts.GetValueOrDefault))];
        (List<double> Shears, List<double> Intensities)[] strongest = [.. sectors.Select(_ => (new List<double>(), new List<double>()))];
        foreach (int index in Enumerable.Range(0, samples.Count).OrderByDescending(i => samples[i].Speed))
        {
            foreach (int centre in sectors[samples[index].Degree])
            {
                if (strongest[centre].Shears.Count < NeutralShare * sizes[centre])
                {
                    strongest[centre].Shears.Add(samples[index].Shear);
                    strongest[centre].Intensities.Add(samples[index].Intensity);
                }
            }
        }

        return
        [
            .. strongest.Zip(sizes, (top, size) => size < LeastInSector
                ? (double.NaN, double.NaN)
                : (TakeMedian(top.Shears), TakeMedian(top.Intensities))),
        ];
    }

    /// <summary>Empties the list, so that it can serve the next window.</summary>
    private static double TakeMedian(List<double> values)
    {
        values.Sort();
        double median = (values[values.Count / 2] + values[(values.Count - 1) / 2]) / 2;
        values.Clear();
        return median;
    }

    private readonly record struct Sample(int Record, int Degree, double Speed, double Shear, double Intensity);
}
