using System.Text;
using LoadSim.Simulation;

namespace LoadSim.Studies.Store;

/// <summary>A <see cref="CaseResult"/> as one little-endian blob. Counts and indices take seven bits a byte.</summary>
internal static class ResultCodec
{
    public static byte[] Encode(CaseResult result)
    {
        using var stream = new MemoryStream(2048);
        using var writer = new BinaryWriter(stream, Encoding.UTF8);
        var outcome = result.Outcome;
        writer.Write(outcome.Failure?.Cause ?? "");
        writer.Write(outcome.Failure?.Time ?? double.NaN);
        writer.Write(outcome.Failure is not null);
        writer.Write(outcome.ReversedFlowShare);
        writer.Write(outcome.TripTime ?? double.NaN);
        writer.Write(outcome.Instability ?? "");
        writer.Write(result.Energy.MeanSpeed);
        writer.Write(result.Energy.Mean);
        writer.Write(result.Energy.Turbulent);
        writer.Write(result.AchievedSigma.U);
        writer.Write(result.AchievedSigma.V);
        writer.Write(result.AchievedSigma.W);
        WriteAll(writer, result.Statistics, Write);
        WriteAll(writer, result.Cycles, Write);
        WriteAll(writer, result.TowerBaseDamage, static (to, damage) => to.Write(damage));
        WriteAll(writer, result.Instants, Write);
        return stream.ToArray();
    }

    /// <exception cref="InvalidDataException">The blob is damaged.</exception>
    public static CaseResult Decode(byte[] blob)
    {
        using var reader = new BinaryReader(new MemoryStream(blob), Encoding.UTF8);
        try
        {
            var (cause, time, failed) = (reader.ReadString(), reader.ReadDouble(), reader.ReadBoolean());
            var (reversed, trip, instability) = (reader.ReadDouble(), reader.ReadDouble(), reader.ReadString());
            var outcome = new CaseOutcome(
                failed ? new CaseFailure(time, cause) : null,
                reversed,
                double.IsNaN(trip) ? null : trip,
                instability is "" ? null : instability);
            return new CaseResult(outcome)
            {
                Energy = new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()),
                AchievedSigma = new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()),
                Statistics = ReadAll(reader, ReadStatistics),
                Cycles = ReadAll(reader, ReadCycles),
                TowerBaseDamage = ReadAll(reader, static from => from.ReadDouble()),
                Instants = ReadAll(reader, ReadInstants),
            };
        }
        catch (Exception error) when (error is IOException or FormatException)
        {
            throw new InvalidDataException("a result is cut short", error);
        }
    }

    private static void Write(BinaryWriter writer, SeriesStatistics statistics)
    {
        writer.Write(statistics.Mean);
        writer.Write(statistics.Deviation);
        writer.Write(statistics.Min);
        writer.Write(statistics.Max);
        writer.Write7BitEncodedInt(statistics.MinSample);
        writer.Write7BitEncodedInt(statistics.MaxSample);
    }

    private static SeriesStatistics ReadStatistics(BinaryReader reader) => new(
        reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(),
        reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt());

    private static void Write(BinaryWriter writer, ChannelCycles cycles)
    {
        writer.Write7BitEncodedInt(cycles.Channel);
        writer.Write(cycles.Exponent);
        writer.Write(cycles.Damage);
        writer.Write7BitEncodedInt(cycles.PackedHistogram.Length);
        writer.Write(cycles.PackedHistogram);
    }

    private static ChannelCycles ReadCycles(BinaryReader reader) =>
        new(reader.Read7BitEncodedInt(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadBytes(ReadCount(reader)));

    private static void Write(BinaryWriter writer, ExtremeInstants instants)
    {
        writer.Write7BitEncodedInt(instants.Channel);
        WriteAll(writer, instants.AtMin, static (to, value) => to.Write(value));
        WriteAll(writer, instants.AtMax, static (to, value) => to.Write(value));
    }

    private static ExtremeInstants ReadInstants(BinaryReader reader) =>
        new(reader.Read7BitEncodedInt(), ReadAll(reader, static from => from.ReadSingle()), ReadAll(reader, static from => from.ReadSingle()));

    private static void WriteAll<T>(BinaryWriter writer, T[] items, Action<BinaryWriter, T> write)
    {
        writer.Write7BitEncodedInt(items.Length);
        foreach (var item in items)
        {
            write(writer, item);
        }
    }

    private static T[] ReadAll<T>(BinaryReader reader, Func<BinaryReader, T> read)
    {
        var items = new T[ReadCount(reader)];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read(reader);
        }

        return items;
    }

    private static int ReadCount(BinaryReader reader) =>
        reader.Read7BitEncodedInt() is >= 0 and var count && count <= reader.BaseStream.Length - reader.BaseStream.Position
            ? count
            : throw new EndOfStreamException();
}
