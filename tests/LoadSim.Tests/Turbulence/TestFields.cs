using System.Numerics;
using LoadSim.Turbulence;
using MathNet.Numerics.IntegralTransforms;

namespace LoadSim.Tests.Turbulence;

internal static class TestFields
{
    public static readonly Coherence Iec = new(12, 340.2);
    public static readonly RowTurbulence Kaimal = new((1, 1, 1), (340.2, 113.4, 27.72));

    public static WindGrid Grid(int points, double spacing, int steps, double timeStep, double speed) => new()
    {
        Columns = points,
        Rows = points,
        Steps = steps,
        ColumnSpacing = spacing,
        RowSpacing = spacing,
        TimeStep = timeStep,
        Bottom = 90 - (spacing * (points - 1) / 2),
        AdvectionSpeed = speed,
    };

    public static double Value(this WindField field, int component, int step, int row, int column)
    {
        var (u, v, w) = field.At(step, row, column);
        return component switch { 0 => u, 1 => v, _ => w };
    }

    public static double[] Series(this WindField field, int component, int row, int column) =>
        [.. Enumerable.Range(0, field.Grid.Steps).Select(step => field.Value(component, step, row, column))];

    /// <summary>Fourier coefficients whose squared size is the one-sided spectral density.</summary>
    public static Complex[] Coefficients(this WindField field, int component, int row, int column)
    {
        Complex[] values = [.. field.Series(component, row, column).Select(value => (Complex)value)];
        Fourier.Forward(values, FourierOptions.Matlab);
        return [.. values.Select(value => value * Math.Sqrt(2 * field.Grid.Period) / values.Length)];
    }

    public static IEnumerable<(int Row, int Column)> Points(this WindGrid grid, int every = 1) =>
        from row in Enumerable.Range(0, grid.Rows)
        from column in Enumerable.Range(0, grid.Columns)
        where row % every == 0 && column % every == 0
        select (row, column);

    /// <summary>Over the rows that both have above their tower points, after adding a speed to the other's u.</summary>
    public static double LargestDifference(this WindField field, WindField other, double added = 0) => (
        from point in field.Grid.Points()
        where point.Row >= field.Grid.TowerRows
        from step in Enumerable.Range(0, field.Grid.Steps)
        let a = field.At(step, point.Row, point.Column)
        let b = other.At(step, point.Row - field.Grid.TowerRows + other.Grid.TowerRows, point.Column)
        select Math.Max(Math.Abs(a.U - b.U - added), Math.Max(Math.Abs(a.V - b.V), Math.Abs(a.W - b.W)))).Max();

    public static short[] Stored(this WindField field) => field.Values[..field.Index(field.Grid.Steps, 0, 0)];
}
