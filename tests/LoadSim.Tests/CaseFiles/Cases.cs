using LoadSim.Formats;
using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

/// <summary>Case files for the 5 MW turbine, from a few keys.</summary>
internal static class Cases
{
    private static readonly TurbineSource Shipped = TurbineSource.Load("nrel-5mw");

    public static Study Parse(string text, string path) =>
        CaseFile.Parse(text, path, node => node is YamlScalar { Text: "nrel-5mw" } ? Shipped : TurbineSource.Load(node));

    /// <summary>One set named a, which stands on line 3.</summary>
    public static string Text(string keys, string top = "") => $"turbine: nrel-5mw\nsets:\n  - {{name: a, {keys}}}\n{top}\n";

    public static Study Study(string keys, string top = "") => Parse(Text(keys, top), "cases.yaml");

    public static LoadSet Set(string keys, string top = "") => Study(keys, top).Sets[0];

    public static InputException Refusal(string keys, string top = "") => Assert.Throws<InputException>(() => Study(keys, top));

    public static double[] Speeds(this LoadSet set) => [.. set.Cases.Select(loadCase => loadCase.WindSpeed).Distinct()];
}
