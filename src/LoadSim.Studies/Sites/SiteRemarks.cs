using LoadSim.Formats.Yaml;
using LoadSim.Sites;
using LoadSim.Sites.Jets;
using LoadSim.Sites.Records;
using LoadSim.Sites.Statistics;
using static LoadSim.Studies.Reports.Pages.Figures;

namespace LoadSim.Studies.Sites;

/// <summary>What stands behind a site's climate, and what makes it doubtful, in words.</summary>
internal static class SiteRemarks
{
    /// <summary>Beyond this ratio of hub height to the top level, the profile decides more than the measurements.</summary>
    private const double FarAbove = 1.5;

    public static IEnumerable<string> Warnings(SiteAnalysis analysis) =>
    [
        .. analysis.ReadingNotes,
        .. analysis.Methods.SelectMany(method => method.Estimator.Assumptions, (method, assumption) => (method.Name, Assumption: assumption))
            .GroupBy(pair => pair.Assumption, pair => pair.Name).Select(same => $"{string.Join(", ", same)}: {same.Key}"),
        .. analysis.Methods.Where(method => !method.Kept.Any()).Select(method => $"{method.Name}: every record is dropped ({Drops(method)})."),
        .. Climate(analysis),
        .. ThinJets(analysis),
    ];

    /// <summary>The <c>source</c> of the climate file.</summary>
    public static OrderedDictionary<string, string> Source(SiteAnalysis analysis)
    {
        var (record, main, fit) = (analysis.Site.Record, analysis.Main, analysis.Fit);
        int speeds = main.HubSpeeds.Count(double.IsFinite);
        (string Key, object? Value)[] entries =
        [
            ("method", analysis.Methods.Count == 0 ? null : main.Name),
            ("model", analysis.File.Methods.Select(method => method.Method.Model).FirstOrDefault()),
            ("first", SiteTables.Iso(record.Stamp(0, main.Estimator.Source))),
            ("last", SiteTables.Iso(record.Stamp(record.Count - 1, main.Estimator.Source))),
            ("record_seconds", record.Interval.TotalSeconds),
            ("records", record.Count),
            ("calendar_months", Months(record)),
            ("days_of_wind", Math.Round(speeds * record.Interval.TotalDays, 2)),
            ("wind_records", speeds),
            ("wind_extrapolated_from", new HubWind(analysis.Site).ExtrapolatedFrom),
            ("stability_records", fit.RecordsPerRow.Sum()),
            ("stability_records_by_row", fit.RecordsPerRow.Length == 0 ? null : string.Join(' ', fit.RecordsPerRow)),
            ("too_stable_records", analysis.Classes(main).TooStable),
            ("dropped", analysis.Methods.Count > 0 && Drops(main) is { Length: > 0 } drops ? drops : null),
            ("jet_profiles", analysis.Jets?.Profiles.Length),
            ("jets", analysis.Jets?.Jets.Length),
            ("turbulence_records", fit.Turbulence?.Along.Length),
            ("turbulence_height", fit.Turbulence?.Height),
            ("turbulence_measured", fit.Turbulence?.Measured),
        ];
        return new(entries.Where(entry => entry.Value is not null)
            .Select(entry => KeyValuePair.Create(entry.Key, FormattableString.Invariant($"{entry.Value}"))));
    }

    /// <summary>"12 missing, 40 not-stationary".</summary>
    public static string Drops(StabilitySeries method) => string.Join(
        ", ", method.Drops.CountBy(drop => drop).Where(count => count.Key != Drop.None).OrderBy(count => count.Key)
            .Select(count => $"{count.Value} {Rules.NameOf(count.Key)}"));

    /// <summary>The share of the records with both temperatures in which the lowest air is warmer than the surface; NaN without them.</summary>
    public static double WarmerThanSurface(Observations site)
    {
        var (air, surface) = (site.Nearest(Quantity.Temperature, 0), site.Nearest(Quantity.SurfaceTemperature, 0));
        double[] rises = air is null || surface is null
            ? []
            : [.. Enumerable.Range(0, site.Count).Select(i => air[i].Value - surface[i].Value).Where(double.IsFinite)];
        return rises.Count(rise => rise > 1e-9) / (double)rises.Length;
    }

    private static int Months(SiteRecord record) => Enumerable.Range(0, record.Count).Select(i => record.Middle(i).Month).Distinct().Count();

    private static IEnumerable<string> Climate(SiteAnalysis analysis)
    {
        var (site, main, fit) = (analysis.Site, analysis.Main, analysis.Fit);
        var classes = analysis.Classes(main);
        if (analysis.Methods.Count == 0)
        {
            yield return "No 'methods' are given, so the climate has no stability.";
        }

        if (fit.Climate.Wind is null)
        {
            yield return "The speeds are too few, or too much alike, for a Weibull fit. The climate has no wind, and gives no lifetime loads.";
        }
        else if (Months(site.Record) < 12)
        {
            yield return $"The records touch {Months(site.Record)} of the 12 months, so the climate is that of a season and not of a year.";
        }

        if (fit.Climate.Wind is { } wind && WeibullFit.EnergyError(wind, main.HubSpeeds) is var error && Math.Abs(error) > 0.1)
        {
            yield return $"The speeds are not of Weibull's shape: the fit's mean cube differs from theirs by {Change(error, 0)}. See the "
                + "report's chart.";
        }

        if (new HubWind(site).ExtrapolatedFrom is { } top && site.Settings.HubHeight > FarAbove * top)
        {
            yield return $"Hub speeds are carried from {Short(top)} to {Short(site.Settings.HubHeight)} m along the diabatic profile, "
                + "which tends to overstate them in stable air.";
        }

        if (classes.TooStable > 0)
        {
            yield return $"{main.Name}: {Count(classes.TooStable, "record")} ({Percent(classes.ShareOf(classes.TooStable))}) are too "
                + $"stable to have an L. They count as stable time, at L = {Short(ClimateFit.TooStableLength)} m in the climate.";
        }

        var before = ClassCounts.Of(main.Unfiltered, site.Settings.Classes);
        if (classes.Total > 0
            && (classes.Total < before.Total / 2 || Math.Abs(classes.ShareOf(classes.Stable) - before.ShareOf(before.Stable)) > 0.05))
        {
            yield return $"{main.Name}: the filters keep {Percent(before.ShareOf(classes.Total), 0)} of the records, and take the share of "
                + $"stable air from {Percent(before.ShareOf(before.Stable), 0)} to {Percent(classes.ShareOf(classes.Stable), 0)}. 'filters: "
                + $"{{stationarity: false}}' keeps more.";
        }

        if (fit.Climate.Jets is { P1: JetSurvey.LeastP1 or JetSurvey.MostP1 } or { P2: JetSurvey.LeastP2 or JetSurvey.MostP2 })
        {
            yield return "The fit of the jet profile ends on a bound of P1 or P2, so it describes these jets poorly.";
        }

        if (fit.Turbulence?.Constants.U is { } u && (u.B == 0 || u.C == 0))
        {
            yield return $"σ/u* does not "
                + $"{(u.B > 0 ? "fall in stable" : u.C > 0 ? "grow in unstable" : "grow in unstable or fall in stable")} air here, "
                + "as the turbulence model has it. The fit is flat there.";
        }
    }

    private static IEnumerable<string> ThinJets(SiteAnalysis analysis)
    {
        if (analysis.Jets is not { } survey || analysis.Site.Settings.Filters.Availability is not null)
        {
            yield break;
        }

        var availability = Array.ConvertAll(survey.Heights, height => analysis.Site.At(Quantity.Availability, height));
        int thin = survey.Jets.Count(jet => availability[jet.Minimum]?[jet.Record].Value < 0.5);
        if (thin > 0)
        {
            yield return $"In {thin} of {Count(survey.Jets.Length, "jet")} the minimum rests on less than half of the lidar's samples. "
                + "'filters: {availability: 50}' leaves such speeds out.";
        }
    }
}
