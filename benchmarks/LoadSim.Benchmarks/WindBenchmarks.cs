using BenchmarkDotNet.Attributes;
using LoadSim.Numerics.Fourier;
using LoadSim.Turbulence;
using LoadSim.Turbulence.Boxes;
using LoadSim.Turbulence.Synthesis;

namespace LoadSim.Benchmarks;

/// <summary>One three-component field for 660 s at 0.1 s and 12 m/s over the 5 MW rotor, on one core.</summary>
[MemoryDiagnoser]
public class WindBenchmarks
{
    private readonly Synthesiser _synthesiser = new();
    private WindGrid _grid = null!;
    private short[] _storage = [];
    private int _seed;

    [Params(21, 41, 64)]
    public int Points { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _grid = Workload.Grid(Points);
        _storage = _synthesiser.Make(Field(1)).Values;
    }

    /// <summary>The correlated phases of one speed and seed, which all its stabilities share.</summary>
    [Benchmark]
    public void Coherence() => _synthesiser.Correlate(Field(++_seed).Eddies);

    /// <summary>From those phases to a field: the cost of one more stability.</summary>
    [Benchmark]
    public short[] Transform() => _synthesiser.Make(Field(1), _storage).Values;

    /// <summary>A field that shares nothing, as in an IEC set.</summary>
    [Benchmark]
    public short[] WholeField() => _synthesiser.Make(Field(++_seed), _storage).Values;

    [Benchmark]
    public short[] MannBox() =>
        _synthesiser.Make(new TurbulenceBox(_grid, ++_seed, WideFft.FastLength(2 * Points), 33.6, new(3.9f)), _storage).Values;

    private SpectralField Field(int seed) => Workload.Field(Points, seed);
}
