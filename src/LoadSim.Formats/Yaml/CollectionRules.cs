using System.Text.Json.Nodes;

namespace LoadSim.Formats.Yaml;

internal sealed class ListRule<T>(Rule<T> item, int min, int max) : Rule<IReadOnlyList<T>>
{
    public override string Expected => "a list";

    public override IReadOnlyList<T> Read(YamlNode node, Sweep? sweep = null)
    {
        var items = (node as YamlList ?? throw Mismatch(node)).Items;
        if (items.Count < min || items.Count > max)
        {
            string allowed = min == max ? $"{min} are needed" : items.Count < min ? $"the least is {min}" : $"the limit is {max:N0}";
            throw node.Error($"the list has {items.Count:N0} {(items.Count == 1 ? "entry" : "entries")}, and {allowed}");
        }

        return [.. items.Select(entry => item.Read(entry))];
    }

    public override int Fit(YamlNode node) => node is YamlList list ? 2 + (list.Items.Count > 0 ? item.Fit(list.Items[0]) : 0) : 0;

    public override JsonObject Schema(bool swept)
    {
        var schema = new JsonObject { ["type"] = "array", ["minItems"] = min, ["items"] = item.Schema(swept: false) };
        if (max < int.MaxValue)
        {
            schema.Insert(2, "maxItems", max);
        }

        return schema;
    }
}

internal sealed class NamedRule<T>(Rule<T> value) : Rule<IReadOnlyList<(string Name, T Value)>>
{
    public override string Expected => $"a mapping of names, each to {value.Expected}";

    public override IReadOnlyList<(string Name, T Value)> Read(YamlNode node, Sweep? sweep = null) =>
        [.. (node.AsMapping() ?? throw Mismatch(node)).Entries.Select(entry => (entry.Key, value.Read(entry.Value)))];

    public override int Fit(YamlNode node) => node is YamlMapping ? 1 : 0;

    public override JsonObject Schema(bool swept) => new() { ["type"] = "object", ["additionalProperties"] = value.Schema(swept: false) };
}

internal sealed class TableRule<T>(MappingRule<T> row, int min, int max) : Rule<IReadOnlyList<T>>
{
    private static readonly Rule<YamlNode> Compact = Rules.Mapping<YamlNode>(keys =>
    {
        var columns = keys.Required("columns", Rules.List(Rules.Text), "The names of the columns.");
        var rows = keys.Required("rows", Rules.List(Rules.Any, min: 0), "A list of values for each row.");
        return m => m.Get(columns).Distinct().Count() < m.Get(columns).Count
            ? throw m.Error(columns, "a column is named twice")
            : (YamlList)m.NodeOf(rows) with { Items = [.. m.Get(rows).Select(values => AsMapping(m.Node, m.Get(columns), values))] };
    });

    private readonly ListRule<T> list = new(row, min, max);

    public override string Expected => "a list of rows, or a mapping with columns and rows";

    public override IReadOnlyList<T> Read(YamlNode node, Sweep? sweep = null) =>
        list.Read(node switch { YamlMapping => Compact.Read(node), YamlList => node, _ => throw Mismatch(node) });

    public override int Fit(YamlNode node) => node is YamlMapping ? Compact.Fit(node) : list.Fit(node);

    public override JsonObject Schema(bool swept)
    {
        var compact = Compact.Schema(swept: false);
        compact["properties"]!["columns"]!["items"] =
            new JsonObject { ["enum"] = new JsonArray([.. row.Names.Select(name => (JsonNode)name)]) };
        return new() { ["anyOf"] = new JsonArray(list.Schema(swept: false), compact) };
    }

    private static YamlMapping AsMapping(YamlNode table, IReadOnlyList<string> columns, YamlNode values)
    {
        if (values is not YamlList list || list.Items.Count != columns.Count)
        {
            string found = values is YamlList other
                ? $"{other.Items.Count} values. Is there a decimal comma, or a value missing?"
                : values.Found;
            throw values.Error($"expected a row of {columns.Count} values ({string.Join(", ", columns)}), but found {found}");
        }

        var entries = columns.Zip(list.Items, (name, value) => KeyValuePair.Create(name, value with { Key = $"{table.Key}.{name}" }));
        return new YamlMapping(values.File, values.Line, table.Key, new(entries));
    }
}

internal sealed class OneOfRule<T>(Rule<T>[] rules) : Rule<T>
{
    public override string Expected => string.Join(", or ", rules.Select(rule => rule.Expected).Distinct());

    public override T Read(YamlNode node, Sweep? sweep = null)
    {
        // A word that no rule knows gets the message that lists them all.
        return Fit(node) > (node is YamlScalar ? 1 : 0) ? rules.MaxBy(rule => rule.Fit(node))!.Read(node, sweep) : throw Mismatch(node);
    }

    public override int Fit(YamlNode node) => rules.Max(rule => rule.Fit(node));

    public override JsonNode? Show(T value) => rules.Select(rule => rule.Show(value)).FirstOrDefault(shown => shown is not null);

    public override JsonObject Schema(bool swept) => new() { ["anyOf"] = new JsonArray([.. rules.Select(rule => rule.Schema(swept))]) };
}

internal sealed class AnyRule(string expected, Func<bool, JsonObject> schema) : Rule<YamlNode>
{
    public override string Expected => expected;

    public override YamlNode Read(YamlNode node, Sweep? sweep = null) => node;

    public override int Fit(YamlNode node) => 2;

    public override JsonObject Schema(bool swept) => schema(swept);
}
