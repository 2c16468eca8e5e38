namespace LoadSim.Turbulence;

/// <summary>
/// Three wind components on a regular grid across the flow, carried downwind frozen. Values are 16-bit, as in a TurbSim file,
/// which halves the memory that a batch of different fields streams through.
/// </summary>
internal sealed class WindField
{
    /// <summary>Spare values after the last node, so that a 16-byte load may start at any node.</summary>
    public const int Padding = 8;

    /// <param name="grid">The nodes.</param>
    /// <param name="storage">A pinned array to use again, of at least <see cref="StorageLength"/> values.</param>
    public WindField(WindGrid grid, short[]? storage = null)
    {
        Grid = grid;
        Values = storage ?? GC.AllocateUninitializedArray<short>(StorageLength(grid), pinned: true);
    }

    public WindGrid Grid { get; }

    /// <summary>Pinned. Component fastest, then y, then z, then time: see <see cref="Index"/>.</summary>
    public short[] Values { get; }

    public required Quantisation U { get; init; }
    public required Quantisation V { get; init; }
    public required Quantisation W { get; init; }

    public static int StorageLength(WindGrid grid) => checked((3 * grid.Columns * grid.Rows * grid.Steps) + Padding);

    /// <summary>Where a node's u stands in <see cref="Values"/>; v and w follow it.</summary>
    public int Index(int step, int row, int column) => 3 * ((((step * Grid.Rows) + row) * Grid.Columns) + column);

    public (double U, double V, double W) At(int step, int row, int column)
    {
        int at = Index(step, row, column);
        return (U.Decode(Values[at]), V.Decode(Values[at + 1]), W.Decode(Values[at + 2]));
    }
}

/// <summary>A stored value means value × step + offset.</summary>
internal readonly record struct Quantisation(float Step, float Offset)
{
    public double Decode(short value) => (value * (double)Step) + Offset;
}

/// <summary>Where and when a field's nodes lie. Columns are centred on y = 0. There are at least two columns, rows and steps.</summary>
internal sealed record WindGrid
{
    public required int Columns { get; init; }
    public required int Rows { get; init; }
    public required int Steps { get; init; }
    public required double ColumnSpacing { get; init; }
    public required double RowSpacing { get; init; }
    public required double TimeStep { get; init; }

    /// <summary>Height of row 0. Outside the grid, the nearest edge's value holds.</summary>
    public required double Bottom { get; init; }

    /// <summary>How many of the lowest rows only repeat a tower point across the width. The rotor must stay above them.</summary>
    public int TowerRows { get; init; }

    /// <summary>m/s. A point at x and time t reads the field at t + (<see cref="Lead"/> − x)/speed.</summary>
    public required double AdvectionSpeed { get; init; }

    /// <summary>m.</summary>
    public double Lead { get; init; }

    /// <summary>Whether the last step leads back to the first.</summary>
    public bool Periodic { get; init; } = true;

    public double Width => (Columns - 1) * ColumnSpacing;
    public double Top => Bottom + ((Rows - 1) * RowSpacing);

    /// <summary>The time after which a periodic field repeats, s.</summary>
    public double Period => Steps * TimeStep;
}
