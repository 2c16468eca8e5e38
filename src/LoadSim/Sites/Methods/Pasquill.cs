using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Sites.Methods;

/// <summary>Classes A to G from the wind at 10 m, the cloud and the sun. Hutschemaekers (2014), tables 2.4 and 2.6.</summary>
/// <param name="Height">Of the anemometer; by default the one nearest 10 m.</param>
internal sealed record Pasquill(double? Height = null) : StabilityMethod
{
    private const double StandardHeight = 10;

    // Rows: below 2, 3, 5 and 6 m/s, and above. Columns: strong, moderate and slight sun; overcast day; cloudy night; clear night.
    private static readonly string[][] Classes =
    [
        ["A", "A-B", "B", "C", "E", "F"],
        ["A-B", "B", "C", "C", "E", "F"],
        ["B", "B-C", "C", "C", "D", "E"],
        ["C", "C-D", "D", "D", "D", "D"],
        ["C", "D", "D", "D", "D", "D"],
    ];

    // 1/L = a + b log10 z0 for A to F: Golder's (1972) chart, as fitted by Seinfeld and Pandis (2006).
    private static readonly (double A, double B)[] Golder =
    [
        (-0.096, 0.029), (-0.037, 0.029), (-0.002, 0.018), (0, 0), (0.004, -0.018), (0.035, -0.036),
    ];

    public override string Model => "pasquill";
    public override double? SoleHeight => Height;

    /// <summary>The class of a record.</summary>
    /// <param name="speed">At 10 m.</param>
    /// <param name="cloud">The share of the sky that is covered.</param>
    /// <param name="elevation">Of the sun; null at night.</param>
    public static string Class(double speed, double cloud, double? elevation)
    {
        double oktas = Math.Round(8 * cloud);
        int sun = elevation > 60 * Units.Degree ? 0 : elevation > 35 * Units.Degree ? 1 : 2;
        int column = elevation is null ? (oktas > 4 ? 4 : 5) : oktas >= 8 ? 3 : oktas > 4 ? Math.Min(sun + 1, 2) : sun;
        int row = speed < 2 ? 0 : speed < 3 ? 1 : speed < 5 ? 2 : speed <= 6 ? 3 : 4;
        return column == 5 && speed < 0.5 ? "G" : Classes[row][column];
    }

    /// <summary>1/L of a class, or the mean of two. The chart covers roughness lengths of 1 mm to 0.5 m, and has no class G.</summary>
    public static double InverseLength(string name, double roughness)
    {
        double decades = Math.Log10(Math.Clamp(roughness, 0.001, 0.5));
        double Of(char letter) => Golder[letter - 'A'].A + Golder[letter - 'A'].B * decades;
        return name == "G" ? TooStable : (Of(name[0]) + Of(name[^1])) / 2;
    }

    /// <summary>The sun's angle above the horizon, within about 0.02°, from its mean longitude and anomaly.</summary>
    public static double SolarElevation(DateTimeOffset time, double latitude, double longitude)
    {
        double days = (time.UtcDateTime - new DateTime(2000, 1, 1, 12, 0, 0)).TotalDays;
        double anomaly = (357.528 + 0.9856003 * days) * Units.Degree;
        double ecliptic = (280.460 + 0.9856474 * days + 1.915 * Math.Sin(anomaly) + 0.020 * Math.Sin(2 * anomaly)) * Units.Degree;
        double obliquity = (23.439 - 4e-7 * days) * Units.Degree;
        double declination = Math.Asin(Math.Sin(obliquity) * Math.Sin(ecliptic));
        double ascension = Math.Atan2(Math.Cos(obliquity) * Math.Sin(ecliptic), Math.Cos(ecliptic));
        double hourAngle = (280.46061837 + 360.98564736629 * days) * Units.Degree + longitude - ascension;
        return Math.Asin(
            Math.Clamp(Math.Sin(latitude) * Math.Sin(declination) + Math.Cos(latitude) * Math.Cos(declination) * Math.Cos(hourAngle), -1, 1));
    }

    public override Estimator Prepare(Observations site)
    {
        double roughness = site.Settings.Surface.Roughness
            ?? throw new ModelRangeException(
                "model", "Pasquill's classes hold on land only, where the sun heats the surface; give 'surface: {roughness: ...}'");
        if (site.Settings is not { Latitude: { } latitude, Longitude: { } longitude })
        {
            throw new ModelRangeException("model", "this method needs the site's 'latitude' and 'longitude', for the height of the sun");
        }

        double height = Height
            ?? site.Record.Heights(Quantity.Speed).DefaultIfEmpty(StandardHeight).MinBy(level => Math.Abs(Math.Log(level / StandardHeight)));
        var anemometer = site.Speed(height, "height");
        var sky = site.Nearest(Quantity.CloudCover, height)
            ?? throw new ModelRangeException("model", "this method needs a column with 'quantity: cloud-cover'");
        double toStandard = roughness < Math.Min(height, StandardHeight) / 2
            ? Math.Log(StandardHeight / roughness) / Math.Log(height / roughness)
            : throw new ModelRangeException("height", "both the anemometer and 10 m must lie above twice the surface's roughness length");

        // Night lasts from an hour before sunset to an hour after sunrise.
        string ClassOf(int record)
        {
            double Sun(int hours) => SolarElevation(site.Record.Middle(record).AddHours(hours), latitude, longitude);
            return Class(anemometer[record].Value * toStandard, sky[record].Value, Sun(-1) > 0 && Sun(1) > 0 ? Sun(0) : null);
        }

        Reading Estimate(int record) =>
            Reading.FirstDrop(anemometer[record], sky[record]) is not Drop.None and var drop
                ? drop
                : new Reading(InverseLength(ClassOf(record), roughness));
        return new(height, anemometer.Source, Estimate) { OwnClass = ClassOf };
    }
}
