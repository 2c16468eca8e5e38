using LoadSim.Sites;
using LoadSim.Sites.Statistics;
using static LoadSim.Studies.Reports.Pages.Figures;

namespace LoadSim.Studies.Sites;

/// <summary>The main figures of a site, as the console and the report both show them.</summary>
internal static class SiteOverview
{
    public static IReadOnlyList<string> MethodColumns(SiteAnalysis analysis) =>
        ["method", "used", "dropped", .. ClassColumns(analysis), "without L"];

    /// <summary>The classes, and what the scheme leaves out if it leaves out anything.</summary>
    public static IEnumerable<string> ClassColumns(SiteAnalysis analysis) =>
        [.. analysis.Site.Settings.Classes.Classes.Select(c => c.Name), .. HasGaps(analysis) ? ["unclassified"] : Array.Empty<string>()];

    public static IEnumerable<double> ClassShares(SiteAnalysis analysis, ClassCounts counts) =>
    [
        .. Enumerable.Range(0, analysis.Site.Settings.Classes.Classes.Count).Select(counts.ShareOfClass),
        .. HasGaps(analysis) ? [counts.ShareOf(counts.Unclassified)] : Array.Empty<double>(),
    ];

    public static IEnumerable<IReadOnlyList<string>> MethodRows(SiteAnalysis analysis) =>
        analysis.Methods.Select(IReadOnlyList<string> (method) =>
    {
        var counts = analysis.Classes(method);
        return
        [
            method.Name, Whole(counts.Total), Whole(method.Count - counts.Total),
            .. ClassShares(analysis, counts).Select(share => Percent(share)), Percent(counts.ShareOf(counts.TooStable)),
        ];
    });

    public static string Period(SiteAnalysis analysis)
    {
        var (record, source) = (analysis.Site.Record, analysis.Main.Estimator.Source);
        return $"{Count(record.Count, "record")} of {Short(record.Interval.TotalMinutes)} min, "
            + $"from {SiteTables.Iso(record.Stamp(0, source))} to {SiteTables.Iso(record.Stamp(record.Count - 1, source))}";
    }

    public static IEnumerable<string> Lines(SiteAnalysis analysis)
    {
        if (analysis.Fit.Climate.Wind is { } wind)
        {
            yield return $"Wind at {Short(analysis.Site.Settings.HubHeight)} m: mean {Number(MeanSpeed(analysis.Main), 3)} m/s; "
                + $"Weibull scale {Number(wind.Scale, 3)} m/s, shape {Number(wind.Shape, 3)}.";
        }

        if (SiteRemarks.WarmerThanSurface(analysis.Site) is >= 0 and var warmer)
        {
            yield return $"The air is warmer than the surface in {Percent(warmer)} of the records.";
        }

        if (analysis.Fit.Turbulence is { Constants.U: var u } fit)
        {
            yield return $"Turbulence at {Short(fit.Height)} m, from {Count(fit.Along.Length, "record")}: "
                + $"A = {Number(u.A, 3)}, B = {Number(u.B, 2)}, C = {Number(u.C, 2)}, ε = {Number(u.Epsilon, 2)}.";
        }

        if (analysis.Data.Fluxes is [{ InverseLength: not double.NaN } only])
        {
            yield return $"Sonic: u* = {Number(only.FrictionVelocity, 3)} m/s, L = {Number(1 / only.InverseLength, 3)} m.";
        }

        if (analysis.Jets is { } survey)
        {
            yield return $"{Count(survey.Jets.Length, "jet")} in {Count(survey.Profiles.Length, "complete profile")}"
                + (survey.ByFalloffAlone == survey.Jets.Length
                    ? ""
                    : $" ({Whole(survey.ByFalloffAlone)} by the fall-off alone, without the rule on the rise above a minimum)")
                + (analysis.JetShape is { } shape ? $"; P1 = {Number(shape.P1, 3)}, P2 = {Number(shape.P2, 3)}." : ".");
        }
    }

    public static string Whole(int count) => FormattableString.Invariant($"{count:N0}");

    private static double MeanSpeed(StabilitySeries method) => method.HubSpeeds.Where(double.IsFinite).Average();

    private static bool HasGaps(SiteAnalysis analysis) => double.IsFinite(analysis.Site.Settings.Classes.Classes[0].Lower);
}
