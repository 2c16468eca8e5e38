using LoadSim.Formats.Turbines;
using LoadSim.Simulation;
using LoadSim.Turbulence;
using LoadSim.Turbulence.Synthesis;

namespace LoadSim.Benchmarks;

/// <summary>What the benchmarks work on: the 5 MW at 12 m/s in IEC category B, for 660 s.</summary>
internal static class Workload
{
    public static TurbineModel Turbine() => new(TurbineSource.Load("nrel-5mw").With(null).Turbine);

    public static WindGrid Grid(int points) => new()
    {
        Columns = points,
        Rows = points,
        Steps = TimeTransform.StepsFor(6600),
        ColumnSpacing = 134.0 / (points - 1),
        RowSpacing = 134.0 / (points - 1),
        TimeStep = 0.1,
        Bottom = 23,
        AdvectionSpeed = 12,
    };

    public static SpectralField Field(int points, int seed) =>
        new(new Eddies(Grid(points), seed, (new(12, 340.2), null, null)), Spectrum.Kaimal, [new((1, 1, 1), (340.2, 113.4, 27.72))]);

    /// <summary>Each in its own field on a 21 × 21 grid.</summary>
    public static SimulationCase[] Cases(int count)
    {
        var synthesiser = new Synthesiser();
        return [.. Enumerable.Range(0, count).Select(seed => new SimulationCase(new Inflow
        {
            Mean = height => (12 * Math.Pow(height / 90, 0.14), 0),
            Field = synthesiser.Make(Field(21, seed)),
            Scale = (2.044, 0.8 * 2.044, 0.5 * 2.044),
        }))];
    }
}
