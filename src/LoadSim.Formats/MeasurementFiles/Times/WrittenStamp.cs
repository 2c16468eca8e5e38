namespace LoadSim.Formats.MeasurementFiles.Times;

/// <summary>A date and time as written: three numbers whose order may still be open.</summary>
/// <param name="First">The first number of the date.</param>
/// <param name="Second">The second.</param>
/// <param name="Third">The third.</param>
/// <param name="Order">The order, where the spelling settles it.</param>
/// <param name="Time">The time of day; null for a date alone.</param>
/// <param name="Offset">The UTC offset, where one is written.</param>
internal readonly record struct WrittenStamp(int First, int Second, int Third, DateOrder? Order, TimeSpan? Time, TimeSpan? Offset)
{
    private const int FirstYear = 1800;
    private const int LastYear = 2200;

    public static WrittenStamp Of(DateTime time, TimeSpan? offset = null) =>
        new(time.Year, time.Month, time.Day, DateOrder.YearFirst, time.TimeOfDay, offset);

    /// <summary>The time on the clock, or null when there is no such date in that order.</summary>
    public DateTime? Read(DateOrder order)
    {
        var (year, month, day) = (Order ?? order) switch
        {
            DateOrder.DayFirst => (Third, Second, First),
            DateOrder.MonthFirst => (Third, First, Second),
            _ => (First, Second, Third),
        };
        year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
        bool exists = year is >= FirstYear and <= LastYear && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateTime(year, month, day) + Time.GetValueOrDefault() : null;
    }
}
