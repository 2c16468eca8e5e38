using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;

namespace LoadSim.Formats.WindIO;

/// <summary>Values on a grid, linear between its points.</summary>
internal sealed record GridCurve(IReadOnlyList<double> Grid, IReadOnlyList<double> Values)
{
    public double At(double place) => Piecewise.Linear(Grid, Values, place);
}

/// <summary>Picks values out of a windIO file. It holds far more than LoadSim needs, so unknown keys are no mistake.</summary>
internal static class WindIONodes
{
    /// <summary>The value at a path of keys joined by dots; null when it is absent.</summary>
    public static YamlNode? Find(this YamlNode node, string path) =>
        path.Split('.').Aggregate((YamlNode?)node, (parent, key) => parent?[key]) is { } found and not YamlScalar { IsEmpty: true } ? found : null;

    public static YamlNode Need(this YamlNode node, string path) => node.Find(path) ?? throw node.Error($"the key {path} is missing");

    public static double Number(this YamlNode node, string path, Interval allowed) => allowed.In().Read(node.Need(path));

    public static double? OptionalNumber(this YamlNode node, string path, Interval allowed) => node.Find(path) is { } found ? allowed.In().Read(found) : null;

    public static string Text(this YamlNode node, string path) => Rules.Text.Read(node.Need(path));

    public static IReadOnlyList<YamlNode> Items(this YamlNode node, string path) => Rules.List(Rules.Any, 1, TurbineRanges.MaxRows).Read(node.Need(path));

    /// <summary>A range in degrees, as the radians that windIO 1 uses.</summary>
    public static Interval InRadians(this Interval degrees) => new(Math.Round(degrees.Min * Units.Degree, 3), Math.Round(degrees.Max * Units.Degree, 3));

    public static GridCurve Curve(this YamlNode node, string path, Interval allowed)
    {
        var (grid, values) = node.OnGrid(path, "values", allowed.In());
        return new(grid, values);
    }

    public static GridCurve CurveOr(this YamlNode node, string path, Interval allowed, double absent) =>
        node.Find(path) is null ? new([0], [absent]) : node.Curve(path, allowed);

    /// <summary>A rising grid, and as many values of any kind.</summary>
    public static (IReadOnlyList<double> Grid, IReadOnlyList<T> Values) OnGrid<T>(this YamlNode node, string path, string valuesKey, Rule<T> value)
    {
        var grid = Rules.List(Interval.Any.In(), 2, TurbineRanges.MaxRows)
            .Where(places => TurbineRanges.FirstFall(places) < 0, "the grid must rise from value to value")
            .Read(node.Need($"{path}.grid"));
        return (grid, Rules.List(value, grid.Count, grid.Count).Read(node.Need($"{path}.{valuesKey}")));
    }

    /// <summary>The entry of a list, such as the airfoils or the materials, that a value names.</summary>
    public static YamlNode Named(this YamlNode root, string list, YamlNode name) =>
        root.Items(list).FirstOrDefault(entry => entry.Text("name") == Rules.Text.Read(name)) ?? throw name.Error($"there is no {name.Found} under {list}");
}
