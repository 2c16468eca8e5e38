using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.Text;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>Reads the rows of files with the same columns into one table, in SI units.</summary>
/// <param name="sensors">The number of its columns.</param>
/// <param name="expectedRows">When this is right and the rows are in order, no column is ever copied.</param>
internal sealed class TableLoader(int sensors, int expectedRows)
{
    private readonly double[][] values = [.. Enumerable.Range(0, sensors).Select(_ => new double[expectedRows])];
    private DateTimeOffset[] stamps = new DateTimeOffset[expectedRows];

    public int Rows { get; private set; }

    /// <summary>Whether a file had times without a UTC offset.</summary>
    public bool AssumedUtc { get; private set; }

    /// <summary>The sensor behind a column. L is kept as 1/L, which can be averaged.</summary>
    public static Sensor SensorOf(BoundColumn column) =>
        column.Quantity == Quantity.ObukhovLength ? column.Sensor with { Quantity = Quantity.InverseObukhovLength } : column.Sensor;

    /// <summary>The lines below the heading that are not empty, up to twice what the file's head suggests.</summary>
    public static long CountRows(MeasurementFile file)
    {
        long count = 0;
        using var lines = new LineReader(file.Path);
        while (count <= 2 * file.EstimatedRows && lines.Next(out var line))
        {
            count += lines.LineNumber >= file.Layout.FirstRowLine && !line.IsWhiteSpace() ? 1 : 0;
        }

        return count;
    }

    /// <summary>Adds a file's rows.</summary>
    /// <param name="file">The file.</param>
    /// <param name="places">For each of its columns, the index of its sensor. Columns that hold in different periods may share one.</param>
    /// <param name="notes">Takes what was passed over.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public void Add(MeasurementFile file, int[] places, ReadingNotes notes, CancellationToken cancellation)
    {
        int first = Rows;

        // A sensor's first column is read in place, and any further one beside it.
        List<double>?[] further = [.. places.Select((place, i) => Array.IndexOf(places, place) == i ? null : new List<double>())];
        using var rows = new RowCursor(file, notes);
        for (; rows.Next(); Rows++)
        {
            cancellation.ThrowIfCancellationRequested();
            MakeRoom(file);
            stamps[Rows] = rows.Time;
            for (int i = 0; i < places.Length; i++)
            {
                if (further[i] is { } beside)
                {
                    beside.Add(rows.Values[i]);
                }
                else
                {
                    values[places[i]][Rows] = rows.Values[i];
                }
            }
        }

        AssumedUtc |= Rows > first ? rows.AssumedUtc : throw rows.FirstFault ?? new InputException(file.Path, "has no rows of values");
        for (int i = 0; i < places.Length; i++)
        {
            var target = values[places[i]].AsSpan(first..Rows);
            ToSI(file, file.Columns[i], further[i] is { } beside ? [.. beside] : target, target);
        }
    }

    /// <summary>The rows in order of time. Of rows with the same time the first counts, and later ones fill its gaps.</summary>
    public (DateTimeOffset[] Stamps, double[][] Values, int Repeated, int Conflicting) Finish()
    {
        if (Rows == stamps.Length && Enumerable.Range(1, Rows - 1).All(row => stamps[row] > stamps[row - 1]))
        {
            return (stamps, values, 0, 0);
        }

        int[] order = [.. Enumerable.Range(0, Rows).OrderBy(row => stamps[row].UtcTicks)];
        bool[] repeats = [.. order.Select((row, i) => i > 0 && stamps[row] == stamps[order[i - 1]])];
        DateTimeOffset[] sorted = [.. order.Where((_, i) => !repeats[i]).Select(row => stamps[row])];
        var conflicts = new HashSet<int>();
        for (int column = 0; column < values.Length; column++)
        {
            var (source, target) = (values[column], values[column] = new double[sorted.Length]);
            for (int i = 0, row = -1; i < order.Length; i++)
            {
                row += repeats[i] ? 0 : 1;
                if (!repeats[i] || double.IsNaN(target[row]))
                {
                    target[row] = source[order[i]];
                }
                else if (Math.Abs(target[row] - source[order[i]]) > 0)
                {
                    conflicts.Add(i);
                }
            }
        }

        return (sorted, values, Rows - sorted.Length, conflicts.Count);
    }

    private static void ToSI(MeasurementFile file, BoundColumn column, ReadOnlySpan<double> raw, Span<double> target)
    {
        var unit = UnitCheck.Settle(file, column, raw);
        bool isLength = column.Quantity == Quantity.ObukhovLength;
        for (int row = 0; row < raw.Length; row++)
        {
            if (!double.IsNaN(raw[row]))
            {
                double value = isLength ? 1 / raw[row] : unit?.ToSI(raw[row]) ?? raw[row];
                target[row] = double.IsFinite(value) ? value : double.NaN;
            }
        }
    }

    private void MakeRoom(MeasurementFile file)
    {
        if (Rows < stamps.Length)
        {
            return;
        }

        MeasurementReader.CheckSize(file.Path, Rows + 1L, (Rows + 1L) * file.Columns.Count);
        Array.Resize(ref stamps, Rows + 16 + Rows / 4);
        for (int column = 0; column < values.Length; column++)
        {
            Array.Resize(ref values[column], stamps.Length);
        }
    }
}
