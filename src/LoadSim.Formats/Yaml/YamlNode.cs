using LoadSim.Formats.Text;
using LoadSim.Numerics;

namespace LoadSim.Formats.Yaml;

/// <summary>A value in a YAML file, which knows where it stands.</summary>
/// <param name="File">As the user named it.</param>
/// <param name="Line">Counted from 1. For a list or mapping under a key, the key's line.</param>
/// <param name="Key">The keys that lead to it, joined by dots; empty at the top.</param>
internal abstract record YamlNode(string File, int Line, string Key)
{
    /// <summary>The value under a key; null when it is absent, or when this is no mapping.</summary>
    public virtual YamlNode? this[string name] => null;

    /// <summary>What stands here, for a message.</summary>
    public abstract string Found { get; }

    public InputException Error(string cause) => new(File, cause, Line, Key.Length == 0 ? null : Key);

    /// <summary>Null unless this is a mapping. A key whose lines are all commented out holds an empty one.</summary>
    public YamlMapping? AsMapping() => this is YamlScalar { IsEmpty: true } ? YamlMapping.EmptyAt(this) : this as YamlMapping;

    /// <summary>Runs a step that uses this value, and gives a model's refusal this place in the file.</summary>
    public T Locate<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (ModelRangeException e)
        {
            throw (Search(e.Parameter) ?? this).Error(e.Message);
        }
    }

    /// <summary>The nearest value below this one under a key of that name.</summary>
    public virtual YamlNode? Search(string name) => null;

    protected string KeyOf(string name) => Key.Length == 0 ? name : $"{Key}.{name}";
}

/// <summary>Text, a number or nothing. <paramref name="Quoted"/> text is never taken for nothing.</summary>
internal sealed record YamlScalar(string File, int Line, string Key, string Text, bool Quoted = false) : YamlNode(File, Line, Key)
{
    public bool IsEmpty => !Quoted && Text is "" or "~" or "null";

    public override string Found => IsEmpty ? "no value" : Wording.Quote(Text);
}

internal sealed record YamlList(string File, int Line, string Key, IReadOnlyList<YamlNode> Items) : YamlNode(File, Line, Key)
{
    public override string Found => Items.Count == 0 ? "an empty list" : "a list";
}

/// <summary>Keys and values, in the file's order.</summary>
internal sealed record YamlMapping(string File, int Line, string Key, OrderedDictionary<string, YamlNode> Entries) : YamlNode(File, Line, Key)
{
    public override string Found => "a mapping";

    public override YamlNode? this[string name] => Entries.GetValueOrDefault(name);

    /// <summary>A mapping without keys, in the place of another value.</summary>
    public static YamlMapping EmptyAt(YamlNode place) => new(place.File, place.Line, place.Key, []);

    public override YamlNode? Search(string name) =>
        this[name] ?? Entries.Values.Select(value => value.Search(name)).FirstOrDefault(found => found is not null);

    public InputException Missing(string name, string cause) => new(File, cause, Line, KeyOf(name));
}
