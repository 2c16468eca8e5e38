using System.Globalization;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Series;

/// <summary>Reads the numbers of one table, with a decimal point or a decimal comma, and refuses a table that leaves doubt.</summary>
internal sealed class CellNumbers(string path, char separator)
{
    private const int LongestNumber = 64;

    private (int Line, string Text)? _point, _comma;
    private bool _commaIsDecimal = separator == ';';

    /// <summary>NaN when the cell holds no number.</summary>
    public double Read(ReadOnlySpan<char> cell, int line)
    {
        int comma = cell.IndexOf(',');
        if (comma < 0)
        {
            bool isNumber = Numbers.TryParse(cell, out double plain);
            _point ??= isNumber && cell.Contains('.') ? (line, cell.ToString()) : null;
            return isNumber ? plain : double.NaN;
        }

        if (cell.Length > LongestNumber || !Numbers.TryParse(WithPoint(cell, stackalloc char[cell.Length]), out double value))
        {
            return double.NaN;
        }

        // A comma that groups thousands has one to three digits before it, not starting with 0, and three after it.
        var whole = cell[..comma].TrimStart("+-\u2212");
        _commaIsDecimal |= cell.Length - comma != 4 || whole.Length > 3 || whole is [] or ['0', ..];
        _comma ??= (line, cell.ToString());
        return value;
    }

    /// <summary>Seconds since the year 2000 of an ISO 8601 time, or NaN.</summary>
    public static double ReadInstant(ReadOnlySpan<char> cell) =>
        cell is [_, _, _, _, '-', _, _, '-', _, _, 'T' or ' ', ..]
        && DateTimeOffset.TryParse(cell, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var instant)
            ? (instant - new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero)).TotalSeconds
            : double.NaN;

    /// <summary>Call after the last cell.</summary>
    public void RequireOneReading()
    {
        if (_comma is { } comma && (_point is not null || !_commaIsDecimal))
        {
            string doubt = _point is { } point
                ? $"has a comma, but {Wording.Quote(point.Text)} on line {point.Line} has a point"
                : "may have a decimal comma or a thousands separator";
            throw new InputException(
                path, $"{Wording.Quote(comma.Text)} {doubt}; save the numbers with one decimal mark and no thousands separator", comma.Line);
        }
    }

    private static Span<char> WithPoint(ReadOnlySpan<char> cell, Span<char> buffer)
    {
        cell.Replace(buffer, ',', '.');
        return buffer;
    }
}
