using System.Globalization;

namespace LoadSim.Studies.Reports.Pages;

/// <summary>Numbers as people read them, on pages and on the console. A dash stands for a figure that does not exist.</summary>
internal static class Figures
{
    public const string None = "-";

    /// <summary>At least the given significant digits, with no exponent at ordinary sizes.</summary>
    public static string Number(double? value, int digits = 4)
    {
        if (value is not { } number || double.IsNaN(number))
        {
            return None;
        }

        double size = Math.Abs(number);
        return size == 0 ? "0"
            : size is < 1e-4 or >= 1e9 ? number.ToString($"G{digits}", CultureInfo.InvariantCulture)
            : number.ToString($"F{Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)))}", CultureInfo.InvariantCulture);
    }

    /// <summary>A value that the user gave, without trailing zeros.</summary>
    public static string Short(double value) => (value + 0.0).ToString("G4", CultureInfo.InvariantCulture);

    /// <summary>A fraction as a percentage.</summary>
    public static string Percent(double? share, int decimals = 1) =>
        share is { } value && !double.IsNaN(value) ? (100 * value).ToString($"F{decimals}", CultureInfo.InvariantCulture) + " %" : None;

    /// <summary>A relative change as a percentage with its sign.</summary>
    public static string Change(double? share, int decimals = 1) => (share >= 0 ? "+" : "") + Percent(share + 0.0, decimals);

    /// <summary>"1 case", "2 cases".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
