using BenchmarkDotNet.Attributes;
using LoadSim.Aerodynamics;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Structure;
using Wide = System.Numerics.Vector<float>;

namespace LoadSim.Benchmarks;

/// <summary>The parts of one time step of a full batch, with warm caches. A step has three blades, and a run has 26,400 steps.</summary>
[MemoryDiagnoser]
public class StepBenchmarks
{
    private const float Step = 0.025f;

    private readonly LaneBuffer<Wake> _wake = new(1);
    private readonly LaneBuffer<StructureState> _trimmed = new(1);
    private TurbineBatch _batch = null!;
    private WindSampler _sampler = null!;
    private LaneBuffer<Wide3> _wind = null!;
    private int _step;

    [GlobalSetup]
    public void Setup()
    {
        SimulationCase[] cases = Workload.Cases(BatchSolver.Lanes);
        _batch = new TurbineBatch(Workload.Turbine(), new Physics(), Step);
        _batch.Reset(cases);
        Trim.Start(_batch, Wide.Zero);
        _trimmed[0] = _batch.Structure.State;
        _wind = new(_batch.Elements.Length);
        (_wake[0].Strength, _wake[0].Rate) = (Wide.One, new Wide(0.003f));
        _sampler = new WindSampler(_wind.Length, hubHeight: 90, highest: 160);
        _sampler.Reset([.. cases.Select(c => c.Inflow)]);
    }

    [Benchmark]
    public void SampleWindAlongOneBlade()
    {
        _sampler.SetTime(++_step % 26_400 * Step);
        _sampler.Sample(_batch.Air.Places.Span, _wind.Span);
    }

    [Benchmark]
    public void ElementsOfOneBlade()
    {
        ref StructureState state = ref _batch.Structure.State;
        _batch.Air.Place(state.Blades[0], state.ApexPosition);
        _batch.Air.Wind.Span.Fill(_batch.HubWind);
        (_wake[0].WindSum, _wake[0].InducedSum) = (default, default);
        _batch.Air.Load(ref state, 0, ref _wake[0], new AirStep(new Wide(1.225f), 1, WakeLags: true, Step));
    }

    /// <summary>Each call starts from the trimmed state, since the air loads do not follow the motion here.</summary>
    [Benchmark]
    public void Structure()
    {
        ref StructureState state = ref _batch.Structure.State;
        state.Bodies = _trimmed[0].Bodies;
        for (int b = 0; b < 3; b++)
        {
            state.Blades[b].Modes = _trimmed[0].Blades[b].Modes;
        }

        _batch.Structure.Predict();
        _batch.Structure.Kinematics.Update(ref state);
        _batch.Structure.Correct(_batch.Control.GeneratorTorque, Wide.Zero);
    }
}
