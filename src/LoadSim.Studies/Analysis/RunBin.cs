using LoadSim.Climate;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

/// <summary>
/// The runs that differ only in seed and in the exponent they serve. Of each it keeps a few quantities: the mean power in kW, and for
/// each fatigue channel, by its place in <see cref="StudyRecord.Fatigue"/>, Σ n R^m per second.
/// </summary>
internal sealed class RunBin(CaseRecord first, int firstCase)
{
    /// <summary>The quantity that is the mean electrical power.</summary>
    public const int Power = -1;

    private const int NoSeed = 0;

    private readonly List<(double Value, int Seed, int Quantity)> values = [];
    private double[] towerBaseSums = [];
    private int towerBaseRuns;

    public double WindSpeed { get; } = first.WindSpeed;

    /// <summary>0 for a replayed wind file.</summary>
    public double Zeta { get; } = first.Zeta ?? 0;

    public double YawError { get; } = first.YawError;

    /// <summary>The rotor-equivalent speed; null for a replayed wind file.</summary>
    public double? EquivalentSpeed { get; } = Performance.EquivalentSpeed(first);

    /// <summary>The place of its first case in its set.</summary>
    public int FirstCase { get; } = firstCase;

    /// <summary>The mean damage per second in each direction round the tower base; empty when it was not counted.</summary>
    public IEnumerable<double> TowerBaseRates => towerBaseSums.Select(sum => sum / towerBaseRuns);

    public void Add(int quantity, int? seed, double value) => values.Add((value, seed ?? NoSeed, quantity));

    public void AddTowerBase(double[] damage, double seconds)
    {
        towerBaseSums = towerBaseRuns++ == 0 ? new double[damage.Length] : towerBaseSums;
        for (int i = 0; i < damage.Length; i++)
        {
            towerBaseSums[i] += damage[i] / seconds;
        }
    }

    public SeedValue[] Runs(int quantity) =>
        [.. values.Where(run => run.Quantity == quantity).Select(run => new SeedValue(run.Seed == NoSeed ? null : run.Seed, run.Value))];

    /// <summary>How many runs gave this quantity. Failed and missing ones give none.</summary>
    public int Count(int quantity) => Total(quantity).Count;

    /// <summary>Over the seeds; NaN when no run gave it.</summary>
    public double Mean(int quantity)
    {
        var (sum, count) = Total(quantity);
        return sum / count;
    }

    private (double Sum, int Count) Total(int quantity)
    {
        (double sum, int count) = (0, 0);
        foreach (var run in values)
        {
            (sum, count) = run.Quantity == quantity ? (sum + run.Value, count + 1) : (sum, count);
        }

        return (sum, count);
    }
}
