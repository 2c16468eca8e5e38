namespace LoadSim.Atmosphere;

/// <summary>A power law whose exponent follows from the roughness and a stability class. Fechner (2015), equation 3.10.</summary>
/// <param name="Class">Null to take the class from the Obukhov length, by the scheme of five.</param>
internal sealed record SmedmanProfile(SmedmanClass? Class = null) : ShearProfile
{
    public override string Name => "smedman";
    public override bool UsesStability => Class is null;

    public static double Exponent(SmedmanClass stability, double roughness)
    {
        var (c0, c1) = stability switch
        {
            SmedmanClass.Unstable => (0.18, 0.13),
            SmedmanClass.Neutral => (0.30, 0.17),
            SmedmanClass.WeaklyStable => (0.52, 0.20),
            SmedmanClass.Stable => (0.80, 0.25),
            _ => (1.03, 0.31),
        };
        double decades = Math.Log10(roughness);
        return c0 + (c1 * decades) + (0.03 * decades * decades);
    }

    protected override MeanWind Scale(WindConditions conditions)
    {
        double roughness = SurfaceLayer.Neutral(conditions.HubSpeed, conditions.HubHeight, conditions.Surface).Roughness;
        double alpha = Exponent(Class ?? ClassOf(conditions.InverseObukhovLength), roughness);
        return new(this, conditions, z => conditions.HubSpeed * Math.Pow(z / conditions.HubHeight, alpha)) { Roughness = roughness };
    }

    private static SmedmanClass ClassOf(double inverseLength) => ClassScheme.Five.Classify(inverseLength)?.Name switch
    {
        "very-stable" => SmedmanClass.VeryStable,
        "stable" => SmedmanClass.Stable,
        "neutral" => SmedmanClass.Neutral,
        _ => SmedmanClass.Unstable,
    };
}

internal enum SmedmanClass
{
    Unstable,
    Neutral,
    WeaklyStable,
    Stable,
    VeryStable,
}
