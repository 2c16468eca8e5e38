using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>A file whose head has been read: its layout, its clock and the columns to take from it.</summary>
/// <param name="Path">The file.</param>
/// <param name="Layout">Where its table stands.</param>
/// <param name="Time">Null when it has no time column.</param>
/// <param name="Columns">The columns in use.</param>
internal sealed record MeasurementFile(string Path, TableLayout Layout, TimeColumns? Time, IReadOnlyList<BoundColumn> Columns)
{
    public required string Format { get; init; }
    public required Clock Clock { get; init; }
    public required Place Place { get; init; }
    public required IReadOnlyList<string> Missing { get; init; }

    /// <summary>From the file's length and its first rows; twice too many in UTF-16.</summary>
    public required long EstimatedRows { get; init; }

    /// <summary>Whether the columns were told by names that follow no fixed convention.</summary>
    public bool ColumnsAreInferred { get; init; }

    /// <summary>The order of dates that its format has, for when its rows show none.</summary>
    public DateOrder? UsualOrder { get; init; }

    public bool IsRawSonic => Columns.Any(column => column.Quantity == Quantity.SonicW);

    /// <summary>For a file without times that follows another.</summary>
    public MeasurementFile StartingAt(DateTime time, TimeSpan? offset) =>
        this with { Clock = Clock with { Start = WrittenStamp.Of(time, offset) } };

    public static MeasurementFile Open(string path, DataSource source, Task43File? description)
    {
        var (layout, sample) = TableFinder.Find(path, source.Columns.Select(column => column.Name));
        int[] listedTime = [.. source.Columns.Where(column => column.Role == ColumnRole.Time).SelectMany(column => Single(path, layout, column))];
        var time = TimeColumns.Find(layout, sample, listedTime);
        var dialect = Dialect.Of(layout, time);
        var listed = source.Columns.Where(column => column.Role != ColumnRole.Time).ToArray();

        // A list that names quantities replaces what would be inferred from a plain header; it only amends a proper description.
        bool described = dialect.DescribesColumns || description is not null;
        bool inferred = !described && listed.All(column => column.Quantity is null);
        var known = description is null
            ? dialect.Columns.Select((spec, index) => new BoundColumn(index, spec)).Where(c => time?.Indices.Contains(c.Index) != true).ToArray()
            : [.. description.Columns.SelectMany(
                spec => Single(path, layout, spec), (spec, index) => Described(index, spec, dialect.Columns[index]))];
        var own = listed.SelectMany(spec => Single(path, layout, spec), (spec, index) => new BoundColumn(index, spec)).ToArray();
        BoundColumn[] columns =
        [
            .. own.Where(column => column.Spec.Role == ColumnRole.Measurement).SelectMany(
                column => known.Where(other => other.Index == column.Index).Select(other => other.Spec)
                    .DefaultIfEmpty(dialect.Columns[column.Index]),
                (column, said) => Listed(column, said, described || column.Spec.Quantity is null, source.ListedIn)),
            .. known.Where(
                column => (described || inferred) && column.Spec.Quantity is not null && own.All(other => other.Index != column.Index)),
        ];

        return new(path, layout with { Heading = [.. layout.Heading.TakeLast(8)] }, time, columns)
        {
            Format = dialect.Name,
            Clock = source.Clock.Or(description?.Clock ?? new()).Or(dialect.Clock),
            Place = (description?.Place ?? new()).Or(dialect.Place),
            Missing = [.. source.Missing, .. dialect.Missing],
            EstimatedRows = (long)(new FileInfo(path).Length / layout.RowLength),
            ColumnsAreInferred = inferred,
            UsualOrder = dialect.UsualOrder,
        };
    }

    private static BoundColumn Described(int index, ColumnSpec spec, ColumnSpec header) =>
        new(index, spec with { Unit = spec.Unit ?? Suitable(header.Unit, spec.Quantity) });

    // The unit in a header is a statement. A boom read from a name is an inference, which must not filter a column that the user described.
    private static BoundColumn Listed(BoundColumn column, ColumnSpec said, bool trusted, string listedIn)
    {
        var spec = column.Spec;
        var quantity = spec.Quantity ?? said.Quantity
            ?? throw new InputException(
                listedIn, $"give the quantity of {Wording.Quote(spec.Name)}: its file does not say", spec.Line, "quantity");
        if (spec.Unit is not null && Suitable(spec.Unit, quantity) is null)
        {
            var suitable = MeasureUnit.All.Where(unit => Suitable(unit, quantity) is not null).Select(unit => unit.Name).DefaultIfEmpty("none");
            throw new InputException(
                listedIn, $"{spec.Unit.Name} is no unit of this quantity. Use {Wording.Alternatives(suitable)}", spec.Line, "unit");
        }

        return column with { Spec = spec.Over(said with { Unit = Suitable(said.Unit, quantity), Boom = trusted ? said.Boom : null }) };
    }

    private static MeasureUnit? Suitable(MeasureUnit? unit, Quantity? quantity) =>
        quantity is { } known && unit?.Dimension == MeasureUnit.DimensionOf(known) ? unit : null;

    private static int[] Single(string path, TableLayout layout, ColumnSpec spec) => layout.Find(spec.Name) is { Length: < 2 } found
        ? found
        : throw new InputException(path, $"more than one column is named {Wording.Quote(spec.Name)}; rename one", layout.HeaderLine);
}
