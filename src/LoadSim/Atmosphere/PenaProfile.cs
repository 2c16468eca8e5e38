namespace LoadSim.Atmosphere;

/// <summary>u*/κ [ln(z/z0) − Ψm(z/L)(1 − z/2h)]: the correction fades towards the layer's top. Fechner (2015), equation 3.9.</summary>
internal sealed record PenaProfile : ShearProfile
{
    public override string Name => "pena";
    public override bool UsesStability => true;

    /// <summary>h in m; null for the rule of <see cref="BoundaryLayerProfile"/>.</summary>
    public double? Depth { get; init; }

    public StabilityCorrection Unstable { get; init; } = new BusingerDyer();
    public StabilityCorrection Stable { get; init; } = new BusingerDyer();

    protected override MeanWind Scale(WindConditions conditions)
    {
        Require(Depth is null or (> 0 and < double.PositiveInfinity), "depth", "must be above 0");
        var correction = StabilityCorrection.Choose(Unstable, Stable, conditions.Zeta);
        double DepthOf(SurfaceLayer layer) => Depth ?? BoundaryLayerProfile.DepthOf(layer, conditions);
        double Shape(SurfaceLayer layer, double height)
        {
            double h = DepthOf(layer), z = Math.Min(height, h);
            return layer.Logarithm(z) - (correction.Psi(z * conditions.InverseObukhovLength) * (1 - (z / (2 * h))));
        }

        var solved = SurfaceLayer.Solve(conditions.HubSpeed, conditions.Surface, layer => Shape(layer, conditions.HubHeight));
        return new(this, conditions, z => solved.SpeedScale * Shape(solved, z))
        {
            FrictionVelocity = solved.FrictionVelocity,
            Roughness = solved.Roughness,
            Depth = DepthOf(solved),
            Flags =
            [
                .. RangeFlags.If(conditions.RotorTop > DepthOf(solved), RangeFlags.AboveBoundaryLayer),
                .. RangeFlags.If(!correction.IsTrustedAt(conditions.Zeta), RangeFlags.BeyondCorrection),
            ],
        };
    }
}
