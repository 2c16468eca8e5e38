using System.Diagnostics;
using LoadSim.Tests.Results;

namespace LoadSim.Tests.Validation;

/// <summary>Expected values are another program's: OpenFAST 4.1.2, judged by a script that shares no code with LoadSim.</summary>
public class OpenFastTests
{
    [SharedTheory]
    [InlineData("nrel-5mw.yaml", false, 9)]
    [InlineData("nrel-5mw.yaml", true, 9)]
    [InlineData("design-cases.yaml", false, 3)]
    public void The_reference_runs_are_met(string caseFile, bool fromDeck, int runs)
    {
        using var folder = new TempFolder();
        string path = Paths.Shared("reference/" + caseFile);
        if (fromDeck)
        {
            path = folder.Write("deck.yaml", File.ReadAllText(path)
                .Replace("turbine: nrel-5mw", $"turbine: {Paths.Shared("reference/decks/nrel-5mw/NREL-5MW.fst")}\ncontroller: nrel-5mw", StringComparison.Ordinal)
                .Replace("wind/", Paths.Shared("reference/wind/"), StringComparison.Ordinal));
        }

        Loadsim.Run("run", path, "--out", folder["out"]).Succeeds();
        string[] arguments = [Paths.Shared("tools/compare.py"), folder["out"], Paths.Shared("reference/results")];
        using Process judge = Process.Start(new ProcessStartInfo("python3", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Assert.Contains($"all figures hold in {runs} cases", Loadsim.Finish(judge).Succeeds().Output, StringComparison.Ordinal);
    }

    [SharedFact]
    public void Steady_means_are_met_at_every_speed()
    {
        var ours = Run("""
            turbine: nrel-5mw
            simulation: {transient: 60, duration: 120}
            sets:
              - {name: steady, wind_speed: {from: 4, to: 25, step: 1}, shear: {model: power-law, exponent: 0.14}, turbulence: none}
            """).ToDictionary(row => (row.Number("wind_speed"), row["channel"]), row => row.Number("mean"));
        var reference = SyntheticStudy.ReadTable(Paths.Shared("reference/steady.csv"));
        Assert.Equal(22, reference.Count);
        Assert.All(reference, row =>
        {
            double speed = row.Number("wind_speed");
            Assert.Equal(row.Number("BldPitch1"), ours[(speed, "BldPitch1")], 0.3);
            Assert.All(["GenPwr", "RotSpeed", "RotThrust"], channel => Near.Relative(row.Number(channel), ours[(speed, channel)], 0.015, $"{channel} at {speed} m/s"));
        });
    }

    /// <summary>Our own results, with the step that the solver chooses for the 5 MW, 0.025 s, and with half of it.</summary>
    [Fact]
    public void Halving_the_time_step_hardly_moves_the_equivalent_loads()
    {
        var loads = Run("""
            turbine: nrel-5mw
            sets:
              - {name: chosen, wind_speed: [8, 12, 18], seeds: 6}
              - {name: half, wind_speed: [8, 12, 18], seeds: 6, simulation: {time_step: 0.0125}}
            """)
            .Where(row => row["m"] != "")
            .GroupBy(row => (Set: row["set"], Speed: row["wind_speed"], Channel: row["channel"], Exponent: row.Number("m")))
            .ToDictionary(group => group.Key, group =>
                Math.Pow(group.Average(row => Math.Pow(row.Number("del_1hz"), group.Key.Exponent)), 1 / group.Key.Exponent));
        Assert.Equal(2 * 3 * 6, loads.Count);
        Assert.All(loads.Keys.Where(key => key.Set == "chosen"), key =>
            Near.Relative(loads[key with { Set = "half" }], loads[key], key.Channel == "TwrBsMxt" ? 0.1 : 0.02, $"{key.Channel} at {key.Speed} m/s"));
    }

    /// <summary>Our own results, on the rotor and in the wind where the wake is slowest and the induction highest.</summary>
    [Fact]
    public void OpenFASTs_wake_adds_to_the_cycles_and_keeps_the_means()
    {
        var rows = Run("""
            turbine: iea-15mw
            simulation: {duration: 300}
            sets:
              - {name: published, wind_speed: 6, seeds: 1}
              - {name: openfast, wind_speed: 6, seeds: 1, physics: {wake: openfast}}
            """).ToDictionary(row => (row["set"], row["channel"]));
        double Ratio(string channel, string figure) =>
            rows[("openfast", channel)].Number(figure) / rows[("published", channel)].Number(figure);
        Assert.InRange(Ratio("RotPwr", "mean"), 0.98, 1.02);
        Assert.InRange(Ratio("RootMyb1", "del_1hz"), 1.01, 1.15);
    }

    private static List<Row> Run(string caseFile)
    {
        using var folder = new TempFolder();
        Loadsim.Run("run", folder.Write("cases.yaml", caseFile), "--out", folder["out"]).Succeeds();
        return SyntheticStudy.ReadTable(folder["out/cases.csv"]);
    }
}
