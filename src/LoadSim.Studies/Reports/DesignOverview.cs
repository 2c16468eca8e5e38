using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Reports;

/// <summary>The design values that govern a study: for each main channel, the worst over all sets that have a rule for extremes.</summary>
internal static class DesignOverview
{
    private static readonly Signal[] MainSignals =
    [
        Signal.RootMres, Signal.RootMyb1, Signal.RootMxb1, Signal.RotThrust,
        Signal.RotTorq, Signal.LSSTipMya, Signal.YawBrMyp, Signal.YawBrMzp,
        Signal.TwrBsMres, Signal.TwrBsMyt, Signal.TwrBsMxt, Signal.TipClrnc,
    ];

    public static IEnumerable<int> MainChannels => MainSignals.Select(signal => (int)signal);

    /// <summary>The sets with a rule, and those with a gust or an event.</summary>
    public static List<SetExtremes> Sets(StudySummary summary) =>
        summary.Extremes.Where(set => set.Set.Role.Extremes is not null || !set.Set.Role.IsFatigue).ToList();

    /// <summary>The set with the worst value of a channel; null when none has a value.</summary>
    public static SetExtremes? Governing(IEnumerable<SetExtremes> sets, int channel, bool stableOnly = false) => sets
        .Where(set => Design(set, channel, stableOnly) is not null)
        .MaxBy(set => set.Channels[channel].Severity(Design(set, channel, stableOnly).GetValueOrDefault()));

    /// <summary>Null when the study seeks no extremes.</summary>
    public static TextTable? Table(StudySummary summary)
    {
        var sets = Sets(summary);
        string[] columns =
        [
            "Channel", "Unit", "Set", "Its worst case", "Time [s]", "Extreme", "Characteristic", "Factor", "Design",
            "Without unstable cases",
        ];
        int width = sets.Any(set => set.Tally.Standing.Unstable > 0) ? columns.Length : columns.Length - 1;
        string[][] rows = [.. MainChannels.Select(channel => Row(sets, channel)?[..width]).OfType<string[]>()];

        string[] lacking = [.. sets.Where(set => !set.Tally.Standing.IsComplete || set.Warning is not null).Select(set => set.Set.Name)];
        string title = $"Design values: the worst over {Figures.Count(sets.Count, "set")}"
            + (lacking.Length > 0 ? $"; incomplete in {string.Join(", ", lacking)}" : "");
        return rows.Length == 0 ? null : new(title, columns[..width], rows, 4);
    }

    /// <summary>What a reader of the table must know of the extrapolations in it; null when it has none.</summary>
    public static string? Caution(StudySummary summary)
    {
        var sets = Sets(summary);
        string[] extrapolated =
        [
            .. from channel in MainChannels
               let extremes = Governing(sets, channel)?.Channels[channel]
               where extremes?.Interval is not null
               let interval = extremes.Interval.GetValueOrDefault()
               select $"{extremes.Channel.Name} {Figures.Number(interval.Low)} to {Figures.Number(interval.High)}",
        ];
        return extrapolated.Length == 0
            ? null
            : $"Extrapolated, with the 95 % interval of the characteristic value: {string.Join(", ", extrapolated)}. The fitted tail has "
                + "no bound, so it overstates what the controller limits, such as thrust and tip deflection: see the report's plots.";
    }

    private static string[]? Row(List<SetExtremes> sets, int channel)
    {
        if (Governing(sets, channel) is not { } set)
        {
            return null;
        }

        var (extremes, stable) = (set.Channels[channel], Governing(sets, channel, stableOnly: true));
        var end = extremes.Governing;
        return
        [
            extremes.Channel.Name,
            extremes.Channel.Unit,
            set.Set.Name + (set.Tally.Standing.Mark is { } mark ? $"\n({mark})" : ""),
            end.Peak.Case.Name,
            Figures.Number(end.Peak.Time, 5),
            Figures.Number(end.Peak.Value),
            Figures.Number(end.Characteristic?.Value),
            Figures.Short(extremes.LoadFactor),
            Figures.Number(extremes.Design),
            stable is null ? Figures.None : $"{Figures.Number(Design(stable, channel, stableOnly: true))}\n({stable.Set.Name})",
        ];
    }

    private static double? Design(SetExtremes set, int channel, bool stableOnly) =>
        set.Channels.Count == 0 ? null
        : stableOnly && set.Tally.Standing.Unstable > 0 ? set.Channels[channel].StableDesign
        : set.Channels[channel].Design;
}
