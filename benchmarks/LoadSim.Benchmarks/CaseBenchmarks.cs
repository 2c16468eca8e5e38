using BenchmarkDotNet.Attributes;
using LoadSim.Fatigue;
using LoadSim.Simulation;
using LoadSim.Turbulence.Synthesis;

namespace LoadSim.Benchmarks;

/// <summary>The time for each 660 s case of the 5 MW at 12 m/s, when every case has its own field: wind, solver and counting.</summary>
[MemoryDiagnoser]
public class CaseBenchmarks
{
    /// <summary>Whole batches at every vector width.</summary>
    private const int Cases = 16;

    private static readonly (Signal Channel, double Exponent)[] Counted =
        [(Signal.RootMyb1, 12), (Signal.RootMxb1, 12), (Signal.LSSTipMya, 8), (Signal.RotTorq, 8), (Signal.TwrBsMyt, 4), (Signal.TwrBsMxt, 4)];

    private readonly Synthesiser _synthesiser = new();
    private readonly RainflowCounter _counter = new();
    private SimulationCase[] _cases = [];
    private BatchSolver _solver = null!;
    private BatchRecord _record = null!;

    [GlobalSetup]
    public void Setup()
    {
        _cases = Workload.Cases(Cases);
        _solver = new BatchSolver(Workload.Turbine(), new SimulationSettings(), OutputStations.None);
        Solver();
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public void Wind()
    {
        for (int seed = 0; seed < Cases; seed++)
        {
            _synthesiser.Make(Workload.Field(21, seed), _cases[seed].Inflow.Field!.Values);
        }
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public void Solver()
    {
        foreach (SimulationCase[] batch in _cases.Chunk(BatchSolver.Lanes))
        {
            _record = _solver.Run(batch);
        }
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public double Counting() => Enumerable.Range(0, Cases / BatchSolver.Lanes).Sum(_ => Counted.Sum(counted =>
        Enumerable.Range(0, BatchSolver.Lanes)
            .Sum(lane => _counter.Count(_record.Series(lane, (int)counted.Channel)).Damage(counted.Exponent))));
}
