using LoadSim.Atmosphere;
using LoadSim.Turbulence;

namespace LoadSim.Simulation;

/// <summary>The wind of one case: a mean profile, changed by a gust, plus a scaled field, all tilted by the inclination.</summary>
internal sealed record Inflow
{
    /// <summary>
    /// The mean wind along x and y at a height above 0. Null when the field holds the whole wind, as a replayed file does.
    /// </summary>
    public Func<double, (double U, double V)>? Mean { get; init; }

    /// <summary>Null for no turbulence.</summary>
    public WindField? Field { get; init; }

    /// <summary>Multiplies the field's components, so that cases which differ only in level share one field.</summary>
    public (double U, double V, double W) Scale { get; init; } = (1, 1, 1);

    /// <summary>The change at each time of the run.</summary>
    public Func<double, WindChange>? Gust { get; init; }

    /// <summary>Positive for rising flow.</summary>
    public double Inclination { get; init; }

    public double AirDensity { get; init; } = 1.225;
}
