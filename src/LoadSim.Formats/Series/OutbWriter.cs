using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace LoadSim.Formats.Series;

/// <summary>Writes OpenFAST's binary output format with file id 4: 16 bits a value, scaled to each channel's own span.</summary>
internal static class OutbWriter
{
    private const int LeastNameWidth = 10;

    /// <summary>OpenFAST widens a smaller span to this.</summary>
    private const double LeastSpan = 3.45e-4;

    /// <param name="stream">Left open.</param>
    /// <param name="description">One line about the run.</param>
    /// <param name="start">The first row's time, s.</param>
    /// <param name="step">s.</param>
    /// <param name="rows">The length of each series.</param>
    /// <param name="channels">Without time; units without brackets.</param>
    /// <param name="series">Asked once for each channel, in order. Its values must be finite.</param>
    public static void Write(
        Stream stream,
        string description,
        double start,
        double step,
        int rows,
        IReadOnlyList<(string Name, string Unit)> channels,
        Func<int, ReadOnlySpan<float>> series)
    {
        var packed = new short[checked(rows * channels.Count)];
        float[] slopes = new float[channels.Count], offsets = new float[channels.Count];
        for (int c = 0; c < channels.Count; c++)
        {
            (slopes[c], offsets[c]) = Pack(series(c)[..rows], packed, c, channels.Count);
        }

        string[] labels = ["Time", .. channels.Select(c => c.Name), "(s)", .. channels.Select(c => $"({c.Unit})")];
        int width = Math.Max(LeastNameWidth, labels.Max(label => label.Length));
        byte[] text = Encoding.Latin1.GetBytes(description);

        using var writer = new BinaryWriter(stream, Encoding.Latin1, leaveOpen: true);
        writer.Write((short)OutbKind.PackedWithWidth);
        writer.Write(checked((short)width));
        writer.Write(channels.Count);
        writer.Write(rows);
        writer.Write(start);
        writer.Write(step);
        writer.Write(MemoryMarshal.AsBytes(slopes.AsSpan()));
        writer.Write(MemoryMarshal.AsBytes(offsets.AsSpan()));
        writer.Write(text.Length);
        writer.Write(text);
        writer.Write(Encoding.Latin1.GetBytes(string.Concat(labels.Select(label => label.PadRight(width)))));
        writer.Write(MemoryMarshal.AsBytes(packed.AsSpan()));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (float Slope, float Offset) Pack(ReadOnlySpan<float> values, short[] packed, int column, int columns)
    {
        float min = values.IsEmpty ? 0 : values[0], max = min;
        foreach (float value in values)
        {
            (min, max) = (Math.Min(min, value), Math.Max(max, value));
        }

        if (!float.IsFinite(max - min))
        {
            throw new ArgumentException($"Channel {column} holds a value that is not finite.", nameof(values));
        }

        // The offset is stored in single precision. A span of at least 1 % of the values' size keeps its rounding below
        // one step, and a step spare at each end takes that up, so a nearly constant channel is never clipped.
        double span = Math.Max(Math.Max((double)max - min, LeastSpan), 0.01 * Math.Max(Math.Abs(min), Math.Abs(max)));
        float slope = (float)((ushort.MaxValue - 2) / span), offset = (float)(short.MinValue + 1 - ((double)slope * min));
        for (int i = 0; i < values.Length; i++)
        {
            packed[(i * columns) + column] =
                (short)Math.Clamp(Math.Round(((double)slope * values[i]) + offset), short.MinValue, short.MaxValue);
        }

        return (slope, offset);
    }
}

/// <summary>The file ids of the format.</summary>
internal enum OutbKind : short
{
    PackedWithTimes = 1,
    Packed = 2,
    Unpacked = 3,
    PackedWithWidth = 4,
}
