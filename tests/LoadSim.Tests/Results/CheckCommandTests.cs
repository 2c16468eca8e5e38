using System.Xml.Linq;
using LoadSim.Studies.Checks;

namespace LoadSim.Tests.Results;

/// <summary>The gate from end to end, on short simulations.</summary>
public sealed class CheckCommandTests : IDisposable
{
    private const string Cases = """
        turbine: nrel-5mw
        simulation: {duration: 20, transient: 5}
        climate: {wind: {class: I}}
        sets:
          - {name: iec, wind_speed: [8, 16], seeds: 2, turbulence: {model: iec, category: B}}
        """;

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void An_unchanged_input_passes_without_tolerance_on_other_threads_and_narrower_vectors()
    {
        Check(Cases, "--update", "--threads", "1").Succeeds();
        Assert.Contains("equal the baseline", Check(Cases, "--tolerance", "0", "--threads", "3").Succeeds().Output);
        string[] arguments = ["check", temp["cases.yaml"], "--baseline", temp["baseline.yaml"], "--tolerance", "0"];
        Loadsim.RunProcess(arguments, null, ("DOTNET_EnableAVX512", "0")).Succeeds();
    }

    [Theory]
    [InlineData("category: B", "category: A", "TwrBsMyt")]
    [InlineData("nrel-5mw", "heavier.yaml", "RootMxb1")]
    [InlineData("seeds: 2", "seeds: 3", "added")]
    [InlineData("[8, 16]", "8", "missing")]
    public void A_changed_input_fails_and_says_what_moved(string before, string after, string named)
    {
        temp.Write("heavier.yaml", "base: nrel-5mw\nblade: {mass_factor: 1.1}");
        Check(Cases, "--update").Succeeds();
        Assert.Contains(named, Check(Cases.Replace(before, after), "--junit", temp["junit.xml"]).Exits(1).Output);
        Assert.NotEmpty(XDocument.Load(temp["junit.xml"]).Descendants("failure"));
    }

    [Fact]
    public void An_update_keeps_the_tolerances_and_they_apply()
    {
        Check(Cases, "--update", "--tolerance", "60%", "--tolerance", "energy=30%").Succeeds();
        string text = File.ReadAllText(temp["baseline.yaml"]);
        Check(Cases, "--update").Succeeds();
        Assert.Equal(text, File.ReadAllText(temp["baseline.yaml"]));

        string rougher = Cases.Replace("category: B", "category: A");
        Check(rougher).Succeeds();
        Assert.DoesNotContain("RootMyb1", Check(rougher, "--tolerance", "TwrBsMyt=0.1%").Exits(1).Output);
    }

    [Fact]
    public void Wrong_input_is_refused_before_any_simulation_and_loses_nothing()
    {
        Check(Cases).IsRefused("no such baseline", "--update");
        Check(Cases, "--update", "--tolerance", "0.5").IsRefused("such as 0.5%");
        Check(Cases, "--update", "--tolerance", "TwrBsMy=1%").IsRefused("Did you mean 'TwrBsMyt'");
        Check(Cases, "--update", "--junit", temp["cases.yaml"]).IsRefused("a file of its own");
        Loadsim.Run("check", temp["cases.yaml"], "--baseline", temp["cases.yaml"], "--update").IsRefused("turbine");
        Assert.Equal(Cases, File.ReadAllText(Assert.Single(Directory.GetFiles(temp.Root))));
    }

    [Fact]
    public void The_baseline_of_release_1_opens()
    {
        var stored = BaselineFile.Read(Paths.InRepository("tests/LoadSim.Tests/Stored/v1/baseline.yaml"));
        Assert.Equal((0.005, 0.02), (stored.Tolerances.Of("RootMyb1"), stored.Tolerances.Of("TwrBsMxt")));
        Assert.Equal(Enum.GetValues<RowKind>(), stored.Figures.Rows.Keys.Select(key => key.Kind).Distinct());
        Assert.Equal(
            ["power", "RootMyb1", "TwrBsMxt"], stored.Figures.Rows[new(RowKind.Case, "iec", "u8_s1")].Select(figure => figure.Channel));
    }

    private Outcome Check(string cases, params string[] options) =>
        Loadsim.Run(["check", temp.Write("cases.yaml", cases), "--baseline", temp["baseline.yaml"], .. options]);
}
