using LoadSim.Climate;
using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Holds what a case file gives for all its sets, and makes the study from them.</summary>
internal sealed class StudyBuilder
{
    private readonly OrderedDictionary<string, bool> warnings = [];
    private readonly List<StudyInput> inputs = [];

    public required string Text { get; init; }
    public required YamlMapping Root { get; init; }
    public required TurbineSource Source { get; init; }
    public required ControllerChoice? Controller { get; init; }
    public required Override<Envelope> Iec { get; init; }
    public required SimulationSettings Settings { get; init; }
    public required SiteClimate Climate { get; init; }
    public required string? ClimatePath { get; init; }
    public required FatigueSettings Fatigue { get; init; }
    public required bool KeepsSeries { get; init; }
    public required OutputStations Stations { get; init; }

    private static SetKeys Keys => SetKeys.Instance;

    public Study Build(IReadOnlyList<YamlNode> nodes)
    {
        var sets = new List<(LoadSet Set, CaseBlock[] Blocks)>();
        double count = 0;
        foreach (var node in nodes)
        {
            sets.Add(ReadSet(node as YamlMapping ?? throw node.Error($"expected a set, as a mapping with a name, but found {node.Found}")));
            RefuseSameName(sets[^1].Set, sets.SkipLast(1).Select(earlier => earlier.Set), node);
            count += sets[^1].Blocks.Sum(block => block.Count);
            if (count > Limits.Cases)
            {
                throw node.Error($"this set brings the study to {count:N0} cases, and the limit is {Limits.Cases:N0}");
            }
        }

        // Only now that the study is known to be within its limits is every case looked at.
        foreach (var (set, blocks) in sets)
        {
            set.SweptKeys = [.. blocks.SelectMany(block => block.SweptKeys).Distinct()];
            set.Cases = new CaseList(blocks);
            set.Role = SetRoles.Of(blocks[0]);
            set.Listing = SetListing.Of(blocks);
            Array.ForEach(blocks, block => SetChecks.CheckCases(block, this));
        }

        LifetimeGroups.Assign([.. sets.Select(set => set.Blocks[0])], this);
        var turbine = sets[0].Blocks[0].Turbine.Model;
        if (ClimateFile.HeightWarning(Climate, turbine.HubHeight) is { } warning)
        {
            Warn(Root.Search("climate")!, warning);
        }

        if (ClimatePath is not null)
        {
            inputs.Add(new StudyInput("climate", Path.GetFileName(ClimatePath), InputFile.Hash(ClimatePath)));
        }

        return new Study
        {
            Path = Root.File,
            Text = Text,
            Turbine = turbine,
            Climate = Climate,
            Fatigue = Fatigue,
            Stations = Stations,
            Sets = [.. sets.Select(set => set.Set)],
            Inputs = [.. inputs.Distinct()],
            Warnings = [.. warnings.Keys],
        };
    }

    /// <summary>Warnings are stored with the results, so they name the case file without its folder.</summary>
    public void Warn(YamlNode place, string text) =>
        warnings.TryAdd($"{Path.GetFileName(place.File)}:{place.Line}: {place.Key}: {text}", true);

    private static T? Peek<T>(YamlMapping set, Key<T> key)
        where T : class => set[key.Name] is { } value ? (T?)key.Read(value, null) : null;

    private static void RefuseSameName(LoadSet set, IEnumerable<LoadSet> earlier, YamlNode node)
    {
        if (earlier.FirstOrDefault(other => other.FolderName.Equals(set.FolderName, StringComparison.OrdinalIgnoreCase)) is { } twin)
        {
            string how = twin.Name == set.Name ? "this name" : "this name in other letter case, which some file systems cannot tell apart";
            throw node[Keys.Name.Name]!.Error($"the set on line {twin.Line} already has {how}");
        }
    }

    private (LoadSet, CaseBlock[]) ReadSet(YamlMapping typed)
    {
        // A design load case's defaults depend on the turbine, so the keys that choose both are read ahead of the rest.
        var ofSet = Peek(typed, Keys.Iec) ?? (envelope => envelope);
        var turbine = TurbineOf(typed, envelope => ofSet(Iec(envelope)));
        double intensity = ofSet(Iec(turbine.Model.Envelope with { ReferenceIntensity = Atmosphere.Iec.Categories["B"] })).ReferenceIntensity;
        var parts = SetDefaults.Expand(typed, Peek(typed, Keys.Dlc), turbine.Model, intensity)
            .Select(part => (Fields: SetKeys.Rule.Read(part.Keys), part.Fault))
            .ToList();
        var first = parts[0].Fields;
        var set = new LoadSet
        {
            Name = first.Get(Keys.Name),
            FolderName = SafeNames.Of(first.Get(Keys.Name)),
            Line = typed.Line,
            KeepsSeries = first.Get(Keys.Output, null) ?? KeepsSeries,
        };
        inputs.AddRange(first.Get(Keys.WindFile, []).SelectMany(file => file.Value.Inputs));
        parts.ForEach(part => SetChecks.CheckKeys(part.Fields, this));
        return (set, [.. parts.Select(part => new CaseBlock(set, part.Fields, part.Fault, turbine, this))]);
    }

    private CaseTurbine TurbineOf(YamlMapping set, Override<Envelope> design)
    {
        var loaded = Source.With(Peek(set, Keys.Controller) ?? Controller);
        string[] assumed = set[Keys.Dlc.Name] is not null && loaded.EnvelopeWarning is { } envelopeWarning ? [envelopeWarning] : [];
        foreach (string warning in loaded.Warnings.Concat(assumed))
        {
            warnings.TryAdd(warning, true);
        }

        inputs.Add(new StudyInput("turbine", loaded.Turbine.Name, loaded.Fingerprint));

        // The class reaches a case only through its wind, which the case's own fingerprint covers.
        var envelope = design(loaded.Turbine.Envelope);
        var model = envelope == loaded.Turbine.Envelope ? loaded.Turbine : loaded.Turbine with { Envelope = envelope };
        return new CaseTurbine(model, loaded.Fingerprint, loaded.StartController);
    }
}
