using System.Buffers;
using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.MeasurementFiles.Tables;

/// <summary>
/// Finds the table in the head of a file. The last lines of the head show what a row of values looks like; the table starts at the
/// first line that looks the same, and its names are the most telling of the few lines above.
/// </summary>
internal static class TableFinder
{
    private const int TypicalRows = 30;
    private const int HeaderRows = 6;

    private static readonly char[] Separators = ['\t', ';', '|', ',', ' '];
    private static readonly SearchValues<char> Blank = SearchValues.Create(" \t,;|\"");

    /// <summary>The layout, and the first rows of values.</summary>
    /// <param name="path">The file.</param>
    /// <param name="expectedNames">Names that the user listed, which tell the row of names from other rows of text.</param>
    public static (TableLayout Layout, string[][] Sample) Find(string path, IEnumerable<string> expectedNames)
    {
        var expected = expectedNames.Select(TableLayout.Key).ToHashSet();
        using var reader = new LineReader(path);
        var lines = new List<(int Number, string Text)>();
        foreach (int wanted in (int[])[100, 500, Limits.HeadingLines])
        {
            bool whole = !ReadLines(path, reader, lines, wanted);
            foreach (char separator in Separators)
            {
                if (Find(path, lines, separator, expected) is { } found && (whole || found.Sample.Length >= TypicalRows))
                {
                    return found;
                }
            }

            if (whole)
            {
                break;
            }
        }

        throw new InputException(path, lines.Count == 0 ? "is empty" : WhyNoTable(lines[0].Text));
    }

    private static string WhyNoTable(string firstLine) => firstLine.TrimStart() is ['{', ..]
        ? "is JSON, not a table; give an IEA Task 43 file as 'description'"
        : $"has no table in its first {Limits.HeadingLines:N0} lines: a row of column names, then rows of numbers with as many "
            + "cells, separated by commas, semicolons, tabs, bars or spaces. A decimal comma needs a separator other than the comma";

    private static bool ReadLines(string path, LineReader reader, List<(int, string)> lines, int wanted)
    {
        for (long characters = 0; lines.Count < wanted && characters < 4 * Limits.LineLength;)
        {
            if (!reader.Next(out var line))
            {
                return false;
            }

            if (line.Contains('\0') && lines.Count < 3)
            {
                throw new InputException(path, "is not text; unpack it, or export the measurements as CSV or another text format");
            }

            characters += line.Length;
            if (line.ContainsAnyExcept(Blank) && !line.StartsWith("```"))
            {
                lines.Add((reader.LineNumber, line.ToString()));
            }
        }

        return lines.Count >= wanted;
    }

    private static (TableLayout Layout, string[][] Sample)? Find(
        string path, List<(int Number, string Text)> lines, char separator, HashSet<string> expected)
    {
        if (separator != ' ' && !lines.TakeLast(TypicalRows).Any(line => line.Text.Contains(separator)))
        {
            return null;
        }

        var rows = lines.Select(line => CellSplitter.Split(line.Text.TrimStart('#', '%'), separator)).ToArray();
        if (rows.FirstOrDefault(row => row.Length > Limits.MeasurementColumns) is { } wide)
        {
            return separator == ' ' ? null : throw new InputException(
                path, $"has {wide.Length:N0} columns; the limit is {Limits.MeasurementColumns:N0}", lines[Array.IndexOf(rows, wide)].Number);
        }

        if (RowShape.Of([.. rows.TakeLast(TypicalRows)]) is not { } shape)
        {
            return null;
        }

        for (int first = 1; first < rows.Length; first++)
        {
            if (shape.Fits(rows[first]) && !lines[first].Text.StartsWith('#') && NamesAbove(rows, first, shape, expected) is int header and >= 0)
            {
                string[][] sample = [.. rows.Skip(first).Where(shape.Fits)];
                string[] numbers = [.. sample.Take(TypicalRows).SelectMany(row => row)];
                var layout = new TableLayout(
                    separator,
                    NumberCell.DecimalMark(numbers, separator),
                    lines[header].Number,
                    lines[first].Number,
                    Names(rows, header, shape, separator))
                {
                    Subheads = rows[(header + 1)..first],
                    ShowsDecimals = numbers.Any(cell => cell.AsSpan().ContainsAny('.', ',') && NumberCell.IsNumber(cell)),
                    RowLength = lines.Skip(first).Average(line => line.Text.Length + 1),
                    Heading = [.. lines.Take(first).Select(line => line.Text)],
                };
                return (layout, sample);
            }
        }

        return null;
    }

    private static int NamesAbove(string[][] rows, int first, RowShape shape, HashSet<string> expected)
    {
        var best = (Expected: 0, Distinct: 0, Row: -1);
        for (int row = first - 1; row >= Math.Max(0, first - HeaderRows) && !shape.Fits(rows[row]); row--)
        {
            var words = rows[row].Take(shape.Width).Where(cell => cell.Any(char.IsLetter) && !NumberCell.IsNumber(cell)).ToArray();
            if (2 * words.Length < shape.Values || rows[row].Length < 2 || rows[row][0].Equals("TOA5", StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            var score = (
                words.Count(word => expected.Contains(TableLayout.Key(word))),
                words.Where(word => word.Length == 1 || MeasureUnit.Parse(word) is null).Distinct().Count(),
                row);
            best = score.CompareTo(best) > 0 ? score : best;
        }

        return best.Row;
    }

    private static string[] Names(string[][] rows, int header, RowShape shape, char separator)
    {
        var names = rows[header].ToList();

        // Split on blanks, "2020-01-31 12:00" is two cells under one name.
        if (separator == ' ' && names.Count == shape.Width - 1 && shape.StampColumn is int stamp and >= 0 && stamp < names.Count)
        {
            names.Insert(stamp + 1, "");
        }

        // Names that repeat (Speed, Speed) are told apart by the row of groups above them (80 m, 60 m).
        if (header > 0 && names.Where(name => name.Length > 0).CountBy(name => name).Any(count => count.Value > 1)
            && rows[header - 1].Length == names.Count && rows[header - 1].Count(cell => cell.Length > 0) > 1)
        {
            string group = "";
            names = [.. names.Select((name, i) => $"{(group = rows[header - 1][i].Length > 0 ? rows[header - 1][i] : group)} {name}".Trim())];
        }

        return [.. names];
    }

    /// <summary>Which columns of a typical row hold numbers, and which holds a date.</summary>
    private sealed record RowShape(int Width, int StampColumn, int[] NumberColumns)
    {
        public int Values => NumberColumns.Length + (StampColumn < 0 ? 0 : 1);

        public static RowShape? Of(string[][] lastRows)
        {
            string[][] rows = [.. lastRows.Where(row => row.Length > 1 && row.Any(cell => NumberCell.IsNumber(cell) || IsStamp(cell)))];
            if (rows.Length == 0)
            {
                return null;
            }

            // In a short file the last lines include the heading, so the later half of them decides.
            rows = rows[(rows.Length / 2)..];
            int width = rows.Max(row => row.Length);
            int[] Columns(Func<string, bool> holds) =>
                [.. Enumerable.Range(0, width).Where(i => 2 * rows.Count(row => i < row.Length && holds(row[i])) >= rows.Length)];
            var shape = new RowShape(width, Columns(IsStamp) is [var stamp, ..] ? stamp : -1, Columns(NumberCell.IsNumber));
            return shape.Values >= 2 || shape.StampColumn >= 0 ? shape : null;
        }

        public bool Fits(string[] row)
        {
            if (StampColumn >= 0 && (StampColumn >= row.Length || !row[StampColumn].Any(char.IsDigit)))
            {
                return false;
            }

            int numbers = NumberColumns.Count(i => i < row.Length && NumberCell.IsNumber(row[i]));
            int blanks = NumberColumns.Count(i => i < row.Length && NumberCell.MeansNoValue(row[i]));
            return (StampColumn >= 0 && IsStamp(row[StampColumn]) && row.Length > 1 && (numbers > 0 || blanks == NumberColumns.Length))
                || (numbers > 0 && 2 * (numbers + blanks) > NumberColumns.Length && (StampColumn < 0 || numbers > 1));
        }

        private static bool IsStamp(string cell) => !NumberCell.IsNumber(cell) && StampText.TryParse(cell, out _);
    }
}
