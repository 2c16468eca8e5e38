using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Series;

/// <summary>The columns of a text series. It is found by what it looks like, since programs write any number of lines before it.</summary>
internal sealed record SeriesHeader(char Separator, IReadOnlyList<ColumnLabel> Columns, int TimeColumn)
{
    /// <summary>In the order in which to try them. A space stands for any run of blanks.</summary>
    public const string Separators = "\t;,| ";

    /// <summary>The header of a row of data, from the line before it or from two, the second with units; or null.</summary>
    public static SeriesHeader? Find(string? earlier, string? previous, string row)
    {
        foreach (char separator in Separators)
        {
            string[] cells = CellSplitter.Split(row, separator);
            if (cells.Length < 2)
            {
                continue;
            }

            // "s" and "kN" under "Time" and "Load" are units, so the pair is tried first.
            string[] last = Headings(separator, previous);
            bool mayBeUnits = !last.Any(cell => IsValue(cell) || ColumnLabel.Of(cell).IsTime);
            var header = (mayBeUnits ? Of(separator, Headings(separator, earlier), last) : null) ?? Of(separator, last, []);
            if (header is not null && IsValue(cells.ElementAtOrDefault(header.TimeColumn) ?? ""))
            {
                return header;
            }
        }

        return null;
    }

    public static bool IsValue(string cell) =>
        Numbers.TryParse(cell.Replace(',', '.'), out _) || !double.IsNaN(CellNumbers.ReadInstant(cell));

    private static string[] Headings(char separator, string? line) =>
        [.. CellSplitter.Split(line?.TrimStart(' ').TrimStart('#', '%') ?? "", separator).Reverse().SkipWhile(string.IsNullOrEmpty).Reverse()];

    private static SeriesHeader? Of(char separator, string[] headings, string[] units)
    {
        var columns = new List<ColumnLabel>();
        foreach (string heading in headings)
        {
            // Between spaces, "Time (s)" falls into two fields.
            if (separator == ' ' && heading is ['(' or '[', ..] && columns.Count > 0)
            {
                columns[^1] = columns[^1] with { Unit = ColumnLabel.WithoutBrackets(heading) };
            }
            else
            {
                var label = ColumnLabel.Of(heading);
                string? unit = units.ElementAtOrDefault(columns.Count);
                columns.Add(unit is { Length: > 0 } ? label with { Unit = ColumnLabel.WithoutBrackets(unit) } : label);
            }
        }

        // "T" beside "Time" is a torque or a temperature.
        int time = columns.FindIndex(column => column.IsTime && column.Name.Length > 1);
        time = time >= 0 ? time : columns.FindIndex(column => column.IsTime);
        return time >= 0 && columns.Count >= 2 ? new(separator, columns, time) : null;
    }
}
