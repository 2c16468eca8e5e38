using LoadSim.Formats.Wind;
using LoadSim.Turbulence;

namespace LoadSim.Tests.Formats.Wind;

internal static class TestWinds
{
    /// <summary>No two sizes or spacings alike, so that swapped axes show.</summary>
    public static readonly WindGrid Small = new()
    {
        Columns = 3,
        Rows = 6,
        TowerRows = 2,
        Steps = 7,
        ColumnSpacing = 70,
        RowSpacing = 15,
        TimeStep = 0.5,
        Bottom = 5,
        AdvectionSpeed = 10,
    };

    /// <summary>A wind that tells every node from every other.</summary>
    public static double Speed(int component, int step, int row, int column) =>
        (component == 0 ? 8 : -component) + (0.5 * row) + (0.11 * column) + (0.013 * step * (component + 1));

    public static WindPlanes Planes(WindGrid grid, double hubHeight = 60) => new(grid, hubHeight, (step, plane) =>
    {
        for (int at = 0; at < plane.Length; at++)
        {
            plane[at] = (float)Speed(at % 3, step, at / 3 / grid.Columns, at / 3 % grid.Columns);
        }
    });

    /// <summary>Each value is written as its own type: short, int or float.</summary>
    public static byte[] Bytes(params object[] values) => [.. values.SelectMany(value => value switch
    {
        short number => BitConverter.GetBytes(number),
        int number => BitConverter.GetBytes(number),
        float number => BitConverter.GetBytes(number),
        _ => (byte[])value,
    })];
}
