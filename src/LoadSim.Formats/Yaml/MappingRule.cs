using System.Text.Json.Nodes;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Yaml;

internal sealed class MappingRule<T> : Rule<T>
{
    private readonly Keys keys = new();
    private readonly Func<Fields, T> build;

    public MappingRule(Func<Keys, Func<Fields, T>> declare) => build = declare(keys);

    public IEnumerable<string> Names => keys.All.Select(key => key.Name);

    public bool NeedsKeys => keys.All.Any(key => key.IsRequired && key.Name != ModelRule<T>.NameKey);

    public override string Expected => $"a mapping with {string.Join(", ", Names)}";

    public override T Read(YamlNode node, Sweep? sweep = null)
    {
        var mapping = node.AsMapping() ?? throw Mismatch(node);
        if (keys.VersionKey is { } version && mapping[version.Name] is { } stated)
        {
            version.Read(stated, null);
        }

        var values = new Dictionary<Key, object?>();
        foreach (var (name, value) in mapping.Entries)
        {
            var key = keys.All.FirstOrDefault(key => key.Name == name) ?? throw Unknown(name, value);
            values[key] = key.Read(value, sweep);
        }

        var fields = new Fields(mapping, values);
        return keys.All.FirstOrDefault(key => key.IsRequired && !fields.Has(key)) is { } missing
            ? throw fields.Missing(missing)
            : mapping.Locate(() => build(fields));
    }

    public override int Fit(YamlNode node) => node is YamlMapping mapping ? 1 + (2 * Names.Count(mapping.Entries.ContainsKey)) : 0;

    public override JsonObject Schema(bool swept)
    {
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] = new JsonObject(keys.All.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)key.Schema(swept)))),
        };
        if (keys.All.Any(key => key.IsRequired))
        {
            schema.Insert(1, "required", new JsonArray([.. keys.All.Where(key => key.IsRequired).Select(key => (JsonNode)key.Name)]));
        }

        return schema;
    }

    private InputException Unknown(string name, YamlNode value)
    {
        string hint = name.Contains(':', StringComparison.Ordinal) ? "Put a space after the colon. "
            : name.Contains('\u00a0', StringComparison.Ordinal) ? "It holds a non-breaking space. "
            : keys.All.Where(key => Declares(key.Schema(swept: false), name)).Select(key => $"'{key.Name}'").ToList() is [_, ..] parents
                ? $"It may belong under {Wording.Alternatives(parents)}. "
            : Wording.Suggestion(name, Names);
        return value.Error($"unknown key. {hint}Allowed here: {string.Join(", ", Names)}");
    }

    // Whether the key stands directly in some form of a value, or in the items of a list.
    private static bool Declares(JsonNode? schema, string name) => schema is JsonObject
        && (schema["properties"]?[name] is not null || Declares(schema["items"], name)
            || (schema["anyOf"] is JsonArray forms && forms.Any(form => Declares(form, name))));
}

/// <summary>One choice of <see cref="Rules.Models"/>: its name, a line about it, and its parameters as for a mapping.</summary>
internal sealed record Model<T>(string Name, string Description, Func<Keys, Func<Fields, T>> Declare);

internal sealed class ModelRule<T> : Rule<T>
{
    public const string NameKey = "model";

    private readonly (string Name, MappingRule<T> Rule)[] models;
    private readonly Rule<MappingRule<T>> choice;

    public ModelRule(Model<T>[] models)
    {
        this.models = [.. models.Select(model => (model.Name, new MappingRule<T>(keys =>
        {
            keys.Required(NameKey, Rules.Choice((model.Name, true)), model.Description);
            return model.Declare(keys);
        })))];
        choice = Rules.Choice(this.models);
    }

    public override string Expected => $"a model ({choice.Expected}), by name or as a mapping with {NameKey} and parameters";

    public override T Read(YamlNode node, Sweep? sweep = null)
    {
        var mapping = node switch
        {
            YamlMapping given => given,
            YamlScalar => YamlMapping.EmptyAt(node) with { Entries = new() { [NameKey] = node } },
            _ => throw Mismatch(node),
        };
        var name = mapping[NameKey] ?? throw mapping.Missing(NameKey, $"this key is missing. Expected {choice.Expected}");
        return choice.Read(name).Read(mapping, sweep);
    }

    public override int Fit(YamlNode node) => node is YamlMapping ? (node[NameKey] is null ? 1 : 4) : choice.Fit(node);

    public override JsonObject Schema(bool swept)
    {
        var names = new JsonObject { ["enum"] = new JsonArray([.. models.Where(m => !m.Rule.NeedsKeys).Select(m => (JsonNode)m.Name)]) };
        var forms = models.Select(model => model.Rule.Schema(swept));
        return new() { ["anyOf"] = new JsonArray([.. models.All(model => model.Rule.NeedsKeys) ? forms : forms.Prepend(names)]) };
    }
}
