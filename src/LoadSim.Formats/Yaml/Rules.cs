using System.Text.Json;
using LoadSim.Formats.Text;
using LoadSim.Numerics;

namespace LoadSim.Formats.Yaml;

/// <summary>The rules from which a YAML format is put together.</summary>
/// <example><code>
/// static readonly Rule&lt;Hub&gt; Hub = Rules.Mapping&lt;Hub&gt;(keys =>
/// {
///     var mass = keys.Required("mass", Rules.Positive("kg"), "With the pitch bearings.");
///     var cone = keys.Optional("cone", Rules.Degrees(-20, 20), "Positive with the tips upwind.", 0);
///     return m => new Hub(m.Get(mass), m.Get(cone));
/// });
/// </code></example>
internal static class Rules
{
    public static Rule<string> Text { get; } = new TextRule("text");

    public static Rule<bool> Bool { get; } = new BoolRule();

    /// <summary>The full path of a file named relative to this one. It need not exist.</summary>
    public static Rule<string> Path { get; } = new TextRule("a path").Select((text, node) => text.Any(char.IsControl)
        ? throw node.Error("a backslash in double quotes starts an escape. Put the path in single quotes, or none")
        : InputFile.Resolve(node.File, text));

    public static Rule<string> ExistingFile { get; } =
        Path.Select((path, node) => File.Exists(path) ? path : throw node.Error($"the file {path} does not exist"));

    /// <summary>Any value, unread.</summary>
    public static Rule<YamlNode> Any { get; } = new AnyRule("a value", _ => []);

    /// <summary>A number within inclusive bounds, in the user's unit. It is returned times <paramref name="scale"/>.</summary>
    public static Rule<double> Number(
        double min = double.NegativeInfinity, double max = double.PositiveInfinity, string unit = "", double scale = 1) =>
        new NumberRule(min, max, unit, scale);

    /// <summary>A number above 0.</summary>
    public static Rule<double> Positive(string unit = "", double max = double.PositiveInfinity, double scale = 1) =>
        new NumberRule(0, max, unit, scale) { AboveMin = true };

    /// <summary>An angle in degrees, returned in radians.</summary>
    public static Rule<double> Degrees(double min = -360, double max = 360) => Number(min, max, "deg", Units.Degree);

    public static Rule<int> Integer(int min = 0, int max = int.MaxValue) => new IntegerRule(new NumberRule(min, max, "", 1) { Whole = true });

    /// <summary>One of some names, in any letter case.</summary>
    public static Rule<T> Choice<T>(params (string Name, T Value)[] choices) => new ChoiceRule<T>(choices);

    /// <summary>An enumeration's members, spelled as by <see cref="NameOf"/>.</summary>
    public static Rule<T> Choice<T>()
        where T : struct, Enum => Choice([.. Enum.GetValues<T>().Select(value => (NameOf(value), value))]);

    /// <summary>A choice that a set may sweep with a list of names.</summary>
    public static Rule<T> Listed<T>(Rule<T> choice) => new ListedChoiceRule<T>(choice);

    /// <summary>GridLoss as grid-loss.</summary>
    public static string NameOf<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static Rule<IReadOnlyList<T>> List<T>(Rule<T> item, int min = 1, int max = int.MaxValue) => new ListRule<T>(item, min, max);

    /// <summary>A list, or one item on its own.</summary>
    public static Rule<IReadOnlyList<T>> OneOrMore<T>(Rule<T> item, int max = int.MaxValue) =>
        OneOf(item.Select(IReadOnlyList<T> (value) => [value]), List(item, 1, max));

    /// <summary>A mapping whose keys the user chooses, in the file's order.</summary>
    public static Rule<IReadOnlyList<(string Name, T Value)>> Named<T>(Rule<T> value) => new NamedRule<T>(value);

    /// <summary>
    /// A mapping with fixed keys. <paramref name="declare"/> declares them, and returns what makes the result from their values.
    /// </summary>
    public static Rule<T> Mapping<T>(Func<Keys, Func<Fields, T>> declare) => new MappingRule<T>(declare);

    /// <summary>Rows, as a list of mappings or as <c>{columns: [a, b], rows: [[1, 2], ...]}</c>.</summary>
    public static Rule<IReadOnlyList<T>> Table<T>(Func<Keys, Func<Fields, T>> declare, int min = 1, int max = int.MaxValue) =>
        new TableRule<T>(new MappingRule<T>(declare), min, max);

    /// <summary>A model's name, or a mapping with <c>model</c> and that model's parameters.</summary>
    public static Rule<T> Models<T>(params Model<T>[] models) => new ModelRule<T>(models);

    /// <summary>The rule whose shape suits the value best; the first of equals.</summary>
    public static Rule<T> OneOf<T>(params Rule<T>[] rules) => new OneOfRule<T>(rules);
}
