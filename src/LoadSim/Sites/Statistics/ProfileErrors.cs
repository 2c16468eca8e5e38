using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Sites.Statistics;

/// <summary>The levels between which each profile is tried, and the idealised turbine that turns speed into power.</summary>
internal sealed record ProfileTrial(double? From = null, double? To = null)
{
    public double CutIn { get; init; } = 3;
    public double Rated { get; init; } = 11.5;
    public double CutOut { get; init; } = 25;

    /// <summary>As a share of rated power: cubic up to the rated speed, and constant beyond.</summary>
    public double Power(double speed) => speed < CutIn || speed > CutOut ? 0 : Math.Min(1, Math.Pow(speed / Rated, 3));
}

/// <summary>How well one profile predicts the upper speed of some records.</summary>
/// <param name="Records">The records that the profile exists for.</param>
/// <param name="Nrms">rms(measured − predicted)/√(mean measured × mean predicted).</param>
/// <param name="PowerError">Mean predicted power over mean measured, less 1.</param>
internal sealed record ProfileError(int Records, double Nrms, double PowerError);

/// <summary>Each profile's error in carrying the wind from a low level to a high one, by class. Fechner (2015), chapter 6.</summary>
/// <param name="From">The low level.</param>
/// <param name="To">The high level.</param>
/// <param name="ByProfile">For each profile, its error in each class and then over all records.</param>
internal sealed record ProfileErrors(double From, double To, IReadOnlyList<(string Profile, ProfileError[] ByClass)> ByProfile)
{
    public const int MostRecords = 10_000;

    /// <summary>Cups stall below this speed, m/s.</summary>
    public const double LeastSpeed = 1;

    /// <summary>Null without two levels. By default from the level nearest 10 m to the one above it that is nearest the hub.</summary>
    public static ProfileErrors? Of(Observations site, StabilitySeries stability, ProfileTrial trial)
    {
        var settings = site.Settings;
        static double Nearest(IEnumerable<double> levels, double height) =>
            levels.DefaultIfEmpty(double.NaN).MinBy(level => Math.Abs(Math.Log(level / height)));
        double[] heights = site.Record.Heights(Quantity.Speed);
        double from = trial.From ?? Nearest(heights.Where(level => level < (trial.To ?? heights[^1])), 10);
        double to = trial.To ?? Nearest(heights.Where(level => level > from), settings.HubHeight);
        if (!(from < to))
        {
            return trial is { From: null, To: null } ? null : throw new ModelRangeException("from", "needs a measured level below that of 'to'");
        }

        var (low, high) = (site.Speed(from, "from"), site.Speed(to, "to"));
        int[] records = Samples.Evenly([.. stability.Kept.Where(i => low[i].Value >= LeastSpeed && high[i].Exists)], MostRecords);
        ShearProfile[] profiles =
        [
            new PowerLawProfile(null), new LogarithmicProfile(), new DiabaticProfile(), new SmedmanProfile(),
            .. settings.Latitude is null or 0 ? (ShearProfile[])[] : [new PenaProfile(), new BoundaryLayerProfile()],
        ];

        ProfileError[] Errors(ShearProfile profile)
        {
            var pairs = records.Select(i => (Class: settings.Classes.IndexOf(stability.Unfiltered[i]), Measured: high[i].Value,
                Predicted: Predict(profile, new(low[i].Value, from)
                {
                    Zeta = from * HubWind.Limit(stability.Unfiltered[i], to),
                    Surface = settings.Surface,
                    Latitude = settings.Latitude,
                }, to))).Where(pair => double.IsFinite(pair.Predicted)).ToArray();
            return [.. Enumerable.Range(0, settings.Classes.Classes.Count + 1).Select(index =>
                Error([.. pairs.Where(pair => pair.Class == index || index == settings.Classes.Classes.Count)
                    .Select(pair => (pair.Measured, pair.Predicted))], trial))];
        }

        return records.Length == 0 || settings.Surface.Roughness >= from / 2
            ? null
            : new(from, to, [.. profiles.Select(profile => (profile.Name, Errors(profile)))]);
    }

    public static ProfileError Error((double Measured, double Predicted)[] pairs, ProfileTrial trial)
    {
        double Mean(Func<(double Measured, double Predicted), double> value) => pairs.Sum(value) / pairs.Length;
        double power = Mean(pair => trial.Power(pair.Measured));
        return new(
            pairs.Length,
            Math.Sqrt(Mean(pair => Math.Pow(pair.Measured - pair.Predicted, 2)) / (Mean(pair => pair.Measured) * Mean(pair => pair.Predicted))),
            power > 0 ? Mean(pair => trial.Power(pair.Predicted)) / power - 1 : double.NaN);
    }

    private static double Predict(ShearProfile profile, WindConditions conditions, double height)
    {
        try
        {
            return profile.Solve(conditions).Speed(height);
        }
        catch (ModelRangeException)
        {
            return double.NaN;
        }
    }
}
