using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Sites.Records;
using LoadSim.Sites.Statistics;

namespace LoadSim.Sites.Jets;

/// <summary>A profile that holds a jet.</summary>
/// <param name="Record">Its record.</param>
/// <param name="Speeds">At every level of the survey.</param>
/// <param name="Maximum">The level of the jet.</param>
/// <param name="Minimum">The level to which the speed falls off.</param>
/// <param name="Event">Counted from 1. Jets in consecutive records are one event.</param>
internal sealed record Jet(int Record, double[] Speeds, int Maximum, int Minimum, int Event)
{
    public double Speed => Speeds[Maximum];
    public double Falloff => Speed - Speeds[Minimum];
}

/// <summary>The shape that fits a site's jets best.</summary>
/// <param name="P1">The profile's strength.</param>
/// <param name="P2">Its narrowness.</param>
/// <param name="Error">The root mean square, as a share of the jet's speed.</param>
/// <param name="Typical">The jet of median height and speed.</param>
internal sealed record JetShape(double P1, double P2, double Error, Jet Typical);

/// <summary>The jets of a site. Only complete profiles are searched, because a missing level hides jets.</summary>
/// <param name="Heights">The levels, from the bottom up.</param>
/// <param name="Source">The files of the top level.</param>
/// <param name="Profiles">The records that have a speed at every level.</param>
/// <param name="Jets">In order of time.</param>
/// <param name="ByFalloffAlone">How many there would be if every minimum counted.</param>
internal sealed record JetSurvey(double[] Heights, RecordSource Source, int[] Profiles, Jet[] Jets, int ByFalloffAlone)
{
    public const int LeastLevels = 3;

    /// <summary>Within these bounds the profile always has its maximum.</summary>
    public const double LeastP1 = 0.3, MostP1 = 0.99, LeastP2 = 0.25, MostP2 = 12;

    private const int JetsInFit = 1000;

    /// <summary>Null when no instrument has three levels.</summary>
    public static JetSurvey? Of(Observations site, JetRule rule)
    {
        double[] heights = rule.Heights is null ? UsualHeights(site.Record) : [.. rule.Heights.Distinct().Order()];
        if (heights.Length < LeastLevels)
        {
            return rule.Heights is null ? null : throw new ModelRangeException("heights", "a jet needs three different levels or more");
        }

        var levels = Array.ConvertAll(heights, height => site.Speed(height, "heights"));
        var (profiles, jets, loose) = (new List<int>(), new List<Jet>(), rule with { Rise = 0 });
        var speeds = new double[levels.Length];
        int byFalloffAlone = 0;
        for (int record = 0; record < site.Count; record++)
        {
            for (int level = 0; level < levels.Length; level++)
            {
                speeds[level] = levels[level][record].Value;
            }

            if (speeds.AsSpan().Contains(double.NaN))
            {
                continue;
            }

            profiles.Add(record);
            byFalloffAlone += loose.Find(speeds) is null ? 0 : 1;
            if (rule.Find(speeds) is var (maximum, minimum))
            {
                bool persists = jets.Count > 0 && jets[^1].Record == record - 1 && site.Record.Continues(record);
                jets.Add(new(record, [.. speeds], maximum, minimum, (jets.Count > 0 ? jets[^1].Event : 0) + (persists ? 0 : 1)));
            }
        }

        return new(heights, levels[^1].Source, [.. profiles], [.. jets], byFalloffAlone);
    }

    /// <summary>The jet profile through a jet's maximum.</summary>
    public MeanWind Model(Jet jet, double p1, double p2, Surface surface) =>
        new JetProfile(Heights[jet.Maximum]) { P1 = p1, P2 = p2 }.Solve(new(jet.Speed, Heights[jet.Maximum]) { Surface = surface });

    /// <summary>One P1 and P2 for all jets, by least squares on each profile up to its minimum, over its jet speed. Null without jets.</summary>
    public JetShape? Fit(Surface surface)
    {
        var jets = Samples.Evenly([.. Jets.Where(jet => surface.RoughnessAt(0.1 * jet.Speed) < Heights[jet.Maximum] / 5)], JetsInFit);
        double Error(double p1, double p2) => Math.Sqrt(jets.SelectMany(jet =>
        {
            var model = Model(jet, p1, p2, surface);
            return Enumerable.Range(0, jet.Minimum + 1)
                .Select(level => Math.Pow((model.Speed(Heights[level]) - jet.Speeds[level]) / jet.Speed, 2));
        }).Average());

        if (jets.Length == 0)
        {
            return null;
        }

        var (first, second) = BoundedFit.Minimise(Error, (LeastP1, JetProfile.DefaultP1, MostP1), (LeastP2, JetProfile.DefaultP2, MostP2));
        return new(first, second, Error(first, second), jets.OrderBy(jet => (jet.Maximum, jet.Speed)).ElementAt(jets.Length / 2));
    }

    // Instruments disagree by enough to make jets out of nothing, so the default profile keeps to the one with most levels.
    private static double[] UsualHeights(SiteRecord record) => record.Series
        .Where(series => series.Sensor is { Quantity: Quantity.Speed, Height: not null } && series.Values.Any(double.IsFinite))
        .GroupBy(series => series.Source, series => series.Sensor.Height.GetValueOrDefault())
        .Select(instrument => instrument.Distinct().Order().ToArray())
        .MaxBy(heights => heights.Length) ?? [];
}
