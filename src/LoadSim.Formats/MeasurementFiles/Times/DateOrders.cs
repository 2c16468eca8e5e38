using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.MeasurementFiles.Times;

/// <summary>What a file's own rows show about the order of day and month.</summary>
/// <param name="Possible">The orders that the rows allow.</param>
/// <param name="ByMidnight">Whether it was settled by the rows running on through midnight, and not by a day above 12.</param>
/// <param name="Example">The first date, with its line.</param>
internal sealed record DateOrders(DateOrder[] Possible, bool ByMidnight, (string Text, int Line) Example)
{
    /// <summary>Reads dates until one order is left. Null when the spelling needs no order.</summary>
    public static DateOrders? Of(string path, TableLayout layout, TimeColumns time)
    {
        using var reader = new LineReader(path);
        var cells = new CellSplitter(layout.Separator);
        var possible = Enum.GetValues<DateOrder>().ToList();
        var seamless = new HashSet<DateOrder>();
        (string, int)? example = null;
        WrittenStamp previous = default;
        while (possible.Count > 1 && reader.Next(out var line))
        {
            cells.Split(line);
            if (reader.LineNumber < layout.FirstRowLine || !time.TryRead(cells, line, layout.DecimalMark, default, out var stamp))
            {
                continue;
            }

            if (stamp.Order is not null && example is null)
            {
                return null;
            }

            bool isNewDate = (stamp.First, stamp.Second, stamp.Third) != (previous.First, previous.Second, previous.Third);
            if (isNewDate && stamp.Order is null && possible.Any(order => stamp.Read(order) is not null))
            {
                example ??= (time.Quote(cells, line), reader.LineNumber);
                possible.RemoveAll(order => stamp.Read(order) is null);
                seamless.UnionWith(possible.Where(order => (stamp.Read(order) - previous.Read(order))?.Duration() <= TimeSpan.FromHours(3)));
            }

            previous = stamp;
        }

        // 23:50 on 09/01 followed by 00:00 on 10/01 is ten minutes in one order, and a month to the minute in the other.
        seamless.IntersectWith(possible);
        bool byMidnight = possible.Count > 1 && seamless.Count == 1;
        return example is null ? null : new(byMidnight ? [.. seamless] : [.. possible], byMidnight, example.Value);
    }

    public static string Name(DateOrder order) => order switch
    {
        DateOrder.DayFirst => "day-first",
        DateOrder.MonthFirst => "month-first",
        _ => "year-first",
    };

    public InputException Ambiguous(string path) => new(
        path,
        $"the date {Wording.Quote(Example.Text)} is ambiguous: no row shows whether it is {string.Join(" or ", Possible.Select(Name))}. "
            + $"Say which under 'data' in the site file, as in 'date_order: {Name(Possible[0])}'",
        Example.Line);
}
