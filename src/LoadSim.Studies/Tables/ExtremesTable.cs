using LoadSim.Formats.Yaml;
using LoadSim.Studies.Analysis;

namespace LoadSim.Studies.Tables;

/// <summary>extremes.csv: a row for each set and channel.</summary>
internal static class ExtremesTable
{
    private static readonly string[] Values =
    [
        "min", "min_case", "min_time", "max", "max_case", "max_time", "design", "rule", "load_factor", "characteristic", "design_wind_speed",
        "characteristic_min", "characteristic_max", "design_min", "design_max", "interval_low", "interval_high", "design_without_unstable",
    ];

    public static SummaryTable Of(StudySummary summary)
    {
        var loads = summary.Study.Channels.Index().Where(channel => ChannelExtremes.IsLoad(channel.Item)).ToArray();
        string[] columns =
        [
            "set", "channel", "unit", .. Values, "dlc", .. SummaryTable.StandingColumns, "notes",
            .. loads.Select(load => $"at_min_{load.Item.Name}"), .. loads.Select(load => $"at_max_{load.Item.Name}"),
        ];
        return new("extremes.csv", columns, summary.Extremes.SelectMany(set => summary.Study.Channels.Select(Cell[] (channel, index) =>
        {
            var found = set.Channels.ElementAtOrDefault(index);
            return
            [
                set.Set.Name, channel.Name, channel.Unit, .. found is null ? new Cell[Values.Length] : Cells(found),
                set.Set.Role.Dlc, .. SummaryTable.StandingCells(set.Tally.Standing), string.Join("; ", Notes(set)),
                .. loads.Select(load => (Cell)found?.Min.Peak.Others?[load.Index]),
                .. loads.Select(load => (Cell)found?.Max.Peak.Others?[load.Index]),
            ];
        })));
    }

    private static Cell[] Cells(ChannelExtremes channel)
    {
        var (min, max, governing) = (channel.Min, channel.Max, channel.Governing.Characteristic);
        return
        [
            min.Peak.Value, min.Peak.Case.Name, min.Peak.Time, max.Peak.Value, max.Peak.Case.Name, max.Peak.Time,
            channel.Design, Rules.NameOf(channel.Rule), channel.LoadFactor, governing?.Value, governing?.WindSpeed,
            min.Characteristic?.Value, max.Characteristic?.Value,
            min.Characteristic?.Value * channel.LoadFactor, max.Characteristic?.Value * channel.LoadFactor,
            channel.Interval?.Low, channel.Interval?.High, channel.StableDesign,
        ];
    }

    private static IEnumerable<string> Notes(SetExtremes set)
    {
        foreach (var (_, count, kept) in set.Tally.Remarks.ByKind.Where(group => group.Kind == RemarkKind.Unstable))
        {
            string names = string.Join(' ', kept.Select(remark => remark.Case));
            yield return $"includes the unstable cases {names}{(count > kept.Count ? " and more" : "")}";
        }

        if (set.Tally.Extremes.HasEquivalentTurbulence)
        {
            yield return "from equivalent turbulence, which is scaled for fatigue";
        }

        if (set.Warning is { } warning)
        {
            yield return warning;
        }
    }
}
