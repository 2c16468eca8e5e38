using System.Text.Json.Nodes;

namespace LoadSim.Formats.Yaml;

/// <summary>Declares the keys of a mapping.</summary>
internal sealed class Keys
{
    private readonly List<Key> all = [];

    public IReadOnlyList<Key> All => all;

    /// <summary>The key that is read before all others, because a newer format may have keys that this one lacks.</summary>
    public Key? VersionKey { get; private set; }

    public Key<T> Required<T>(string name, Rule<T> rule, string description) =>
        Add(new Key<T>(name, rule, description) { IsRequired = true });

    /// <summary>A key with a default, which is in the rule's result unit (SI).</summary>
    public Key<T> Optional<T>(string name, Rule<T> rule, string description, T fallback) =>
        Add(new Key<T>(name, rule, description) { Default = Tuple.Create(fallback) });

    /// <summary>A key without a fixed default: read it with Find, or with Get and a fallback.</summary>
    public Key<T> Optional<T>(string name, Rule<T> rule, string description) => Add(new Key<T>(name, rule, description));

    /// <summary>The <c>version</c> key. A newer one is refused by name; without the key the file is of version 1.</summary>
    /// <param name="format">Such as "case file".</param>
    /// <param name="newest">The newest version that this release reads.</param>
    public Key<int> Version(string format, int newest = 1)
    {
        var rule = Rules.Integer(1).Select((version, node) => version <= newest
            ? version
            : throw node.Error(
                $"this {format} has format version {version}, and this LoadSim reads up to version {newest}. Use a newer LoadSim"));
        var key = Optional("version", rule, $"The version of the {format} format.", 1);
        VersionKey = key;
        return key;
    }

    private Key<T> Add<T>(Key<T> key)
    {
        all.Add(key);
        return key;
    }
}

internal abstract class Key(string name, string description)
{
    public string Name => name;
    public string Description => description;
    public bool IsRequired { get; init; }

    public abstract string Expected { get; }

    public abstract object? Read(YamlNode node, Sweep? sweep);

    public abstract JsonObject Schema(bool swept);
}

internal sealed class Key<T>(string name, Rule<T> rule, string description) : Key(name, description)
{
    public Tuple<T>? Default { get; init; }

    public override string Expected => rule.Expected;

    public override object? Read(YamlNode node, Sweep? sweep) => rule.Read(node, sweep);

    public override JsonObject Schema(bool swept)
    {
        var schema = rule.Schema(swept);
        schema.Remove("description", out var unit);
        schema.Insert(0, "description", $"{Description} {unit}".Trim());
        if (Default is not null && rule.Show(Default.Item1) is { } shown)
        {
            schema["default"] = shown;
        }

        return schema;
    }
}

/// <summary>The values of a mapping's keys, all read and checked.</summary>
internal sealed class Fields(YamlMapping node, Dictionary<Key, object?> values)
{
    public YamlMapping Node => node;

    /// <summary>The combinations under a swept key; null when the key is absent or not swept.</summary>
    public IReadOnlyList<Swept>? Combinations(Key key) => values.GetValueOrDefault(key) as IReadOnlyList<Swept>;

    public bool Has(Key key) => values.ContainsKey(key);

    /// <summary>The key's value or its declared default. An absent key without one is reported as missing.</summary>
    public T Get<T>(Key<T> key) =>
        values.TryGetValue(key, out object? value) ? (T)value!
        : key.Default is { } fallback ? fallback.Item1
        : throw Missing(key);

    public T Get<T>(Key<T> key, T fallback) => Has(key) ? Get(key) : fallback;

    /// <summary>Where the key's value stands; the mapping itself when the key is absent.</summary>
    public YamlNode NodeOf(Key key) => node[key.Name] ?? node;

    public InputException Error(Key key, string cause) => node[key.Name]?.Error(cause) ?? node.Missing(key.Name, cause);

    public InputException Missing(Key key) =>
        node.Missing(key.Name, $"this key is missing. Expected {key.Expected}. {key.Description}".TrimEnd());

    /// <summary>Refuses the first of these keys that is given.</summary>
    public void Refuse(string cause, params Key[] keys)
    {
        if (Array.Find(keys, Has) is { } key)
        {
            throw Error(key, cause);
        }
    }

    /// <summary>Refuses more than one of these keys, and returns the one that is given.</summary>
    public Key? AtMostOne(params Key[] keys) => Array.FindAll(keys, Has) switch
    {
        [] => null,
        [var only] => only,
        var given => throw Error(given[1], $"give either {given[0].Name} or {given[1].Name}, not both"),
    };

    public Key ExactlyOne(params Key[] keys) =>
        AtMostOne(keys) ?? throw node.Error($"one of these keys is needed: {string.Join(", ", keys.Select(key => key.Name))}");
}

/// <summary>Find gives null for an absent key. C# needs one method for structs and one for classes.</summary>
internal static class StructFields
{
    public static T? Find<T>(this Fields fields, Key<T> key)
        where T : struct => fields.Has(key) ? fields.Get(key) : null;
}

internal static class ClassFields
{
    public static T? Find<T>(this Fields fields, Key<T> key)
        where T : class? => fields.Has(key) ? fields.Get(key) : null;
}
