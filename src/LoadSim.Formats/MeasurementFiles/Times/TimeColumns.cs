using System.Text.RegularExpressions;
using LoadSim.Formats.MeasurementFiles.Tables;

namespace LoadSim.Formats.MeasurementFiles.Times;

/// <summary>How the cells of a row tell its time.</summary>
internal enum TimeSpelling
{
    /// <summary>A date and time in one cell, or in two.</summary>
    Text,

    /// <summary>Year, month, day, and perhaps hour, minute and second, a cell each.</summary>
    Parts,

    /// <summary>Days since 30 December 1899, as spreadsheets count.</summary>
    Serial,

    UnixSeconds,
    UnixMilliseconds,

    /// <summary>Seconds since the start, as a simulation writes.</summary>
    Elapsed,
}

/// <summary>The columns that tell the time.</summary>
internal sealed partial record TimeColumns(TimeSpelling Spelling, int[] Indices)
{
    private const int LongestStamp = 96;

    private static readonly DateTime SerialZero = new(1899, 12, 30);

    private static readonly string[][] PartNames =
    [
        ["year", "yyyy", "yy", "yr"], ["month", "mm", "mo", "mon"], ["day", "dd", "dy"],
        ["hour", "hh", "hr"], ["minute", "min", "mm", "mn", "mi"], ["second", "sec", "ss"],
    ];

    /// <summary>The listed columns if they tell the time, or with none listed, the columns that look as if they do.</summary>
    public static TimeColumns? Find(TableLayout layout, string[][] sample, int[] listed)
    {
        var all = Enumerable.Range(0, layout.Names.Length).ToArray();
        bool Holds(int column, Func<string, bool> test) => 2 * sample.Count(row => column < row.Length && test(row[column])) >= sample.Length;
        bool IsDate(int column) => Holds(column, cell => StampText.TryParse(cell, out var stamp) && Exists(stamp));
        bool IsTimeOfDay(int column) => Holds(column, StampText.IsTimeOfDay);

        if (listed.Length >= 3)
        {
            return new(TimeSpelling.Parts, [.. listed.Take(PartNames.Length)]);
        }

        // A column of plain numbers tells the time only when the user or its name says so.
        int[] named = [.. all.Where(column => TimeName().IsMatch(layout.Names[column]))];
        int[] candidates = listed.Length > 0 && !listed.All(IsTimeOfDay)
            ? listed
            : [.. named.Union(all.Where(column => !Holds(column, NumberCell.IsNumber)))];
        if (candidates.FirstOrDefault(IsDate, -1) is >= 0 and var date)
        {
            if (Holds(date, cell => StampText.TryParse(cell, out var stamp) && stamp.Time is not null))
            {
                return new(TimeSpelling.Text, [date]);
            }

            var hours = all.Where(column => PartNames[3].Append("hhmm").Contains(TableLayout.Key(layout.Names[column])));
            return new(TimeSpelling.Text, [date, .. listed.Concat(all.Where(IsTimeOfDay)).Concat(hours).Where(column => column != date).Take(1)]);
        }

        if (Parts(layout) is { Count: >= 3 } parts && listed.All(parts.Contains))
        {
            return new(TimeSpelling.Parts, [.. parts]);
        }

        foreach (int column in listed.Length > 0 ? listed : named)
        {
            bool Within(double low, double high) =>
                Holds(column, cell => NumberCell.TryParse(cell, layout.DecimalMark, out double number) && number >= low && number < high);
            bool inSeconds = Seconds().IsMatch(layout.Names[column]);
            TimeSpelling? spelling = Within(1e11, 5e12) ? TimeSpelling.UnixMilliseconds
                : Within(1e8, 5e9) ? TimeSpelling.UnixSeconds
                : Within(2e4, 8e4) && !inSeconds ? TimeSpelling.Serial
                : Within(0, 1e8) && (inSeconds || listed.Length > 0 || TableLayout.Key(layout.Names[column]) == "time") ? TimeSpelling.Elapsed
                : null;
            if (spelling is not null)
            {
                return new(spelling.Value, [column]);
            }
        }

        // Text that is meant as a time but is not one is left for the row to refuse, with its line.
        int[] meant = [.. (listed.Length > 0 ? listed : named).Where(column => !Holds(column, NumberCell.IsNumber)).Take(1)];
        return meant.Length > 0 ? new(TimeSpelling.Text, meant) : null;
    }

    /// <summary>The time cells of a row, for a message.</summary>
    public string Quote(CellSplitter cells, ReadOnlySpan<char> line)
    {
        string text = line.ToString();
        return string.Join(' ', Indices.Select(index => cells.Cell(text, index).ToString())).Trim();
    }

    /// <summary>Reads a row's time. <paramref name="start"/> serves elapsed seconds alone.</summary>
    public bool TryRead(CellSplitter cells, ReadOnlySpan<char> line, char decimalMark, DateTime start, out WrittenStamp stamp)
    {
        stamp = default;
        var cell = cells.Cell(line, Indices[0]);
        switch (Spelling)
        {
            case TimeSpelling.Text when Indices.Length == 1:
                return StampText.TryParse(cell, out stamp);
            case TimeSpelling.Text:
                var time = cells.Cell(line, Indices[1]);
                Span<char> both = stackalloc char[LongestStamp];
                return !time.IsEmpty && both.TryWrite($"{cell} {time}", out int length) && StampText.TryParse(both[..length], out stamp);
            case TimeSpelling.Parts:
                return TryReadParts(cells, line, decimalMark, out stamp);
        }

        if (!NumberCell.TryParse(cell, decimalMark, out double number))
        {
            return false;
        }

        var (zero, seconds) = Spelling switch
        {
            TimeSpelling.Serial => (SerialZero, SerialSeconds(number)),
            TimeSpelling.UnixSeconds => (DateTime.UnixEpoch, number),
            TimeSpelling.UnixMilliseconds => (DateTime.UnixEpoch, number / 1000),
            _ => (start, number),
        };
        bool isUtc = Spelling is TimeSpelling.UnixSeconds or TimeSpelling.UnixMilliseconds;
        bool inRange = seconds is >= 0 and < 8e9;
        stamp = inRange ? WrittenStamp.Of(zero.AddMilliseconds(Math.Round(1000 * seconds)), isUtc ? TimeSpan.Zero : null) : default;
        return inRange;
    }

    private static bool Exists(WrittenStamp stamp) => Enum.GetValues<DateOrder>().Any(order => stamp.Read(order) is not null);

    // Spreadsheets save a serial with as few as five decimals, which is 0.9 s: a time that the digits cannot tell from a minute is one.
    private static double SerialSeconds(double days)
    {
        double minute = Math.Round(days * 1440);
        int decimals = Enumerable.Range(5, 5).FirstOrDefault(count => Math.Round(days, count) == days, 10);
        return Math.Abs(days - minute / 1440) <= Math.Pow(10, -decimals) ? 60 * minute : days * 86_400;
    }

    private static List<int> Parts(TableLayout layout)
    {
        var keys = layout.Names.Select(TableLayout.Key).ToArray();
        var parts = new List<int>();
        foreach (var names in PartNames)
        {
            int column = Enumerable.Range(0, keys.Length).FirstOrDefault(i => names.Contains(keys[i]) && !parts.Contains(i), -1);
            if (column < 0)
            {
                break;
            }

            parts.Add(column);
        }

        return parts;
    }

    private bool TryReadParts(CellSplitter cells, ReadOnlySpan<char> line, char decimalMark, out WrittenStamp stamp)
    {
        stamp = default;
        Span<double> parts = stackalloc double[PartNames.Length];
        ReadOnlySpan<double> largest = [9999, 12, 31, 24, 59, 60];
        for (int i = 0; i < Indices.Length; i++)
        {
            if (!NumberCell.TryParse(cells.Cell(line, Indices[i]), decimalMark, out parts[i]) || parts[i] < 0 || parts[i] > largest[i]
                || (i < 3 && !double.IsInteger(parts[i])))
            {
                return false;
            }
        }

        var time = TimeSpan.FromSeconds(3600 * parts[3] + 60 * parts[4] + parts[5]);
        stamp = new((int)parts[0], (int)parts[1], (int)parts[2], DateOrder.YearFirst, time, null);
        return true;
    }

    [GeneratedRegex("time|date|stamp|datum|zeit|epoch|yyyymmdd", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();

    [GeneratedRegex(@"[ _(\[](s|sec|seconds)[)\]]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Seconds();
}
