namespace LoadSim.Formats.MeasurementFiles.Times;

/// <summary>The order of the three numbers in a date such as 01/02/2024.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>Which moment of its averaging period a row's time marks.</summary>
internal enum StampPosition
{
    Start,
    Middle,
    End,
}

/// <summary>How a file keeps time. Null is "not said".</summary>
internal sealed record Clock
{
    /// <summary>For times written without an offset.</summary>
    public TimeSpan? UtcOffset { get; init; }

    /// <summary>For a clock that follows daylight saving.</summary>
    public TimeZoneInfo? Zone { get; init; }

    public StampPosition? Stamps { get; init; }

    public DateOrder? Order { get; init; }

    /// <summary>The time of the first row, in files without dates.</summary>
    public WrittenStamp? Start { get; init; }

    /// <summary>The time from one row to the next.</summary>
    public TimeSpan? Interval { get; init; }

    /// <summary>This clock, completed by what another source says.</summary>
    public Clock Or(Clock other) => this with
    {
        UtcOffset = UtcOffset ?? (Zone is null ? other.UtcOffset : null),
        Stamps = Stamps ?? other.Stamps,
        Order = Order ?? other.Order,
    };
}
