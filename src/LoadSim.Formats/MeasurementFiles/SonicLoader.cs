using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;
using LoadSim.Sites.Methods;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>Streams raw sonic samples through one block's worth of memory, and keeps each block's fluxes.</summary>
internal sealed class SonicLoader(TimeSpan length, bool removesSpikes, ReadingNotes notes)
{
    private const int HeadRows = 500;

    private static readonly Quantity[] Components = [Quantity.SonicU, Quantity.SonicV, Quantity.SonicW, Quantity.SonicTemperature];

    private SonicBlock[] blocks = [];
    private double?[] heights = [];
    private DateTimeOffset? blockStart;
    private DateTimeOffset latest;
    private TimeSpan step;

    public List<FluxRecord> Fluxes { get; } = [];

    public bool AssumedUtc { get; private set; }

    /// <summary>Reads files with the same sonics, in the order of their times; a block runs on from one file into the next.</summary>
    public void Read(IReadOnlyList<MeasurementFile> files, CancellationToken cancellation)
    {
        heights = [.. files[0].Columns.Where(column => column.IsSonic).Select(column => column.Spec.Height).Distinct()];
        blocks = [.. heights.Select(_ => new SonicBlock(removesSpikes))];
        foreach (var listed in files.OrderBy(file => Head(file).First))
        {
            // Files without times that share one 'start' follow each other.
            bool follows = listed is { Time: null, Clock.Start: not null } && latest != default;
            Read(follows ? listed.StartingAt((latest + step).DateTime, latest.Offset) : listed, cancellation);
        }

        CloseBlock();
    }

    private void Read(MeasurementFile file, CancellationToken cancellation)
    {
        int[][] columns = [.. heights.Select(height => Components.Select(component => ColumnOf(file, component, height)).ToArray())];
        (_, step, var units) = Head(file);
        long overlapping = 0;
        using var rows = new RowCursor(file, notes);
        while (rows.Next())
        {
            if (rows.Time < latest)
            {
                overlapping++;
                continue;
            }

            latest = rows.Time;
            if (blockStart is not { } start || latest - start >= length - step / 2)
            {
                // Blocks follow each other without a gap, and start afresh after an outage of a whole block.
                cancellation.ThrowIfCancellationRequested();
                var next = blockStart + length;
                CloseBlock();
                blockStart = latest - next < length - step / 2 ? next!.Value.ToOffset(latest.Offset) : latest;
            }

            for (int sonic = 0; sonic < blocks.Length; sonic++)
            {
                double Value(int component) => units[columns[sonic][component]]!.ToSI(rows.Values[columns[sonic][component]]);
                if (blocks[sonic].Count >= Limits.SonicBlockSamples)
                {
                    throw new InputException(
                        file.Path, $"a block holds more than the limit of {Limits.SonicBlockSamples:N0} samples; shorten 'block'");
                }

                blocks[sonic].Add(Value(0), Value(1), Value(2), Value(3));
            }
        }

        AssumedUtc |= rows.AssumedUtc;
        if (overlapping > 0)
        {
            notes.Add("sonic order", file.Path, $"{overlapping:N0} samples are earlier than those before them, and are left out.");
        }
    }

    private void CloseBlock()
    {
        if (blockStart is not { } start)
        {
            return;
        }

        // Loggers stamp a sample at its end, so that the first one of a block is a step late.
        var stamp = start.AddTicks(-(start.Ticks % TimeSpan.TicksPerSecond));
        Fluxes.AddRange(blocks.Select((block, sonic) => block.Close(stamp, heights[sonic], length, step)));
    }

    private static int ColumnOf(MeasurementFile file, Quantity component, double? height)
    {
        int[] found =
        [
            .. Enumerable.Range(0, file.Columns.Count)
                .Where(i => file.Columns[i].Quantity == component && file.Columns[i].Spec.Height == height),
        ];
        string level = height is { } known ? $"at {Numbers.Format(known)} m" : "without a height";
        return found is [var only] ? only : throw new InputException(
            file.Path,
            "each sonic needs one column each of sonic-u, sonic-v, sonic-w and sonic-temperature, all with the same height"
                + $"; {level} there are {found.Length} of {Yaml.Rules.NameOf(component)}",
            file.Layout.HeaderLine);
    }

    private static (DateTimeOffset First, TimeSpan Step, MeasureUnit?[] Units) Head(MeasurementFile file)
    {
        var times = new List<DateTimeOffset>();
        var values = file.Columns.Select(_ => new List<double>()).ToArray();
        using var rows = new RowCursor(file, new ReadingNotes());
        while (times.Count < HeadRows && rows.Next())
        {
            times.Add(rows.Time);
            for (int i = 0; i < values.Length; i++)
            {
                values[i].Add(rows.Values[i]);
            }
        }

        if (times.Count == 0)
        {
            throw rows.FirstFault ?? new InputException(file.Path, "has no rows of values");
        }

        // Some loggers write whole seconds, so that twenty rows share a time.
        var steps = times.Zip(times.Skip(1), (a, b) => b - a).Order().ToArray();
        var step = file.Clock.Interval ?? (steps.Length == 0 ? TimeSpan.Zero
            : steps[steps.Length / 2] > TimeSpan.Zero ? steps[steps.Length / 2] : (times[^1] - times[0]).Duration() / steps.Length);
        return step <= TimeSpan.FromSeconds(1)
            ? (times[0], step, [.. file.Columns.Select((column, i) => UnitCheck.Settle(file, column, [.. values[i]]))])
            : throw new InputException(
                file.Path, $"the rows are {Numbers.Format(step.TotalSeconds, 4)} s apart; eddy covariance needs raw samples, at 1 Hz or more",
                file.Layout.FirstRowLine);
    }
}
