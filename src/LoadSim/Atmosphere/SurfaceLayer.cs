using LoadSim.Numerics;

namespace LoadSim.Atmosphere;

/// <summary>The scales of a profile of the form u*/κ × shape.</summary>
/// <param name="FrictionVelocity">u*, m/s.</param>
/// <param name="Roughness">z0, m.</param>
internal readonly record struct SurfaceLayer(double FrictionVelocity, double Roughness)
{
    private const int MaxPasses = 200;
    private const double Tolerance = 1e-13;

    /// <summary>u*/κ.</summary>
    public double SpeedScale => FrictionVelocity / Air.VonKarman;

    public double Logarithm(double height) => Math.Log(height / Roughness);

    /// <summary>Finds the u*, and at sea the z0, for which u*/κ × shape is the given speed.</summary>
    public static SurfaceLayer Solve(double speed, Surface surface, Func<SurfaceLayer, double> shape)
    {
        // The shape depends on u* only weakly, through z0 and the layer's depth, so substitution converges in a few passes.
        double frictionVelocity = 0.035 * speed;
        for (int pass = 0; pass < MaxPasses && frictionVelocity is > 0 and < double.PositiveInfinity; pass++)
        {
            double next = Air.VonKarman * speed / shape(new(frictionVelocity, surface.RoughnessAt(frictionVelocity)));
            if (Math.Abs(next - frictionVelocity) <= Tolerance * frictionVelocity)
            {
                return new(next, surface.RoughnessAt(next));
            }

            frictionVelocity = next;
        }

        throw new ModelRangeException(
            "shear",
            FormattableString.Invariant(
                $"no friction velocity gives {speed:G4} m/s: the surface is too rough or the air too unstable for this profile"));
    }

    public static SurfaceLayer Neutral(double speed, double height, Surface surface) =>
        Solve(speed, surface, layer => layer.Logarithm(height));
}
