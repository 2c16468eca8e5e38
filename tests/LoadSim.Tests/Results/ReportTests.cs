using LoadSim.Formats.Series;
using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.Results;

public class ReportTests
{
    private const string Script = "<script>alert(1)</script>", Markup = "<a href=\"x\"><b>b</b></a> &amp;";

    [BrowserFact]
    public async Task The_report_draws_its_charts_offline_and_keeps_names_as_text()
    {
        using var temp = new TempFolder();
        Loadsim.Run("report", EveryKindOfSet(temp)).Exits(1);
        await Browser.Visit(temp["out/report.html"], async page =>
        {
            Assert.Equal(
                ["Summary", "Power", "Loads", "Damage", "Extremes", "Wind", "Time series", "Flagged cases", "Inputs"],
                await page.Locator("h2").AllTextContentsAsync());
            int drawn = await page.Locator("figure:has(.main-svg :is(.point, .js-line, .hm image))").CountAsync();
            Assert.Equal((17, 17), (await page.Locator("figure").CountAsync(), drawn));

            Assert.Contains(Script, await page.Locator("th").AllTextContentsAsync());
            var legends = await page.Locator(".legendtext").AllTextContentsAsync();
            Assert.Contains(Script, legends);
            Assert.Contains($"{Markup} (incomplete)", legends);
            Assert.Equal(0, await page.Locator("main :is(script, a[href], b)").CountAsync());
            Assert.Contains("the blade struck the tower", await page.Locator(".warnings").First.InnerTextAsync());
            Assert.All(await page.Locator(".ytitle").AllTextContentsAsync(), title => Assert.Matches(@"\[.+\]$", title));

            var loads = page.Locator("figure", new() { HasText = "RootMyb1 against wind speed" });
            await loads.Locator("select").SelectOptionAsync("TwrBsMyt against wind speed");
            Assert.Equal("1 Hz equivalent range, m = 4 [kN-m]", await loads.Locator(".ytitle").TextContentAsync());
            Assert.Equal("TwrBsMyt range spectrum", await page.Locator("select", new() { HasText = "range spectrum" }).InputValueAsync());
        });
    }

    [Fact]
    public void A_damaged_series_costs_only_its_own_chart()
    {
        using var temp = new TempFolder();
        string folder = new SyntheticStudy().Set("a", new Run(10) { Series = "series/a/c0.outb" }).Save(temp["out"]);
        temp.Write("out/series/a/c0.outb", "damaged");
        Loadsim.Run("report", folder).Succeeds();
        Assert.Contains("The series of a, c0 cannot be read", File.ReadAllText(temp["out/report.html"]));
    }

    // Analytic: a sine of amplitude 3 has the variance 4.5.
    [Fact]
    public void A_spectrum_peaks_at_the_sines_frequency_and_integrates_to_its_variance()
    {
        var spectrum = PowerSpectrum.Of(
            [.. Enumerable.Range(0, 12001).Select(i => 7 + (3 * Math.Sin(2 * Math.PI * 0.32 * i * 0.05)))], 0.05);
        Assert.Equal(0.32, spectrum.MaxBy(point => point.Density).Frequency, 0.01);
        Near.Relative(4.5, spectrum.Sum(point => point.Density) * spectrum[0].Frequency, 0.01);
    }

    private static string EveryKindOfSet(TempFolder temp)
    {
        const string Stability = "stability: {height: 100, gaussian: [{wind_speed: 10, mean: 0, std: 1}]}";
        Run[] runs =
        [
            .. from speed in new double[] { 10, 20 }
               from zeta in new double[] { -1, 0, 1 }
               from seed in Enumerable.Range(1, 3)
               select new Run(speed, (10 * speed) - (10 * zeta) + seed)
               {
                   Zeta = zeta,
                   Seed = seed,
                   Max = speed + seed,
                   Series = "series/a.outb",
                   TowerBaseLoads = [9, 8, 7],
               },
        ];
        var half = SyntheticStudy.Production with { Lifetime = new("life", false, [new(10, 0.5), new(20, 0.5)]) };
        string folder = new SyntheticStudy(SyntheticStudy.Exponential + Stability)
            .Set(Script, half, [], runs)
            .Set(Markup, half, [], [runs[0].Failed, .. runs[1..]])
            .Set(
                "extreme", new SetRole { Dlc = "1.1", Extremes = new(ExtremeRule.Extrapolated, 1.25) }, [], runs.Where(run => run.Zeta == 0))
            .Save(temp["out"]);

        float[] wave = [.. Enumerable.Range(0, 4000).Select(i => MathF.Sin(i / 10f))];
        using var stream = File.Create(temp.Write("out/series/a.outb", ""));
        OutbWriter.Write(
            stream,
            "synthetic",
            60,
            SimulationSettings.OutputStep,
            wave.Length,
            [.. Channel.Standard.Select(c => (c.Name, c.Unit))],
            _ => wave);
        return folder;
    }
}
