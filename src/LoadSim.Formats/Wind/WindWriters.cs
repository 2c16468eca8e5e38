using System.Runtime.InteropServices;
using System.Text;
using LoadSim.Formats.Yaml;
using static System.FormattableString;

namespace LoadSim.Formats.Wind;

internal enum WindFormat { Bts, Wnd, Mann }

/// <summary>Writes a wind in the formats that other load programs read.</summary>
internal static class WindWriters
{
    /// <summary>Writes the format's files, whose names start with <paramref name="root"/>, and returns the one to name as a wind file.</summary>
    public static string Write(WindFormat format, string root, WindPlanes wind) => format switch
    {
        WindFormat.Bts => WriteBts(root, wind),
        WindFormat.Wnd => WriteWnd(root, wind),
        _ => WriteMann(root, wind),
    };

    private static string WriteBts(string root, WindPlanes wind) => Binary($"{root}.bts", writer =>
    {
        var grid = wind.Grid;
        var packings = wind.Survey().Select(component => Packing.Spanning(component.Least, component.Most)).ToArray();

        // Without a tower point, OpenFAST has no wind below the grid.
        int towerPoints = grid.TowerRows + 1;
        writer.Write(grid.Periodic ? BtsFile.Periodic : BtsFile.NotPeriodic);
        writer.Integers(wind.GridRows, grid.Columns, towerPoints, grid.Steps);
        writer.Singles(grid.RowSpacing, grid.ColumnSpacing, grid.TimeStep, grid.AdvectionSpeed, wind.HubHeight, wind.GridBottom);
        writer.Singles([.. packings.SelectMany(packing => new[] { 1.0 / packing.Step, -(double)packing.Offset / packing.Step })]);
        ReadOnlySpan<byte> description = "This full-field file was written by LoadSim."u8;
        writer.Write(description.Length);
        writer.Write(description);

        int gridValues = 3 * wind.GridRows * grid.Columns;
        var values = new short[gridValues + (3 * towerPoints)];
        foreach (float[] plane in wind.Planes())
        {
            for (int component = 0; component < 3; component++)
            {
                for (int at = component; at < gridValues; at += 3)
                {
                    values[at] = packings[component].Encode(plane[wind.GridStart + at]);
                }

                for (int point = 0; point < towerPoints; point++)
                {
                    int row = (3 * (grid.TowerRows - point) * grid.Columns) + component;
                    float middle = (plane[row + (3 * (grid.Columns / 2))] + plane[row + (3 * ((grid.Columns - 1) / 2))]) / 2;
                    values[gridValues + (3 * point) + component] = packings[component].Encode(middle);
                }
            }

            writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
        }
    });

    /// <summary>As TurbSim writes it: model 4, v pointing to the right, and the shear in the data.</summary>
    private static string WriteWnd(string root, WindPlanes wind)
    {
        var grid = wind.Grid;
        double speed = grid.AdvectionSpeed;
        double[] means = [speed, 0, 0];

        // The unit is the σ at the middle, or more where the shear or a gust would otherwise overflow 16 bits.
        double[] units =
        [
            .. wind.Survey().Select((found, c) =>
                Math.Max(Math.Max(found.Sigma, 1e-3), Math.Max(found.Most - means[c], means[c] - found.Least) / 32)),
        ];
        AtomicFile.WriteText($"{root}.sum", Invariant($"""
            This summary file was written by LoadSim. It gives the height and scaling of the .wnd file of the same name.

            {wind.HubHeight:F4}  Hub height [m]

            UBar  = {speed:F6} m/s
            TI(u) = {100 * units[0] / speed:F6} %
            TI(v) = {100 * units[1] / speed:F6} %
            TI(w) = {100 * units[2] / speed:F6} %

            Height Offset = {wind.HubHeight - wind.GridMiddle:F4} m
            Grid Base     = {wind.GridBottom:F4} m

            {(grid.Periodic ? "Creating a PERIODIC output file." : "")}
            Creating a BLADED LEFT-HAND RULE output file.

            """));
        return Binary($"{root}.wnd", writer =>
        {
            writer.Write(BladedHeader.NewLayout);
            writer.Write((short)4);
            writer.Write(3);
            writer.Singles([0, 0, wind.GridMiddle, .. units.Select(unit => 100 * unit / speed)]);
            writer.Singles(grid.RowSpacing, grid.ColumnSpacing, grid.TimeStep * speed);
            writer.Write(grid.Steps / 2);
            writer.Singles(speed, 0, 0, 0);
            writer.Integers(0, 0, wind.GridRows, grid.Columns);
            writer.Singles(0, 0, 0, 0, 0, 0);

            double[] factors = [1000 / units[0], -1000 / units[1], 1000 / units[2]];
            var values = new short[3 * wind.GridRows * grid.Columns];
            foreach (float[] plane in wind.Planes())
            {
                for (int at = 0; at < values.Length; at++)
                {
                    values[at] = Packing.Round((plane[wind.GridStart + at] - means[at % 3]) * factors[at % 3]);
                }

                writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
            }
        });
    }

    /// <summary>Readers of a box add a mean speed, so the hub's is taken out. The shear stays in, as in TurbSim's boxes.</summary>
    private static string WriteMann(string root, WindPlanes wind)
    {
        var grid = wind.Grid;
        double speed = grid.AdvectionSpeed;
        int first = (int)Math.Round(grid.Lead / speed / grid.TimeStep);
        string[] names = [.. "uvw".Select((name, component) => YamlText.Quote(Path.GetFileName(Binary($"{root}-{name}.bin", writer =>
        {
            var values = new float[wind.GridRows * grid.Columns];
            foreach (float[] plane in wind.Planes(first))
            {
                for (int at = 0; at < values.Length; at++)
                {
                    int column = grid.Columns - 1 - (at / wind.GridRows), row = at % wind.GridRows;
                    values[at] = plane[wind.GridStart + (3 * ((row * grid.Columns) + column)) + component] - (component == 0 ? (float)speed : 0);
                }

                writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
            }
        }))))];
        AtomicFile.WriteText($"{root}.yaml", Invariant($"""
            # The keys of a set that replays this box. The files hold the whole wind less the hub speed, so they hold the shear.
            wind_speed: {speed}
            shear: uniform
            wind_file:
              u: {names[0]}
              v: {names[1]}
              w: {names[2]}
              points: [{grid.Steps - first}, {grid.Columns}, {wind.GridRows}]
              spacing: [{grid.TimeStep * speed:G12}, {grid.ColumnSpacing:G12}, {grid.RowSpacing:G12}]
              height: {wind.GridMiddle:G12}
              arrives_first: first-plane

            """));
        return $"{root}.yaml";
    }

    private static string Binary(string path, Action<BinaryWriter> write)
    {
        AtomicFile.Write(path, stream =>
        {
            using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
            write(writer);
        }, durable: false);
        return path;
    }

    private static void Integers(this BinaryWriter writer, params int[] values) => Array.ForEach(values, writer.Write);

    private static void Singles(this BinaryWriter writer, params double[] values) => Array.ForEach(values, value => writer.Write((float)value));
}
