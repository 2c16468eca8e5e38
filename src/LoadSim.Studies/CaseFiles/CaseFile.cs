using LoadSim.Climate;
using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Reads a case file, and refuses whatever is wrong in it before anything is simulated.</summary>
internal static class CaseFile
{
    public const int Version = 1;
    public const string SetsKey = "sets";
    public const string SchemaTitle = "LoadSim case file";

    private static readonly Rule<Builder> Rule = Rules.Mapping<Builder>(keys =>
    {
        keys.Version("case file", Version);
        var turbine = keys.Required(
            "turbine", TurbineSource.Rule.Deferred(), "A shipped turbine's name, a turbine file, or an OpenFAST .fst deck.");
        var controller = keys.Optional("controller", ControllerChoice.Rule, "The controller of every set; by default the turbine's own.");
        var iec = keys.Optional(
            "iec", RunRules.Iec, "The class and category for design load cases and gusts; by default the turbine's.", e => e);
        var simulation = keys.Optional("simulation", RunRules.Simulation, "The times of every run.", s => s);
        var climate = keys.Optional(
            "climate", ClimateOrFile(), "How often each wind blows: a mapping, or the path of a climate file.", (new(), null));
        var fatigue = keys.Optional("fatigue", OutputRules.Fatigue, "What is counted, and over what life.", _ => new FatigueSettings());
        var output = keys.Optional(
            "output", OutputRules.OfStudy, "What is kept beside the tables.", (KeepsSeries: false, Stations: OutputStations.None));
        var sets = keys.Required(
            SetsKey, Rules.List(SetKeys.Rule.Deferred(), 1, Limits.Sets), "Each set is every combination of its lists and ranges.");
        return m => (text, loadTurbine) => new StudyBuilder
        {
            Text = text,
            Root = m.Node,
            Fatigue = m.Get(fatigue)(Channel.With(m.Get(output).Stations)),
            Source = loadTurbine(m.Get(turbine)),
            Controller = m.Find(controller),
            Iec = m.Get(iec),
            Settings = m.Get(simulation)(new SimulationSettings()),
            Climate = m.Get(climate).Climate,
            ClimatePath = m.Get(climate).Path,
            KeepsSeries = m.Get(output).KeepsSeries,
            Stations = m.Get(output).Stations,
        }.Build(m.Get(sets));
    });

    private delegate Study Builder(string text, Func<YamlNode, TurbineSource> loadTurbine);

    /// <summary>The JSON Schema of a case file, from the same rules that read one.</summary>
    public static string Schema => JsonSchema.Text(Rule, SchemaTitle);

    public static Study Read(string path) => Parse(TextFile.Read(path, Limits.YamlBytes), path);

    /// <summary>Reads text as if it stood in the file <paramref name="path"/>, which need not exist.</summary>
    /// <param name="text">The case file.</param>
    /// <param name="path">For messages, and for the paths that the text names.</param>
    /// <param name="loadTurbine">For a caller that keeps turbines between case files; loading one takes longer than the rest.</param>
    public static Study Parse(string text, string path, Func<YamlNode, TurbineSource>? loadTurbine = null)
    {
        var root = YamlFile.Parse(text, path);
        return root.Locate(() => Rule.Read(root)(text, loadTurbine ?? TurbineSource.Load));
    }

    private static Rule<(SiteClimate Climate, string? Path)> ClimateOrFile() => Rules.OneOf(
        ClimateRules.Climate.Select(climate => (climate, (string?)null)),
        Rules.ExistingFile.Select(path => (ClimateFile.Read(path), (string?)path)));
}
