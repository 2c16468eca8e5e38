using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Sites;

/// <summary>A site's record as the methods see it: one filtered signal for each quantity and level.</summary>
internal sealed class Observations(SiteRecord record, SiteSettings settings)
{
    private readonly Sensor[] sensors = [.. record.Series.Select(series => series.Sensor)];

    public SiteRecord Record => record;

    public SiteSettings Settings => settings;

    public int Count => record.Count;

    /// <summary>The quantity at exactly this height, or null.</summary>
    public Signal? At(Quantity quantity, double height) => SignalOf(height, Indices(quantity).Where(i => sensors[i].IsAt(height)));

    /// <summary>The speed at a height that the user named under <paramref name="key"/>.</summary>
    public Signal Speed(double height, string key) => At(Quantity.Speed, height) ?? throw Absent("wind speed", height, key, Quantity.Speed);

    /// <summary>The quantity from the nearest level that has a value in each record. Sensors without a height come last.</summary>
    public Signal? Nearest(Quantity quantity, double height) =>
        SignalOf(height, Indices(quantity).OrderBy(i => Math.Abs(sensors[i].Height - height ?? double.MaxValue)));

    /// <summary>The quantity at the nearest level that counts as this one, or null.</summary>
    public Signal? Near(Quantity quantity, double height) => record.Heights(quantity)
        .Where(level => Sensor.AreOneLevel(height, level))
        .OrderBy(level => Math.Abs(level - height))
        .Select(level => At(quantity, level)).FirstOrDefault();

    /// <summary>The quantity from sensors whose height is not known, taken to stand at this one.</summary>
    public Signal? Unplaced(Quantity quantity, double height) => SignalOf(height, Indices(quantity).Where(i => sensors[i].Height is null));

    /// <summary>One sensor, filtered.</summary>
    public Signal Alone(int sensor) => SignalOf(sensors[sensor].Height ?? double.NaN, [sensor])!;

    /// <summary>σ of the speed at a height, from a deviation or an intensity, on the same choice of anemometer as the speed.</summary>
    public Signal? Deviation(double height)
    {
        var pairs = Indices(Quantity.SpeedStd).Concat(Indices(Quantity.Intensity)).Where(i => sensors[i].IsAt(height))
            .Select(i => (Own: i, Anemometer: Sensor.AnemometerOf(sensors, i))).Where(pair => pair.Anemometer >= 0)
            .OrderBy(pair => pair.Anemometer).ToArray();
        Func<int, Reading> Read((int Own, int Anemometer) pair)
        {
            var (own, anemometer, isRelative) = (Filtered(pair.Own), Filtered(pair.Anemometer), sensors[pair.Own].Quantity == Quantity.Intensity);
            return i => (own(i), anemometer(i)) switch
            {
                ({ Exists: true } sigma, { Exists: true } speed) => isRelative ? new(sigma.Value * speed.Value) : sigma,
                var (sigma, speed) => Reading.FirstDrop(sigma, speed),
            };
        }

        return pairs.Length == 0 ? null : new(height, record.Series[pairs[0].Own].Source, [.. pairs.Select(Read)]);
    }

    /// <summary>The heights at which both the speed and its σ were measured.</summary>
    public double[] DeviationHeights() =>
        [.. record.Heights(Quantity.SpeedStd, Quantity.Intensity).Where(height => Deviation(height) is not null)];

    /// <summary>The refusal of a height that has no such sensor, with the heights that do.</summary>
    public ModelRangeException Absent(string what, double height, string key, params Quantity[] quantities)
    {
        string[] unplaced = [.. sensors.Where(s => quantities.Contains(s.Quantity) && s.Height is null).Select(s => $"'{s.Name}'").Take(3)];
        string known = string.Join(", ", record.Heights(quantities).Select(level => FormattableString.Invariant($"{level}")));
        return new(key, FormattableString.Invariant($"no column gives the {what} at {height} m")
            + (known.Length > 0 ? $"; it is measured at {known} m" : "")
            + (unplaced.Length > 0 ? $". No height is given for {string.Join(", ", unplaced)}" : ""));
    }

    private IEnumerable<int> Indices(Quantity quantity) => Enumerable.Range(0, sensors.Length).Where(i => sensors[i].Quantity == quantity);

    private Signal? SignalOf(double height, IEnumerable<int> indices) =>
        indices.ToArray() is [var first, ..] all ? new(height, record.Series[first].Source, [.. all.Select(Filtered)]) : null;

    private Func<int, Reading> Filtered(int index)
    {
        var (sensor, values, filters) = (sensors[index], record.Series[index].Values, settings.Filters);
        var range = filters.RangeOf(sensor.Quantity);
        bool isAnemometer = sensor.Quantity == Quantity.Speed;

        // The boom points into the free wind, so the mast is upwind when the wind comes from the opposite bearing.
        var shadow = filters.ShadowWidth is not { } width || sensor.Quantity == Quantity.Direction ? null
            : sensor.Shadow ?? (isAnemometer && sensor.Boom is { } boom ? Sector.Around(boom + Math.PI, width) : null);
        var vane = shadow is null ? null : Nearest(Quantity.Direction, sensor.Height ?? 0);
        double least = (filters.Availability ?? 0) - 1e-9;
        double[]? availability = isAnemometer && filters.Availability is not null ? AvailabilityOf(index) : null;
        return i => double.IsNaN(values[i]) ? Drop.Missing
            : !range.Contains(values[i]) ? Drop.SensorRange
            : availability?[i] < least ? Drop.LowAvailability
            : vane is not null && shadow.GetValueOrDefault().Contains(vane[i].Value) ? Drop.MastShadow
            : new Reading(values[i]);
    }

    private double[]? AvailabilityOf(int anemometer) =>
        Indices(Quantity.Availability).Where(i => Sensor.AnemometerOf(sensors, i) == anemometer)
            .Select(i => record.Series[i].Values).FirstOrDefault();
}
