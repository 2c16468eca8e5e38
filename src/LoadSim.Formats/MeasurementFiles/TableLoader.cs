using System.Runtime.InteropServices;
using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>Reads the rows of files with the same columns into one table, in SI units.</summary>
internal sealed class TableLoader(IReadOnlyList<Sensor> sensors, int expectedRows)
{
    private readonly List<DateTimeOffset> stamps = new(expectedRows);
    private readonly List<double>[] values = [.. sensors.Select(_ => new List<double>(expectedRows))];

    public int Rows => stamps.Count;

    /// <summary>Whether a file had times without a UTC offset.</summary>
    public bool AssumedUtc { get; private set; }

    /// <summary>The sensor behind a column. L is kept as 1/L, which can be averaged.</summary>
    public static Sensor SensorOf(BoundColumn column) =>
        column.Quantity == Quantity.ObukhovLength ? column.Sensor with { Quantity = Quantity.InverseObukhovLength } : column.Sensor;

    /// <summary>Adds a file's rows.</summary>
    /// <param name="file">The file.</param>
    /// <param name="places">For each of its columns, the index of its sensor. Columns that hold in different periods may share one.</param>
    /// <param name="notes">Takes what was passed over.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public void Add(MeasurementFile file, int[] places, ReadingNotes notes, CancellationToken cancellation)
    {
        int first = stamps.Count;
        var raw = file.Columns.Select((_, i) => Array.IndexOf(places, places[i]) == i ? values[places[i]] : []).ToArray();
        using var rows = new RowCursor(file, notes);
        while (rows.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            MeasurementReader.CheckSize(file.Path, stamps.Count + 1L, (stamps.Count + 1L) * raw.Length);
            stamps.Add(rows.Time);
            for (int i = 0; i < raw.Length; i++)
            {
                raw[i].Add(rows.Values[i]);
            }
        }

        if (stamps.Count == first)
        {
            throw rows.FirstFault ?? new InputException(file.Path, "has no rows of values");
        }

        AssumedUtc |= rows.AssumedUtc;
        for (int i = 0; i < raw.Length; i++)
        {
            var target = CollectionsMarshal.AsSpan(values[places[i]])[first..];
            var own = CollectionsMarshal.AsSpan(raw[i])[^target.Length..];
            var unit = UnitCheck.Settle(file, file.Columns[i], own);
            bool isLength = file.Columns[i].Quantity == Quantity.ObukhovLength;
            for (int row = 0; row < own.Length; row++)
            {
                double value = isLength ? (double.IsFinite(1 / own[row]) ? 1 / own[row] : double.NaN) : unit?.ToSI(own[row]) ?? own[row];
                target[row] = double.IsNaN(value) ? target[row] : value;
            }
        }
    }

    /// <summary>The rows in order of time. Of rows with the same time the first counts, and later ones fill its gaps.</summary>
    public (DateTimeOffset[] Stamps, double[][] Values, int Repeated, int Conflicting) Finish()
    {
        int[] order = [.. Enumerable.Range(0, stamps.Count).OrderBy(row => stamps[row].UtcTicks)];
        bool Repeats(int i) => i > 0 && stamps[order[i]] == stamps[order[i - 1]];
        bool[] repeats = [.. Enumerable.Range(0, order.Length).Select(Repeats)];
        DateTimeOffset[] sorted = [.. order.Where((_, i) => !repeats[i]).Select(row => stamps[row])];
        var conflicts = new HashSet<int>();
        var columns = new double[values.Length][];
        for (int column = 0; column < values.Length; column++)
        {
            var source = CollectionsMarshal.AsSpan(values[column]);
            var target = columns[column] = new double[sorted.Length];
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

            values[column] = [];
        }

        return (sorted, columns, order.Length - sorted.Length, conflicts.Count);
    }
}
