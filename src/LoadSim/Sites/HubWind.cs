using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Sites;

/// <summary>The speed at hub height: measured there, interpolated between two levels, or carried there along the diabatic profile.</summary>
internal sealed class HubWind
{
    /// <summary>The range of ζ that load studies simulate. Air beyond it, or too stable to have an L, is given the nearer end.</summary>
    public const double LeastZeta = -10, MostZeta = 5;

    private static readonly DiabaticProfile Profile = new();

    private readonly SiteSettings settings;
    private readonly Signal[] below;
    private readonly Signal[] above;

    public HubWind(Observations site)
    {
        settings = site.Settings;

        // When the upper levels fail, one far down is no substitute.
        double[] heights = site.Record.Heights(Quantity.Speed);
        double lowest = Math.Min(heights.LastOrDefault(), settings.HubHeight) / 3;
        var levels = heights.Where(height => height >= lowest).Select(height => site.At(Quantity.Speed, height)!).ToArray();
        below = [.. levels.Where(level => level.Height <= settings.HubHeight).Reverse()];
        above = [.. levels.Where(level => level.Height > settings.HubHeight)];
    }

    /// <summary>The highest level, when the hub lies above it.</summary>
    public double? ExtrapolatedFrom => above.Length == 0 && below is [var top, ..] && top.Height < settings.HubHeight ? top.Height : null;

    /// <summary>1/L held to the simulated range at a height. A record without one is neutral.</summary>
    public static double Limit(double inverseLength, double height) =>
        double.IsNaN(inverseLength) ? 0 : Math.Clamp(inverseLength, LeastZeta / height, MostZeta / height);

    /// <summary>The scales of the diabatic profile through a measured speed; NaN where none exists.</summary>
    public static SurfaceLayer Layer(double speed, double height, double inverseLength, Surface surface)
    {
        double correction = Psi(height * inverseLength);
        if (!(speed > 0) || Math.Log(height / surface.RoughnessAt(0.035 * speed)) - correction < 1)
        {
            return new(double.NaN, double.NaN);
        }

        try
        {
            return SurfaceLayer.Solve(speed, surface, layer => layer.Logarithm(height) - correction);
        }
        catch (ModelRangeException)
        {
            return new(double.NaN, double.NaN);
        }
    }

    /// <summary>NaN when no level near enough has a speed.</summary>
    public double At(int record, double inverseLength)
    {
        double hub = settings.HubHeight;
        var low = Nearest(below, record);
        if (low.Height == hub)
        {
            return low.Speed;
        }

        var high = Nearest(above, record);
        if (low.Speed >= 0 && high.Speed >= 0)
        {
            return double.Lerp(low.Speed, high.Speed, Math.Log(hub / low.Height) / Math.Log(high.Height / low.Height));
        }

        var (height, speed) = low.Speed >= 0 ? low : high;
        double limited = Limit(inverseLength, Math.Max(hub, height));
        var layer = Layer(speed, height, limited, settings.Surface);
        return speed == 0 ? 0 : Math.Max(0, layer.SpeedScale * (layer.Logarithm(hub) - Psi(hub * limited)));
    }

    private static double Psi(double zeta) => (zeta < 0 ? Profile.Unstable : Profile.Stable).Psi(zeta);

    private static (double Height, double Speed) Nearest(Signal[] levels, int record)
    {
        foreach (var level in levels)
        {
            if (level[record] is { Exists: true } reading)
            {
                return (level.Height, reading.Value);
            }
        }

        return (double.NaN, double.NaN);
    }
}
