namespace LoadSim.Atmosphere;

/// <summary>A profile scaled to one case. The wind at the hub blows along x.</summary>
internal sealed class MeanWind(ShearProfile profile, WindConditions conditions, Func<double, double> speed)
{
    private const int DiscStrips = 200;

    public ShearProfile Profile { get; } = profile;
    public WindConditions Conditions { get; } = conditions;

    /// <summary>u* in m/s, where the profile is scaled by one.</summary>
    public double? FrictionVelocity { get; init; }

    /// <summary>z0 in m, where the profile uses one.</summary>
    public double? Roughness { get; init; }

    /// <summary>The boundary layer's depth in m, where the profile has one.</summary>
    public double? Depth { get; init; }

    /// <summary>The <see cref="RangeFlags"/> that apply: the case runs, but outside what the model was made for.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    /// <summary>The profile's own turn from the hub's direction, clockwise, before any linear veer.</summary>
    public Func<double, double>? Turn { get; init; }

    /// <summary>The requested speed, unless a jet was scaled to its own.</summary>
    public double HubSpeed => Speed(Conditions.HubHeight);

    /// <summary>The disc mean of (U(z)/U)³: the flux of kinetic energy over that of uniform wind. Holtslag (2016), equation 6.27.</summary>
    public double EnergyFlux
    {
        get
        {
            // Strips at z = zh + R cos θ have the area 2 R² sin²θ dθ, which takes the square root out of the integrand.
            double hubSpeed = HubSpeed, sum = 0;
            for (int i = 0; i < DiscStrips; i++)
            {
                var (sin, cos) = Math.SinCos(Math.PI * (i + 0.5) / DiscStrips);
                double ratio = Speed(Conditions.HubHeight + (Conditions.RotorRadius * cos)) / hubSpeed;
                sum += sin * sin * ratio * ratio * ratio;
            }

            return 2 * sum / DiscStrips;
        }
    }

    /// <summary>m/s; 0 at the surface and wherever the formula would blow backwards.</summary>
    public double Speed(double height) => height > 0 ? Math.Max(0, speed(height)) : 0;

    /// <summary>Positive about z, towards +y; 0 at the hub.</summary>
    public double Direction(double height) => (Profile.Veer * (Conditions.HubHeight - height)) - (Turn?.Invoke(height) ?? 0);

    public (double U, double V) Components(double height)
    {
        var (sin, cos) = Math.SinCos(Direction(height));
        double magnitude = Speed(height);
        return (magnitude * cos, magnitude * sin);
    }
}

/// <summary>The ways in which a case can leave its profile's range, as they stand in the result tables.</summary>
internal static class RangeFlags
{
    public const string AboveBoundaryLayer = "rotor-above-boundary-layer";
    public const string BeyondCorrection = "zeta-beyond-correction";
    public const string BeyondTable = "rotor-beyond-profile-table";

    public static IEnumerable<string> If(bool applies, string flag) => applies ? [flag] : [];
}
