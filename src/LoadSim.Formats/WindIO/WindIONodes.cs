using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;

namespace LoadSim.Formats.WindIO;

/// <summary>Values on a grid, linear between its points.</summary>
internal sealed record GridCurve(IReadOnlyList<double> Grid, IReadOnlyList<double> Values)
{
    public double At(double place) => Piecewise.Linear(Grid, Values, place);
}

/// <summary>
/// Picks values out of a windIO file. It holds far more than LoadSim needs, so unknown keys are no mistake.
/// A path is keys joined by dots; where versions 1 and 2 keep a value in different places, " or " joins the paths.
/// </summary>
internal static class WindIONodes
{
    public static YamlNode? Find(this YamlNode node, string path) => path.Split(" or ")
        .Select(keys => keys.Split('.').Aggregate((YamlNode?)node, (parent, key) => parent?[key]))
        .FirstOrDefault(found => found is not (null or YamlScalar { IsEmpty: true }));

    public static YamlNode Need(this YamlNode node, string path) => node.Find(path) ?? throw node.Error($"the key {path} is missing");

    public static double Number(this YamlNode node, string path, Interval allowed) => allowed.In().Read(node.Need(path));

    public static double? OptionalNumber(this YamlNode node, string path, Interval allowed) =>
        node.Find(path) is { } found ? allowed.In().Read(found) : null;

    public static string Text(this YamlNode node, string path) => Rules.Text.Read(node.Need(path));

    public static IReadOnlyList<YamlNode> Items(this YamlNode node, string path) =>
        Rules.List(Rules.Any, 1, TurbineRanges.MaxRows).Read(node.Need(path));

    public static bool IsVersion2(this YamlNode root) => root.Find("components.blade.outer_shape") is not null;

    /// <summary>An angle within a range in degrees, returned in radians. Version 1 gives radians, and version 2 degrees.</summary>
    public static Rule<double> Angle(this YamlNode root, Interval degrees) => root.IsVersion2()
        ? degrees.In("deg", Units.Degree)
        : new Interval(Math.Round(degrees.Min * Units.Degree, 3), Math.Round(degrees.Max * Units.Degree, 3)).In("rad");

    public static GridCurve Curve(this YamlNode node, string path, Rule<double> value, string valuesKey = "values")
    {
        var (grid, values) = node.Need(path).OnGrid(valuesKey, value);
        return new(grid, values);
    }

    public static GridCurve CurveOr(this YamlNode node, string path, Interval allowed, double absent) =>
        node.Find(path) is null ? new([0], [absent]) : node.Curve(path, allowed.In());

    /// <summary>A rising grid, and as many values of any kind.</summary>
    public static (IReadOnlyList<double> Grid, IReadOnlyList<T> Values) OnGrid<T>(this YamlNode node, string valuesKey, Rule<T> value)
    {
        var grid = Rules.List(Interval.Any.In(), 2, TurbineRanges.MaxRows)
            .Where(places => TurbineRanges.FirstFall(places) < 0, "the grid must rise from value to value")
            .Read(node.Need("grid"));
        return (grid, Rules.List(value, grid.Count, grid.Count).Read(node.Need(valuesKey)));
    }

    /// <summary>The entry of a list, such as the airfoils or the materials, that a value names.</summary>
    public static YamlNode Named(this YamlNode root, string list, YamlNode name) =>
        root.Items(list).FirstOrDefault(entry => entry.Text("name") == Rules.Text.Read(name))
            ?? throw name.Error($"there is no {name.Found} under {list}");
}
