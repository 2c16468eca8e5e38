using System.Text.Json.Nodes;
using CsCheck;
using LoadSim.Formats;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;

namespace LoadSim.Tests.Inputs;

// Expected values follow from the text of each test.
public sealed class YamlTests
{
    private static readonly Rule<(double Mass, double Cone)> Hub = Rules.Mapping<(double, double)>(keys =>
    {
        keys.Version("hub file");
        var mass = keys.Required("mass", Rules.Positive("kg"), "Of the hub.");
        var cone = keys.Optional("cone", Rules.Degrees(-20, 20), "Of the blades.", 2.5 * Units.Degree);
        return m => m.Get(mass) == 13 ? throw new ModelRangeException("mass", "is unlucky") : (m.Get(mass), m.Get(cone));
    });

    [Theory]
    [InlineData("a:\n\tb: 1", 2, "tab")]
    [InlineData("a:\n  b: 1\n\tc: 2", 3, "tab")]
    [InlineData("a:\n  - x: 1\n\n  # note\n\t- x: 2", 5, "tab")]
    [InlineData("a:\n  b: [1]\n  \tc: 2", 3, "tab")]
    [InlineData("a:\n\u00a0\u00a0b: 1", 2, "non-breaking space")]
    [InlineData("a: 1\nb:\u00a02\nc: 3", 2, "non-breaking space")]
    [InlineData("```yaml\na: 1\n```", 1, "Markdown fence")]
    [InlineData("a: 1\nb: 2\na: 3", 3, "duplicate key: it already stands on line 1")]
    [InlineData("a: {b: 1, b: 2}", 1, "a.b: duplicate key")]
    [InlineData("x: 1\na: {model: m, exponent: 0,14}", 2, "a.exponent: '0,14' has a decimal comma")]
    [InlineData("a: {mean: -3,5, std: 1,5}", 1, "a.mean: '-3,5' has a decimal comma")]
    [InlineData("a: [0,5, 1,5]", 1, "'0,5' has a decimal comma")]
    [InlineData("a: [-1, 0,5]", 1, "'0,5' has a decimal comma")]
    [InlineData("a: [0,05]", 1, "'0,05' has a decimal comma")]
    [InlineData("a: [0,5; 1,5]", 1, "decimal comma")]
    [InlineData("a: 1\nb: \"wind\\u12.bts\"", 2, "backslash in double quotes")]
    [InlineData("a: *.csv", 1, "in quotes")]
    [InlineData("a: 1\n---\na: 2", 2, "second YAML document")]
    [InlineData("? [a]\n: 1", 1, "plain text")]
    [InlineData("a: 1\n b: 2", 2, "not valid YAML")]
    public void A_typing_mistake_is_named_with_its_line(string text, int line, string words)
    {
        var error = Assert.Throws<InputException>(() => YamlFile.Parse(text, "f.yaml"));

        Assert.Contains(words, error.Message);
        Assert.Equal(("f.yaml", line), (error.File, error.Line));
    }

    [Theory]
    [InlineData("[4,6,8]", 3)]
    [InlineData("[4,6,\n 8,10]", 4)]
    [InlineData("[0.5,1, 2]", 3)]
    [InlineData("[-10,0,10]", 3)]
    [InlineData("[1,\t2]\t# tabs between values are YAML", 2)]
    public void Commas_that_separate_are_left_alone(string text, int count) =>
        Assert.Equal(count, Rules.List(Rules.Number()).Read(YamlFile.Parse(text, "f")).Count);

    [Theory]
    [InlineData("mas: 1", "f:1: mas: unknown key. Did you mean 'mass'? Allowed here: version, mass, cone")]
    [InlineData("cone: 1", "f:1: mass: this key is missing. Expected a number above 0 kg. Of the hub.")]
    [InlineData("mass: 1\ncone: 30", "f:2: cone: expected a number from -20 to 20 deg, but found '30'")]
    [InlineData("mass: [1, 2]", "f:1: mass: expected a number above 0 kg, but found a list")]
    [InlineData("mass:", "f:1: mass: expected a number above 0 kg, but found no value")]
    [InlineData("cone: 1\nmass: 13", "f:2: mass: is unlucky")]
    [InlineData("mass: 1,5", "f:1: mass: '1,5' has a decimal comma. Write numbers with a decimal point and no thousands separator")]
    [InlineData("new: 1\nversion: 2", "f:2: version: this hub file has format version 2, and this LoadSim reads up to version 1. Use a newer LoadSim")]
    public void A_refusal_gives_file_line_key_and_what_is_allowed(string text, string message) =>
        Assert.Equal(message, Assert.Throws<InputException>(() => Hub.Read(YamlFile.Parse(text, "f"))).Message);

    [Fact]
    public void Aliases_and_merges_are_written_out()
    {
        var root = YamlFile.Parse("a: &hub {mass: 5, cone: 1}\nb: *hub\nc: {<<: *hub, cone: 0}", "f");

        Assert.Equal((5, Units.Degree), Hub.Read(root["b"]));
        Assert.Equal((5, 0), Hub.Read(root["c"]));
        Assert.Equal("c.mass", root["c"]["mass"].Key);
    }

    [Fact]
    public void A_table_reads_the_same_as_rows_or_as_columns()
    {
        var table = Rules.Table<(double, double)>(keys =>
        {
            var (x, y) = (keys.Required("x", Rules.Number(), ""), keys.Optional("y", Rules.Number(), "", 7));
            return m => (m.Get(x), m.Get(y));
        });

        Assert.Equal([(1, 2), (3, 7)], table.Read(YamlFile.Parse("[{x: 1, y: 2}, {x: 3}]", "f")));
        Assert.Equal([(1, 2), (3, 7)], table.Read(YamlFile.Parse("{columns: [y, x], rows: [[2, 1], [7, 3]]}", "f")));
        Assert.Equal(3, Assert.Throws<InputException>(() => table.Read(YamlFile.Parse("columns: [x]\nrows:\n- [1, 2]", "f"))).Line);
    }

    [Fact]
    public void A_sweep_reads_every_combination_and_names_its_values()
    {
        var all = Hub.Swept().Read(YamlFile.Parse("hub: {mass: [1, {from: 2.1, to: 2.35, step: 0.1}], cone: [0, 1.0]}", "f")["hub"]);

        Assert.Equal([1, 1, 2.1, 2.1, 2.2, 2.2, 2.3, 2.3], all.Select(hub => hub.Value.Mass));
        Assert.Equal([new("hub.mass", "2.3"), new SweptValue("hub.cone", "1")], all[^1].Values);
        Assert.Equal(Units.Degree, all[^1].Value.Cone);
    }

    [Fact]
    public void The_schema_comes_from_the_same_rules()
    {
        var schema = JsonNode.Parse(JsonSchema.Text(Hub, "Hub"));

        Assert.Equal("[\"mass\"]", schema["required"].ToJsonString());
        Assert.Equal(
            """{"description":"Of the blades. In deg.","type":"number","minimum":-20,"maximum":20,"default":2.5}""",
            schema["properties"]["cone"].ToJsonString());
    }

    [Fact]
    public void Quoted_text_reads_back_unchanged() =>
        Gen.OneOf(Gen.Char['\0', '\u00ff'], Gen.Char["\"\\:#,[]{}'\u2028\ufeffnul~"]).Array[0, 12].Sample(
            characters =>
            {
                string text = new(characters);
                Assert.Equal(text, Rules.Text.Read(YamlFile.Parse($"{{k: {YamlText.Quote(text)}}}", "f")["k"]));
            },
            seed: "0000000000a2",
            iter: 500);
}
