using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>The header of a binary Bladed-style .wnd file, old or new. A second file says what its integers mean.</summary>
internal sealed record BladedHeader(string Path, long DataStart, int Components, int Columns, int Rows, int Steps)
{
    public const short NewLayout = -99;

    /// <summary>Along x, y and z, m.</summary>
    public required (double X, double Y, double Z) Spacing { get; init; }

    public required double Speed { get; init; }

    /// <summary>Of u, v and w, as fractions; 0 where the header has none.</summary>
    public double[] Intensities { get; init; } = [0, 0, 0];

    /// <summary>Whether a file starts as a binary one. The text hub-height format has the same extension.</summary>
    public static bool IsBinary(string path)
    {
        using var input = new BinaryInput(path);
        if (input.Length < 4)
        {
            return false;
        }

        // The byte-order mark of big-endian UTF-16 reads as −2 as well, but a character of ASCII follows it.
        short first = input.Int16(), second = input.Int16();
        return first is -1 or -3 or NewLayout || (first == -2 && (second & 0x80FF) != 0);
    }

    public static BladedHeader Read(string path)
    {
        using var input = new BinaryInput(path);
        var header = input.Int16() switch
        {
            NewLayout => ReadNew(input),
            var first and >= -3 and <= -1 => ReadOld(input, -first),
            var other => throw input.Error($"this is not a binary .wnd file: it starts with the number {other}, not with -99, -1, -2 or -3"),
        };

        // The header holds half the number of steps, rounded down.
        double stepBytes = 2.0 * header.Components * input.AtLeast(2, header.Columns, "columns") * input.AtLeast(2, header.Rows, "rows");
        double steps = 2.0 * header.Steps;
        input.Require(steps * stepBytes);
        steps += input.Length - header.DataStart >= (steps + 1) * stepBytes ? 1 : 0;
        input.RequireWithinLimit(header.Columns, header.Rows, Math.Abs(steps));
        return header with { Steps = input.AtLeast(2, (int)steps, "time steps") };
    }

    public WindGrid Grid(double speed, double middle, bool periodic, double lead = 0) => new()
    {
        Columns = Columns,
        Rows = Rows,
        Steps = Steps,
        ColumnSpacing = Spacing.Y,
        RowSpacing = Spacing.Z,
        TimeStep = Spacing.X / speed,
        Bottom = middle - ((Rows - 1) * Spacing.Z / 2),
        AdvectionSpeed = speed,
        Periodic = periodic,
        Lead = lead + (periodic ? 0 : (Columns - 1) * Spacing.Y / 2),
    };

    /// <summary>Copies the file's integers into a field. Missing components are 0.</summary>
    public void ReadValues(WindField field, bool reverseColumns = false)
    {
        using var input = new BinaryInput(Path) { Position = DataStart };
        var line = new short[Components * Columns];
        for (int row = 0; row < Steps * Rows; row++)
        {
            input.Fill<short>(line);
            var target = field.Values.AsSpan(field.Index(0, row, 0), 3 * Columns);
            target.Clear();
            for (int column = 0; column < Columns; column++)
            {
                line.AsSpan(column * Components, Components).CopyTo(target[(3 * (reverseColumns ? Columns - 1 - column : column))..]);
            }
        }
    }

    private static BladedHeader ReadNew(BinaryInput input)
    {
        int model = input.Int16();
        input.Position += model is 7 or 8 ? 4 : 0;
        int components = model switch
        {
            1 or 2 => 1,
            3 or 5 => 3,
            4 or 7 or 8 => input.Int32(),
            _ => throw input.Error($"the header names turbulence model {model}; the known ones are 1 to 5, 7 and 8"),
        };
        if (components is < 1 or > 3)
        {
            throw input.Error($"the header gives {components} wind components; there can be 1 to 3");
        }

        // Latitude, roughness and reference height come before the intensities.
        input.Position += model == 4 ? 12 : 0;
        double[] intensities = [.. "uvw".Select(name => model == 4 ? input.Finite($"the intensity of {name}") / 100 : 0)];
        double dz = input.Positive("the row spacing"), dy = input.Positive("the column spacing"), dx = input.Positive("the spacing along the wind");
        int halfSteps = input.Int32();
        double speed = input.Positive("the mean speed");

        // Three length scales, an unused number and the seed.
        input.Position += 20;
        int rows = input.Int32(), columns = input.Int32();
        input.Position += (components == 3 ? 24 : 0) + model switch { 7 => 8, 8 => 64, _ => 0 };
        return new(input.Path, input.Position, components, columns, rows, halfSteps)
        {
            Spacing = (dx, dy, dz),
            Speed = speed,
            Intensities = intensities,
        };
    }

    private static BladedHeader ReadOld(BinaryInput input, int components)
    {
        var numbers = new short[components == 3 ? 18 : 12];
        input.Fill<short>(numbers);
        return new(input.Path, input.Position, components, numbers[11] / 1000, numbers[10] / 1000, numbers[3])
        {
            Spacing = (Metres(2, "the spacing along the wind"), Metres(1, "the column spacing"), Metres(0, "the row spacing")),
            Speed = input.Positive(numbers[4] / 10.0, "the mean speed"),
        };

        double Metres(int index, string what) => input.Positive(numbers[index] / 1000.0, what);
    }
}
