using LoadSim.Numerics;
using LoadSim.Sites.Records;
using MathNet.Numerics.Statistics;

namespace LoadSim.Sites.Methods;

/// <summary>The air between two thermometers, or between the surface and one: its θv and the rise of θv across it.</summary>
internal sealed class AirLayer
{
    /// <summary>The mean relative humidity near the surface of the oceans.</summary>
    public const double MarineHumidity = 0.8;

    /// <summary>On land, a thermometer up to this height may stand in for the surface's, m.</summary>
    private const double NearGround = 5;

    private readonly Level lower;
    private readonly Level upper;

    private AirLayer(Level lower, Level upper, IReadOnlyList<string> assumptions) =>
        (this.lower, this.upper, Assumptions) = (lower, upper, assumptions);

    public double LowerHeight => lower.Thermometer.Height;

    public double UpperHeight => upper.Thermometer.Height;

    /// <summary>What was not measured, and what stands in for it.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    public static AirLayer Between(Observations site, double lowerHeight, double upperHeight, string key)
    {
        Signal Thermometer(double height) =>
            site.Near(Quantity.Temperature, height) ?? throw NoThermometer(site, height, key, "temperature_heights");
        var (low, high) = (Thermometer(lowerHeight), Thermometer(upperHeight));
        if (low.Height >= high.Height)
        {
            throw new ModelRangeException(
                key, FormattableString.Invariant($"both levels share the thermometer at {low.Height} m; two are needed"));
        }

        var (below, above) = (Level.Of(site, low, site.Near), Level.Of(site, high, site.Near));
        bool isMoist = below.VapourPressure is not null && above.VapourPressure is not null;
        return new(below, above, isMoist ? [] : ["Humidity is not measured at both levels, so its gradient is left out of the buoyancy."]);
    }

    public static AirLayer AboveSurface(Observations site, double height, string key)
    {
        var thermometer = site.Near(Quantity.Temperature, height) ?? site.Unplaced(Quantity.Temperature, height)
            ?? throw NoThermometer(site, height, key, "temperature_height");
        var air = Level.Of(site, thermometer, (quantity, level) => site.Near(quantity, level) ?? site.Unplaced(quantity, level));
        var surface = site.Nearest(Quantity.SurfaceTemperature, 0);
        if (site.Settings.Surface.IsSea && surface is not null)
        {
            return OverSea(site, surface, air);
        }

        // The moisture of the ground is not known, so it is given that of the air.
        if (surface is not null)
        {
            return new(new(surface, null, air.Pressure), air, []);
        }

        double lowest = site.Record.Heights(Quantity.Temperature).FirstOrDefault(double.PositiveInfinity);
        return !site.Settings.Surface.IsSea && lowest <= Math.Min(NearGround, thermometer.Height / 4)
            ? new(Level.Of(site, site.At(Quantity.Temperature, lowest)!, site.Near), air, [FormattableString.Invariant(
                $"No surface temperature is measured. The air at {lowest} m stands in for it, which understates both stable and unstable air.")])
            : throw new ModelRangeException("model", "this method needs a column with 'quantity: surface-temperature'");
    }

    /// <summary>θv of the upper level less that of the lower, and their mean.</summary>
    public (Reading Rise, double Mean) At(int record)
    {
        var (low, high) = (lower.Thermometer[record], upper.Thermometer[record]);
        if (Reading.FirstDrop(low, high) is not Drop.None and var drop)
        {
            return (drop, double.NaN);
        }

        // Moisture at one level and none at the other would pass for a gradient of a kelvin or more.
        var (lowMoisture, highMoisture) = (lower.MixingRatio(record, low.Value), upper.MixingRatio(record, high.Value));
        double shared = double.IsNaN(highMoisture) ? (double.IsNaN(lowMoisture) ? 0 : lowMoisture) : highMoisture;
        bool both = !double.IsNaN(lowMoisture + highMoisture);
        double below = MoistAir.VirtualPotentialTemperature(low.Value, LowerHeight, both ? lowMoisture : shared);
        double above = MoistAir.VirtualPotentialTemperature(high.Value, UpperHeight, shared);
        return (new(above - below), (above + below) / 2);
    }

    // The air at the sea's surface is saturated, so the air above needs a humidity in every record.
    private static AirLayer OverSea(Observations site, Signal sea, Level air)
    {
        double Humidity(int i) =>
            (air.VapourPressure?.Invoke(i, air.Thermometer[i].Value) ?? double.NaN) / MoistAir.SaturationPressure(air.Thermometer[i].Value);
        double[] all = [.. Enumerable.Range(0, site.Count).Where(i => air.Thermometer[i].Exists).Select(Humidity)];
        double[] measured = [.. all.Where(double.IsFinite)];
        double usual = site.Settings.AssumedHumidity ?? (measured.Length > 0 ? ArrayStatistics.MedianInplace(measured) : MarineHumidity);
        string basis = site.Settings.AssumedHumidity is not null ? "as the site file says"
            : measured.Length > 0 ? "the median of the others" : "the mean over the oceans; 'assumed_humidity' sets another";
        var filled = air with
        {
            VapourPressure = (i, temperature) =>
                air.VapourPressure?.Invoke(i, temperature) is >= 0 and var known ? known : usual * MoistAir.SaturationPressure(temperature),
        };
        string[] assumptions = measured.Length == all.Length ? [] :
            [FormattableString.Invariant(
                $"{all.Length - measured.Length:N0} records have no humidity, and are given {100 * usual:F0} %, {basis}.")];
        return new(new(sea, (_, temperature) => MoistAir.SaturationPressure(temperature), Level.Barometer(site, 0)), filled, assumptions);
    }

    private static ModelRangeException NoThermometer(Observations site, double height, string key, string otherKey) =>
        new(key, $"{site.Absent("air temperature", height, key, Quantity.Temperature).Message}. '{otherKey}' names other levels for it");

    /// <summary>A thermometer, the vapour pressure beside it from the record and its temperature (NaN where unknown), and the pressure.</summary>
    private sealed record Level(Signal Thermometer, Func<int, double, double>? VapourPressure, Func<int, double> Pressure)
    {
        public static Level Of(Observations site, Signal thermometer, Func<Quantity, double, Signal?> find)
        {
            var (humidity, dewPoint) = (find(Quantity.Humidity, thermometer.Height), find(Quantity.DewPoint, thermometer.Height));
            double Vapour(int i, double temperature) => humidity?[i] is { Exists: true } relative
                ? Math.Min(1, relative.Value) * MoistAir.SaturationPressure(temperature)
                : MoistAir.SaturationPressure(Math.Min(dewPoint?[i].Value ?? double.NaN, temperature));
            return new(thermometer, (humidity ?? dewPoint) is null ? null : Vapour, Barometer(site, thermometer.Height));
        }

        /// <summary>One barometer serves every level, so that the offset between two of them cannot pass for a gradient.</summary>
        public static Func<int, double> Barometer(Observations site, double height)
        {
            double mounted = site.Record.Heights(Quantity.Pressure).FirstOrDefault();
            var barometer = site.At(Quantity.Pressure, mounted) ?? site.Unplaced(Quantity.Pressure, 0);
            double standard = MoistAir.StandardPressure(site.Settings.Elevation + height), fall = MoistAir.PressureAbove(1, height - mounted);
            return i => barometer?[i] is { Exists: true } pressure ? pressure.Value * fall : standard;
        }

        public double MixingRatio(int record, double temperature) =>
            VapourPressure is null ? double.NaN : MoistAir.MixingRatio(VapourPressure(record, temperature), Pressure(record));
    }
}
