namespace LoadSim.Formats.Series;

/// <summary>Splits lines into fields without allocating. A separator inside double quotes does not count.</summary>
/// <param name="separator">A space stands for any run of white space.</param>
internal sealed class Fields(char separator)
{
    private readonly List<Range> _ranges = [];

    /// <summary>In the order in which to try them.</summary>
    public static ReadOnlySpan<char> Separators => "\t;,| ";

    public char Separator => separator;

    /// <summary>Without the empty fields at the line's end.</summary>
    public int Count { get; private set; }

    /// <summary>With them.</summary>
    public int Width => _ranges.Count;

    public void Split(ReadOnlySpan<char> line)
    {
        _ranges.Clear();
        Count = 0;
        bool quoted = false;
        for (int start = 0, i = 0; i <= line.Length; i++)
        {
            quoted ^= i < line.Length && line[i] == '"';
            if (i == line.Length || (!quoted && (separator == ' ' ? char.IsWhiteSpace(line[i]) : line[i] == separator)))
            {
                if (separator != ' ' || i > start)
                {
                    _ranges.Add(start..i);
                    Count = Of(line, Width - 1).IsEmpty ? Count : Width;
                }

                start = i + 1;
            }
        }
    }

    /// <summary>A field of the line last split, without its padding and quotes.</summary>
    public ReadOnlySpan<char> Of(ReadOnlySpan<char> line, int index)
    {
        var field = index < Width ? line[_ranges[index]].Trim() : [];
        return field is ['"', .. var inner, '"'] ? inner.Trim() : field;
    }

    public string[] All(string line)
    {
        Split(line);
        return [.. Enumerable.Range(0, Count).Select(i => Of(line, i).ToString().Replace("\"\"", "\"", StringComparison.Ordinal))];
    }
}
