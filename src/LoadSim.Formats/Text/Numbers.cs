using System.Globalization;

namespace LoadSim.Formats.Text;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>Reads a finite number with a decimal point, also with Fortran's exponent (1.0D+03) or a typeset minus sign.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && !TryParseRespelled(text, out value))
        {
            return false;
        }

        return double.IsFinite(value);
    }

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Format(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>The number rounded to so many significant digits.</summary>
    public static string Format(double value, int digits) =>
        Format(double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    /// <summary>Whether the text would be a number with a point in place of its comma.</summary>
    public static bool HasDecimalComma(string text) =>
        text.Contains(',', StringComparison.Ordinal) && TryParse(text.Replace(".", "", StringComparison.Ordinal).Replace(',', '.'), out _);

    private static bool TryParseRespelled(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text.Length > 64)
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            plain[i] = text[i] switch { 'D' or 'd' => 'E', '\u2212' => '-', '\u00a0' => ' ', var other => other };
        }

        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }
}
