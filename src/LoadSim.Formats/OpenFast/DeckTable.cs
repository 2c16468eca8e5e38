using LoadSim.Formats.Turbines;

namespace LoadSim.Formats.OpenFast;

/// <summary>A table of an OpenFAST input file. Releases differ in their columns, so they are found by name.</summary>
internal sealed class DeckTable
{
    private readonly DeckLine header;

    /// <param name="file">Holds the table.</param>
    /// <param name="countKey">The key that gives the number of rows.</param>
    /// <param name="firstColumn">The name that the header line starts with.</param>
    public DeckTable(DeckFile file, string countKey, string firstColumn)
    {
        var lines = file.From(countKey).SkipWhile(line => !Matches(line.Words[0], firstColumn)).ToList();
        header = lines.FirstOrDefault() ?? throw file.Error(countKey, $"no table with a column {firstColumn} follows");
        Rows = TakeRows(file, countKey, 2, lines.Skip(1).SkipWhile(line => line.Words[0].StartsWith('(')));
    }

    public IReadOnlyList<DeckLine> Rows { get; }

    /// <summary>As many rows of numbers as a key announces, all of one length.</summary>
    public static List<DeckLine> TakeRows(DeckFile file, string countKey, int least, IEnumerable<DeckLine> lines)
    {
        var count = file.Whole(countKey, least, TurbineRanges.MaxRows);
        var rows = lines.TakeWhile(line => line.IsRow && line.ValueCount > 1).Take(count).ToList();
        if (rows.Count < count)
        {
            throw file.Error(countKey, $"{count} rows are announced, but {rows.Count} rows of numbers follow");
        }

        var odd = rows.Find(row => row.ValueCount != rows[0].ValueCount);
        return odd is null
            ? rows
            : throw odd.Error(null, $"this row starts with {odd.ValueCount} numbers and the first with {rows[0].ValueCount}; "
                + "is one missing or mistyped, or is there a decimal comma?");
    }

    public bool Has(string column) => IndexOf(column) >= 0;

    public double[] Column(string name, Interval allowed)
    {
        var index = IndexOf(name);
        return index < 0 ? throw header.Error(name, "this column is missing")
            : index >= Rows[0].ValueCount ? throw Rows[0].Error(name, "the row ends before this column")
            : Rows[0].ValueCount > header.Words.Count + 3 ? throw Rows[0].Error(null, "the row has more numbers than columns; is there a decimal comma?")
            : [.. Rows.Select(row => row.NumberAt(index, name, allowed))];
    }

    public double[] Rising(string name, Interval allowed)
    {
        var values = Column(name, allowed);
        var fall = TurbineRanges.FirstFall(values);
        return fall < 0 ? values : throw Rows[fall].Error(name, "the values must rise from row to row");
    }

    /// <summary>A column that runs from 0 to 1.</summary>
    public double[] Fractions(string name)
    {
        var values = Rising(name, new(-1e-6, 1 + 1e-6));
        if (values[0] > 1e-6 || values[^1] < 1 - 1e-6)
        {
            throw Rows[values[0] > 1e-6 ? 0 : ^1].Error(name, "the values must run from 0 to 1; is the number of rows right?");
        }

        (values[0], values[^1]) = (0, 1);
        return values;
    }

    private static bool Matches(string word, string name) => word.Equals(name, StringComparison.OrdinalIgnoreCase);

    private int IndexOf(string column) => header.Words.ToList().FindIndex(word => Matches(word, column));
}
