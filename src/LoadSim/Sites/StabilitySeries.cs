using LoadSim.Atmosphere;
using LoadSim.Sites.Methods;
using LoadSim.Sites.Records;

namespace LoadSim.Sites;

/// <summary>What one method makes of every record of a site.</summary>
/// <param name="Name">The user's name for the method.</param>
/// <param name="Estimator">The method at this site.</param>
/// <param name="Unfiltered">1/L before the stationarity and surface-layer filters; NaN where there is none, and +∞ when too stable.</param>
/// <param name="Drops">Why a record is not used.</param>
/// <param name="HubSpeeds">Also of dropped records; NaN where unknown.</param>
internal sealed record StabilitySeries(string Name, Estimator Estimator, double[] Unfiltered, Drop[] Drops, double[] HubSpeeds)
{
    /// <summary>The surface layer is a tenth of a boundary layer 0.15 u*/fc deep. Hutschemaekers (2014).</summary>
    private const double DepthFactor = 0.1 * 0.15;

    /// <summary>A change that the file writes as exactly the limit passes, whatever its binary rounding.</summary>
    private const double Rounding = 1e-9;

    public int Count => Drops.Length;

    /// <summary>The records that are used.</summary>
    public IEnumerable<int> Kept => Enumerable.Range(0, Count).Where(record => Drops[record] == Drop.None);

    public static StabilitySeries Of(string name, Estimator estimator, Observations site, CancellationToken cancellation = default)
    {
        var series = new StabilitySeries(name, estimator, new double[site.Count], new Drop[site.Count], new double[site.Count]);
        var hub = new HubWind(site);
        var (changes, tooHigh) = (Changes(site, estimator.Height), AboveSurfaceLayer(site, estimator.Height));
        Parallel.For(0, site.Count, new ParallelOptions { CancellationToken = cancellation }, record =>
        {
            var estimate = estimator.InverseLength(record);
            series.Unfiltered[record] = estimate.Value;
            series.HubSpeeds[record] = hub.At(record, estimate.Value);
            series.Drops[record] = !estimate.Exists ? estimate.Drop
                : changes(record) ? Drop.NotStationary
                : tooHigh(record, estimate.Value) ? Drop.AboveSurfaceLayer
                : Drop.None;
        });
        return series;
    }

    /// <summary>1/L of a record that is used, and otherwise NaN.</summary>
    public double InverseLength(int record) => Drops[record] == Drop.None ? Unfiltered[record] : double.NaN;

    /// <summary>Whether a record differs too much from the one just before it. One after a gap has nothing to differ from.</summary>
    private static Func<int, bool> Changes(Observations site, double height)
    {
        if (site.Settings.Filters.Stationarity is not { } limits)
        {
            return _ => false;
        }

        // Each test keeps to one level, so that a failed sensor's stand-in is not taken for a change.
        Signal? Level(Quantity quantity) => site.Record.Heights(quantity) is { Length: > 0 } heights
            ? site.At(quantity, heights.MinBy(level => Math.Abs(level - height)))
            : site.Unplaced(quantity, height);
        var (speed, vane) = (Level(Quantity.Speed), Level(Quantity.Direction));
        var thermometer = site.Near(Quantity.Temperature, height) ?? site.Unplaced(Quantity.Temperature, height) ?? Level(Quantity.Temperature);
        double warming = limits.Temperature ?? (site.Settings.Surface.IsSea ? 0.2 : 0.5);
        return i => site.Record.Continues(i)
            && ((speed is not null && Math.Abs(speed[i].Value - speed[i - 1].Value) > limits.Speed * speed[i - 1].Value + Rounding)
                || (vane is not null && Sector.Between(vane[i].Value, vane[i - 1].Value) > limits.Direction + Rounding)
                || (thermometer is not null && Math.Abs(thermometer[i].Value - thermometer[i - 1].Value) > warming + Rounding));
    }

    private static Func<int, double, bool> AboveSurfaceLayer(Observations site, double height)
    {
        if (site.Settings is not { Filters.SurfaceLayer: true, Latitude: { } latitude }
            || site.Record.Heights(Quantity.Speed) is not [_, ..] heights)
        {
            return (_, _) => false;
        }

        var speed = site.At(Quantity.Speed, heights.MinBy(level => Math.Abs(level - height)))!;
        return (i, inverseLength) => speed[i].Value == 0 || height * Air.Coriolis(latitude) > DepthFactor
            * HubWind.Layer(speed[i].Value, speed.Height, HubWind.Limit(inverseLength, speed.Height), site.Settings.Surface).FrictionVelocity;
    }
}
