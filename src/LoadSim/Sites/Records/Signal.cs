namespace LoadSim.Sites.Records;

/// <summary>Why a record has no stability, in the order in which a record is tested.</summary>
internal enum Drop : byte
{
    None,
    Missing,
    SensorRange,
    LowAvailability,
    MastShadow,
    Calm,
    NoShear,
    NoNeutralReference,
    NotStationary,
    AboveSurfaceLayer,
}

/// <summary>A value, or NaN and the reason why there is none.</summary>
internal readonly record struct Reading(double Value, Drop Drop = Drop.None)
{
    public bool Exists => Drop == Drop.None;

    public static implicit operator Reading(Drop drop) => new(double.NaN, drop);

    /// <summary>The earliest test that any of the readings fails.</summary>
    public static Drop FirstDrop(params ReadOnlySpan<Reading> readings)
    {
        var first = Drop.None;
        foreach (var reading in readings)
        {
            first = !reading.Exists && (first == Drop.None || reading.Drop < first) ? reading.Drop : first;
        }

        return first;
    }
}

/// <summary>A quantity at one level, from the first of its sensors that passes the filters in each record.</summary>
/// <param name="height">The level.</param>
/// <param name="source">The files of the first sensor.</param>
/// <param name="sensors">Each gives its filtered reading of a record.</param>
internal sealed class Signal(double height, RecordSource source, Func<int, Reading>[] sensors)
{
    public double Height => height;

    public RecordSource Source => source;

    public Reading this[int record]
    {
        get
        {
            var furthest = Drop.Missing;
            foreach (var sensor in sensors)
            {
                var reading = sensor(record);
                if (reading.Exists)
                {
                    return reading;
                }

                furthest = reading.Drop > furthest ? reading.Drop : furthest;
            }

            return furthest;
        }
    }
}
