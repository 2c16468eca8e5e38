using LoadSim.Climate;
using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Turbulence.Levels;
using static LoadSim.Formats.Text.Numbers;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Reads and writes climate files. Numbers are written in full, so round them first where that reads better.</summary>
internal static class ClimateFile
{
    public const int Version = 1;

    public static SiteClimate Read(string path) => ClimateRules.Climate.ReadFile(path);

    /// <summary>Reads what <see cref="ToText"/> wrote. Messages name <paramref name="file"/>.</summary>
    public static SiteClimate Parse(string text, string file) => ClimateRules.Climate.Read(YamlFile.Parse(text, file));

    public static void Write(string path, SiteClimate climate) => AtomicFile.WriteText(path, ToText(climate));

    public static string ToText(SiteClimate climate) => string.Concat(Lines(climate).Select(line => line + "\n"));

    /// <summary>A warning when the speeds were fitted for a height that is not the hub's; otherwise null.</summary>
    public static string? HeightWarning(SiteClimate climate, double hubHeight) =>
        climate.Wind?.Height is { } height && Math.Abs(height - hubHeight) > 0.02 * hubHeight
            ? $"the climate's wind speeds hold for {Format(height, 4)} m, "
                + $"and are used unchanged at the hub height of {Format(hubHeight, 4)} m"
            : null;

    private static IEnumerable<string> Lines(SiteClimate climate)
    {
        yield return $"version: {Version}";
        if (climate.Latitude is { } latitude)
        {
            yield return $"latitude: {Format(latitude / Units.Degree, 14)}";
        }

        yield return climate.Surface.Roughness is { } roughness ? $"surface: {{roughness: {Format(roughness)}}}" : "surface: sea";
        if (climate.Wind is { } wind)
        {
            string height = wind.Height is { } fitted ? $", height: {Format(fitted)}" : "";
            yield return $"wind: {{weibull: {{scale: {Format(wind.Scale)}, shape: {Format(wind.Shape)}{height}}}}}";
        }

        string[] sections =
        [
            .. Section("stability", climate.Stability is { } stability ? Stability(stability) : []),
            .. Section("jets", climate.Jets is { } jets ? Jets(jets) : []),
            .. Section(
                "turbulence", climate.Turbulence is { } fit ? [Component("u", fit.U), Component("v", fit.V), Component("w", fit.W)] : []),
            .. Section("source", [.. climate.Source.Select(note => $"{YamlText.Quote(note.Key)}: {Note(note.Value)}")]),
        ];
        foreach (string line in sections)
        {
            yield return line;
        }
    }

    private static string[] Section(string key, string[] lines) => lines.Length == 0 ? [] : [$"{key}:", .. lines.Select(line => $"  {line}")];

    private static string[] Stability(StabilityDistribution stability) =>
    [
        $"height: {Format(stability.Height)}",
        .. stability switch
        {
            GaussianStability gaussian => Section("gaussian", [.. gaussian.Rows.Select(row =>
                $"- {{wind_speed: {Format(row.WindSpeed)}, mean: {Format(row.Mean)}, std: {Format(row.Deviation)}}}")]),
            StabilityTable table => Table("zeta", table.Zeta, table.Rows),
            StabilityHistogram histogram => Table("edges", histogram.Edges, histogram.Rows),
            _ => throw new ArgumentException("The climate file has no form for this distribution.", nameof(stability)),
        },
    ];

    private static string[] Table(string key, IReadOnlyList<double> columns, IReadOnlyList<ProbabilityRow> rows) => Section("table",
    [
        $"{key}: {YamlText.List(columns)}",
        .. Section("rows", [.. rows.Select(row =>
            $"- {{wind_speed: {Format(row.WindSpeed)}, probabilities: {YamlText.List(Whole(row.Probabilities))}}}")]),
    ]);

    private static string[] Jets(JetClimate jets) =>
    [
        .. jets.Shares is [var only]
            ? [$"share: {Format(only.Share)}"]
            : Section("share", [.. jets.Shares.Select(row => $"- {{wind_speed: {Format(row.WindSpeed)}, share: {Format(row.Share)}}}")]),
        .. Section("heights", [.. jets.Heights.Zip(
            Whole([.. jets.Heights.Select(row => row.Share)]),
            (row, share) => $"- {{height: {Format(row.Height)}, share: {Format(share)}}}")]),
        $"p1: {Format(jets.P1)}",
        $"p2: {Format(jets.P2)}",
    ];

    private static string Component(string name, ComponentConstants c) =>
        $"{name}: {{a: {Format(c.A)}, b: {Format(c.B)}, c: {Format(c.C)}, d: {Format(c.D)}, e: {Format(c.E)}, f: {Format(c.F)}, "
        + $"epsilon: {Format(c.Epsilon)}}}";

    private static string Note(string text) =>
        Numbers.TryParse(text, out double number) && Format(number) == text ? text : YamlText.Quote(text);

    // Weights in memory may have any sum; in a file they are shares.
    private static IEnumerable<double> Whole(IReadOnlyList<double> weights)
    {
        double sum = weights.Sum();
        return Math.Abs(sum - 1) <= ClimateRules.SumTolerance ? weights : weights.Select(weight => weight / sum);
    }
}
