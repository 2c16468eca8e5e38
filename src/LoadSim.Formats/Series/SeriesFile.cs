using LoadSim.Formats.Text;

namespace LoadSim.Formats.Series;

/// <summary>Reads a time series: OpenFAST's .outb and .out, or any table of text with a time column.</summary>
internal static class SeriesFile
{
    /// <param name="path">The file.</param>
    /// <param name="wanted">The channels to keep, in any letter case; null for all.</param>
    /// <exception cref="InputException">The file is not a time series, or is damaged.</exception>
    public static TimeSeries Read(string path, IEnumerable<string>? wanted = null)
    {
        var names = wanted?.ToHashSet(StringComparer.OrdinalIgnoreCase);
        bool IsWanted(string name) => names?.Contains(name) ?? true;
        return IsBinary(path) ? OutbReader.Read(path, IsWanted) : TextSeriesReader.Read(path, IsWanted);
    }

    public static void RequireWithinLimit(string path, long rows, int channels)
    {
        if (rows * (channels + 1) > Limits.SeriesValues)
        {
            throw new InputException(
                path, $"the series is larger than the limit of {Limits.SeriesValues:N0} values; ask for fewer channels at once");
        }
    }

    /// <summary>No text starts with a file id. A pipe has no length, and is left unread.</summary>
    private static bool IsBinary(string path)
    {
        bool named = path.EndsWith(".outb", StringComparison.OrdinalIgnoreCase);
        if (named || !File.Exists(path) || new FileInfo(path).Length < 2)
        {
            return named;
        }

        using var stream = InputFile.Open(path);
        return Enum.IsDefined((OutbKind)stream.ReadByte()) && stream.ReadByte() == 0;
    }
}
