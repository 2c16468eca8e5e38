using System.Text;
using LoadSim.Formats.Wind;

namespace LoadSim.Formats.Series;

/// <summary>Reads OpenFAST's binary output, with file ids 1 to 4. Bytes after the last row are ignored.</summary>
internal static class OutbReader
{
    private const int FixedWidth = 10, MostWidth = 256;

    public static TimeSeries Read(string path, Func<string, bool> isWanted)
    {
        using var input = new BinaryInput(path);
        var kind = (OutbKind)input.Int16();
        if (!Enum.IsDefined(kind))
        {
            throw input.Error($"the file id is {(short)kind}; OpenFAST's binary output has 1, 2, 3 or 4");
        }

        int width = kind == OutbKind.PackedWithWidth ? input.AtLeast(1, input.Int16(), "characters to a name") : FixedWidth;
        int count = input.AtLeast(1, input.Int32(), "channels"), rows = input.AtLeast(0, input.Int32(), "rows");
        if (count > Limits.SeriesChannels || width > MostWidth)
        {
            throw input.Error(
                $"the header gives {count:N0} channels with names of {width} characters; "
                + $"the limits are {Limits.SeriesChannels:N0} and {MostWidth}");
        }

        bool packed = kind != OutbKind.Unpacked;
        double[] clock = ReadArray<double>(input, 2);
        float[] slopes = ReadArray<float>(input, packed ? count : 0), offsets = ReadArray<float>(input, packed ? count : 0);
        int description = input.AtLeast(0, input.Int32(), "bytes of description");
        double rowBytes = (count * (packed ? 2.0 : 8.0)) + (kind == OutbKind.PackedWithTimes ? 4 : 0);
        input.Require(description + (2.0 * (count + 1) * width) + (rows * rowBytes));
        input.Position += description;
        string[] names = ReadLabels(input, count, width), units = [.. ReadLabels(input, count, width).Select(ColumnLabel.WithoutBrackets)];

        int[] kept = [.. Enumerable.Range(0, count).Where(c => isWanted(names[c]))];
        SeriesFile.RequireWithinLimit(path, rows, kept.Length);
        double[] times = ReadTimes(input, kind, clock, rows);
        double[][] values = packed
            ? ReadColumns<short>(input, count, rows, kept, (raw, c) => (raw - (double)offsets[c]) / slopes[c])
            : ReadColumns<double>(input, count, rows, kept, (raw, _) => raw);

        string? FaultOf(int c) => packed && !(float.IsFinite(slopes[c]) && slopes[c] != 0 && float.IsFinite(offsets[c]))
            ? "its scale in the file is not a usable number, as happens when the simulation wrote a NaN to it"
            : SeriesChannel.FaultOfUnit(units[c]);
        return new(path, times, names, [.. kept.Select((c, i) => new SeriesChannel(names[c], units[c], values[i], FaultOf(c)))]);
    }

    private static T[] ReadArray<T>(BinaryInput input, int length)
        where T : unmanaged
    {
        var values = new T[length];
        input.Fill(values.AsSpan());
        return values;
    }

    /// <summary>Those after the time's.</summary>
    private static string[] ReadLabels(BinaryInput input, int count, int width) =>
        [.. ReadArray<byte>(input, (count + 1) * width).Chunk(width).Skip(1)
            .Select(label => Encoding.Latin1.GetString(label).Trim(' ', '\0'))];

    private static double[] ReadTimes(BinaryInput input, OutbKind kind, double[] clock, int rows)
    {
        double[] times = kind == OutbKind.PackedWithTimes
            ? Array.ConvertAll(ReadArray<int>(input, rows), raw => (raw - clock[1]) / clock[0])
            : [.. Enumerable.Range(0, rows).Select(row => clock[0] + (row * clock[1]))];
        for (int row = 0; row < rows; row++)
        {
            if (!double.IsFinite(times[row]) || (row > 0 && times[row] < times[row - 1]))
            {
                throw input.Error($"the time of row {row + 1} is {times[row]:G6}; times must be numbers that rise");
            }
        }

        return times;
    }

    private static double[][] ReadColumns<T>(BinaryInput input, int count, int rows, int[] kept, Func<T, int, double> decode)
        where T : unmanaged
    {
        double[][] columns = [.. kept.Select(_ => new double[rows])];
        var raw = new T[count];
        for (int row = 0; row < rows; row++)
        {
            input.Fill(raw.AsSpan());
            for (int i = 0; i < kept.Length; i++)
            {
                columns[i][row] = decode(raw[kept[i]], kept[i]);
            }
        }

        return columns;
    }
}
