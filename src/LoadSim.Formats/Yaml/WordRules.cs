using System.Text.Json.Nodes;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Yaml;

internal sealed class TextRule(string expected) : Rule<string>
{
    public override string Expected => expected;

    public override string Read(YamlNode node, Sweep? sweep = null) =>
        node is YamlScalar { IsEmpty: false } scalar ? scalar.Text : throw Mismatch(node);

    public override int Fit(YamlNode node) => node is YamlScalar ? 2 : 0;

    public override JsonNode? Show(string value) => value.Length == 0 ? null : value;

    public override JsonObject Schema(bool swept) => new() { ["type"] = new JsonArray("string", "number") };
}

internal sealed class BoolRule : Rule<bool>
{
    public override string Expected => "true or false";

    public override bool Read(YamlNode node, Sweep? sweep = null) => Meaning(node) ?? throw Mismatch(node);

    public override int Fit(YamlNode node) => Meaning(node) is not null ? 3 : node is YamlScalar ? 1 : 0;

    public override JsonNode? Show(bool value) => value;

    public override JsonObject Schema(bool swept) => new() { ["type"] = "boolean" };

    private static bool? Meaning(YamlNode node) => (node as YamlScalar)?.Text.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "ON" => true,
        "FALSE" or "NO" or "OFF" => false,
        _ => null,
    };
}

internal sealed class ChoiceRule<T>((string Name, T Value)[] choices) : Rule<T>
{
    public override string Expected => Wording.Alternatives(Names);

    private IEnumerable<string> Names => choices.Select(choice => choice.Name);

    public override T Read(YamlNode node, Sweep? sweep = null) => (IndexOf(node), node) switch
    {
        ( >= 0 and var index, _) => choices[index].Value,
        (_, YamlScalar { IsEmpty: false } scalar) when Numbers.HasDecimalComma(scalar.Text) =>
            throw node.Error(DecimalCommas.Message(scalar.Text)),
        (_, YamlScalar { IsEmpty: false } scalar) =>
            throw node.Error($"{node.Found} is not known. {Wording.Suggestion(scalar.Text, Names)}Allowed: {Expected}"),
        _ => throw Mismatch(node),
    };

    public override int Fit(YamlNode node) => IndexOf(node) >= 0 ? 4 : node is YamlScalar ? 1 : 0;

    public override JsonNode? Show(T value) => Array.Find(choices, choice => Equals(choice.Value, value)).Name;

    // A name such as 1.4 is a number to an editor unless it is quoted.
    public override JsonObject Schema(bool swept) => new()
    {
        ["enum"] = new JsonArray(
            [.. Names.SelectMany(IEnumerable<JsonNode> (name) => Numbers.TryParse(name, out double number) ? [name, number] : [name])]),
    };

    private int IndexOf(YamlNode node)
    {
        string? text = (node as YamlScalar)?.Text;
        int exact = Array.FindIndex(choices, choice => choice.Name == text);
        return exact >= 0 ? exact : Array.FindIndex(choices, choice => choice.Name.Equals(text, StringComparison.OrdinalIgnoreCase));
    }
}

/// <summary>A choice that, like a number, may be a list in a set.</summary>
internal sealed class ListedChoiceRule<T>(Rule<T> choice) : Rule<T>
{
    public override string Expected => choice.Expected;

    public override T Read(YamlNode node, Sweep? sweep = null) =>
        choice.Read(sweep is not null && node is YamlList ? sweep.Pick(node, item => $"{choice.Show(choice.Read(item))}") : node);

    public override int Fit(YamlNode node) => node is YamlList ? 1 : choice.Fit(node);

    public override JsonNode? Show(T value) => choice.Show(value);

    public override JsonObject Schema(bool swept) => swept ? Rules.OneOrMore(choice).Schema(swept) : choice.Schema(swept);
}
