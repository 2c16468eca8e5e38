using System.Runtime.InteropServices;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Wind;

/// <summary>Reads a little-endian wind file, and turns whatever is wrong with it into an <see cref="InputException"/>.</summary>
internal sealed class BinaryInput : IDisposable
{
    private readonly BufferedStream _stream;

    public BinaryInput(string path)
    {
        Path = path;
        var file = InputFile.Open(path);
        if (!file.CanSeek)
        {
            file.Dispose();
            throw Error("a wind file is read more than once, so it cannot be a pipe");
        }

        _stream = new BufferedStream(file, 1 << 16);
    }

    public string Path { get; }
    public long Length => _stream.Length;

    public long Position
    {
        get => _stream.Position;
        set => _stream.Position = value;
    }

    public InputException Error(string cause) => new(Path, cause);

    public short Int16() => Read<short>();
    public int Int32() => Read<int>();
    public float Single() => Read<float>();

    /// <summary>A header's number as it was typed: 0.1, not 0.100000001.</summary>
    public double Finite(string what)
    {
        float value = Single();
        return float.IsFinite(value) && Math.Abs(value) < 1e9
            ? (double)(decimal)value
            : throw Error($"the header gives {value} as {what}");
    }

    public double Positive(string what) => Positive(Finite(what), what);

    public double Positive(double value, string what) =>
        value >= 1e-6 ? value : throw Error($"the header gives {value} as {what}, which must be above 0");

    public int AtLeast(int least, int value, string what) =>
        value >= least ? value : throw Error($"the header gives {value} {what}; at least {least} are needed");

    /// <summary>Refuses a file with fewer bytes left than its header promises. Sizes are doubles so that no header can overflow them.</summary>
    public void Require(double bytes)
    {
        if (Position + bytes > Length)
        {
            throw Error($"the file is cut short: its header describes {Position + bytes:N0} bytes, and it has {Length:N0}");
        }
    }

    public void RequireWithinLimit(double columns, double rows, double steps)
    {
        if (FieldSize.Problem(columns, rows, steps) is { } problem)
        {
            throw Error(problem);
        }
    }

    public void Fill<T>(Span<T> values)
        where T : unmanaged
    {
        try
        {
            _stream.ReadExactly(MemoryMarshal.AsBytes(values));
        }
        catch (IOException error)
        {
            throw Error(error is EndOfStreamException ? $"the file is cut short after {Length:N0} bytes" : $"cannot be read: {error.Message}");
        }
    }

    public void Dispose() => _stream.Dispose();

    private T Read<T>()
        where T : unmanaged
    {
        T value = default;
        Fill(new Span<T>(ref value));
        return value;
    }
}
