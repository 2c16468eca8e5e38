using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>TurbSim's full-field file. It holds the whole wind, mean included; its tower points become rows below the grid.</summary>
internal sealed class BtsFile : FieldFile
{
    public const short NotPeriodic = 7, Periodic = 8;

    private BtsFile()
    {
    }

    private long DataStart { get; init; }
    private int TowerPoints { get; init; }
    private Quantisation[] Packing { get; init; } = [];

    public static BtsFile Open(string path)
    {
        using var input = new BinaryInput(path);
        short id = input.Int16();
        if (id is not (NotPeriodic or Periodic))
        {
            throw input.Error($"this is not a TurbSim .bts file: it starts with the number {id}, not with 7 or 8");
        }

        int rows = input.AtLeast(2, input.Int32(), "rows"), columns = input.AtLeast(2, input.Int32(), "columns");
        int towerPoints = input.AtLeast(0, input.Int32(), "tower points"), steps = input.AtLeast(2, input.Int32(), "time steps");
        double rowSpacing = input.Positive("the row spacing"), columnSpacing = input.Positive("the column spacing");
        double timeStep = input.Positive("the time step"), speed = input.Positive("the hub speed");
        double hubHeight = input.Finite("the hub height"), bottom = input.Finite("the height of the lowest row");
        Quantisation[] packing = [ReadPacking(input, "u"), ReadPacking(input, "v"), ReadPacking(input, "w")];
        long dataStart = input.AtLeast(0, input.Int32(), "bytes of description") + input.Position;
        input.Require(dataStart - input.Position + (6.0 * steps * (((double)rows * columns) + towerPoints)));

        // Tower point 0 repeats the grid's lowest row.
        int towerRows = Math.Max(towerPoints - 1, 0);
        input.RequireWithinLimit(columns, (double)rows + towerRows, steps);
        return new BtsFile
        {
            Paths = [path],
            HubSpeed = speed,
            HubHeight = hubHeight,
            DataStart = dataStart,
            TowerPoints = towerPoints,
            Packing = packing,
            Grid = new WindGrid
            {
                Columns = columns,
                Rows = rows + towerRows,
                Steps = steps,
                ColumnSpacing = columnSpacing,
                RowSpacing = rowSpacing,
                TimeStep = timeStep,
                Bottom = bottom - (towerRows * rowSpacing),
                TowerRows = towerRows,
                AdvectionSpeed = speed,
                Periodic = id == Periodic,
                Lead = id == Periodic ? 0 : (columns - 1) * columnSpacing / 2,
            },
        };
    }

    public override WindField Read(short[]? storage = null)
    {
        using var input = new BinaryInput(Paths[0]) { Position = DataStart };
        var field = new WindField(Grid, storage) { U = Packing[0], V = Packing[1], W = Packing[2] };
        var tower = new short[3 * TowerPoints];
        for (int step = 0; step < Grid.Steps; step++)
        {
            input.Fill(field.Values.AsSpan(field.Index(step, Grid.TowerRows, 0)..field.Index(step + 1, 0, 0)));
            input.Fill<short>(tower);
            for (int row = 0; row < Grid.TowerRows; row++)
            {
                var point = tower.AsSpan(3 * (Grid.TowerRows - row), 3);
                for (int column = 0; column < Grid.Columns; column++)
                {
                    point.CopyTo(field.Values.AsSpan(field.Index(step, row, column)));
                }
            }
        }

        return field;
    }

    /// <summary>The file's velocity is (raw − offset)/slope.</summary>
    private static Quantisation ReadPacking(BinaryInput input, string component)
    {
        float slope = input.Single(), offset = input.Single();
        var packing = new Quantisation(1 / slope, (float)(-(double)offset / slope));
        return float.IsFinite(packing.Step) && float.IsFinite(packing.Offset) && packing.Step != 0
            ? packing
            : throw input.Error($"the header gives slope {slope} and offset {offset} for {component}, which decode to no speed");
    }
}
