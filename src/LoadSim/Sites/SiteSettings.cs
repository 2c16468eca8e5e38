using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Sites;

/// <summary>Where a site is, and which of its records to believe.</summary>
internal sealed record SiteSettings(double HubHeight, Surface Surface)
{
    public double? Latitude { get; init; }

    /// <summary>East of Greenwich.</summary>
    public double? Longitude { get; init; }

    /// <summary>Above the sea, in m. It gives the pressure where none was measured.</summary>
    public double Elevation { get; init; }

    /// <summary>Of the air over the sea, where none was measured.</summary>
    public double? AssumedHumidity { get; init; }

    public Filters Filters { get; init; } = new();
    public ClassScheme Classes { get; init; } = ClassScheme.Five;
}

/// <summary>The tests that a record must pass. Null switches one off.</summary>
internal sealed record Filters
{
    public const double UsualShadowWidth = 60 * Units.Degree;

    public static Filters None { get; } = new() { Ranges = null, ShadowWidth = null, Stationarity = null };

    /// <summary>Ranges that replace <see cref="SensorRange.Usual"/>.</summary>
    public IReadOnlyDictionary<Quantity, SensorRange>? Ranges { get; init; } = new Dictionary<Quantity, SensorRange>();

    /// <summary>The sector, centred behind the mast, in which an anemometer on a boom is not used.</summary>
    public double? ShadowWidth { get; init; } = UsualShadowWidth;

    /// <summary>The least share of usable samples behind a lidar's speed.</summary>
    public double? Availability { get; init; }

    public Stationarity? Stationarity { get; init; } = new();

    /// <summary>Whether a method's top level must lie within the surface layer.</summary>
    public bool SurfaceLayer { get; init; }

    public SensorRange RangeOf(Quantity quantity) =>
        Ranges is null ? SensorRange.Possible(quantity) : Ranges.GetValueOrDefault(quantity, SensorRange.Usual(quantity));
}

/// <summary>The largest changes from one record to the next. Hutschemaekers (2014), table 4.2.</summary>
/// <param name="Speed">As a share of the earlier speed.</param>
/// <param name="Direction">rad.</param>
/// <param name="Temperature">K; null for 0.5 on land and 0.2 at sea.</param>
internal sealed record Stationarity(double Speed = 0.2, double Direction = 15 * Units.Degree, double? Temperature = null);
