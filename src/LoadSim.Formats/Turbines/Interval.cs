using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;

namespace LoadSim.Formats.Turbines;

/// <summary>The values that a quantity may take, ends included, in the unit of the file.</summary>
internal readonly record struct Interval(double Min, double Max)
{
    public static Interval Any { get; } = new(-1e30, 1e30);

    public bool Contains(double value) => value >= Min && value <= Max;

    /// <summary>A number in this range in a YAML file, returned times <paramref name="scale"/>.</summary>
    public Rule<double> In(string unit = "", double scale = 1) => Rules.Number(Min, Max, unit, scale);

    public override string ToString() => $"from {Numbers.Format(Min)} to {Numbers.Format(Max)}";
}
