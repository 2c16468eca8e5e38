using System.Globalization;
using LoadSim.Studies;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Sites;

namespace LoadSim.Tests.Sites;

/// <summary>The command from end to end, on the synthetic example. Expected figures are those that the example was made with.</summary>
public sealed class SiteCommandTests : IDisposable
{
    private static readonly string Example = Paths.InRepository("cases/site/site.yaml");

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void The_example_s_record_is_what_its_generator_makes()
    {
        string path = Paths.InRepository("cases/site/synthetic-mast.csv");
        if (Environment.GetEnvironmentVariable("LOADSIM_UPDATE_EXAMPLE") is not null)
        {
            File.WriteAllText(path, SyntheticMast.Example());
        }

        Assert.Equal(SyntheticMast.Example(), File.ReadAllText(path));
    }

    [Fact]
    public async Task The_example_gives_a_climate_whose_loads_are_those_that_its_first_method_implies()
    {
        var results = await SiteStudy.RunAsync(Example, site.Out);
        var climate = ClimateFile.Read(results.ClimateFile);
        Assert.Equal("1728", climate.Source["records"]);
        Near.Relative(2.2, climate.Turbulence!.U.A, 0.05);
        Assert.Equal([80, 120], climate.Jets!.Heights.Select(level => level.Height));

        string cases = site.Folder.Write("cases.yaml", """
            turbine: nrel-5mw
            climate: out/climate.yaml
            simulation: {duration: 20, transient: 0}
            sets: [{name: s, wind_speed: [6, 10], zeta: [-1, 1], shear: diabatic, turbulence: none}]
            """);
        Loadsim.Run("run", cases, "--out", site.Folder["run"]).Succeeds();
        Loadsim.Run("site", Example, "--out", site.Out, "--run", site.Folder["run"]).Succeeds();
        double[] flap =
        [
            .. site.Table("loads.csv").Where(row => row[2] == "RootMyb1").Select(row => double.Parse(row[4], CultureInfo.InvariantCulture)),
        ];
        Near.Relative(StudyResults.Open(site.Folder["run"]).LifetimeLoads.First(load => load.Channel == "RootMyb1").Del!.Value, flap[0], 1e-6);
        Assert.True(flap.Distinct().Count() > 3);

        Loadsim.Run("site", Example, "--out", site.Folder["run"]).IsRefused("a run's results");
    }

    [BrowserFact]
    public async Task The_report_draws_every_section_and_keeps_the_user_s_text_as_text()
    {
        const string Name = "=1+1<img src=x onerror=alert(1)>";
        site.With("synthetic-mast.csv", SyntheticMast.Example())
            .Run(File.ReadAllText(Example).Replace("name: surface,", $"name: '{Name}',")).Succeeds();
        Assert.Equal("'" + Name, site.Table("records.csv")[1][1]);
        await Browser.Visit(Path.Combine(site.Out, "report.html"), async page =>
        {
            Assert.Equal(
                ["Summary", "Stability", "Wind and turbulence", "Methods compared", "Height pairs", "Profiles", "Jets", "Data"],
                await page.Locator("h2").AllInnerTextsAsync());
            Assert.Contains(Name, await page.Locator("td").AllInnerTextsAsync());
        });
    }

    [Fact]
    public void Files_that_it_did_not_write_stay_and_its_own_stale_ones_go()
    {
        site.With("a.csv", LoggerSamples.Files["raw sonic"]).With("b.csv", LoggerSamples.Files["table"]).With("out/climate.yaml", "mine");
        site.Run("data: {files: b.csv}").IsRefused("climate.yaml", "left as it is");
        File.Delete(site.Folder["out/climate.yaml"]);

        site.Run($"{TestSite.Land}data: {{files: a.csv, block: 10}}\nmethods: [eddy-covariance]").Succeeds();
        Assert.Equal("0.3535534", site.Table("fluxes.csv")[1][8]);
        site.Run("data: {files: nothing.csv}").IsRefused("site.yaml:1", "does not exist");
        Assert.Equal(2, site.Table("fluxes.csv").Length);
        site.Run("data: {files: [b.csv, out/*.csv]}").Succeeds();
        Assert.False(File.Exists(Path.Combine(site.Out, "fluxes.csv")));
    }

    [Fact]
    public void A_draft_lists_the_columns_and_methods_and_does_not_settle_an_ambiguous_date()
    {
        string draft = SiteDraft.Create([site.Folder.Write("a b.csv", LoggerSamples.Files["table"])], site.Folder.Root);
        Assert.Contains("{name: \"TI 80m (%)\", quantity: intensity, height: 80, unit: percent}", draft, StringComparison.Ordinal);
        Assert.Equal(["bulk", "surface", "gradient", "profile", "given", "shear"], site.Analyse(draft).Methods.Select(method => method.Name));

        draft = SiteDraft.Create([site.Folder.Write("a.csv", LoggerSamples.Files["table"].Replace("01.05.", "01/05/"))], site.Folder.Root);
        TestSite.Refuses(() => site.Analyse(draft), "ambiguous");
        Assert.Equal(3, site.Analyse(draft.Replace("# date_order", "date_order")).Site.Count);
    }

    // Our own snapshot: the example's climate as release 1.0 wrote it.
    [Fact]
    public void A_climate_file_of_version_1_opens_and_a_newer_one_is_refused()
    {
        string stored = Paths.InRepository("tests/LoadSim.Tests/Stored/v1/climate.yaml");
        var climate = ClimateFile.Read(stored);
        Assert.Equal((0.03, 90, "1728"), (climate.Surface.Roughness, climate.Wind!.Height, climate.Source["records"]));
        Assert.Equal(
            (10.7344, 0.8589, 0.345, 2.1787), (climate.Wind.Scale, climate.Jets!.P1, climate.Jets.ShareAt(7.04), climate.Turbulence!.U.A));
        Assert.Equal(0.0753 + 0.2366, climate.Stability!.ShareBelow(3.12, -10 / 90.0), 1e-3);
        TestSite.Refuses(() => ClimateFile.Parse(File.ReadAllText(stored).Replace("version: 1", "version: 2"), "new.yaml"),
            "climate file has format version 2");
    }
}
