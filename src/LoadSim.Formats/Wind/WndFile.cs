using LoadSim.Formats.Text;
using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>A binary .wnd file with TurbSim's .sum file of the same name, which gives its height and scaling. It holds the whole wind.</summary>
internal sealed class WndFile : FieldFile
{
    private WndFile(BladedHeader header) => Header = header;

    private BladedHeader Header { get; }
    private Quantisation[] Packings { get; init; } = [];
    private bool Clockwise { get; init; }

    public static WndFile Open(string path)
    {
        var header = BladedHeader.Read(path);
        string summaryPath = InputFile.Resolve(path, Path.ChangeExtension(Path.GetFileName(path), ".sum"));
        var summary = File.Exists(summaryPath)
            ? new Summary(summaryPath)
            : throw new InputException(path, $"a binary .wnd file needs {Path.GetFileName(summaryPath)} beside it. "
                + "For a native Bladed field, name the text file that gives its UBAR and TI");

        int hubLine = summary.Require(0, "HUB HEIGHT", "ZHUB"), speedLine = summary.Require(hubLine, "UBAR");
        double hubHeight = summary.Leading(hubLine), speed = header.Speed;
        if (Math.Abs(summary.AfterEquals(speedLine) - speed) > 0.1)
        {
            throw new InputException(
                summaryPath, $"UBar differs from the {speed} m/s in {Path.GetFileName(path)}: the files do not belong together", speedLine + 1);
        }

        double offset = summary.Find(speedLine, "HEIGHT OFFSET") is { } offsetLine ? summary.AfterEquals(offsetLine) : 0;
        int lateralSign = summary.Find(speedLine, "BLADED LEFT-HAND RULE") is null ? 1 : -1;
        return new WndFile(header)
        {
            Paths = [path, summaryPath],
            HubSpeed = speed,
            HubHeight = hubHeight,
            Grid = header.Grid(speed, hubHeight - offset, periodic: summary.Find(speedLine, "PERIODIC") is not null),
            Packings = [new(Step(0), (float)speed), new(lateralSign * Step(1), 0), new(Step(2), 0)],
            Clockwise = summary.Find(0, "CLOCKWISE") is { } line && summary.IsTrue(line),
        };

        float Step(int component) => (float)(speed * Intensity(component) / 1000);

        double Intensity(int component) =>
            header.Intensities[component] > 0 ? header.Intensities[component] : summary.AfterEquals(speedLine + 1 + component) / 100;
    }

    public override WindField Read(short[]? storage = null)
    {
        var field = new WindField(Grid, storage) { U = Packings[0], V = Packings[1], W = Packings[2] };
        Header.ReadValues(field, Clockwise);
        return field;
    }

    private sealed class Summary(string path)
    {
        private readonly string[] _lines = TextFile.Read(path).Split('\n');

        public int? Find(int from, params string[] texts) =>
            Array.FindIndex(_lines, from, line => texts.Any(text => line.Contains(text, StringComparison.OrdinalIgnoreCase))) is >= 0 and var found
                ? found
                : null;

        public int Require(int from, params string[] texts) =>
            Find(from, texts) ?? throw new InputException(path, $"this is not a TurbSim summary: the line with {texts[0]} is missing");

        public bool IsTrue(int line) => _lines[line].TrimStart(' ', '\t', '.') is ['T' or 't' or 'Y' or 'y', ..];

        public double Leading(int line) => Number(line, _lines[line]);

        public double AfterEquals(int line) => Number(line, _lines.ElementAtOrDefault(line)?.Split('=').ElementAtOrDefault(1) ?? "");

        private double Number(int line, string text) =>
            text.Split([' ', '\t', '%'], StringSplitOptions.RemoveEmptyEntries) is [var word, ..]
                && Numbers.TryParse(word, out double value) && Math.Abs(value) < 1e6
                ? value
                : throw new InputException(path, $"expected a number, but found {Wording.Quote(text.Trim())}", line + 1);
    }
}
