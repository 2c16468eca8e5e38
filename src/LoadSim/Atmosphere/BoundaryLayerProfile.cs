using LoadSim.Numerics;

namespace LoadSim.Atmosphere;

/// <summary>
/// The profile through the whole boundary layer, meeting the geostrophic wind at its top. Holtslag (2016), equation 3.19.
/// The thesis stops at the top; above it the speed is held.
/// </summary>
internal sealed record BoundaryLayerProfile : ShearProfile
{
    /// <summary>The power with which the stress falls towards the top.</summary>
    private const double P = 1.5;

    /// <summary>Nearer the equator the Coriolis force no longer sets the depth.</summary>
    private const double LeastLatitude = 5 * Units.Degree;

    private static readonly FreeConvection Convection = new();
    private static readonly BusingerDyer Linear = new();

    public override string Name => "boundary-layer";
    public override bool UsesStability => true;

    /// <summary>h = c u*/|fc|.</summary>
    public static double DepthOf(SurfaceLayer layer, WindConditions conditions)
    {
        Require(conditions.Latitude is not null, "latitude", "the depth of the boundary layer needs the climate's latitude");
        double latitude = conditions.Latitude.GetValueOrDefault();
        Require(Math.Abs(latitude) >= LeastLatitude, "latitude", "the depth of the boundary layer is not defined within 5° of the equator");
        return DepthFactor(conditions.InverseObukhovLength) * layer.FrictionVelocity / Air.Coriolis(latitude);
    }

    protected override MeanWind Scale(WindConditions conditions)
    {
        var solved = SurfaceLayer.Solve(conditions.HubSpeed, conditions.Surface, layer => Shape(layer, conditions, conditions.HubHeight));
        double depth = DepthOf(solved, conditions);
        return new(this, conditions, z => solved.SpeedScale * Shape(solved, conditions, z))
        {
            FrictionVelocity = solved.FrictionVelocity,
            Roughness = solved.Roughness,
            Depth = depth,
            Flags = [.. RangeFlags.If(conditions.RotorTop > depth, RangeFlags.AboveBoundaryLayer)],
        };
    }

    private static double DepthFactor(double inverseLength) =>
        inverseLength >= 0 ? 0.04 + (0.05 / (1 + (200 * inverseLength))) : 0.17 - (0.08 / Math.Pow(1 - (50 * inverseLength), 3));

    private static double Shape(SurfaceLayer layer, WindConditions conditions, double height)
    {
        double inverseLength = conditions.InverseObukhovLength, z0 = layer.Roughness;
        double h = DepthOf(layer, conditions), z = Math.Min(height, h), eta = z / h, blend = eta * (2 - eta);

        // A and B are the constants of the geostrophic drag law.
        double a = 2 * Air.VonKarman / DepthFactor(inverseLength), b, upsilon = 0;
        if (inverseLength >= 0)
        {
            b = ((P + 1) / P) + ((P - 1) / (2 * P) * Linear.Psi(h * inverseLength)) - Linear.Psi(z0 * inverseLength);
        }
        else
        {
            double atSurface = Convection.Psi(z0 * inverseLength);
            double psiTop = Convection.Psi(h * inverseLength) - atSurface, psi = Convection.Psi(z * inverseLength) - atSurface;
            double qTop = Q(h, z0, inverseLength);
            b = (1.5 * (P + 1) / P * qTop) + psiTop;
            upsilon = (blend * psiTop) - psi + (1.5 * eta * (((2 - eta) * qTop) - Q(z, z0, inverseLength))) - (eta * (1 - eta));
        }

        double omega = blend * (double.Hypot(layer.Logarithm(h) - b, a) - layer.Logarithm(h));
        return layer.Logarithm(z) + upsilon + omega;
    }

    /// <summary>(x² − x0²)/(x³ − 1), with the factor that vanishes in neutral air cancelled.</summary>
    private static double Q(double z, double z0, double inverseLength)
    {
        double x = Math.Cbrt(1 - (Convection.Gamma * z * inverseLength)), x0 = Math.Cbrt(1 - (Convection.Gamma * z0 * inverseLength));
        return (1 - (z0 / z)) * (x + x0) / ((x * x) + (x * x0) + (x0 * x0));
    }
}
