using LoadSim.Formats.OpenFast;
using LoadSim.Formats.Text;
using LoadSim.Formats.WindIO;
using LoadSim.Formats.Yaml;

namespace LoadSim.Formats.Turbines;

/// <summary>Where a turbine comes from: a shipped name, or a path.</summary>
internal sealed record TurbinePlace(string Name, bool IsShipped)
{
    /// <summary>A name or path in a YAML file.</summary>
    public static Rule<TurbinePlace> Rule { get; } =
        Rules.Path.Select((path, node) => Find(((YamlScalar)node).Text, path, node.Error));

    /// <summary>A shipped name wins over a file of that name; ./name gives the file.</summary>
    public static TurbinePlace Find(string typed, string path, Func<string, InputException> error)
    {
        var file = Directory.Exists(path) ? Path.Combine(path, ShippedTurbines.MainFile) : path;
        return ShippedTurbines.Find(typed) is { } name ? new(name, true)
            : File.Exists(file) ? new(file, false)
            : throw error($"there is no shipped turbine {Wording.Quote(typed)} and no file {file}. "
                + Wording.Suggestion(typed, ShippedTurbines.Names)
                + $"Allowed: {string.Join(", ", ShippedTurbines.Names)}, a turbine file, an OpenFAST .fst deck or a windIO file");
    }
}

/// <summary>Tells the kinds of turbine apart, and lays a turbine file over its <c>base</c>.</summary>
internal sealed class TurbineReader(Reading reading)
{
    private const int MaxBases = 10;

    private TurbineDefinition? importedBase;

    public TurbineDefinition Read(TurbinePlace place)
    {
        var (imported, yaml) = Open(place);
        var definition = imported ?? TurbineFile.Rule.Read(WithBase(yaml!, 0));
        if (importedBase is { } deck && yaml!["ratings"] is null)
        {
            definition = definition with { EstimatedRatings = deck.EstimatedRatings };
        }

        definition = definition with { MissingController = definition.MissingController ?? importedBase?.MissingController };
        TurbineChecks.Check(definition, reading);
        return definition;
    }

    private (TurbineDefinition? Imported, YamlNode? TurbineFile) Open(TurbinePlace place)
    {
        if (!place.IsShipped && IsDeck(place.Name))
        {
            return (OpenFastDeck.Read(place.Name, reading), null);
        }

        var root = Parse(place, null);
        if (root["components"] is not null)
        {
            return (WindIOFile.Read(root, reading), null);
        }

        if (root is not YamlMapping mapping || root["sets"] is not null)
        {
            throw root.Error("this is not a turbine file, a windIO file or an OpenFAST .fst deck");
        }

        TurbineFile.CheckVersion(mapping);
        if (mapping["airfoils"] is YamlScalar { IsEmpty: false } sideFile)
        {
            mapping.Entries["airfoils"] = Parse(place, sideFile);
        }

        return (null, mapping);
    }

    private static bool IsDeck(string path) => Path.GetExtension(path).ToUpperInvariant() is ".FST" or ".DAT";

    private YamlNode Parse(TurbinePlace place, YamlScalar? sideFile)
    {
        if (place.IsShipped)
        {
            return YamlFile.Parse(reading.Text(ShippedTurbines.Read(place.Name, sideFile?.Text ?? ShippedTurbines.MainFile)), place.Name);
        }

        var path = sideFile is null ? place.Name : Rules.ExistingFile.Read(sideFile);
        return YamlFile.Parse(reading.Text(path, Limits.YamlBytes), path);
    }

    private YamlNode WithBase(YamlNode file, int depth)
    {
        if (file["base"] is not { } named)
        {
            return file;
        }

        if (depth == MaxBases)
        {
            throw named.Error($"the chain of bases is longer than the limit of {MaxBases}; does a file name itself?");
        }

        var place = TurbinePlace.Rule.Read(named);
        var (imported, yaml) = Open(place);
        importedBase = imported;
        var below = (YamlMapping)(imported is null
            ? WithBase(yaml!, depth + 1)
            : YamlFile.Parse(TurbineWriter.ToText(imported, place.Name), place.Name));

        // A variant is another turbine, and does not go by the name of its base.
        below.Entries.Remove("name");

        // Other ratings are reached in another wind.
        if ((file["ratings"] ?? file["baseline_law"]) is not null)
        {
            (below["envelope"] as YamlMapping)?.Entries.Remove("rated");
        }

        return Overlay(below, file);
    }

    /// <summary>Mappings are merged key by key; any other value replaces the one below it.</summary>
    private static YamlNode Overlay(YamlNode? below, YamlNode above)
    {
        if (below is YamlMapping && above is YamlScalar { IsEmpty: true })
        {
            return below;
        }

        if (below is not YamlMapping lower || above is not YamlMapping upper || above["library"] is not null)
        {
            return above;
        }

        var entries = new OrderedDictionary<string, YamlNode>(lower.Entries);
        foreach (var (key, value) in upper.Entries)
        {
            entries[key] = Overlay(lower[key], value);
        }

        return upper with { Entries = entries };
    }
}
