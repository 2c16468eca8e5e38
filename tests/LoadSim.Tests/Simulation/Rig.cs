using LoadSim.Formats.Turbines;
using LoadSim.Simulation;
using LoadSim.Turbines;
using LoadSim.Turbulence;

namespace LoadSim.Tests.Simulation;

/// <summary>Runs the solver without a case file.</summary>
internal static class Rig
{
    public static TurbineModel FiveMegawatt { get; } = new(TurbineSource.Load("nrel-5mw").With(null).Turbine);

    public static Turbine Turbine => FiveMegawatt.Turbine;

    public static SimulationCase Steady(double speed, double exponent = 0) =>
        new(new Inflow { Mean = height => (speed * Math.Pow(height / 90, exponent), 0) });

    /// <summary>Synthetic gusts: a sum of sines, with a deviation of about 1 m/s times the level.</summary>
    public static SimulationCase Gusty(double speed, int seed, double level = 1)
    {
        var grid = new WindGrid
        {
            Columns = 3,
            Rows = 3,
            Steps = 600,
            ColumnSpacing = 70,
            RowSpacing = 70,
            TimeStep = 0.1,
            Bottom = 20,
            AdvectionSpeed = speed,
        };
        var field = Field(grid, (step, row, column, component) => Enumerable.Range(1, 8)
            .Sum(k => 0.5 * Math.Sin((Math.Tau * k * k * step / 600) + (k * seed) + component + (0.3 * (row + column)))));
        return new(Steady(speed, 0.14).Inflow with { Field = field, Scale = (level, 0.8 * level, 0.5 * level) });
    }

    /// <summary>A field of values within ±8, given for each step, row, column and component.</summary>
    public static WindField Field(WindGrid grid, Func<int, int, int, int, double> value)
    {
        var unit = new Quantisation(1f / 4096, 0);
        var field = new WindField(grid) { U = unit, V = unit, W = unit };
        for (int i = 0; i < 3 * grid.Steps * grid.Rows * grid.Columns; i++)
        {
            int node = i / 3;
            field.Values[i] = (short)Math.Round(
                4096 * value(node / (grid.Rows * grid.Columns), node / grid.Columns % grid.Rows, node % grid.Columns, i % 3));
        }

        return field;
    }

    public static BatchRecord Run(double duration, params SimulationCase[] cases) => Run(FiveMegawatt, duration, cases);

    public static BatchRecord Run(TurbineModel model, double duration, params SimulationCase[] cases) =>
        new BatchSolver(model, new SimulationSettings { Duration = duration, Transient = 0 }, OutputStations.None).Run(cases);

    public static float[] Series(this BatchRecord record, Signal signal, int lane = 0) => record.Series(lane, (int)signal).ToArray();

    public static SeriesStatistics Of(this BatchRecord record, Signal signal, int lane = 0) => record.Statistics(lane, (int)signal);

    public static double At(this BatchRecord record, Signal signal, double time, int lane = 0) =>
        record.Value(lane, (int)signal, (int)Math.Round(time / SimulationSettings.OutputStep));
}
