using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Reports;

/// <summary>The design values that govern a study: for each main channel, the worst over all sets that have a rule for extremes.</summary>
internal static class DesignOverview
{
    private static readonly Signal[] MainSignals =
    [
        Signal.RootMres, Signal.RootMyb1, Signal.RootMxb1, Signal.RotThrust, Signal.RotTorq, Signal.LSSTipMya, Signal.YawBrMyp, Signal.YawBrMzp,
        Signal.TwrBsMres, Signal.TwrBsMyt, Signal.TwrBsMxt, Signal.TipClrnc,
    ];

    public static IEnumerable<int> MainChannels => MainSignals.Select(signal => (int)signal);

    /// <summary>The sets with a rule, and those with a gust or an event.</summary>
    public static List<SetExtremes> Sets(StudySummary summary) =>
        summary.Extremes.Where(set => set.Set.Role.Extremes is not null || !set.Set.Role.IsFatigue).ToList();

    /// <summary>The set whose design value is the worst, and its extremes; null when none has one.</summary>
    public static (SetExtremes Set, ChannelExtremes Extremes)? Governing(IEnumerable<SetExtremes> sets, int channel) => sets
        .Where(set => set.Channels.ElementAtOrDefault(channel)?.Design is not null)
        .Select(set => ((SetExtremes Set, ChannelExtremes Extremes)?)(set, set.Channels[channel]))
        .MaxBy(found => found!.Value.Extremes.Severity(found.Value.Extremes.Design.GetValueOrDefault()));

    /// <summary>Null when the study seeks no extremes.</summary>
    public static TextTable? Table(StudySummary summary)
    {
        var sets = Sets(summary);
        bool unstable = sets.Any(set => set.Tally.Standing.Unstable > 0);
        string[] lacking = [.. sets.Where(set => !set.Tally.Standing.IsComplete || set.Warning is not null).Select(set => set.Set.Name)];
        List<string[]> rows = [];
        foreach (int channel in MainChannels)
        {
            if (Governing(sets, channel) is var (set, extremes))
            {
                var peak = extremes.Governing.Peak;
                rows.Add(
                [
                    extremes.Channel.Name, extremes.Channel.Unit, set.Set.Name + (set.Tally.Standing.Mark is { } mark ? $"\n({mark})" : ""), peak.Case.Name,
                    Figures.Number(peak.Time, 5), Figures.Number(peak.Value), Figures.Number(extremes.Governing.Characteristic?.Value),
                    Figures.Short(extremes.LoadFactor), Figures.Number(extremes.Design), .. unstable ? [Figures.Number(StableDesign(sets, channel))] : Array.Empty<string>(),
                ]);
            }
        }

        return rows.Count == 0 ? null : new(
            $"Design values: the worst over {Figures.Count(sets.Count, "set")}{(lacking.Length > 0 ? $"; incomplete in {string.Join(", ", lacking)}" : "")}",
            ["Channel", "Unit", "Set", "Its worst case", "Time [s]", "Extreme", "Characteristic", "Factor", "Design", .. unstable ? ["Without unstable cases"] : Array.Empty<string>()],
            rows,
            4);
    }

    private static double? StableDesign(List<SetExtremes> sets, int channel) => sets
        .Where(set => set.Channels.Count > 0)
        .Select(set => (Extremes: set.Channels[channel], Value: set.Tally.Standing.Unstable > 0 ? set.Channels[channel].StableDesign : set.Channels[channel].Design))
        .Where(found => found.Value is not null)
        .OrderByDescending(found => found.Extremes.Severity(found.Value.GetValueOrDefault()))
        .FirstOrDefault().Value;
}
