namespace LoadSim.Atmosphere;

/// <summary>A low-level jet on a logarithmic profile. Holtslag (2016), equation 6.18, with the P2 term inside the exponential.</summary>
/// <param name="Height">Of the speed's maximum, m.</param>
internal sealed record JetProfile(double Height) : ShearProfile
{
    public const double DefaultP1 = 0.86, DefaultP2 = 2;

    public override string Name => "jet";

    /// <summary>The nearer to 1, the stronger the jet.</summary>
    public double P1 { get; init; } = DefaultP1;

    /// <summary>The larger, the narrower the jet.</summary>
    public double P2 { get; init; } = DefaultP2;

    /// <summary>The speed at the jet's height, m/s. When given, it scales the profile in place of the hub speed.</summary>
    public double? JetSpeed { get; init; }

    /// <summary>What the jet adds to ln(z/z0).</summary>
    public double Excess(double height)
    {
        double s = Math.Log(height / Height);
        return Math.Exp(((P1 - 1) * s) - (P2 * s * s)) / (1 - P1);
    }

    protected override MeanWind Scale(WindConditions conditions)
    {
        Require(Height > (conditions.Surface.Roughness ?? 0) && double.IsFinite(Height), "height", "must be above the surface's roughness");
        Require(P1 < 1, "p1", "must be below 1");
        Require(2 * P2 > (1 - P1) * (1 - P1), "p2", "must be above (1 - p1)²/2, or the profile has no maximum");
        Require(JetSpeed is null or > 0, "jet_speed", "must be above 0");

        double anchor = JetSpeed is null ? conditions.HubHeight : Height;
        var solved =
            SurfaceLayer.Solve(JetSpeed ?? conditions.HubSpeed, conditions.Surface, layer => layer.Logarithm(anchor) + Excess(anchor));
        return new(this, conditions, z => solved.SpeedScale * (solved.Logarithm(z) + Excess(z)))
        {
            FrictionVelocity = solved.FrictionVelocity,
            Roughness = solved.Roughness,
        };
    }
}
