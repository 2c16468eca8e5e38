using LoadSim.Sites.Jets;
using LoadSim.Sites.Statistics;
using LoadSim.Studies.Reports.Pages;
using MathNet.Numerics.Statistics;
using static LoadSim.Studies.Reports.Pages.Figures;

namespace LoadSim.Studies.Sites.Report;

/// <summary>The report's section on low-level jets.</summary>
internal static class JetSection
{
    private const int MostPoints = 1500;

    public static void Write(HtmlPage page, SiteAnalysis analysis)
    {
        if (analysis is not { Jets: { } survey, File.Jets: { } rule })
        {
            return;
        }

        page.Section("Jets").Paragraph(
            $"A jet is a maximum with a minimum above it that is at least {Short(rule.Falloff)} m/s and {Percent(rule.RelativeFalloff, 0)} "
            + $"lower. {SiteOverview.Whole(survey.Profiles.Length)} of {Count(analysis.Site.Count, "record")} have a speed at all of "
            + $"{string.Join(", ", survey.Heights.Select(Short))} m, and {SiteOverview.Whole(survey.Jets.Length)} of those hold a jet. "
            + $"One above {Short(survey.Heights[^2])} m cannot be seen.");
        if (survey.Jets.Length == 0)
        {
            return;
        }

        double[] minutes = [.. survey.Jets.CountBy(jet => jet.Event).Select(run => run.Value * analysis.Site.Record.Interval.TotalMinutes)];
        static string[] Row(string name, IEnumerable<double> values) =>
            [name, Number(values.Min(), 3), Number(values.Median(), 3), Number(values.Average(), 3), Number(values.Max(), 3)];
        page.Table(
            ["", "least", "median", "mean", "most"],
            [
                Row("height [m]", survey.Jets.Select(jet => survey.Heights[jet.Maximum])),
                Row("speed [m/s]", survey.Jets.Select(jet => jet.Speed)),
                Row("fall-off [m/s]", survey.Jets.Select(jet => jet.Falloff)),
                Row("fall-off [%]", survey.Jets.Select(jet => 100 * jet.Falloff / jet.Speed)),
                Row($"persistence of {Count(minutes.Length, "event")} [min]", minutes),
            ]);

        var (scheme, main) = (analysis.Site.Settings.Classes, analysis.Main);
        var byClass = new Grouping(
            "stability", new("Class", null), [.. scheme.Classes.Select(c => c.Name)], i => scheme.IndexOf(main.Unfiltered[i]));
        Grouping[] groupings =
        [
            .. Grouping.ByTimeAndDirection(analysis.Site), Grouping.BySpeed(main.HubSpeeds), .. analysis.Methods.Take(1).Select(_ => byClass),
        ];
        var heights = survey.Jets.CountBy(jet => jet.Maximum).ToDictionary();
        page.Choices(
            groupings.Select(grouping => Occurrence(survey, grouping)),
            [new Chart("Jets by height", new("Height of the maximum", "m"), new("Jets", "-"))
                .Bars("jets", survey.Heights[1..^1].Select(Short),
                    Enumerable.Range(1, survey.Heights.Length - 2).Select(level => (double)heights.GetValueOrDefault(level)))],
            Shape(analysis, survey));
    }

    private static Chart Occurrence(JetSurvey survey, Grouping grouping)
    {
        var shares = grouping.Count(survey.Jets.Select(jet => jet.Record)).Zip(grouping.Count(survey.Profiles), (jets, all) => 100 * jets / all);
        return new Chart($"Jets by {grouping.Name}", grouping.Axis, new("Share of the complete profiles", "%"))
            .Bars("jets", grouping.Labels, shares);
    }

    private static Chart[] Shape(SiteAnalysis analysis, JetSurvey survey)
    {
        if (analysis.JetShape is not { } shape)
        {
            return [];
        }

        var points = Samples.Evenly(
            [.. Samples.Evenly(survey.Jets, MostPoints).SelectMany(jet => Enumerable.Range(0, jet.Minimum + 1), (jet, level) =>
                (Speed: jet.Speeds[level] / jet.Speed, Height: survey.Heights[level] / survey.Heights[jet.Maximum]))],
            MostPoints);
        var typical = shape.Typical;
        var model = survey.Model(typical, shape.P1, shape.P2, analysis.Site.Settings.Surface);
        double least = points.Min(point => point.Height), most = points.Max(point => point.Height);
        double[] heights = [.. Enumerable.Range(0, 81).Select(i => least * Math.Pow(most / least, i / 80.0))];
        var chart = new Chart("The shape of the jets", new("Speed over the jet's speed", "-") { FromZero = true },
            new("Height over the jet's height", "-") { FromZero = true })
        {
            Caption = $"P1 = {Number(shape.P1, 3)} and P2 = {Number(shape.P2, 3)} fit with an RMS error of {Percent(shape.Error)} of the "
                + "jet's speed.",
        };
        return
        [
            chart.Points("measured", points.Select(point => point.Speed), points.Select(point => point.Height))
                .Curve("fitted profile",
                    heights.Select(height => model.Speed(height * survey.Heights[typical.Maximum]) / typical.Speed), heights),
        ];
    }
}
