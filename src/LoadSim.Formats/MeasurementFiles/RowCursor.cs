using System.Runtime.CompilerServices;
using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>Streams a file's rows as a time and the values of the columns in use, in the file's own units and with NaN for "no value".</summary>
internal sealed class RowCursor : IDisposable
{
    /// <summary>So many lines without a time may end a file: totals, a signature, a row cut off by a power failure.</summary>
    private const int FooterLines = 20;

    private static readonly double[] UsualCodes = [-9999, 9999, -99999, 99999, -999, -999.9, -999.99, -9999.9, -9999.99, 9999.9, -6999, -7999];
    private static readonly double[] SmallCodes = [999, 999.9, 999.99, -99, -99.9, -99.99, 6999, 7999];
    private static readonly double[] SpeedCodes = [99, 99.9, 99.99];

    private readonly MeasurementFile file;
    private readonly ReadingNotes notes;
    private readonly RowClock clock;
    private readonly LineReader lines;
    private readonly CellSplitter cells;
    private readonly BoundColumn[] columns;
    private readonly string[][] missingWords;

    /// <summary>For each column, the smallest in size first.</summary>
    private readonly double[][] missingCodes;

    private char decimalMark;
    private (InputException Error, int Count)? footer;
    private (int Line, int Count) shortRows;
    private int width = -1;

    /// <summary>Opens a file whose order of dates is settled. <paramref name="notes"/> takes what is passed over.</summary>
    public RowCursor(MeasurementFile file, ReadingNotes notes)
    {
        (this.file, this.notes, decimalMark, columns) = (file, notes, file.Layout.DecimalMark, [.. file.Columns]);
        missingWords = [.. columns.Select(column => file.Missing.Concat(column.Spec.Missing).ToArray())];
        missingCodes = [.. columns.Zip(missingWords, Codes).Select(codes => codes.OrderBy(Math.Abs).ToArray())];
        Values = new double[columns.Length];
        cells = new(file.Layout.Separator);
        clock = new(file);
        lines = new(file.Path);
    }

    public DateTimeOffset Time { get; private set; }

    public double[] Values { get; }

    /// <summary>Whether a row so far had no UTC offset, from itself or from the file's clock.</summary>
    public bool AssumedUtc => clock.AssumedUtc;

    /// <summary>Why the first of the lines passed over is no row.</summary>
    public InputException? FirstFault => footer?.Error;

    public bool Next()
    {
        while (lines.Next(out var line))
        {
            line = line.Trim('\0');
            if (lines.LineNumber >= file.Layout.FirstRowLine && line is not ['#', ..] and not ['`', ..] && TryRead(line))
            {
                return true;
            }
        }

        if (footer is var (error, count))
        {
            notes.Add("footer", file.Path,
                $"the last {(count == 1 ? "line is" : $"{count} lines are")} left out, from line {error.Line}: "
                    + $"{error.Cause.Split(". ")[0]}.");
        }

        if (shortRows.Count > 0)
        {
            notes.Add("short", file.Path, $"rows that end early ({shortRows.Count}, the first on line {shortRows.Line}) lack their last values.");
        }

        return false;
    }

    public void Dispose() => lines.Dispose();

    // 999 can be a pressure or a length, and 99 a direction or a humidity.
    private static double[] Codes(BoundColumn column, string[] words) =>
    [
        .. UsualCodes,
        .. column.Quantity is Quantity.Pressure or Quantity.ObukhovLength ? [] : SmallCodes,
        .. column.Quantity is Quantity.Speed or Quantity.SpeedStd ? SpeedCodes : [],
        .. words.Select(word => Numbers.TryParse(word, out double code) ? code : double.NaN).Where(double.IsFinite),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRead(ReadOnlySpan<char> line)
    {
        cells.Split(line);
        int filled = cells.Filled(line);
        if (filled == 0)
        {
            return false;
        }

        width = width < 0 ? Math.Min(cells.Count, file.Layout.Names.Length) : width;

        // Without separators to count, nothing shows which cells a short row lacks.
        bool isBroken = cells.Count < width && file.Layout.Separator == ' ';
        if (isBroken || (file.Time is null && IsHeading(line)) || !clock.TryRead(cells, line, decimalMark, out var time))
        {
            PassOver(line, isBroken ? $"the row has {cells.Count} cells, and the header {width}" : null);
            return false;
        }

        if (footer is { } earlier)
        {
            throw earlier.Error;
        }

        if (filled > file.Layout.Names.Length)
        {
            string hint = file.Layout.Separator == ',' ? ". A decimal comma needs another separator, or quotes" : "";
            throw new InputException(file.Path, $"the row has {filled} cells, and the header {file.Layout.Names.Length}{hint}", lines.LineNumber);
        }

        if (cells.Count < width)
        {
            shortRows = (shortRows.Count == 0 ? lines.LineNumber : shortRows.Line, shortRows.Count + 1);
        }

        Time = time;
        var onClock = time.DateTime;
        for (int i = 0; i < columns.Length; i++)
        {
            var cell = cells.Cell(line, columns[i].Index);
            double value = NumberCell.TryParse(cell, decimalMark, out double number) ? number : Unusual(cell, i);
            bool applies = onClock >= columns[i].Spec.From && onClock <= columns[i].Spec.To;
            bool isCode = Math.Abs(value) >= Math.Abs(missingCodes[i][0]) && missingCodes[i].AsSpan().Contains(value);
            Values[i] = applies && !isCode ? value : double.NaN;
        }

        return true;
    }

    private double Unusual(ReadOnlySpan<char> cell, int column)
    {
        if (NumberCell.MeansNoValue(cell) || missingWords[column].Contains(cell.ToString(), StringComparer.OrdinalIgnoreCase))
        {
            return double.NaN;
        }

        // The first rows may have held whole numbers alone.
        if (!file.Layout.ShowsDecimals && decimalMark == '.' && NumberCell.TryParse(cell, ',', out double value))
        {
            decimalMark = ',';
            return value;
        }

        string text = cell.ToString();
        string cause = NumberCell.IsNumber(text)
            ? $"{Wording.Quote(text)} has a decimal {(decimalMark == ',' ? "point" : "comma")}, and the first rows a "
                + $"{(decimalMark == ',' ? "comma" : "point")}"
            : $"{Wording.Quote(text)} is not a number. If it means \"no value\", list it under 'missing' in the site file";
        throw new InputException(file.Path, cause, lines.LineNumber, columns[column].Spec.Name);
    }

    private bool IsHeading(ReadOnlySpan<char> line) =>
        line is not [>= '0' and <= '9' or '-', ..] && file.Layout.Heading.Contains(line.TrimStart('\ufeff').ToString());

    private void PassOver(ReadOnlySpan<char> line, string? cause)
    {
        // Files that were joined end to end repeat their heading.
        if (!IsHeading(line))
        {
            var error = footer?.Error ?? new InputException(file.Path, cause ?? clock.Fault(cells, line), lines.LineNumber);
            footer = footer?.Count >= FooterLines ? throw error : (error, (footer?.Count ?? 0) + 1);
        }
    }
}
