using LoadSim.Tests.Turbines;

namespace LoadSim.Tests.Controllers;

/// <summary>Whole runs under the test controller.</summary>
public sealed class LibraryRunTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [LibraryFact]
    public void A_case_gives_the_same_results_alone_and_beside_others_with_the_same_library()
    {
        Run("alone", Set("a", "collective", "16")).Succeeds();
        Run("together", Set("a", "collective", "[14, 16, 18]")).Succeeds();

        var alone = File.ReadAllLines(folder["alone/cases.csv"]);
        Assert.True(alone.Length > 10);
        Assert.Empty(alone.Except(File.ReadAllLines(folder["together/cases.csv"])));
    }

    [LibraryFact]
    public void Individual_pitch_reaches_each_blade_and_lowers_its_load_in_shear()
    {
        Run("out", Set("together", "collective", "18"), Set("apart", "individual", "18")).Succeeds();
        var rows = new CaseRows(folder["out"]);

        Assert.True(rows["apart", "RootMyb1", "std"][0] < 0.9 * rows["together", "RootMyb1", "std"][0]);
        Assert.Equal(12.1, rows["apart", "RotSpeed", "mean"][0], 0.2);
    }

    [LibraryFact]
    public void A_crash_or_a_missing_library_fails_its_own_cases_and_the_run_survives()
    {
        var outcome = Run(
            "out", Set("crashing", "crash 3", "16"), Set("sound", "collective", "16"),
            "{name: absent, wind_speed: 16, turbulence: none, controller: {library: absent.so}}");

        Assert.Matches("crashing.* 3 s.*crashed", outcome.Exits(1).Error);
        Assert.Matches("absent.*was not found", outcome.Error);
        Near.Relative(5000, new CaseRows(folder["out"])["sound", "GenPwr", "mean"][0], 0.02);
    }

    private string Set(string name, string mode, string winds) =>
        $"{{name: {name}, wind_speed: {winds}, turbulence: none, "
        + $"controller: {{library: '{TestLibrary.Path}', input: '{folder.Write($"{name}.txt", mode)}'}}}}";

    private Outcome Run(string results, params string[] sets)
    {
        var text = $"turbine: nrel-5mw\nsimulation: {{transient: 5, duration: 15}}\nsets: [{string.Join(", ", sets)}]";
        return Loadsim.Run("run", folder.Write("cases.yaml", text), "--out", folder[results]);
    }
}
