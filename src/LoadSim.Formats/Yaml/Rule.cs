using System.Text.Json.Nodes;

namespace LoadSim.Formats.Yaml;

/// <summary>
/// What may stand at one place in a YAML file. The parser and the JSON Schema both come from it. <see cref="Rules"/> makes them.
/// </summary>
internal abstract class Rule<T>
{
    /// <summary>What is allowed, to follow "expected".</summary>
    public abstract string Expected { get; }

    /// <summary>Reads a value, or throws an <see cref="InputException"/>.</summary>
    /// <param name="node">The value.</param>
    /// <param name="sweep">Inside <see cref="Swept"/>, picks from a list or range of numbers.</param>
    public abstract T Read(YamlNode node, Sweep? sweep = null);

    /// <summary>The JSON Schema; <paramref name="swept"/> where a number may be a list or a range.</summary>
    public abstract JsonObject Schema(bool swept);

    /// <summary>How well the value's shape suits this rule, for choosing between rules: 0 not at all, 1 barely, more is better.</summary>
    public abstract int Fit(YamlNode node);

    /// <summary>A value as a user would write it, to show a default; null where that is not known.</summary>
    public virtual JsonNode? Show(T value) => null;

    public T ReadFile(string path) => Read(YamlFile.Read(path));

    /// <summary>Converts what was read. A model's refusal gets the file and line.</summary>
    public Rule<TOut> Select<TOut>(Func<T, TOut> convert) => Select((value, _) => convert(value));

    public Rule<TOut> Select<TOut>(Func<T, YamlNode, TOut> convert) => new Converted<TOut>(this, convert);

    public Rule<T> Where(Func<T, bool> allowed, string cause) => Select((value, node) => allowed(value) ? value : throw node.Error(cause));

    /// <summary>Lets any number below, outside lists, be a list or a range, and reads every combination.</summary>
    public Rule<IReadOnlyList<Swept<T>>> Swept() => new SweepRule<T>(this);

    /// <summary>This rule's schema, with the value left to be read once what it depends on is known.</summary>
    public Rule<YamlNode> Deferred() => new AnyRule(Expected, Schema);

    protected InputException Mismatch(YamlNode node) => node.Error($"expected {Expected}, but found {node.Found}");

    private sealed class Converted<TOut>(Rule<T> inner, Func<T, YamlNode, TOut> convert) : Rule<TOut>
    {
        public override string Expected => inner.Expected;

        public override TOut Read(YamlNode node, Sweep? sweep = null) => node.Locate(() => convert(inner.Read(node, sweep), node));

        public override JsonObject Schema(bool swept) => inner.Schema(swept);

        public override int Fit(YamlNode node) => inner.Fit(node);
    }
}
