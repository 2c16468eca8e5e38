using LoadSim.Climate;
using LoadSim.Sites.Jets;
using LoadSim.Sites.Methods;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Sites.Statistics;

/// <summary>The climate that one method implies, rounded as it is written.</summary>
/// <param name="Climate">Parts that the data cannot give are left out.</param>
/// <param name="Turbulence">The fit behind its turbulence constants.</param>
/// <param name="RecordsPerRow">How many records stand behind each row of its stability table.</param>
internal sealed record ClimateFit(SiteClimate Climate, TurbulenceFit? Turbulence, int[] RecordsPerRow)
{
    /// <summary>Air too stable to have an L is tabulated at this one, in m: inside the most stable class of every scheme but one.</summary>
    public const double TooStableLength = 15;

    private const int LeastInRow = 50;

    // Finest near neutral, and on the midpoints between the values of ζ that the published studies simulate.
    private static readonly double[] StableEdges =
        [0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95, 1.2, 1.5, 2, 2.5, 3.5, 4.5, 6, 8, 10, 15];

    private static readonly double[] Edges = [.. StableEdges.Select(edge => -edge).Reverse(), .. StableEdges];

    /// <summary>The speeds are those of every record, because the stationarity filter favours strong winds.</summary>
    public static ClimateFit Of(Observations site, StabilitySeries stability, JetSurvey? jets, JetShape? shape)
    {
        double hub = site.Settings.HubHeight;
        var rows = BySpeed(stability.Kept, stability.HubSpeeds);
        var turbulence = TurbulenceFit.Of(site, stability);
        var climate = new SiteClimate
        {
            Latitude = site.Settings.Latitude,
            Surface = site.Settings.Surface,
            Wind = WeibullFit.Of(stability.HubSpeeds) is { } wind ? new(Round(wind.Scale), Round(wind.Shape)) { Height = hub } : null,
            Stability = rows.Count == 0 ? null : new StabilityHistogram(hub, Edges, [.. rows.Select(row => Histogram(row, stability, hub))]),
            Jets = jets is null || shape is null ? null : Jets(jets, shape, stability.HubSpeeds),
            Turbulence = turbulence?.Constants is { } fit ? new(Round(fit.U), Round(fit.V), Round(fit.W)) : null,
        };
        return new(climate, turbulence, [.. rows.Select(row => row.Records.Length)]);
    }

    /// <summary>Bins of 1 m/s, joined until each has enough records, at the mean speed of those.</summary>
    private static List<(double Speed, int[] Records)> BySpeed(IEnumerable<int> records, double[] speeds)
    {
        var groups = new List<List<int>>();
        foreach (var bin in records.Where(record => speeds[record] is >= 0 and <= 150).GroupBy(record => Math.Floor(speeds[record] + 0.5))
            .OrderBy(bin => bin.Key))
        {
            if (groups.Count == 0 || groups[^1].Count >= LeastInRow)
            {
                groups.Add([]);
            }

            groups[^1].AddRange(bin);
        }

        if (groups is [.., var before, { Count: < LeastInRow } last])
        {
            before.AddRange(last);
            groups.Remove(last);
        }

        // Rounding down keeps a mean inside its own bin, so that no two rows share a speed.
        return [.. groups.Select(group => (Math.Floor(100 * group.Average(record => speeds[record]) + 1e-6) / 100, group.ToArray()))];
    }

    private static ProbabilityRow Histogram((double Speed, int[] Records) row, StabilitySeries stability, double hub)
    {
        var counts = new int[Edges.Length + 1];
        foreach (int record in row.Records)
        {
            double inverseLength = stability.Unfiltered[record];
            int found = Array.BinarySearch(Edges, inverseLength == StabilityMethod.TooStable ? hub / TooStableLength : hub * inverseLength);
            counts[found >= 0 ? found + 1 : ~found]++;
        }

        return new(row.Speed, [.. counts.Select(count => Round(count / (double)row.Records.Length))]);
    }

    private static JetClimate? Jets(JetSurvey survey, JetShape shape, double[] speeds)
    {
        var withJet = survey.Jets.Select(jet => jet.Record).ToHashSet();
        JetShare[] shares =
        [
            .. BySpeed(survey.Profiles, speeds)
                .Select(row => new JetShare(row.Speed, Round(row.Records.Count(withJet.Contains) / (double)row.Records.Length))),
        ];
        JetHeightShare[] heights =
        [
            .. survey.Jets.CountBy(jet => survey.Heights[jet.Maximum]).OrderBy(level => level.Key)
                .Select(level => new JetHeightShare(level.Key, Round(level.Value / (double)survey.Jets.Length))),
        ];
        return shares.Length == 0 ? null : new(shares, heights) { P1 = Round(shape.P1), P2 = Round(shape.P2) };
    }

    private static ComponentConstants Round(ComponentConstants fit) => fit with { A = Round(fit.A), Epsilon = Round(fit.Epsilon) };

    private static double Round(double value) => Math.Round(value, 4);
}
