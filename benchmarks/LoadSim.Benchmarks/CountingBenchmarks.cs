using BenchmarkDotNet.Attributes;
using LoadSim.Fatigue;

namespace LoadSim.Benchmarks;

/// <summary>Rainflow counting, timed for each sample: 10 ns is 100 million samples a second.</summary>
[MemoryDiagnoser]
public class CountingBenchmarks
{
    private const int Samples = 12_000;

    /// <summary>So many different series that the processor cannot learn their branches.</summary>
    private const int Series = 64;

    private readonly RainflowCounter _counter = new();
    private float[][] _series = [];

    /// <summary>The fastest vibration in the synthetic load, Hz: 2 is like a tower or flap moment, 8 like a noisy measurement.</summary>
    [Params(2, 8)]
    public double Frequency { get; set; }

    [GlobalSetup]
    public void MakeLoads() => _series = [.. Enumerable.Range(0, Series).Select(Load)];

    [Benchmark(OperationsPerInvoke = Series * Samples)]
    public double CountAndSumDamage() => _series.Sum(series => _counter.Count(series).Damage(12));

    [Benchmark(OperationsPerInvoke = Series * Samples)]
    public int CountAndStoreHistogram() => _series.Sum(series => RangeHistogram.Of(_counter.Count(series)).ToBytes().Length);

    /// <summary>Ten minutes at 20 Hz of three lightly damped modes, driven by noise.</summary>
    private float[] Load(int seed)
    {
        const double Decay = 0.97;
        var random = new Random(seed);
        var load = new float[Samples];
        foreach (double hertz in new[] { 0.2, 0.7, Frequency })
        {
            double now = 0, before = 0, gain = 2 * Decay * Math.Cos(Math.Tau * hertz / 20);
            for (int i = 0; i < Samples; i++)
            {
                (now, before) = ((gain * now) - (Decay * Decay * before) + random.NextDouble() - 0.5, now);
                load[i] += (float)now;
            }
        }

        return load;
    }
}
