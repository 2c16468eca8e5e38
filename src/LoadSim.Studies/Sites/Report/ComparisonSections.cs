using LoadSim.Sites;
using LoadSim.Sites.Methods;
using LoadSim.Sites.Records;
using LoadSim.Sites.Statistics;
using LoadSim.Studies.Reports.Pages;
using static LoadSim.Studies.Reports.Pages.Figures;
using static LoadSim.Studies.Sites.SiteOverview;

namespace LoadSim.Studies.Sites.Report;

/// <summary>The report's comparisons: of methods, of pairs of heights, and of profiles.</summary>
internal static class ComparisonSections
{
    /// <summary>So many records fix a share to half a point.</summary>
    private const int MostRecords = 20_000;

    private const int MostPoints = 1500;
    private const int MostLevels = 7;

    private static readonly string[] AgreementColumns =
    [
        "records in both", "same sign", "same class", "rank correlation of 1/L", "median ratio of L",
    ];

    public static void Write(HtmlPage page, SiteAnalysis analysis)
    {
        int[] records = Samples.Evenly([.. Enumerable.Range(0, analysis.Site.Count)], MostRecords);
        string sampled = records.Length < analysis.Site.Count ? $" From {Count(records.Length, "record")} spread over the whole period." : "";
        Methods(page, analysis, records, sampled);
        HeightPairs(page, analysis, records, sampled);
        Profiles(page, analysis);
    }

    private static string[] Cells(MethodAgreement a) =>
        [Whole(a.Records), Percent(a.SameSign), Percent(a.SameClass), Correlation(a.RankCorrelation), Number(a.LengthRatio, 3)];

    private static string Correlation(double value) =>
        double.IsNaN(value) ? None : FormattableString.Invariant($"{Math.Round(value, 2) + 0.0:F2}");

    private static void Methods(HtmlPage page, SiteAnalysis analysis, int[] records, string sampled)
    {
        if (analysis.Methods.Count < 2)
        {
            return;
        }

        var (reference, scheme) = (analysis.Reference, analysis.Site.Settings.Classes);
        StabilitySeries[] others = [.. analysis.Methods.Where(method => method != reference)];
        string[] Row(StabilitySeries method, StabilitySeries against) =>
            [method.Name, against.Name, .. Cells(
                MethodAgreement.Of(records.Length, i => method.InverseLength(records[i]), i => against.InverseLength(records[i]), scheme))];
        page.Section("Methods compared")
            .Table(["method", "against", .. AgreementColumns],
                [.. others.Select(method => Row(method, reference)), .. others.SelectMany((method, i) => others[..i], Row)], 2)
            .Paragraph("A ratio of L above 1 means that the method finds the air nearer to neutral." + sampled)
            .Choices(
                [ClimateSections.Stack(analysis, "Classes by method", new("Method", null), [.. analysis.Methods.Select(m => m.Name)],
                    [.. analysis.Methods.Select(analysis.Classes)])],
                others.Select(method => Scatter(method, reference, records)),
                others.Select(method => CrossTable(analysis, method, reference, records)));
    }

    private static Chart Scatter(StabilitySeries method, StabilitySeries reference, int[] records)
    {
        const double Span = 5;
        int[] shared = Samples.Evenly([.. records.Where(i => double.IsFinite(method.InverseLength(i) + reference.InverseLength(i)))], MostPoints);
        Axis AxisOf(StabilitySeries series) => new($"100/L, {series.Name}", "1/m") { Range = (-Span, Span) };
        return new Chart(
            $"1/L: {method.Name} against {reference.Name}", AxisOf(reference), AxisOf(method))
        { Caption = "Zoom out for |L| below 20 m." }
            .Points("records", shared.Select(i => 100 * reference.Unfiltered[i]), shared.Select(i => 100 * method.Unfiltered[i]))
            .Curve("equal", [-Span, Span], [-Span, Span]);
    }

    private static Chart CrossTable(SiteAnalysis analysis, StabilitySeries method, StabilitySeries reference, int[] records)
    {
        var scheme = analysis.Site.Settings.Classes;
        string[] names = [.. scheme.Classes.Select(c => c.Name)];
        var byReference = records.ToLookup(i => scheme.IndexOf(reference.InverseLength(i)), method.InverseLength);
        ClassCounts[] tallies = [.. names.Select((_, index) => ClassCounts.Of(byReference[index], scheme))];
        return ClimateSections.Stack(
            analysis, $"Classes of {method.Name} within each of {reference.Name}", new($"Class by {reference.Name}", null), names, tallies,
            "In full agreement each bar has one colour.");
    }

    // Argyle and Watson's comparison: one method, between every pair of levels that have both wind and temperature.
    private static void HeightPairs(HtmlPage page, SiteAnalysis analysis, int[] records, string sampled)
    {
        var (site, scheme) = (analysis.Site, analysis.Site.Settings.Classes);
        double[] levels = Samples.Evenly(
        [
            .. site.Record.Heights(Quantity.Speed)
                .Select(height => (Height: height, Thermometer: site.Near(Quantity.Temperature, height)?.Height))
                .Where(level => level.Thermometer is not null).GroupBy(level => level.Thermometer!.Value, level => level.Height)
                .Select(same => same.MinBy(height => Math.Abs(height - same.Key))),
        ], MostLevels);
        var pairs = levels.SelectMany((lower, i) => levels[(i + 1)..], (lower, upper) => new GradientRichardson(lower, upper)).Select(pair =>
        {
            var estimator = pair.Prepare(site);
            double[] values = [.. records.Select(record => estimator.InverseLength(record).Value)];
            return (Name: $"{Short(pair.Lower)} to {Short(pair.Upper)} m", pair.EffectiveHeight, Values: values,
                Tally: ClassCounts.Of(values, scheme));
        }).ToArray();
        if (pairs.Length < 2)
        {
            return;
        }

        page.Section("Height pairs")
            .Paragraph("The gradient Richardson number between each pair of levels, before the stationarity and surface-layer filters. In "
                + "a surface layer all pairs agree; higher up, the gradients fade and more records have no L." + sampled)
            .Table(
                ["pair", "z′ [m]", "records", .. ClassColumns(analysis), "without L"],
                pairs.Select(pair => (string[])
                [
                    pair.Name, Number(pair.EffectiveHeight, 3), Whole(pair.Tally.Total),
                    .. ClassShares(analysis, pair.Tally).Select(share => Percent(share)), Percent(pair.Tally.ShareOf(pair.Tally.TooStable)),
                ]));

        int?[][] classes =
        [
            .. pairs.Select(pair => Array.ConvertAll(pair.Values, value => double.IsNaN(value) ? (int?)null : scheme.IndexOf(value))),
        ];
        static double SameClass(int?[] a, int?[] b)
        {
            int both = 0, same = 0;
            for (int i = 0; i < a.Length; i++)
            {
                both += a[i] is not null && b[i] is not null ? 1 : 0;
                same += a[i] is not null && a[i] == b[i] ? 1 : 0;
            }

            return 100.0 * same / both;
        }

        string[] names = [.. pairs.Select(pair => pair.Name)];
        page.Charts(
            ClimateSections.Stack(analysis, "Classes by pair", new("Pair", null), names, [.. pairs.Select(pair => pair.Tally)]),
            new Chart("Pairs against each other", new("Pair", null), new("Pair", null))
                .Map(new("Same class", "%"), names, names, classes.Select(row => classes.Select(column => SameClass(row, column)))));
        if (analysis.Methods.Count > 0)
        {
            var reference = analysis.Reference;
            page.Table(
                ["pair", .. AgreementColumns],
                pairs.Select(pair =>
                    Cells(MethodAgreement.Of(records.Length, i => pair.Values[i], i => reference.InverseLength(records[i]), scheme)).Prepend(
                        pair.Name)),
                foldedUnder: $"Each pair against {reference.Name}");
        }
    }

    private static void Profiles(HtmlPage page, SiteAnalysis analysis)
    {
        if (analysis.ProfileErrors is not { } errors)
        {
            return;
        }

        var trial = analysis.File.Trial;
        string[] classes = [.. analysis.Site.Settings.Classes.Classes.Select(c => c.Name), "all"];
        var speed = new Chart("Error in speed", new("Class", null), new("Normalised RMS error", "%"));
        var power = new Chart("Error in mean power", new("Class", null), new("Predicted over measured, less 1", "%"));
        foreach (var (profile, byClass) in errors.ByProfile)
        {
            speed.Bars(profile, classes, byClass.Select(error => 100 * error.Nrms));
            power.Bars(profile, classes, byClass.Select(error => 100 * error.PowerError));
        }

        page.Section("Profiles")
            .Paragraph($"Each profile carries the speed measured at {Short(errors.From)} m to {Short(errors.To)} m, with the L of "
                + $"'{analysis.Main.Name}', in up to {Count(ProfileErrors.MostRecords, "record")}. Power is that of an idealised turbine: "
                + $"cubic from {Short(trial.CutIn)} to {Short(trial.Rated)} m/s, "
                + $"and constant to {Short(trial.CutOut)} m/s. A cell gives the normalised RMS error in speed, and under it the error in "
                + "mean power.")
            .Table(
                ["profile", .. classes],
                [
                    .. errors.ByProfile.Select(
                        row => row.ByClass.Select(error => $"{Percent(error.Nrms)}\n{Change(error.PowerError)}").Prepend(row.Profile)),
                    errors.ByProfile[0].ByClass.Select(error => Whole(error.Records)).Prepend("records"),
                ])
            .Charts(speed, power);
    }
}
