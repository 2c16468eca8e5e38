namespace LoadSim.Sites.Records;

/// <summary>
/// The periods of a site's records. The wind sets them: faster loggers are averaged into each period, and a slower one lends its value to
/// every period within its own.
/// </summary>
internal sealed record Timeline(DateTimeOffset[] Starts, TimeSpan Interval)
{
    /// <summary>Intervals that differ by less than this share are the same.</summary>
    private const double Jitter = 0.05;

    /// <summary>The median step between distinct, ascending times, to the whole minute or second when it is that near one.</summary>
    public static TimeSpan? UsualStep(DateTimeOffset[] stamps)
    {
        if (stamps.Length < 2)
        {
            return null;
        }

        long[] steps = [.. stamps.Zip(stamps.Skip(1), (a, b) => (b - a).Ticks)];
        Array.Sort(steps);
        var step = TimeSpan.FromTicks(Math.Min(steps[(steps.Length - 1) / 2], 31 * TimeSpan.TicksPerDay));
        TimeSpan[] round = [TimeSpan.FromMinutes(Math.Round(step.TotalMinutes)), TimeSpan.FromSeconds(Math.Round(step.TotalSeconds))];
        return round.FirstOrDefault(near => Math.Abs(near / step - 1) < Jitter, step);
    }

    /// <summary>A longer step that a logger kept for a tenth of its time or more, row after row.</summary>
    public static TimeSpan? SlowerStep(DateTimeOffset[] stamps, TimeSpan interval) => Enumerable.Range(2, Math.Max(0, stamps.Length - 2))
        .Where(row => stamps[row] - stamps[row - 1] > 1.5 * interval && stamps[row] - stamps[row - 1] == stamps[row - 1] - stamps[row - 2])
        .CountBy(row => stamps[row] - stamps[row - 1])
        .Where(step => step.Value >= 24 && step.Value * step.Key > 0.1 * stamps.Length * interval)
        .Select(step => (TimeSpan?)step.Key).FirstOrDefault();

    public static Timeline Of(IReadOnlyList<TimedTable> tables, TimeSpan? averaging)
    {
        Func<TimedTable, bool>[] preferences = [table => table.HasWind && !table.IsSonic, table => table.HasWind, _ => true];
        var leading = preferences.Select(prefers => tables.Where(prefers).ToArray()).First(found => found.Length > 0);
        var interval = leading.Max(table => table.Interval);
        var wanted = averaging ?? (interval < TimeSpan.FromMinutes(1) && !leading[0].IsSonic ? TimeSpan.FromMinutes(10) : interval);
        interval = wanted > interval ? wanted : interval;

        var starts = new List<DateTimeOffset>();
        foreach (var start in leading.Where(table => table.Interval / interval > 1 - Jitter)
            .SelectMany(table => table.Stamps, (table, stamp) => stamp - table.Lag).OrderBy(start => start.UtcTicks))
        {
            if (starts.Count == 0 || start - starts[^1] > interval / 2)
            {
                starts.Add(start);
            }
        }

        // Faster wind that falls in none of these periods makes its own, on the clock's whole multiples.
        var timeline = new Timeline([.. starts], interval);
        var further = leading.Where(table => table.Interval / interval <= 1 - Jitter)
            .SelectMany(table => table.Stamps, (table, stamp) => stamp - table.Lag + table.Interval / 2)
            .Where(middle => timeline.RecordAt(middle) < 0)
            .Select(middle => middle.AddTicks(-(middle.Ticks % interval.Ticks)));
        return timeline with { Starts = [.. starts.Union(further).OrderBy(start => start.UtcTicks)] };
    }

    /// <summary>Puts every table on this timeline, and counts each one's rows that fall in no record. It takes over the tables' values.</summary>
    public (SiteRecord Record, int[] Unmatched) Join(IReadOnlyList<TimedTable> tables)
    {
        var series = new List<SensorSeries>();
        var unmatched = new int[tables.Count];
        for (int t = 0; t < tables.Count; t++)
        {
            var table = tables[t];
            var rows = RowsOf(table);
            bool isOneToOne = rows.Length == table.Stamps.Length && rows.Index().All(record => record.Item == (record.Index, 1));
            var source = new RecordSource(isOneToOne ? table.Stamps : [.. rows.Select((found, record) => Stamp(table, found, record))]);
            unmatched[t] = table.Stamps.Length - rows.Distinct().Sum(found => found.Count);
            for (int column = 0; column < table.Sensors.Count; column++)
            {
                series.Add(new(table.Sensors[column], isOneToOne ? table.Values[column] : Resample(table, column, rows), source));
            }
        }

        return (new(Starts, Interval, series), unmatched);
    }

    private static double[] Resample(TimedTable table, int column, (int First, int Count)[] rows)
    {
        int anemometer = Sensor.AnemometerOf(table.Sensors, column);
        return Array.ConvertAll(rows, found => found.Count == 1 ? table.Values[column][found.First] : table.Average(column, anemometer, found));
    }

    private DateTimeOffset Stamp(TimedTable table, (int First, int Count) rows, int record) =>
        rows.Count == 0 ? default
        : Math.Abs(table.Interval / Interval - 1) < Jitter ? table.Stamps[rows.First]
        : Starts[record] + Interval * (table.Lag / table.Interval);

    private (int First, int Count)[] RowsOf(TimedTable table)
    {
        var rows = new (int First, int Count)[Starts.Length];
        if (table.Interval / Interval > 1 + Jitter)
        {
            var own = new Timeline([.. table.Stamps.Select(stamp => stamp - table.Lag)], table.Interval);
            return [.. Starts.Select(start => own.RecordAt(start + Interval / 2) is >= 0 and var row ? (row, 1) : (0, 0))];
        }

        for (int row = 0; row < table.Stamps.Length; row++)
        {
            if (RecordAt(table.Start(row) + table.Interval / 2 - TimeSpan.FromTicks(1)) is >= 0 and var record)
            {
                rows[record] = (rows[record].Count == 0 ? row : rows[record].First, rows[record].Count + 1);
            }
        }

        return rows;
    }

    /// <summary>The latest record whose period holds an instant, or −1.</summary>
    private int RecordAt(DateTimeOffset instant)
    {
        int found = Array.BinarySearch(Starts, instant);
        int record = found >= 0 ? found : ~found - 1;
        return record >= 0 && instant - Starts[record] < Interval ? record : -1;
    }
}
