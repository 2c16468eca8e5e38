using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Turbines;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Fills in a set's defaults, those of its design load case first, under the keys that the user typed.</summary>
internal static class SetDefaults
{
    private const string Shear = "shear: {model: power-law}";

    /// <summary>A typed key, and the defaults beside it that it displaces.</summary>
    private static readonly (string Typed, string[] Displaced)[] Displacements =
    [
        ("yaw_error", ["yaw_weights"]),
        ("intensity", ["type"]),
        (EventRules.StartKey, [EventRules.AfterGustKey, EventRules.AfterEventKey]),
        (RoleRules.ShareKey, [RoleRules.PerYearKey]),
        (RoleRules.PerYearKey, [RoleRules.ShareKey, RoleRules.AboveCutOutKey]),
    ];

    private static SetKeys Keys => SetKeys.Instance;

    /// <summary>The set with its defaults, once for each part of its design load case.</summary>
    /// <param name="typed">The set as it stands in the file.</param>
    /// <param name="dlc">Its design load case.</param>
    /// <param name="turbine">Gives a design load case its speeds and times.</param>
    /// <param name="intensity">Iref for a set that names no turbulence.</param>
    public static IEnumerable<(YamlMapping Keys, string Fault)> Expand(
        YamlMapping typed, DesignLoadCase? dlc, Turbine turbine, double intensity)
    {
        string level = ClimateRules.Category.Show(intensity) is { } name
            ? $"category: {name}"
            : $"reference_intensity: {Numbers.Format(intensity)}";
        string general = typed[Keys.WindFile.Name] is { } file
            ? (IsMannBox(file) ? Shear : "")
            : $"{Shear}, seeds: 6, turbulence: {{model: iec, {level}}}";
        if (dlc is null)
        {
            return [(Fill(typed, "", general), "")];
        }

        if (dlc.Parts.Length > 1 && (typed[Keys.Event.Name] ?? typed[Keys.YawError.Name]) is { } fault)
        {
            throw fault.Error($"DLC {dlc.Name} runs several faults. To change one, run it as dlc: 2.2b, 2.2p or 2.2y");
        }

        var design = new DesignLoadCase.Design(turbine, IsSteady(typed));
        return dlc.Parts.Select(part => (Fill(typed, part.Keys(design), general), dlc.Parts.Length > 1 ? part.Fault : ""));
    }

    /// <summary>Whether a turbulence model takes its level from a class and a category.</summary>
    public static bool HasIecLevel(YamlNode? turbulence) => ModelOf(turbulence)?.ToUpperInvariant() is "IEC" or "MANN" or "VON-KARMAN";

    private static bool IsMannBox(YamlNode file) => (file is YamlList { Items: [var first, ..] } ? first : file)["u"] is not null;

    private static YamlMapping Fill(YamlMapping typed, string dlcKeys, string generalKeys)
    {
        var ofDlc = Parse(dlcKeys, typed[Keys.Dlc.Name] ?? typed);
        if (typed[Keys.WindSpeed.Name] is { } speeds && ofDlc[Keys.Lifetime.Name]?[RoleRules.PerYearKey] is not null
            && typed[Keys.Lifetime.Name]?[RoleRules.PerYearKey] is null)
        {
            throw speeds.Error(
                "the default counts are for cut-in, rated and cut-out. With other speeds, give lifetime: {per_year: [...]} too");
        }

        // A box in place of the Kaimal model keeps the load case's level, such as extreme turbulence.
        if (typed[Keys.Turbulence.Name] is { } chosen && HasIecLevel(chosen) && ofDlc[Keys.Turbulence.Name] is YamlMapping level)
        {
            level.Entries[ModelRule<bool>.NameKey] = chosen[ModelRule<bool>.NameKey] ?? chosen;
        }

        var file = typed[Keys.WindFile.Name];
        bool replays = file is not null;
        string[] unused = file is null ? []
            : IsMannBox(file) ? [Keys.Turbulence.Name]
            : [Keys.WindSpeed.Name, Keys.Shear.Name, Keys.Turbulence.Name];
        var filled = Merge(typed, Without(ofDlc, unused));
        foreach (var (name, value) in Parse(generalKeys, typed).Entries)
        {
            filled.Entries.TryAdd(name, value);
        }

        return (replays || IsSteady(filled)) && typed[Keys.Seeds.Name] is null ? Without(filled, [Keys.Seeds.Name]) : filled;
    }

    private static bool IsSteady(YamlMapping set) => "none".Equals(ModelOf(set[Keys.Turbulence.Name]), StringComparison.OrdinalIgnoreCase);

    private static string? ModelOf(YamlNode? value) => ((value?[ModelRule<bool>.NameKey] ?? value) as YamlScalar)?.Text;

    private static YamlMapping Without(YamlMapping mapping, IEnumerable<string> names) =>
        mapping with { Entries = new(mapping.Entries.Where(entry => !names.Contains(entry.Key))) };

    // A typed value replaces the default, except that the parameters of one and the same model are joined. A range is one value.
    private static YamlMapping Merge(YamlMapping typed, YamlMapping defaults)
    {
        var kept = Without(defaults, Displacements.Where(rule => typed[rule.Typed] is not null).SelectMany(rule => rule.Displaced));
        var merged = typed with { Entries = new(typed.Entries) };
        foreach (var (name, fallback) in kept.Entries)
        {
            bool joins = fallback is YamlMapping && fallback["from"] is null;
            bool sameModel = string.Equals(ModelOf(typed[name]) ?? ModelOf(fallback), ModelOf(fallback), StringComparison.OrdinalIgnoreCase);
            merged.Entries[name] = typed[name] switch
            {
                null => fallback,
                YamlMapping given when joins && sameModel => Merge(given, (YamlMapping)fallback),
                YamlScalar word when joins && (sameModel || word.IsEmpty) => fallback,
                var given => given,
            };
        }

        return merged;
    }

    // A default that is refused is reported at the line that brought it in.
    private static YamlMapping Parse(string keys, YamlNode place) =>
        (YamlMapping)At(YamlFile.Parse($"{CaseFile.SetsKey}: {{{keys}}}", place.File)[CaseFile.SetsKey]!, place.Line);

    private static YamlNode At(YamlNode node, int line) => node switch
    {
        YamlList list => list with { Line = line, Items = [.. list.Items.Select(item => At(item, line))] },
        YamlMapping mapping => mapping with
        {
            Line = line,
            Entries = new(mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key, At(entry.Value, line)))),
        },
        _ => node with { Line = line },
    };
}
