using LoadSim.Numerics;

namespace LoadSim.Atmosphere;

/// <summary>How the mean wind changes with height. Each profile is described in docs/theory/atmosphere.md.</summary>
internal abstract record ShearProfile
{
    /// <summary>As in a case file.</summary>
    public abstract string Name { get; }

    /// <summary>rad/m; positive when the wind turns clockwise with height, seen from above.</summary>
    public double Veer { get; init; }

    /// <summary>Whether <see cref="WindConditions.Zeta"/> has any effect.</summary>
    public virtual bool UsesStability => false;

    /// <summary>Scales the profile to the hub speed.</summary>
    /// <exception cref="ModelRangeException">The profile does not exist in these conditions.</exception>
    public MeanWind Solve(WindConditions conditions)
    {
        Require(conditions.HubSpeed is > 0 and < double.PositiveInfinity, "wind_speed", "must be above 0");
        Require(double.IsFinite(conditions.Zeta), "zeta", "must be a finite number");
        Require(double.IsFinite(Veer), "veer", "must be a finite number");
        Require(
            conditions.Surface.Roughness is not { } roughness || (roughness > 0 && roughness < conditions.HubHeight),
            "roughness",
            "must be above 0 and below the hub height");
        return Scale(conditions);
    }

    protected abstract MeanWind Scale(WindConditions conditions);

    protected static void Require(bool holds, string parameter, string message)
    {
        if (!holds)
        {
            throw new ModelRangeException(parameter, message);
        }
    }
}
