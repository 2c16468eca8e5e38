namespace LoadSim.Atmosphere;

/// <summary>The same speed at every height.</summary>
internal sealed record UniformProfile : ShearProfile
{
    public override string Name => "uniform";

    protected override MeanWind Scale(WindConditions conditions) => new(this, conditions, _ => conditions.HubSpeed);
}

/// <summary>U (z/zh)^α.</summary>
/// <param name="Exponent">α; null for the IEC value of the surface.</param>
internal sealed record PowerLawProfile(double? Exponent = null) : ShearProfile
{
    public const double SeaExponent = 0.14, LandExponent = 0.2;

    public override string Name => "power-law";

    protected override MeanWind Scale(WindConditions conditions)
    {
        double alpha = Exponent ?? (conditions.Surface.IsSea ? SeaExponent : LandExponent);
        Require(alpha is >= -1 and <= 2, "exponent", "must be between -1 and 2");
        return new(this, conditions, z => conditions.HubSpeed * Math.Pow(z / conditions.HubHeight, alpha));
    }
}

/// <summary>u*/κ ln(z/z0).</summary>
internal sealed record LogarithmicProfile : ShearProfile
{
    public override string Name => "logarithmic";

    protected override MeanWind Scale(WindConditions conditions)
    {
        var layer = SurfaceLayer.Neutral(conditions.HubSpeed, conditions.HubHeight, conditions.Surface);
        return new(this, conditions, z => layer.SpeedScale * layer.Logarithm(z))
        {
            FrictionVelocity = layer.FrictionVelocity,
            Roughness = layer.Roughness,
        };
    }
}
