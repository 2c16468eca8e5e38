using System.Text.RegularExpressions;
using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.MeasurementFiles.Times;

/// <summary>Turns each row's time cells, or its place in a file without any, into an instant.</summary>
internal sealed partial class RowClock
{
    private readonly MeasurementFile file;
    private readonly WrittenStamp start;
    private readonly DateTime startTime;
    private DateTimeOffset previous;
    private long rows;

    public RowClock(MeasurementFile file)
    {
        this.file = file;
        if (file.Time is not null and not { Spelling: TimeSpelling.Elapsed })
        {
            return;
        }

        start = file.Clock.Start ?? StartInName(file.Path) ?? throw new InputException(
            file.Path, "no column holds a date. List it with 'quantity: time', or give the first row's time as 'start' in the site file",
            file.Layout.HeaderLine);
        startTime = start.Read(DateOrder.YearFirst).GetValueOrDefault();
        if (file.Time is null && file.Clock.Interval is null)
        {
            throw new InputException(
                file.Path, "no column holds the time. Give 'rate' (Hz) or 'interval' (s) under 'data' in the site file", file.Layout.HeaderLine);
        }
    }

    public bool AssumedUtc { get; private set; }

    /// <summary>The time in a name such as DE-HoH_EC_201907301200.csv or 2018-07-21T0100.csv.</summary>
    public static WrittenStamp? StartInName(string path) =>
        StampInName().Match(Path.GetFileName(path)) is { Success: true } found
        && StampText.TryParse(string.Concat(found.Value.Where(char.IsAsciiDigit)), out var stamp) && stamp.Read(DateOrder.YearFirst) is not null
            ? stamp
            : null;

    public bool TryRead(CellSplitter cells, ReadOnlySpan<char> line, char decimalMark, out DateTimeOffset time)
    {
        time = default;
        var stamp = start;
        if (file.Time is null)
        {
            stamp = WrittenStamp.Of(startTime + rows++ * file.Clock.Interval!.Value);
        }
        else if (!file.Time.TryRead(cells, line, decimalMark, startTime, out stamp))
        {
            return false;
        }

        if ((stamp.Order ?? file.Clock.Order) is not { } order || stamp.Read(order) is not { } onClock)
        {
            return false;
        }

        previous = time = new(onClock, stamp.Offset ?? start.Offset ?? OffsetAt(onClock));
        return true;
    }

    /// <summary>Why the row has no time.</summary>
    public string Fault(CellSplitter cells, ReadOnlySpan<char> line)
    {
        string text = file.Time?.Quote(cells, line) ?? "";
        return file.Time is null ? "the rows run on beyond the year 2200"
            : text.Length == 0 ? "the row has no time"
            : !StampText.TryParse(text, out var stamp) ? $"{Wording.Quote(text)} is not a date and time. One that is: 2024-01-31 13:50"
            : stamp.Order is not null ? $"the date {Wording.Quote(text)} does not exist"
            : file.Clock.Order is { } order
                ? $"the date {Wording.Quote(text)} does not exist when read {DateOrders.Name(order)}, as the others are"
            : $"the date {Wording.Quote(text)} is ambiguous, or does not exist. Give 'date_order' under 'data' in the site file";
    }

    private TimeSpan OffsetAt(DateTime onClock)
    {
        if (file.Clock.Zone is not { } zone)
        {
            AssumedUtc |= file.Clock.UtcOffset is null;
            return file.Clock.UtcOffset.GetValueOrDefault();
        }

        // When the clock is set back an hour comes twice, and it is the second time once the first would not be later than the row before.
        var offset = zone.IsAmbiguousTime(onClock) ? zone.GetAmbiguousTimeOffsets(onClock).Max() : zone.GetUtcOffset(onClock);
        return zone.IsAmbiguousTime(onClock) && new DateTimeOffset(onClock, offset) <= previous ? zone.GetUtcOffset(onClock) : offset;
    }

    [GeneratedRegex("(?<![0-9])(19|20)[0-9]{2}[-_]?[0-9]{2}[-_]?[0-9]{2}[-_T. ]?[0-9]{2}[-_.]?[0-9]{2}([0-9]{2})?(?![0-9])")]
    private static partial Regex StampInName();
}
