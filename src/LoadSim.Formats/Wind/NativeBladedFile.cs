using LoadSim.Formats.Text;
using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>
/// A binary .wnd file of bare fluctuations, named by a text file that gives its speed, intensities and shear.
/// The mean is added on reading, so the field holds the whole wind.
/// </summary>
internal sealed class NativeBladedFile : FieldFile
{
    private NativeBladedFile(BladedHeader header) => Header = header;

    private BladedHeader Header { get; }
    private double[] Sigmas { get; init; } = [];

    /// <summary>The mean of u at each point of one step.</summary>
    private double[] Means { get; init; } = [];

    /// <summary>Whether a text file is of this kind.</summary>
    public static bool Describes(string text) => Entries(text).ContainsKey("WINDF");

    public static NativeBladedFile Open(string path)
    {
        var entries = Entries(TextFile.Read(path));
        var header = BladedHeader.Read(InputFile.Resolve(path, Entry("WINDF").Text.Trim('"', '\'')));
        double speed = Number("UBAR", 0.01, 200), height = Number("REFHT", 0.01, 5000), exponent = Number("WSHEAR", -1, 2, 0);
        foreach (var (key, instead) in new[] { ("WDIR", "yaw_error"), ("FLINC", "inclination") })
        {
            if (Number(key, -360, 360, 0) != 0)
            {
                throw new InputException(path, $"must be 0; give the set's {instead} instead", Entry(key).Line, key);
            }
        }

        double vertical = Number("VLINSHEAR", -100, 100, 0), lateral = Number("HLINSHEAR", -100, 100, 0);
        double length = vertical == 0 && lateral == 0 ? 1 : Number("REFLENGTH", 0.01, 10_000);
        var grid = header.Grid(speed, height, periodic: true, Number("XOFFSET", 0, 1e6, 0));
        return new NativeBladedFile(header)
        {
            Paths = [path, header.Path],
            HubSpeed = speed,
            HubHeight = height,
            Grid = grid,

            // Bladed's v points to the right.
            Sigmas = [speed * Number("TI", 0, 1), -speed * Number("TI_V", 0, 1), speed * Number("TI_W", 0, 1)],
            Means =
            [
                .. from row in Enumerable.Range(0, grid.Rows)
                   from column in Enumerable.Range(0, grid.Columns)
                   let y = (column * grid.ColumnSpacing) - (grid.Width / 2)
                   let z = grid.Bottom + (row * grid.RowSpacing)
                   select z > 1e-3 ? speed * (Math.Pow(z / height, exponent) + (((vertical * (z - height)) + (lateral * y)) / length)) : 0,
            ],
        };

        (string Text, int Line) Entry(string key) =>
            entries.TryGetValue(key, out var entry) ? entry : throw new InputException(path, "this key is missing", key: key);

        double Number(string key, double least, double most, double? fallback = null) =>
            fallback is not null && !entries.ContainsKey(key) ? fallback.Value
            : Numbers.TryParse(Entry(key).Text.Split(' ', '\t')[0], out double value) && value >= least && value <= most ? value
            : throw new InputException(
                path, $"expected a number from {least} to {most}, but found {Wording.Quote(Entry(key).Text)}", Entry(key).Line, key);
    }

    public override WindField Read(short[]? storage = null)
    {
        var unit = new Quantisation(1, 0);
        var raw = new WindField(Grid, storage) { U = unit, V = unit, W = unit };
        Header.ReadValues(raw);
        var found = FieldStatistics.HubSigma(raw, HubHeight, 0, Grid.Period);
        Quantisation u = Scaling(0, found.U);
        double swing = short.MaxValue * u.Step;
        var whole = Packing.Spanning(Means.Min() - swing, Means.Max() + swing);
        for (int node = 0; node < Means.Length * Grid.Steps; node++)
        {
            raw.Values[3 * node] = whole.Encode(Means[node % Means.Length] + u.Decode(raw.Values[3 * node]));
        }

        return new WindField(Grid, raw.Values) { U = whole, V = Scaling(1, found.V), W = Scaling(2, found.W) };

        Quantisation Scaling(int component, double sigma) => new(sigma > 0 ? (float)(Sigmas[component] / sigma) : 0, 0);
    }

    /// <summary>Each line is a key, then its value.</summary>
    private static Dictionary<string, (string Text, int Line)> Entries(string text)
    {
        var entries = new Dictionary<string, (string, int)>(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, line) in text.Split('\n').Index())
        {
            if (line.Trim().Split([' ', '\t', '='], 2) is [[>= 'A', ..] key, var value])
            {
                entries.TryAdd(key, (value.TrimStart(' ', '\t', '='), index + 1));
            }
        }

        return entries;
    }
}
