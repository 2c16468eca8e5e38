namespace LoadSim.Turbulence;

/// <summary>Statistics of a field's own values, before any scaling.</summary>
internal static class FieldStatistics
{
    /// <summary>The standard deviations at the node nearest the hub, over the steps that pass the tower in the given time.</summary>
    public static (double U, double V, double W) HubSigma(WindField field, double hubHeight, double start, double duration)
    {
        var grid = field.Grid;
        int row = Math.Clamp((int)Math.Round((hubHeight - grid.Bottom) / grid.RowSpacing), 0, grid.Rows - 1);
        long first = (long)Math.Round((start + (grid.Lead / grid.AdvectionSpeed)) / grid.TimeStep);
        int count = (int)Math.Clamp(Math.Round(duration / grid.TimeStep), 1, grid.Steps);
        Span<long> sums = stackalloc long[3], squares = stackalloc long[3];
        for (long step = first; step < first + count; step++)
        {
            int at = field.Index((int)(grid.Periodic ? step % grid.Steps : Math.Min(step, grid.Steps - 1)), row, grid.Columns / 2);
            for (int component = 0; component < 3; component++)
            {
                int value = field.Values[at + component];
                sums[component] += value;
                squares[component] += value * value;
            }
        }

        return (Sigma(field.U, sums[0], squares[0]), Sigma(field.V, sums[1], squares[1]), Sigma(field.W, sums[2], squares[2]));

        double Sigma(Quantisation packing, long sum, long square) =>
            Math.Abs(packing.Step) * Math.Sqrt((double)(((Int128)count * square) - ((Int128)sum * sum))) / count;
    }
}
