using System.Globalization;
using LoadSim.Formats;
using nietras.SeparatedValues;

namespace LoadSim.Studies.Tables;

/// <summary>Writes a table as UTF-8 CSV, with the same bytes in every locale and on every system.</summary>
internal sealed class CsvTable
{
    private readonly SepWriter writer;
    private readonly int width;

    private CsvTable(SepWriter writer, int width) => (this.writer, this.width) = (writer, width);

    /// <summary>Replaces the file whole, or not at all when <paramref name="writeRows"/> throws.</summary>
    public static void Write(string path, IReadOnlyList<string> columns, Action<CsvTable> writeRows) =>
        AtomicFile.WriteText(path, text =>
        {
            using var writer = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = false }).To(text, leaveOpen: true);
            var table = new CsvTable(writer, columns.Count);
            table.Row([.. columns.Select(name => (Cell)name)]);
            writeRows(table);
        });

    /// <summary>Adds a row with one cell for each column.</summary>
    public void Row(params ReadOnlySpan<Cell> cells)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, width);
        Span<char> digits = stackalloc char[32];
        using var row = writer.NewRow();
        for (int i = 0; i < cells.Length; i++)
        {
            if (cells[i].Number is { } number && number.TryFormat(digits, out int length, "G7", CultureInfo.InvariantCulture))
            {
                row[i].Set(digits[..length]);
            }
            else
            {
                row[i].Set(cells[i].Text);
            }
        }
    }
}
