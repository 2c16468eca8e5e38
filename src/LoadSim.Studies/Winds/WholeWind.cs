using LoadSim.Atmosphere;
using LoadSim.Formats.Wind;
using LoadSim.Simulation;
using LoadSim.Turbulence;

namespace LoadSim.Studies.Winds;

/// <summary>An inflow at the nodes of a grid in the tower's plane: profile, gust and scaled turbulence, tilted by the inclination.</summary>
internal sealed class WholeWind
{
    private readonly Inflow _inflow;
    private readonly WindGrid _grid;
    private readonly double _hubHeight;
    private readonly int _addedRows;
    private readonly (double U, double V)[] _means;

    private WholeWind(Inflow inflow, WindGrid grid, double hubHeight)
    {
        // Where a profile gives the wind below the grid, tower rows carry it down to the ground.
        _addedRows = inflow.Mean is null ? 0 : Math.Max((int)Math.Ceiling((grid.Bottom / grid.RowSpacing) - 0.01) - 1, 0);
        _grid = grid with
        {
            Rows = grid.Rows + _addedRows,
            TowerRows = grid.TowerRows + _addedRows,
            Bottom = grid.Bottom - (_addedRows * grid.RowSpacing),
        };
        (_inflow, _hubHeight) = (inflow, hubHeight);
        _means = [.. Enumerable.Range(0, _grid.Rows).Select(row => Height(row) > 0 ? inflow.Mean?.Invoke(Height(row)) ?? default : default)];
    }

    /// <param name="inflow">The case's.</param>
    /// <param name="grid">The field's, where there is one.</param>
    /// <param name="hubHeight">m.</param>
    public static WindPlanes Of(Inflow inflow, WindGrid grid, double hubHeight)
    {
        var wind = new WholeWind(inflow, grid, hubHeight);

        // A periodic file cannot say that it leads, so its planes are shifted instead.
        int shift = grid.Periodic ? (int)Math.Round(grid.Lead / grid.AdvectionSpeed / grid.TimeStep % grid.Steps) : 0;
        var written = grid.Periodic ? wind._grid with { Lead = 0 } : wind._grid;
        return new WindPlanes(written, hubHeight, (step, plane) =>
            wind.Fill((step + shift) % grid.Steps, (step * grid.TimeStep) - (written.Lead / grid.AdvectionSpeed), plane));
    }

    private double Height(int row) => _grid.Bottom + (row * _grid.RowSpacing);

    private void Fill(int step, double time, float[] plane)
    {
        var change = _inflow.Gust?.Invoke(Math.Max(time, 0)) ?? new WindChange();
        var (turnSin, turnCos) = Math.SinCos(change.Direction);
        var (tiltSin, tiltCos) = Math.SinCos(_inflow.Inclination);
        for (int row = 0, at = 0; row < _grid.Rows; row++)
        {
            double z = Height(row), factor = z > 0 ? change.Factor * Math.Pow(z / _hubHeight, change.Exponent) : 0;
            double level = (_means[row].U * factor) + change.AddedSpeed + (change.VerticalShear * (z - _hubHeight));
            double across = _means[row].V * factor;
            for (int column = 0; column < _grid.Columns; column++)
            {
                double along = level + (change.LateralShear * ((column * _grid.ColumnSpacing) - (_grid.Width / 2)));
                var eddy = _inflow.Field?.At(step, Math.Max(row - _addedRows, 0), column) ?? default;
                double u = (along * turnCos) - (across * turnSin) + (eddy.U * _inflow.Scale.U);
                double v = (along * turnSin) + (across * turnCos) + (eddy.V * _inflow.Scale.V);
                double w = change.VerticalSpeed + (eddy.W * _inflow.Scale.W);
                plane[at++] = (float)((u * tiltCos) - (w * tiltSin));
                plane[at++] = (float)v;
                plane[at++] = (float)((u * tiltSin) + (w * tiltCos));
            }
        }
    }
}
