using System.Text;
using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using Row = System.Collections.Generic.IReadOnlyList<(string Name, double Value)>;

namespace LoadSim.Studies.Checks;

/// <summary>A baseline and its tolerances as YAML, with a line for each case so that a diff shows what moved.</summary>
internal sealed record BaselineFile(Baseline Figures, Tolerances Tolerances)
{
    public const int Version = 1;

    private static readonly Rule<double> Tolerance = Rules.Text.Select((text, node) =>
        Tolerances.Parse(text) ?? throw node.Error($"expected {Tolerances.Expected} and no decimal comma, but found {node.Found}"));

    private static readonly Rule<BaselineFile> File = Rules.Mapping<BaselineFile>(keys =>
    {
        var row = Rules.Named(Rules.Number());
        keys.Version("baseline", Version);
        var overall = keys.Optional("tolerance", Tolerance, "How far any figure may move.");
        var channels = keys.Optional("channel_tolerances", Rules.Named(Tolerance), "How far the figures of some channels may move.");
        var lifetime = keys.Optional("lifetime", Rules.Named(row), "Annual energy and lifetime equivalent ranges of each set.");
        var extremes = keys.Optional("extremes", Rules.Named(row), "Design values of each set.");
        var cases = keys.Required("cases", Rules.Named(Rules.Named(row)), "Mean power and 1 Hz equivalent ranges of each set's cases.");
        return m =>
        {
            var figures = new Baseline();
            void Add(IEnumerable<(string Name, Row Figures)> rows, Func<string, RowKey> key)
            {
                foreach (var entry in rows)
                {
                    figures.Rows[key(entry.Name)] = entry.Figures;
                }
            }

            Add(m.Get(lifetime, []), set => new(RowKind.Lifetime, set));
            Add(m.Get(extremes, []), set => new(RowKind.Extremes, set));
            foreach (var (set, rows) in m.Get(cases))
            {
                Add(rows, name => new(RowKind.Case, set, name));
            }

            foreach (var (channel, _) in m.Get(channels, []))
            {
                if (Tolerances.FaultOf(channel) is { } fault)
                {
                    throw m.NodeOf(channels)[channel]!.Error(fault);
                }
            }

            return new(figures, new(m.Find(overall), m.Get(channels, []).ToDictionary()));
        };
    });

    public static BaselineFile Read(string path) => File.ReadFile(path);

    /// <summary>Replaces the file whole, and only with one that can be read back.</summary>
    public void Write(string path)
    {
        string text = string.Concat(Lines().Select(line => line + "\n"));
        try
        {
            if (Encoding.UTF8.GetByteCount(text) > Limits.YamlBytes)
            {
                throw new InputException(path, $"it passes the limit of {Limits.YamlBytes:N0} bytes");
            }

            File.Read(YamlFile.Parse(text, path));
        }
        catch (InputException error)
        {
            throw new InputException(path, $"this study's baseline is not written, because it could not be read back: {error.Cause}");
        }

        AtomicFile.WriteText(path, text);
    }

    private IEnumerable<string> Lines() =>
    [
        "# A baseline of 'loadsim check'. Edit the tolerances by hand: --update keeps them, and rewrites the rest.",
        $"version: {Version}",
        $"tolerance: {Tolerances.Format(Tolerances.Overall ?? Tolerances.Default)}",
        .. Section(
            "channel_tolerances:",
            Tolerances.Channels.OrderBy(c => c.Key, StringComparer.Ordinal).Select(c => $"{c.Key}: {Tolerances.Format(c.Value)}")),
        .. Section(
            "lifetime:  # energy in MWh a year; lifetime equivalent ranges", RowsOf(RowKind.Lifetime).Select(key => Line(key.Set, key))),
        .. Section("extremes:  # magnitudes of the design values", RowsOf(RowKind.Extremes).Select(key => Line(key.Set, key))),
        .. Section(
            "cases:  # mean power in kW; 1 Hz equivalent ranges",
            RowsOf(RowKind.Case).GroupBy(key => key.Set)
                .SelectMany(set => Section($"{YamlText.Quote(set.Key)}:", set.Select(key => Line(key.Case!, key))))),
    ];

    private IEnumerable<RowKey> RowsOf(RowKind kind) => Figures.Rows.Keys.Where(key => key.Kind == kind && Figures.Rows[key].Count > 0);

    private string Line(string name, RowKey key)
    {
        var figures = Figures.Rows[key].Select(figure => $"{figure.Channel}: {Numbers.Format(figure.Value)}");
        return $"{YamlText.Quote(name)}: {{{string.Join(", ", figures)}}}";
    }

    private static string[] Section(string heading, IEnumerable<string> lines) =>
        lines.Select(line => $"  {line}").ToArray() is { Length: > 0 } indented ? [heading, .. indented] : [];
}
