using System.Runtime.CompilerServices;
using LoadSim.Simulation;
using LoadSim.Studies.Store;
using LoadSim.Turbines;
using LoadSim.Turbulence;

namespace LoadSim.Studies.Running;

/// <summary>
/// The mean and variance of a field on each of its rows, over the nodes inside the rotor disc and over the analysed time.
/// They give the kinetic energies of Holtslag (2016), equations 7.5 and 7.6, for every case that shares the field.
/// </summary>
internal sealed class DiscMoments
{
    private const int Strips = 32;

    // Eddies that carry energy last for seconds, so more instants would only cost time.
    private const int MostInstants = 200;

    private readonly (double Height, double Weight, Components Mean, Components Variance)[] strips =
        new (double, double, Components, Components)[Strips];

    public DiscMoments(WindField? field, Turbine turbine, SimulationSettings settings)
    {
        Field = field;
        int lastRow = -1;
        (Components Mean, Components Variance) moments = default;
        for (int i = 0; i < Strips; i++)
        {
            // Strips at z = zh + R cos θ have the area 2 R² sin²θ dθ.
            var (sin, cos) = Math.SinCos(Math.PI * (i + 0.5) / Strips);
            double height = turbine.HubHeight + (turbine.TipRadius * cos);
            if (field is not null && NearestRow(field.Grid, height) is var row && row != lastRow)
            {
                double above = field.Grid.Bottom + (row * field.Grid.RowSpacing) - turbine.HubHeight;
                double halfChord = Math.Sqrt(Math.Max((turbine.TipRadius * turbine.TipRadius) - (above * above), 0));
                (moments, lastRow) = (OfRow(field, row, halfChord, settings), row);
            }

            strips[i] = (height, 2 * sin * sin / Strips, moments.Mean, moments.Variance);
        }
    }

    public WindField? Field { get; }

    /// <summary>Of an inflow on this field. A gust is left out.</summary>
    public DiscEnergy EnergyOf(Inflow inflow)
    {
        double speed = 0, mean = 0, turbulent = 0;
        var scale = inflow.Scale;
        foreach (var (height, weight, rowMean, variance) in strips)
        {
            var profile = inflow.Mean?.Invoke(height) ?? default;
            var (u, v, w) = (profile.U + (scale.U * rowMean.U), profile.V + (scale.V * rowMean.V), scale.W * rowMean.W);
            speed += weight * u;
            mean += weight * 0.5 * ((u * u) + (v * v) + (w * w));
            turbulent += weight * 0.5 * ((scale.U * scale.U * variance.U) + (scale.V * scale.V * variance.V) + (scale.W * scale.W * variance.W));
        }

        return new(speed, mean, turbulent);
    }

    private static int NearestRow(WindGrid grid, double height) =>
        Math.Clamp((int)Math.Round((height - grid.Bottom) / grid.RowSpacing), 0, grid.Rows - 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Components Mean, Components Variance) OfRow(WindField field, int row, double halfChord, SimulationSettings settings)
    {
        var grid = field.Grid;
        int firstColumn = Math.Clamp((int)Math.Ceiling(((grid.Width / 2) - halfChord) / grid.ColumnSpacing), 0, (grid.Columns - 1) / 2);
        int columns = grid.Columns - (2 * firstColumn);
        long firstStep = (long)Math.Round((settings.Transient + (grid.Lead / grid.AdvectionSpeed)) / grid.TimeStep);
        int steps = (int)Math.Clamp(Math.Round(settings.Duration / grid.TimeStep), 1, grid.Steps);
        int instants = Math.Min(steps, MostInstants);
        long u = 0, v = 0, w = 0, uu = 0, vv = 0, ww = 0;
        for (int instant = 0; instant < instants; instant++)
        {
            long step = firstStep + ((long)instant * steps / instants);
            int at = field.Index((int)(grid.Periodic ? step % grid.Steps : Math.Min(step, grid.Steps - 1)), row, firstColumn);
            var nodes = field.Values.AsSpan(at, 3 * columns);
            for (int i = 0; i + 2 < nodes.Length; i += 3)
            {
                long x = nodes[i], y = nodes[i + 1], z = nodes[i + 2];
                (u, v, w) = (u + x, v + y, w + z);
                (uu, vv, ww) = (uu + (x * x), vv + (y * y), ww + (z * z));
            }
        }

        double count = (double)instants * columns;
        return (
            new(Mean(field.U, u / count), Mean(field.V, v / count), Mean(field.W, w / count)),
            new(Variance(field.U, u / count, uu / count), Variance(field.V, v / count, vv / count), Variance(field.W, w / count, ww / count)));
    }

    private static double Mean(Quantisation packing, double mean) => (mean * packing.Step) + packing.Offset;

    private static double Variance(Quantisation packing, double mean, double meanSquare) =>
        Math.Max(meanSquare - (mean * mean), 0) * packing.Step * packing.Step;
}
