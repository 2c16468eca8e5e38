using LoadSim.Atmosphere;
using LoadSim.Sites.Methods;

namespace LoadSim.Sites.Statistics;

/// <summary>A tally of records by stability class.</summary>
internal sealed class ClassCounts(ClassScheme scheme)
{
    private readonly int[] counts = new int[scheme.Classes.Count];

    public int Total { get; private set; }

    /// <summary>Those without an L. They also count in the most stable class.</summary>
    public int TooStable { get; private set; }

    /// <summary>Those with 1/L above zero, or without an L.</summary>
    public int Stable { get; private set; }

    /// <summary>Those for which the scheme has no class.</summary>
    public int Unclassified => Total - counts.Sum();

    public static ClassCounts Of(IEnumerable<double> inverseLengths, ClassScheme scheme)
    {
        var tally = new ClassCounts(scheme);
        foreach (double inverseLength in inverseLengths)
        {
            tally.Add(inverseLength);
        }

        return tally;
    }

    /// <summary>Counts a record, unless its 1/L is NaN.</summary>
    public void Add(double inverseLength)
    {
        Total += double.IsNaN(inverseLength) ? 0 : 1;
        TooStable += inverseLength == StabilityMethod.TooStable ? 1 : 0;
        Stable += inverseLength > 0 ? 1 : 0;
        if (scheme.IndexOf(inverseLength) is >= 0 and var index)
        {
            counts[index]++;
        }
    }

    public double ShareOfClass(int index) => ShareOf(counts[index]);

    public double ShareOf(int count) => count / (double)Total;
}
