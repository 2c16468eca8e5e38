using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>Which end of a Mann box reaches the rotor first. Programs disagree, and the files do not say.</summary>
internal enum BoxEnd
{
    /// <summary>As InflowWind reads and TurbSim writes: the planes are in order of time.</summary>
    FirstPlane,

    /// <summary>For a box generated in space, whose planes are in order of x.</summary>
    LastPlane,
}

/// <summary>What the three headerless files of a HAWC2 Mann box cannot say for themselves.</summary>
internal sealed record MannLayout(
    IReadOnlyList<string> Paths, (int X, int Y, int Z) Points, (double X, double Y, double Z) Spacing, BoxEnd ArrivesFirst)
{
    private const float FastestWind = 1e6f;

    /// <summary>Refuses a file whose length does not fit the points, or which holds no speeds.</summary>
    public void Check()
    {
        foreach (string path in Paths)
        {
            using var input = new BinaryInput(path);
            double needed = 4.0 * Points.X * Points.Y * Points.Z;
            if (input.Length != needed)
            {
                throw input.Error(
                    $"a box of {Points.X} × {Points.Y} × {Points.Z} points takes {needed:N0} bytes, and this file has {input.Length:N0}");
            }

            input.RequireWithinLimit(Points.Y, Points.Z, Points.X);
            FindPacking(path);
        }
    }

    public Quantisation FindPacking(string path)
    {
        using var input = new BinaryInput(path);
        var plane = new float[Points.Y * Points.Z];
        float least = FastestWind, most = -FastestWind;
        for (int x = 0; x < Points.X; x++)
        {
            input.Fill<float>(plane);
            foreach (float value in plane)
            {
                (least, most) = Math.Abs(value) < FastestWind
                    ? (Math.Min(least, value), Math.Max(most, value))
                    : throw input.Error($"plane {x + 1} holds {value}, which is no wind speed. A box holds little-endian 32-bit floats");
            }
        }

        return Packing.Spanning(least, most);
    }
}

/// <summary>A Mann box, placed in a wind. Its values are added to a mean profile. In the files z runs fastest, then y from left to right.</summary>
internal sealed class MannFile : FieldFile
{
    private MannFile(MannLayout layout) => Layout = layout;

    private MannLayout Layout { get; }

    /// <param name="layout">Already checked.</param>
    /// <param name="speed">Carries the box, m/s.</param>
    /// <param name="middle">The height of the box's middle, m.</param>
    public static MannFile Place(MannLayout layout, double speed, double middle) => new(layout)
    {
        Paths = layout.Paths,
        HubSpeed = speed,
        HubHeight = middle,
        Grid = new WindGrid
        {
            Columns = layout.Points.Y,
            Rows = layout.Points.Z,
            Steps = layout.Points.X,
            ColumnSpacing = layout.Spacing.Y,
            RowSpacing = layout.Spacing.Z,
            TimeStep = layout.Spacing.X / speed,
            Bottom = middle - ((layout.Points.Z - 1) * layout.Spacing.Z / 2),
            AdvectionSpeed = speed,
        },
    };

    public override WindField Read(short[]? storage = null)
    {
        Quantisation[] packings = [.. Paths.Select(Layout.FindPacking)];
        var field = new WindField(Grid, storage) { U = packings[0], V = packings[1], W = packings[2] };
        var plane = new float[Grid.Columns * Grid.Rows];
        for (int component = 0; component < 3; component++)
        {
            using var input = new BinaryInput(Paths[component]);
            for (int x = 0; x < Grid.Steps; x++)
            {
                input.Fill<float>(plane);
                int step = Layout.ArrivesFirst == BoxEnd.FirstPlane ? x : Grid.Steps - 1 - x;
                for (int column = Grid.Columns - 1, at = 0; column >= 0; column--)
                {
                    for (int row = 0; row < Grid.Rows; row++)
                    {
                        field.Values[field.Index(step, row, column) + component] = packings[component].Encode(plane[at++]);
                    }
                }
            }
        }

        return field;
    }
}
