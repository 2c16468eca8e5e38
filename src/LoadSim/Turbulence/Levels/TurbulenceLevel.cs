using LoadSim.Atmosphere;

namespace LoadSim.Turbulence.Levels;

/// <summary>How strong the turbulence is and how long its eddies are. Each level is described in docs/theory/atmosphere.md.</summary>
internal abstract record TurbulenceLevel
{
    /// <summary>As in a case file.</summary>
    public abstract string Name { get; }

    /// <summary>Whether <see cref="WindConditions.Zeta"/> has any effect.</summary>
    public virtual bool UsesStability => false;

    /// <summary>The scales at a height in m, by default the hub's.</summary>
    /// <exception cref="Numerics.ModelRangeException">The level does not exist in this wind.</exception>
    public abstract TurbulenceScales At(MeanWind wind, double? height = null);
}

/// <summary>One component's standard deviation in m/s, and the length scale of its Kaimal spectrum in m.</summary>
internal readonly record struct ComponentScale(double Sigma, double Length);

/// <summary>Along the wind, across it and upwards.</summary>
internal readonly record struct TurbulenceScales(ComponentScale U, ComponentScale V, ComponentScale W)
{
    public ComponentScale this[int component] => component switch { 0 => U, 1 => V, _ => W };
}
