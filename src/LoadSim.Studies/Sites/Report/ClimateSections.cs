using LoadSim.Sites;
using LoadSim.Sites.Statistics;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Turbulence.Levels;
using static LoadSim.Studies.Reports.Pages.Figures;

namespace LoadSim.Studies.Sites.Report;

/// <summary>The report's sections on what goes into the climate: classes, speeds and turbulence.</summary>
internal static class ClimateSections
{
    private const int LeastInBin = 10;

    private static readonly double[] ZetaEdges = [-10, -5, -3, -2, -1.4, -1, -0.7, -0.4, -0.2, -0.05, 0.05, 0.2, 0.4, 0.7, 1, 1.4, 2, 3, 5];

    public static void Write(HtmlPage page, SiteAnalysis analysis)
    {
        var methods = analysis.Methods.Where(method => method.Kept.Any()).ToArray();
        if (methods.Length > 0)
        {
            page.Section("Stability").Choices(
            [
                methods.Select(method => Classes(analysis, method, Grouping.BySpeed(method.HubSpeeds))),
                .. Grouping.ByTimeAndDirection(analysis.Site).Select(grouping => methods.Select(method => Classes(analysis, method, grouping))),
            ]);
        }

        Chart[] charts = [.. Speeds(analysis), .. Turbulence(analysis)];
        if (charts.Length > 0)
        {
            page.Section("Wind and turbulence").Charts(charts);
        }
    }

    /// <summary>A bar of class shares for each tally.</summary>
    public static Chart Stack(SiteAnalysis analysis, string title, Axis axis, string[] labels, ClassCounts[] tallies, string? caption = null)
    {
        var chart = new Chart(title, axis, new("Share of the records", "%") { Range = (0, 100) }) { Stacked = true, Caption = caption };
        double[][] shares = [.. tallies.Select(tally => SiteOverview.ClassShares(analysis, tally).ToArray())];
        int classes = analysis.Site.Settings.Classes.Classes.Count;
        foreach (var (index, name) in SiteOverview.ClassColumns(analysis).Index())
        {
            chart.Bars(
                name, labels, shares.Select(bar => 100 * bar[index]), colour: index < classes ? Palette.Ordered(index, classes) : "#444444");
        }

        return chart;
    }

    private static Chart Classes(SiteAnalysis analysis, StabilitySeries method, Grouping grouping)
    {
        ClassCounts[] tallies = [.. grouping.Labels.Select(_ => new ClassCounts(analysis.Site.Settings.Classes))];
        foreach (int record in method.Kept)
        {
            if (grouping.BarOf(record) is >= 0 and var bar)
            {
                tallies[bar].Add(method.Unfiltered[record]);
            }
        }

        int[] totals = [.. tallies.Select(tally => tally.Total).Where(total => total > 0).DefaultIfEmpty()];
        string caption = $"A bar stands for {SiteOverview.Whole(totals.Min())} to {Count(totals.Max(), "record")}.";
        return Stack(analysis, $"Classes by {grouping.Name}: {method.Name}", grouping.Axis, grouping.Labels, tallies, caption);
    }

    private static Chart[] Speeds(SiteAnalysis analysis)
    {
        if (analysis.Fit.Climate.Wind is not { } wind)
        {
            return [];
        }

        double[] counts = Grouping.BySpeed(analysis.Main.HubSpeeds).Count(Enumerable.Range(0, analysis.Site.Count));
        double[] speeds = [.. counts.Select((_, bin) => (double)bin)];
        var chart = new Chart($"Speeds at {Short(analysis.Site.Settings.HubHeight)} m", new("Hub speed", "m/s"),
            new("Share of the time", "%") { FromZero = true })
        {
            Caption = "In bins of 1 m/s, from every record that has a speed, whether or not it has a stability.",
        };
        return
        [
            chart.Points("measured", speeds, counts.Select(count => 100 * count / counts.Sum()))
                .Curve("Weibull", speeds, wind.BinShares(speeds).Select(share => 100 * share)),
        ];
    }

    private static Chart[] Turbulence(SiteAnalysis analysis)
    {
        if (analysis.Fit.Turbulence is not { } fit)
        {
            return [];
        }

        var bins = fit.Along.GroupBy(sample => Array.FindIndex(ZetaEdges, edge => sample.Zeta < edge)).Where(bin => bin.Count() >= LeastInBin)
            .Select(bin => (
                Zeta: bin.Average(sample => sample.Zeta),
                Ratio: bin.Sum(sample => sample.Sigma * sample.FrictionVelocity)
                    / bin.Sum(sample => sample.FrictionVelocity * sample.FrictionVelocity)))
            .OrderBy(bin => bin.Zeta).ToArray();
        double least = Math.Min(-1, bins.FirstOrDefault().Zeta), most = Math.Max(1, bins.LastOrDefault().Zeta);
        double[] zetas = [.. Enumerable.Range(0, 101).Select(i => double.Lerp(least, most, i / 100.0))];
        var chart = new Chart($"Turbulence at {Short(fit.Height)} m", new("ζ = z/L", "-"), new("σu/u*", "-") { FromZero = true })
        {
            Caption = $"Above {Short(TurbulenceFit.LeastSpeed)} m/s. u* is that of the diabatic profile over the site's surface, as in a "
                + "simulation.",
        };
        return
        [
            chart.Points("measured", bins.Select(bin => bin.Zeta), bins.Select(bin => bin.Ratio))
                .Curve("this site's fit", zetas, zetas.Select(fit.Constants.U.SigmaRatio))
                .Curve("IJmuiden", zetas, zetas.Select(StabilityConstants.Ijmuiden.U.SigmaRatio)),
        ];
    }
}
