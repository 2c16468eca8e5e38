using System.Globalization;
using System.Text.Json.Nodes;

namespace LoadSim.Formats.Yaml;

/// <summary>One value taken from a list or range.</summary>
/// <param name="Name">Its key within the set, such as shear.height.</param>
/// <param name="Text">A name, or a number in the user's unit and in its shortest spelling.</param>
internal readonly record struct SweptValue(string Name, string Text);

/// <summary>One combination of the lists and ranges under a key.</summary>
internal abstract record Swept(IReadOnlyList<SweptValue> Values);

/// <summary>A combination, and what it reads as.</summary>
internal sealed record Swept<T>(T Value, IReadOnlyList<SweptValue> Values) : Swept(Values);

/// <summary>Counts through the lists and ranges that number rules meet, like an odometer: a value is read once for each position.</summary>
internal sealed class Sweep(YamlNode root)
{
    private static readonly Rule<(decimal From, decimal To, decimal Step)> Range = Rules.Mapping<(decimal, decimal, decimal)>(keys =>
    {
        // In decimal arithmetic, the third step of 0.1 is the same number as a typed 0.3.
        var number = Rules.Number(-1e12, 1e12).Select(value => (decimal)value);
        var from = keys.Required("from", number, "The first value.");
        var to = keys.Required("to", number, "The last value, where the steps reach it.");
        var step = keys.Optional(
            "step", Rules.Number(1e-12, 1e12).Select(value => (decimal)value), "The distance between values; 1 by default.", 1);
        return m =>
            m.Get(to) < m.Get(from) ? throw m.Error(to, "a range must rise: 'to' is below 'from'")
            : !m.Has(step) && !decimal.IsInteger(m.Get(to) - m.Get(from)) ? throw m.Missing(step)
            : (m.Get(from), m.Get(to), m.Get(step));
    });

    private readonly List<Axis> axes = [];

    public IReadOnlyList<SweptValue> Position => [.. axes.Select(axis => new SweptValue(axis.Name, axis.Values[axis.Index].Text))];

    public static JsonObject RangeSchema()
    {
        var schema = Range.Schema(swept: false);
        schema.Remove("type");
        return schema;
    }

    /// <summary>The current value of a list or range, whose entries <paramref name="spell"/> checks and gives their one spelling.</summary>
    public YamlScalar Pick(YamlNode node, Func<YamlNode, string> spell)
    {
        var axis = axes.Find(known => ReferenceEquals(known.Node, node));
        if (axis is null)
        {
            axis = new Axis(node, node.Key[(root.Key.LastIndexOf('.') + 1)..], ValuesOf(node, spell));
            axes.Add(axis);
            if (axes.Aggregate(1.0, (count, each) => count * each.Values.Count) > Limits.SweepValues)
            {
                throw root.Error($"the lists and ranges here make more than the limit of {Limits.SweepValues:N0} combinations");
            }
        }

        return axis.Values[axis.Index];
    }

    /// <summary>Moves to the next combination; false after the last.</summary>
    public bool Advance()
    {
        foreach (var axis in Enumerable.Reverse(axes))
        {
            axis.Index = (axis.Index + 1) % axis.Values.Count;
            if (axis.Index > 0)
            {
                return true;
            }
        }

        return false;
    }

    private static List<YamlScalar> ValuesOf(YamlNode node, Func<YamlNode, string> spell)
    {
        var values = new List<YamlScalar>();
        var seen = new HashSet<string>();
        foreach (var item in ((node as YamlList)?.Items ?? [node]).SelectMany(item => item is YamlMapping ? Steps(item) : [item]))
        {
            values.Add(new YamlScalar(item.File, item.Line, item.Key, spell(item)));
            if (!seen.Add(values[^1].Text))
            {
                throw item.Error($"{item.Found} stands twice in the list");
            }

            if (values.Count > Limits.SweepValues)
            {
                throw node.Error($"there are more values than the limit of {Limits.SweepValues:N0} in one list or range");
            }
        }

        return values.Count > 0 ? values : throw node.Error("the list is empty");
    }

    private static IEnumerable<YamlNode> Steps(YamlNode node)
    {
        var (from, to, step) = Range.Read(node);
        for (decimal value = from; value <= to; value += step)
        {
            yield return new YamlScalar(node.File, node.Line, node.Key, value.ToString(CultureInfo.InvariantCulture));
        }
    }

    private sealed record Axis(YamlNode Node, string Name, List<YamlScalar> Values)
    {
        public int Index { get; set; }
    }
}

internal sealed class SweepRule<T>(Rule<T> inner) : Rule<IReadOnlyList<Swept<T>>>
{
    public override string Expected => inner.Expected;

    public override IReadOnlyList<Swept<T>> Read(YamlNode node, Sweep? sweep = null)
    {
        var odometer = new Sweep(node);
        var combinations = new List<Swept<T>>();
        do
        {
            combinations.Add(new Swept<T>(inner.Read(node, odometer), odometer.Position));
        }
        while (odometer.Advance());
        return combinations;
    }

    public override int Fit(YamlNode node) => inner.Fit(node);

    public override JsonObject Schema(bool swept) => inner.Schema(swept: true);
}
