using System.Collections.Frozen;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.MeasurementFiles.Tables;

/// <summary>Numbers, and the words for "no value", as loggers and spreadsheets write them.</summary>
internal static partial class NumberCell
{
    private const int LongestNumber = 64;

    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> NoValue = new[]
    {
        "", "nan", "-nan", "na", "n/a", "n.a.", "<na>", "#n/a", "#nv", "null", "none", "missing", "mm", "-", "--", "---", "–", "—", ".", "?", "*",
        "inf", "+inf", "-inf", "infinity", "-infinity", "#div/0!", "#value!", "#num!", "#ref!", "#name?", "#null!",
    }.ToFrozenSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool MeansNoValue(ReadOnlySpan<char> cell) => NoValue.Contains(cell);

    /// <summary>Whether the cell is a number with either decimal mark.</summary>
    public static bool IsNumber(string cell) => TryParse(cell, '.', out _) || TryParse(cell, ',', out _);

    /// <summary>The mark that most cells show beyond doubt. Where every cell could be either (1,250), the one that appears.</summary>
    public static char DecimalMark(IEnumerable<string> cells, char separator)
    {
        int Votes(string cell, char mark) => !cell.Contains(mark) || !TryParse(cell, mark, out _) ? 0 : IsGrouped(cell, mark) ? 1 : 10_000;
        var (points, commas) = cells.Aggregate((0L, 0L), (sum, cell) => (sum.Item1 + Votes(cell, '.'), sum.Item2 + Votes(cell, ',')));

        // Between commas, a quoted "1,013" among whole numbers is a thousand and more.
        return commas > points && (separator != ',' || commas >= 10_000) ? ',' : '.';
    }

    public static bool TryParse(ReadOnlySpan<char> cell, char decimalMark, out double value) =>
        TryShort(cell, decimalMark, out value) || (cell.Length is > 0 and <= LongestNumber && TryRespelled(cell, decimalMark, out value));

    /// <summary>
    /// The usual cell, without the library's overhead: fifteen digits and their power of ten are exact as doubles, so their
    /// quotient is correctly rounded.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryShort(ReadOnlySpan<char> cell, char decimalMark, out double value)
    {
        value = double.NaN;
        var digits = cell is ['-', .. var rest] ? rest : cell;
        if (digits.Length is 0 or > 15)
        {
            return false;
        }

        long whole = 0, scale = 0;
        foreach (char c in digits)
        {
            if (char.IsAsciiDigit(c))
            {
                (whole, scale) = (10 * whole + c - '0', 10 * scale);
            }
            else if (c == decimalMark && scale == 0)
            {
                scale = 1;
            }
            else
            {
                return false;
            }
        }

        value = (digits.Length < cell.Length ? -whole : whole) / (double)Math.Max(scale, 1);
        return scale != 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryRespelled(ReadOnlySpan<char> cell, char decimalMark, out double value)
    {
        value = double.NaN;
        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0;
        int mark = cell.IndexOf(decimalMark);
        if (mark == cell.Length - 1 && decimalMark == ',')
        {
            return false;
        }

        for (int i = 0; i < cell.Length; i++)
        {
            char c = cell[i];
            if (c != decimalMark && (c is '.' or ',' or ' ' or '\'' or '\u00a0' or '\u202f'))
            {
                if ((mark >= 0 && i > mark) || !IsGrouped(mark < 0 ? cell : cell[..mark], c))
                {
                    return false;
                }
            }
            else
            {
                plain[length++] = c == decimalMark ? '.' : c;
            }
        }

        return Numbers.TryParse(plain[..length], out value);
    }

    private static bool IsGrouped(ReadOnlySpan<char> whole, char mark) => whole.Contains(mark) && Thousands().IsMatch(whole);

    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}([.,' \u00a0\u202f])[0-9]{3}(\1[0-9]{3})*$")]
    private static partial Regex Thousands();
}
