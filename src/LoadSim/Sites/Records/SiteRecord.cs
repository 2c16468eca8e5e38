namespace LoadSim.Sites.Records;

/// <summary>One sensor's value in every record; NaN where it has none.</summary>
/// <param name="Sensor">What was measured, and where.</param>
/// <param name="Values">A value for each record.</param>
/// <param name="Source">The set of files that it came from.</param>
internal sealed record SensorSeries(Sensor Sensor, double[] Values, RecordSource Source);

/// <summary>Files with the same columns: one logger or one lidar.</summary>
/// <param name="stamps">The time that these files give to each record; default where they have no row for it.</param>
internal sealed class RecordSource(DateTimeOffset[] stamps)
{
    public DateTimeOffset[] Stamps { get; } = stamps;
}

/// <summary>All sensors of a site on one timeline.</summary>
/// <param name="Starts">When each record's averaging period begins, in ascending order, at the UTC offset of its source.</param>
/// <param name="Interval">The length of an averaging period.</param>
/// <param name="Series">The sensors, in the order of their files and columns.</param>
internal sealed record SiteRecord(DateTimeOffset[] Starts, TimeSpan Interval, IReadOnlyList<SensorSeries> Series)
{
    public int Count => Starts.Length;

    public DateTimeOffset Middle(int record) => Starts[record] + Interval / 2;

    /// <summary>Whether a record follows the one before it without a gap.</summary>
    public bool Continues(int record) => record > 0 && Starts[record] - Starts[record - 1] < 1.5 * Interval;

    /// <summary>The time of a record as a source stamps it, or as the first source that has the record does.</summary>
    public DateTimeOffset Stamp(int record, RecordSource? preferred)
    {
        if (preferred is not null && preferred.Stamps[record] != default)
        {
            return preferred.Stamps[record];
        }

        foreach (var series in Series)
        {
            if (series.Source.Stamps[record] != default)
            {
                return series.Source.Stamps[record];
            }
        }

        return Starts[record];
    }

    /// <summary>The distinct heights at which any of the quantities was measured, from the lowest up.</summary>
    public double[] Heights(params Quantity[] quantities) =>
        [.. Series.Select(s => s.Sensor).Where(s => quantities.Contains(s.Quantity)).Select(s => s.Height).OfType<double>().Distinct().Order()];
}
