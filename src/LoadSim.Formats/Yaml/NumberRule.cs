using System.Text.Json.Nodes;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Yaml;

internal sealed class NumberRule(double min, double max, string unit, double scale) : Rule<double>
{
    public bool AboveMin { get; init; }
    public bool Whole { get; init; }

    public override string Expected
    {
        get
        {
            var (low, high) = (Numbers.Format(min), Numbers.Format(max));
            string range = (double.IsFinite(min), HasMax) switch
            {
                (true, true) => AboveMin ? $" above {low} and up to {high}" : $" from {low} to {high}",
                (true, false) => AboveMin ? $" above {low}" : $" of at least {low}",
                (false, true) => $" up to {high}",
                _ => "",
            };
            return $"a {(Whole ? "whole " : "")}number{range}{(unit.Length == 0 ? "" : range.Length == 0 ? $" in {unit}" : $" {unit}")}";
        }
    }

    private bool HasMax => double.IsFinite(max) && max != int.MaxValue;

    public override double Read(YamlNode node, Sweep? sweep = null)
    {
        if (sweep is not null && node is YamlScalar && Fit(node) == 1)
        {
            throw node.Error(
                $"expected {Expected}, a list as in [4, 6], or a range as in {{from: 4, to: 8, step: 2}}, but found {node.Found}");
        }

        return scale * AsTyped(sweep is null || node is YamlScalar ? node : sweep.Pick(node, item => Numbers.Format(AsTyped(item))));
    }

    public override int Fit(YamlNode node) => node switch
    {
        YamlScalar scalar => Numbers.TryParse(scalar.Text, out _) || Numbers.HasDecimalComma(scalar.Text) ? 3 : 1,
        YamlList => 1,
        _ => node["from"] is null ? 0 : 2,
    };

    public override JsonNode? Show(double value) => double.IsFinite(value) ? JsonNode.Parse(Numbers.Format(value / scale, 12)) : null;

    public override JsonObject Schema(bool swept)
    {
        var schema = new JsonObject { ["type"] = Whole ? "integer" : "number" };
        if (double.IsFinite(min))
        {
            schema[AboveMin ? "exclusiveMinimum" : "minimum"] = min;
        }

        if (HasMax)
        {
            schema["maximum"] = max;
        }

        if (swept)
        {
            // Bounds apply to numbers alone and "items" to lists alone, so one object serves all three forms.
            var item = schema.DeepClone();
            item["type"] = new JsonArray(Whole ? "integer" : "number", "object");
            item["allOf"] = new JsonArray(new JsonObject { ["$ref"] = "#/definitions/range" });
            schema = item.DeepClone().AsObject();
            schema["type"]!.AsArray().Add("array");
            schema["items"] = item;
        }

        if (unit.Length > 0)
        {
            schema["description"] = $"In {unit}.";
        }

        return schema;
    }

    private double AsTyped(YamlNode node)
    {
        if (node is not YamlScalar scalar)
        {
            throw Mismatch(node);
        }

        if (!Numbers.TryParse(scalar.Text, out double value))
        {
            throw Numbers.HasDecimalComma(scalar.Text) ? node.Error(DecimalCommas.Message(scalar.Text)) : Mismatch(node);
        }

        // Adding zero turns -0 into 0.
        return value < min || value > max || (AboveMin && value == min) || (Whole && !double.IsInteger(value))
            ? throw Mismatch(node)
            : value + 0.0;
    }
}

internal sealed class IntegerRule(NumberRule number) : Rule<int>
{
    public override string Expected => number.Expected;

    public override int Read(YamlNode node, Sweep? sweep = null) => (int)number.Read(node, sweep);

    public override int Fit(YamlNode node) => number.Fit(node);

    public override JsonNode? Show(int value) => value;

    public override JsonObject Schema(bool swept) => number.Schema(swept);
}
