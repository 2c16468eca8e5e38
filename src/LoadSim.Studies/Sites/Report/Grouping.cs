using System.Globalization;
using LoadSim.Numerics;
using LoadSim.Sites;
using LoadSim.Sites.Records;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Sites.Report;

/// <summary>A way to sort records into the bars of a chart.</summary>
/// <param name="Name">As in "by hour".</param>
/// <param name="Axis">Under the bars.</param>
/// <param name="Labels">One for each bar.</param>
/// <param name="BarOf">A record's bar; −1 for none.</param>
internal sealed record Grouping(string Name, Axis Axis, string[] Labels, Func<int, int> BarOf)
{
    private const int Sectors = 12;
    private const int Fastest = 40;

    public static Grouping BySpeed(double[] speeds)
    {
        int top = (int)Math.Min(Fastest, Math.Round(speeds.Where(double.IsFinite).DefaultIfEmpty(0).Max()));
        return new("speed", new("Hub speed", "m/s"), Numbers(top + 1, 1), i => speeds[i] >= 0 ? (int)Math.Min(top, Math.Round(speeds[i])) : -1);
    }

    /// <summary>By hour, by month and, where there is a vane, by direction.</summary>
    public static Grouping[] ByTimeAndDirection(Observations site)
    {
        var vane = site.Nearest(Quantity.Direction, site.Settings.HubHeight);
        int SectorOf(int i) =>
            vane![i] is { Exists: true } reading ? (int)Math.Round(Sector.Wrap(reading.Value) / Units.Degree * Sectors / 360) % Sectors : -1;
        Grouping[] all =
        [
            new("hour", new("Hour, on the files' clock", null), Numbers(24, 1), i => site.Record.Middle(i).Hour),
            new("month", new("Month", null), CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames[..12],
                i => site.Record.Middle(i).Month - 1),
            new("direction", new("Wind direction", "deg"), Numbers(Sectors, 360 / Sectors), SectorOf),
        ];

        // Every method's charts ask for every record's bar.
        return [.. (vane is null ? all[..^1] : all).Select(grouping =>
        {
            sbyte[] bars = [.. Enumerable.Range(0, site.Count).Select(i => (sbyte)grouping.BarOf(i))];
            return grouping with { BarOf = i => bars[i] };
        })];
    }

    /// <summary>How many of the records fall in each bar.</summary>
    public double[] Count(IEnumerable<int> records)
    {
        var counts = new double[Labels.Length];
        foreach (int bar in records.Select(BarOf).Where(bar => bar >= 0))
        {
            counts[bar]++;
        }

        return counts;
    }

    private static string[] Numbers(int count, int step) =>
        [.. Enumerable.Range(0, count).Select(i => (i * step).ToString(CultureInfo.InvariantCulture))];
}
