namespace LoadSim.Turbulence.Boxes;

/// <summary>A periodic box of three-dimensional turbulence, in units of the isotropic σ. Only the corner that the grid covers is kept.</summary>
/// <param name="Grid">As many rows as columns. The box has its spacings, and is as long as the wind travels in its period.</param>
/// <param name="Seed">The seed number.</param>
/// <param name="Points">Along the box's width and along its height; no fewer than the grid's.</param>
/// <param name="LengthScale">l, m.</param>
/// <param name="Tensor">Von Kármán's or Mann's.</param>
internal sealed record TurbulenceBox(WindGrid Grid, int Seed, int Points, double LengthScale, SpectralTensor Tensor)
{
    /// <summary>k0, 1/m: eddies of a higher wave number are left out.</summary>
    public double Cutoff { get; init; } = double.PositiveInfinity;

    /// <summary>Where the kinetic energy is scaled to <see cref="Energy"/>; null for no scaling.</summary>
    public SweptCylinder? Cylinder { get; init; }

    /// <summary>2π over the box's length, 1/m.</summary>
    public double LowestWaveNumber => Math.Tau / (Grid.Period * Grid.AdvectionSpeed);

    /// <summary>The model's variances: all of them, or with a cut-off those from the box's length to k0 or to two time steps.</summary>
    public (double U, double V, double W) Variances => double.IsFinite(Cutoff)
        ? Tensor.Variances(LowestWaveNumber * LengthScale, Math.Min(Cutoff, LowestWaveNumber * Grid.Steps / 2) * LengthScale)
        : Tensor.Variances();

    public double Energy => (Variances.U + Variances.V + Variances.W) / 2;
}

/// <summary>The air that passes through the rotor, which stands in the middle of the grid, while it is analysed.</summary>
/// <param name="Radius">m.</param>
/// <param name="Start">s.</param>
/// <param name="Duration">s.</param>
internal sealed record SweptCylinder(double Radius, double Start, double Duration)
{
    /// <summary>Half the mean square of the velocity at the nodes inside. The field's offsets must be zero.</summary>
    public double Energy(WindField field)
    {
        var grid = field.Grid;
        int first = (int)Math.Round(Start / grid.TimeStep), steps = Math.Max((int)Math.Round(Duration / grid.TimeStep), 1);
        int[] inside =
        [
            .. from row in Enumerable.Range(0, grid.Rows)
               from column in Enumerable.Range(0, grid.Columns)
               where double.Hypot((row - ((grid.Rows - 1) / 2.0)) * grid.RowSpacing, (column * grid.ColumnSpacing) - (grid.Width / 2)) <= Radius
               select field.Index(0, row, column),
        ];
        long u = 0, v = 0, w = 0;
        for (int step = first; step < first + steps; step++)
        {
            ReadOnlySpan<short> plane = field.Values.AsSpan(field.Index(step % grid.Steps, 0, 0));
            foreach (int at in inside)
            {
                u += plane[at] * plane[at];
                v += plane[at + 1] * plane[at + 1];
                w += plane[at + 2] * plane[at + 2];
            }
        }

        return (Decode(field.U, u) + Decode(field.V, v) + Decode(field.W, w)) / (2.0 * steps * inside.Length);

        static double Decode(Quantisation packing, long squares) => (double)packing.Step * packing.Step * squares;
    }

    /// <summary>The same values, scaled by one factor to this energy (Holtslag 2016, eq. 7.18). A box without eddies stays still.</summary>
    public WindField Scale(WindField field, double energy)
    {
        double found = Energy(field), factor = found > 0 ? Math.Sqrt(energy / found) : 1;
        return new WindField(field.Grid, field.Values) { U = Scaled(field.U), V = Scaled(field.V), W = Scaled(field.W) };

        Quantisation Scaled(Quantisation packing) => packing with { Step = (float)(packing.Step * factor) };
    }
}
