using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using LoadSim.Formats.Turbines;

namespace LoadSim.Tests.Turbines;

public class TurbineDocsTests
{
    private static readonly string Manual =
        string.Concat(
            new[] { "turbines", "turbine-file", "controllers" }.Select(page => File.ReadAllText(Paths.InRepository($"docs/{page}.md"))));

    [Fact]
    public void Every_example_of_a_variant_loads_without_a_warning()
    {
        using var folder = new TempFolder();
        var examples = Regex.Matches(Manual, "```yaml\n([^`]*base: nrel-5mw[^`]*)```");

        Assert.NotEmpty(examples);
        Assert.All(
            examples, example => Assert.Empty(TurbineSource.Load(folder.Write("turbine.yaml", example.Groups[1].Value)).With(null).Warnings));
    }

    [Fact]
    public void The_manual_names_every_key() =>
        Assert.DoesNotContain(KeysOf(TurbineFile.Rule.Schema(swept: false)), key => !Regex.IsMatch(Manual, $"[`.]{key}[`:.]"));

    private static IEnumerable<string> KeysOf(JsonNode node) => node switch
    {
        JsonObject schema =>
            (schema["properties"]?.AsObject().Select(key => key.Key) ?? []).Concat(schema.SelectMany(part => KeysOf(part.Value))),
        JsonArray list => list.SelectMany(KeysOf),
        _ => [],
    };
}
