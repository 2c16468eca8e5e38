using System.Runtime.CompilerServices;

namespace LoadSim.Fatigue;

/// <summary>
/// Cycle counts on bins that are the same for every series, so that histograms add: eight equal bins to each doubling of the range.
/// It serves plots; loads come from the unbinned damage sums.
/// </summary>
internal sealed class RangeHistogram
{
    /// <summary>A range's bin is its exponent and the first three bits of its fraction.</summary>
    private const int BinShift = 52 - 3;

    /// <summary>Ranges more than 2¹² times smaller than a series' largest join its lowest bin.</summary>
    private const int MostBins = 12 * 8;

    private int _first;
    private double[] _counts = [];

    /// <summary>The occupied bins, by rising range.</summary>
    public IEnumerable<(double Lower, double Upper, double Count)> Bins =>
        _counts.Select((count, i) => (Lower: Edge(_first + i), Upper: Edge(_first + i + 1), Count: count)).Where(bin => bin.Count > 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RangeHistogram Of(Cycles cycles)
    {
        int least = int.MaxValue, most = -1;
        foreach (var cycle in cycles.Items)
        {
            least = Math.Min(least, BinOf(cycle.Range));
            most = Math.Max(most, BinOf(cycle.Range));
        }

        if (most < 0)
        {
            return new();
        }

        int first = Math.Max(least, most - MostBins + 1);
        var counts = new double[most - first + 1];
        foreach (var cycle in cycles.Items)
        {
            counts[Math.Max(0, BinOf(cycle.Range) - first)] += cycle.Count;
        }

        return new() { _first = first, _counts = counts };
    }

    public static RangeHistogram FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        int first = reader.ReadUInt16();
        var counts = new List<double>(bytes.Length);
        while (reader.BaseStream.Position < bytes.Length)
        {
            counts.Add(reader.Read7BitEncodedInt64() / 2.0);
        }

        return new() { _first = first, _counts = [.. counts] };
    }

    /// <summary>The first bin's number in 16 bits, then each bin's half cycles as a 7-bit encoded integer.</summary>
    public byte[] ToBytes()
    {
        var stream = new MemoryStream(_counts.Length + 16);
        using var writer = new BinaryWriter(stream);
        writer.Write((ushort)_first);
        foreach (double count in _counts)
        {
            writer.Write7BitEncodedInt64((long)Math.Round(2 * count));
        }

        return stream.ToArray();
    }

    /// <summary>Adds another histogram, as often as its series recurs.</summary>
    public void Add(RangeHistogram other, double weight = 1)
    {
        if (other._counts.Length == 0)
        {
            return;
        }

        _first = _counts.Length == 0 ? other._first : _first;
        int first = Math.Min(_first, other._first), end = Math.Max(_first + _counts.Length, other._first + other._counts.Length);
        if (end - first > _counts.Length)
        {
            var wider = new double[end - first];
            _counts.CopyTo(wider, _first - first);
            (_first, _counts) = (first, wider);
        }

        for (int i = 0; i < other._counts.Length; i++)
        {
            _counts[other._first - _first + i] += weight * other._counts[i];
        }
    }

    /// <summary>The range spectrum: the cycles at or above each occupied bin's lower edge, from the largest range down.</summary>
    public IEnumerable<(double Range, double Cycles)> Exceedance()
    {
        double total = 0;
        foreach (var (lower, _, count) in Bins.Reverse())
        {
            yield return (lower, total += count);
        }
    }

    private static int BinOf(double range) => (int)(BitConverter.DoubleToInt64Bits(range) >> BinShift);

    private static double Edge(int bin) => BitConverter.Int64BitsToDouble((long)bin << BinShift);
}
