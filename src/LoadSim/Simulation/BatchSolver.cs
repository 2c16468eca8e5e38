using LoadSim.Turbines;

namespace LoadSim.Simulation;

/// <summary>Steps up to <see cref="Lanes"/> cases together, one in each vector lane. One thread uses it, batch after batch.</summary>
internal sealed class BatchSolver(TurbineModel model, SimulationSettings settings, OutputStations stations)
{
    public static int Lanes => Wide.Count;

    /// <summary>The record is valid until the next run.</summary>
    public BatchRecord Run(IReadOnlyList<SimulationCase> cases, CancellationToken cancellation = default) =>
        throw new NotImplementedException($"{model}{settings}{stations}");
}

internal sealed class TurbineModel(Turbine turbine)
{
    public Turbine Turbine { get; } = turbine;
}
