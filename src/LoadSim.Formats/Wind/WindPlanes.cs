using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>The whole wind that a writer is given, one plane at a time.</summary>
/// <param name="Grid">Its tower rows need be right only in the middle column.</param>
/// <param name="HubHeight">m.</param>
/// <param name="Fill">Gives the velocities of one step, in the order of <see cref="WindField.Values"/>.</param>
internal sealed record WindPlanes(WindGrid Grid, double HubHeight, Action<int, float[]> Fill)
{
    /// <summary>Where the rows above the tower points start in a plane.</summary>
    public int GridStart => 3 * Grid.Columns * Grid.TowerRows;

    public int GridRows => Grid.Rows - Grid.TowerRows;
    public double GridBottom => Grid.Bottom + (Grid.TowerRows * Grid.RowSpacing);
    public double GridMiddle => (GridBottom + Grid.Top) / 2;

    /// <summary>Each plane is valid until the next.</summary>
    public IEnumerable<float[]> Planes(int first = 0)
    {
        var plane = new float[3 * Grid.Columns * Grid.Rows];
        for (int step = first; step < Grid.Steps; step++)
        {
            Fill(step, plane);
            yield return plane;
        }
    }

    /// <summary>The extremes of u, v and w, and their standard deviations at the middle of the grid.</summary>
    public (float Least, float Most, double Sigma)[] Survey()
    {
        float[] least = [float.MaxValue, float.MaxValue, float.MaxValue], most = [float.MinValue, float.MinValue, float.MinValue];
        double[] sums = new double[3], squares = new double[3];
        int middle = GridStart + (3 * ((GridRows / 2 * Grid.Columns) + (Grid.Columns / 2)));
        foreach (float[] plane in Planes())
        {
            for (int component = 0; component < 3; component++)
            {
                for (int at = component; at < plane.Length; at += 3)
                {
                    least[component] = float.MinNative(least[component], plane[at]);
                    most[component] = float.MaxNative(most[component], plane[at]);
                }

                double value = plane[middle + component];
                sums[component] += value / Grid.Steps;
                squares[component] += value * value / Grid.Steps;
            }
        }

        return [.. Enumerable.Range(0, 3).Select(c => (least[c], most[c], Math.Sqrt(Math.Max(squares[c] - (sums[c] * sums[c]), 0))))];
    }
}
