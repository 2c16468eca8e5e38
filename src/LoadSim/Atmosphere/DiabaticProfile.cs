namespace LoadSim.Atmosphere;

/// <summary>u*/κ [ln(z/z0) − Ψm(z/L)]: Monin-Obukhov similarity. Holtslag (2016), equation 5.4.</summary>
internal sealed record DiabaticProfile : ShearProfile
{
    public override string Name => "diabatic";
    public override bool UsesStability => true;
    public StabilityCorrection Unstable { get; init; } = new FreeConvection();
    public StabilityCorrection Stable { get; init; } = new Holtslag();

    protected override MeanWind Scale(WindConditions conditions)
    {
        var correction = StabilityCorrection.Choose(Unstable, Stable, conditions.Zeta);
        double Shape(SurfaceLayer layer, double z) => layer.Logarithm(z) - correction.Psi(z * conditions.InverseObukhovLength);

        var solved = SurfaceLayer.Solve(conditions.HubSpeed, conditions.Surface, layer => Shape(layer, conditions.HubHeight));
        return new(this, conditions, z => solved.SpeedScale * Shape(solved, z))
        {
            FrictionVelocity = solved.FrictionVelocity,
            Roughness = solved.Roughness,
            Flags = [.. RangeFlags.If(!correction.IsTrustedAt(conditions.Zeta), RangeFlags.BeyondCorrection)],
        };
    }
}
