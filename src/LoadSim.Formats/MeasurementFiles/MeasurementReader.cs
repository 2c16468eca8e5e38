using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;
using LoadSim.Sites.Methods;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>All that a site's files hold.</summary>
/// <param name="Record">The sensors on one timeline.</param>
/// <param name="Fluxes">The blocks of raw sonic data.</param>
/// <param name="Loggers">How each set of files was read.</param>
/// <param name="Place">Where the files say they were measured.</param>
internal sealed record SiteMeasurements(SiteRecord Record, IReadOnlyList<FluxRecord> Fluxes, IReadOnlyList<Logger> Loggers, Place Place);

/// <summary>Files with the same columns and interval, read as one.</summary>
internal sealed record Logger(string FirstFile, int Files, string Format, int Rows, TimeSpan Interval, StampPosition? Stamps, bool AssumedUtc);

/// <summary>Reads measurement files, and joins them on time.</summary>
/// <param name="notes">Takes what was assumed or passed over.</param>
/// <param name="cancellation">Stops the reading.</param>
internal sealed class MeasurementReader(ReadingNotes notes, CancellationToken cancellation = default)
{
    private const int RowsForInterval = 50;

    private static readonly TimeSpan UsualInterval = TimeSpan.FromMinutes(10);

    private readonly List<TimedTable> tables = [];
    private readonly List<FluxRecord> fluxes = [];
    private readonly List<Logger> loggers = [];

    /// <summary>The length of a record; by default that of the wind files' rows.</summary>
    public TimeSpan? Averaging { get; init; }

    public bool RemovesSpikes { get; init; } = true;

    public static void CheckSize(string file, long rows, long values)
    {
        if (rows > Limits.MeasurementRows || values > Limits.MeasurementValues)
        {
            throw new InputException(file, rows > Limits.MeasurementRows
                ? $"with this file the site has more than the limit of {Limits.MeasurementRows:N0} rows; use a shorter period, or averaged data"
                : $"with this file the site has more than the limit of {Limits.MeasurementValues:N0} values; list fewer columns, or use a "
                    + "shorter period");
        }
    }

    public SiteMeasurements Read(IReadOnlyList<DataSource> sources)
    {
        var opened = sources.Select(source => (source.Block, Files: DataFiles.Open(source, notes, cancellation))).ToArray();
        MeasurementFile[] all = [.. opened.SelectMany(source => source.Files)];
        long rows = 0, values = 0;
        foreach (var file in all.Where(file => !file.IsRawSonic))
        {
            CheckSize(file.Path, rows += file.EstimatedRows, values += file.EstimatedRows * file.Columns.Count);
        }

        foreach (var (block, files) in opened)
        {
            foreach (var alike in files.GroupBy(
                file => string.Join('\n', file.Columns.Select(column => Identity(column.Sensor)).Distinct().Order())))
            {
                if (alike.First().Columns.Any(column => column.IsSonic))
                {
                    ReadSonic([.. alike], block);
                }
                else
                {
                    ReadRows([.. alike]);
                }
            }
        }

        var timeline = Timeline.Of(tables, Averaging);
        CheckSize(all[^1].Path, timeline.Starts.Length, (long)timeline.Starts.Length * tables.Sum(table => table.Sensors.Count + 2));
        var (record, unmatched) = timeline.Join(tables);
        Remark(all, unmatched);
        return new(record, fluxes, loggers, all.Aggregate(new Place(), (place, file) => place.Or(file.Place)));
    }

    private static string Identity(Sensor sensor) => $"{sensor with { Name = TableLayout.Key(sensor.Name) }}";

    private void ReadSonic(MeasurementFile[] files, TimeSpan block)
    {
        var loader = new SonicLoader(block, RemovesSpikes, notes);
        loader.Read(files, cancellation);
        fluxes.AddRange(loader.Fluxes);
        tables.Add(FluxRecord.ToTable(loader.Fluxes, block));
        loggers.Add(new(files[0].Path, files.Length, $"raw sonic, {files[0].Format}", tables[^1].Stamps.Length, block,
            StampPosition.Start, loader.AssumedUtc));
    }

    // A logger may change its interval from one file to the next. A file of a few rows cannot show its own, and goes with the longest file.
    private void ReadRows(MeasurementFile[] files)
    {
        var longest = files.MaxBy(file => file.EstimatedRows)!;
        var usual = IntervalOf(longest, 2) ?? UsualInterval;
        foreach (var run in files.GroupBy(file => (Interval: files.Length == 1 ? usual : IntervalOf(file, 12) ?? usual, file.Clock.Stamps)))
        {
            var first = run.First();
            var named = first.Columns.DistinctBy(column => Identity(column.Sensor)).ToArray();
            string[] identities = [.. named.Select(column => Identity(column.Sensor))];
            Sensor[] sensors = [.. named.Select(TableLoader.SensorOf)];
            long rows = run.Sum(TableLoader.CountRows);
            CheckSize(first.Path, rows, rows * sensors.Length);
            var loader = new TableLoader(sensors.Length, (int)rows);
            var start = first.Clock.Start;
            foreach (var file in run)
            {
                // Files without times that share one 'start' follow each other.
                var own = file.Time is null && start?.Read(DateOrder.YearFirst) is { } begin
                    ? file.StartingAt(begin + loader.Rows * run.Key.Interval, start.Value.Offset)
                    : file;
                loader.Add(own, [.. file.Columns.Select(column => Array.IndexOf(identities, Identity(column.Sensor)))], notes, cancellation);
            }

            var (stamps, values, repeated, conflicting) = loader.Finish();
            var interval = first.Clock.Interval ?? Timeline.UsualStep(stamps) ?? run.Key.Interval;
            var lag = run.Key.Stamps switch { StampPosition.End => interval, StampPosition.Middle => interval / 2, _ => TimeSpan.Zero };
            tables.Add(new(sensors, stamps, values, interval, lag));
            loggers.Add(new(first.Path, run.Count(), first.Format, stamps.Length, interval, run.Key.Stamps, loader.AssumedUtc));
            if (repeated > 0)
            {
                notes.Add("repeated", first.Path,
                    $"{repeated:N0} rows repeat an earlier time, {conflicting:N0} of them with other values. The first counts."
                    + (conflicting > 0
                        ? " Another instrument needs its own entry under 'data', and a clock on daylight saving a 'time_zone'."
                        : ""));
            }
        }
    }

    private static TimeSpan? IntervalOf(MeasurementFile file, int leastRows)
    {
        var stamps = new List<DateTimeOffset>();
        using var rows = new RowCursor(file, new ReadingNotes());
        while (stamps.Count < RowsForInterval && rows.Next())
        {
            stamps.Add(rows.Time);
        }

        return file.Clock.Interval ?? (stamps.Count >= leastRows ? Timeline.UsualStep([.. stamps.Distinct().Order()]) : null);
    }

    private void Remark(MeasurementFile[] files, int[] unmatched)
    {
        foreach (var file in files.Where(file => file.ColumnsAreInferred))
        {
            notes.Add("inferred", file.Path,
                "what each column holds was read from its name. Check the report's table of sensors, or list the 'columns'.");
        }

        foreach (var file in files)
        {
            if (file.Columns.FirstOrDefault(
                c => c.Spec is { Unit: null, UnknownUnit: not null } && c.Quantity != Quantity.ObukhovLength) is { Spec: var odd })
            {
                notes.Add("unit", file.Path,
                    $"{Wording.Quote(odd.Name)} has the unknown unit {Wording.Quote(odd.UnknownUnit!)}, and is read in the default one. "
                    + "List the column with its 'unit'.");
            }
        }

        foreach (var (logger, outside) in loggers.Zip(unmatched))
        {
            if (logger.AssumedUtc)
            {
                notes.Add("utc", logger.FirstFile,
                    "its times have no UTC offset, and are taken as UTC. If they are not, give 'utc_offset' or 'time_zone'.");
            }

            if (logger.Stamps is null && loggers.Any(other => other.Stamps == StampPosition.End || other.Interval != logger.Interval))
            {
                notes.Add(
                    "stamps", logger.FirstFile, "its times are taken as the start of each period. If they mark the end, give 'stamps: end'.");
            }

            if (outside > 0)
            {
                notes.Add("outside", logger.FirstFile,
                    $"{outside:N0} of its {logger.Rows:N0} rows fall in no record of the wind, and are left out.");
            }
        }

        foreach (var (table, logger) in tables.Zip(loggers).Where(pair => pair.First.HasWind && Averaging is null))
        {
            if (Timeline.SlowerStep(table.Stamps, table.Interval) is { } slower)
            {
                notes.Add("uneven", logger.FirstFile,
                    $"part of it has a row every {Numbers.Format(slower.TotalSeconds)} s, and so weighs less than the rest. "
                    + $"'averaging: {Numbers.Format(slower.TotalSeconds)}' evens that out.");
            }
        }
    }
}
