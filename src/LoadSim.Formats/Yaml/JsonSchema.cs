using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LoadSim.Formats.Yaml;

/// <summary>Writes the JSON Schema of a whole file, with a line for each key.</summary>
internal static class JsonSchema
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text<T>(Rule<T> rule, string title)
    {
        var schema = rule.Schema(swept: false);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", title);
        schema["definitions"] = new JsonObject { ["range"] = Sweep.RangeSchema() };
        return Layout(schema, "", spread: true) + "\n";
    }

    private static string Layout(JsonNode node, string indent, bool spread)
    {
        string inner = indent + "  ";
        return node switch
        {
            JsonObject parts when spread || HasKeys(parts) =>
                Block('{', parts.Select(part => $"\"{part.Key}\": {Layout(part.Value!, inner, part.Key == "properties")}"), '}'),
            JsonArray items when HasKeys(items) => Block('[', items.Select(item => Layout(item!, inner, spread: false)), ']'),
            _ => node.ToJsonString(Readable),
        };

        string Block(char open, IEnumerable<string> lines, char close) =>
            $"{open}\n{inner}{string.Join($",\n{inner}", lines)}\n{indent}{close}";
    }

    private static bool HasKeys(JsonNode? node) => node switch
    {
        JsonObject parts => parts.ContainsKey("properties") || parts.Any(part => HasKeys(part.Value)),
        JsonArray items => items.Any(HasKeys),
        _ => false,
    };
}
