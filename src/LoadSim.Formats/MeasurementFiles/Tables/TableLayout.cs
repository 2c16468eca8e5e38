namespace LoadSim.Formats.MeasurementFiles.Tables;

/// <summary>Where the table stands in a file, and how it is written.</summary>
/// <param name="Separator">The character between cells; ' ' for any run of blanks.</param>
/// <param name="DecimalMark">A point or a comma.</param>
/// <param name="HeaderLine">The line of the column names.</param>
/// <param name="FirstRowLine">The line of the first row of values.</param>
/// <param name="Names">The name of each column.</param>
internal sealed record TableLayout(char Separator, char DecimalMark, int HeaderLine, int FirstRowLine, string[] Names)
{
    /// <summary>The rows between the names and the values: units, and a logger's kind of statistic.</summary>
    public IReadOnlyList<string[]> Subheads { get; init; } = [];

    /// <summary>Every line above the values. Files that were joined end to end repeat them.</summary>
    public IReadOnlyList<string> Heading { get; init; } = [];

    /// <summary>Whether a number in the first rows has decimals, so that <see cref="DecimalMark"/> is known.</summary>
    public bool ShowsDecimals { get; init; }

    /// <summary>The mean number of characters in the first rows of values.</summary>
    public double RowLength { get; init; }

    /// <summary>Letters and digits alone, in lower case, so that "Wind Speed " finds "wind_speed".</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>The columns that a name stands for: those spelled exactly so, or else in another case, or else spaced another way.</summary>
    public int[] Find(string name)
    {
        string key = Key(name);
        Func<string, bool>[] matches =
        [
            column => column == name.Trim(),
            column => column.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase),
            column => key.Length > 0 && Key(column) == key && Numbers(column) == Numbers(name),
        ];
        return matches.Select(match => Enumerable.Range(0, Names.Length).Where(i => match(Names[i])).ToArray())
            .FirstOrDefault(found => found.Length > 0) ?? [];
    }

    // Keeps "T 1.5 m" apart from "T 15 m", and u apart from u*.
    private static string Numbers(string name) => string.Concat(name.Where((c, i) =>
        char.IsAsciiDigit(c) || c == '*'
            || (c is '.' or ',' && i > 0 && i + 1 < name.Length && char.IsAsciiDigit(name[i - 1]) && char.IsAsciiDigit(name[i + 1]))))
        .Replace(',', '.');
}
