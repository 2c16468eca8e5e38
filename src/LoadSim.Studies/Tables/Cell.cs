using System.Globalization;
using System.Text.RegularExpressions;

namespace LoadSim.Studies.Tables;

/// <summary>One field of a <see cref="CsvTable"/>: text, a number to seven digits, or nothing. NaN is nothing.</summary>
internal readonly partial struct Cell
{
    private Cell(string? text, double? number) => (Text, Number) = (text, number);

    public static Cell Empty => default;

    public string? Text { get; }
    public double? Number { get; }

    public static implicit operator Cell(string? text) => new(text is null ? null : KeepAsText(text), null);

    // Adding zero turns -0 into 0.
    public static implicit operator Cell(double? number) => new(null, number is { } value && !double.IsNaN(value) ? value + 0.0 : null);

    public static implicit operator Cell(long? count) => new(count?.ToString(CultureInfo.InvariantCulture), null);

    public static implicit operator Cell(bool value) => new(value ? "true" : "false", null);

    /// <summary>A number with all its digits, for a value that the user gave.</summary>
    public static Cell Exact(double? number) => Rounded(number, 15);

    /// <summary>A number turned into text at once, which saves time when it fills many rows.</summary>
    public static Cell Rounded(double? number, int digits) =>
        new(number is { } value && !double.IsNaN(value) ? (value + 0.0).ToString($"G{digits}", CultureInfo.InvariantCulture) : null, null);

    /// <summary>Puts an apostrophe where a spreadsheet would start a formula. A signed number is left alone.</summary>
    private static string KeepAsText(string text) =>
        text.AsSpan().ContainsAny("=+-@") && !SignedNumber().IsMatch(text) ? FormulaStart().Replace(text, "'") : text;

    // Spreadsheets in some locales also split a line at semicolons or tabs.
    [GeneratedRegex("""(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@])""")]
    private static partial Regex FormulaStart();

    [GeneratedRegex(@"^[+-]?[0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?\z")]
    private static partial Regex SignedNumber();
}
