using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Sites.Records;
using MathNet.Numerics.RootFinding;

namespace LoadSim.Sites.Methods;

/// <summary>The L whose profiles pass through the wind and temperature at two levels. Hutschemaekers (2014), equation 2.26.</summary>
internal sealed record TwoLevelProfile(double Lower, double Upper) : StabilityMethod
{
    public override string Model => "profile-two-level";

    public (double Lower, double Upper)? TemperatureHeights { get; init; }

    public override Estimator Prepare(Observations site)
    {
        var (low, high) = (site.Speed(Lower, "heights"), site.Speed(Upper, "heights"));
        var (from, to) = TemperatureHeights ?? (Lower, Upper);
        var layer = AirLayer.Between(site, from, to, TemperatureHeights is null ? "heights" : "temperature_heights");
        var profiles = new FluxProfiles(Lower, Upper, layer.LowerHeight, layer.UpperHeight);
        Reading InverseLength(int record)
        {
            var (below, above, (rise, mean)) = (low[record], high[record], layer.At(record));
            double shear = above.Value - below.Value;
            if (Reading.FirstDrop(below, above, rise) is not Drop.None and var drop)
            {
                return drop;
            }

            // No profile of this family falls with height. In stable air that is the sign of layers that no longer mix.
            return shear > 0 ? profiles.Solve(shear, rise.Value / mean, Drop.NoShear) : rise.Value > 0 ? new Reading(TooStable) : Drop.NoShear;
        }

        return new(Upper, high.Source, InverseLength) { Assumptions = layer.Assumptions };
    }
}

/// <summary>The same between the roughness length and one level. Hutschemaekers (2014), equations 7.1 to 7.4.</summary>
internal sealed record SurfaceProfile(double Height) : StabilityMethod
{
    private const int MostPasses = 20;

    public override string Model => "profile-surface";
    public override double? SoleHeight => Height;

    public double? TemperatureHeight { get; init; }

    public override Estimator Prepare(Observations site)
    {
        var anemometer = site.Speed(Height, "height");
        var layer = AirLayer.AboveSurface(site, TemperatureHeight ?? Height, TemperatureHeight is null ? "height" : "temperature_height");
        var surface = site.Settings.Surface;
        double lowest = Math.Min(Height, layer.UpperHeight);
        if (surface.Roughness >= lowest / 2)
        {
            throw new ModelRangeException("height", "the sensors must stand above twice the surface's roughness length");
        }

        Reading InverseLength(int record)
        {
            var (speed, (rise, mean)) = (anemometer[record], layer.At(record));
            Reading solved = Reading.FirstDrop(speed, rise) is not Drop.None and var drop ? drop
                : speed.Value > 0 ? new Reading(0) : rise.Value > 0 ? new Reading(TooStable) : Drop.Calm;

            // At sea the roughness follows u*, which follows L; the loop is a contraction, as u* depends only on the roughness's logarithm.
            double roughness = surface.RoughnessAt(0.035 * speed.Value), before = 0;
            for (int pass = 0; pass < MostPasses && double.IsFinite(solved.Value) && Math.Abs(roughness - before) > 1e-3 * roughness; pass++)
            {
                before = Math.Clamp(roughness, 1e-12, lowest / 2);
                var profiles = new FluxProfiles(before, Height, Math.Max(before, layer.LowerHeight), layer.UpperHeight);
                solved = profiles.Solve(speed.Value, rise.Value / mean, Drop.Calm);
                roughness = surface.RoughnessAt(Air.VonKarman * speed.Value / profiles.Momentum(solved.Value));
            }

            return solved;
        }

        return new(Height, anemometer.Source, InverseLength) { Assumptions = layer.Assumptions };
    }
}

/// <summary>Monin-Obukhov profiles of wind and temperature, each between two heights.</summary>
internal readonly record struct FluxProfiles(double WindLower, double WindUpper, double HeatLower, double HeatUpper)
{
    private const double Gamma = 16;

    /// <summary>The stable correction is linear up to this ζ, and Holtslag's beyond.</summary>
    private const double LinearLimit = 0.5;

    /// <summary>No turbulence lives beyond this ζ at the upper level.</summary>
    private const double MostStable = 100;

    private const double MostUnstable = -1e6;

    private static readonly BusingerDyer NearNeutral = new(Gamma, Beta: 5);
    private static readonly Holtslag VeryStable = new();

    public static double PsiMomentum(double zeta) => zeta <= LinearLimit ? NearNeutral.Psi(zeta) : VeryStable.Psi(zeta);

    public static double PsiHeat(double zeta) => zeta < 0 ? 2 * Math.Log((1 + Math.Sqrt(1 - Gamma * zeta)) / 2) : PsiMomentum(zeta);

    /// <summary>κ ΔU/u*.</summary>
    public double Momentum(double inverseLength) =>
        Math.Log(WindUpper / WindLower) - PsiMomentum(WindUpper * inverseLength) + PsiMomentum(WindLower * inverseLength);

    /// <summary>κ Δθv/θ*.</summary>
    public double Heat(double inverseLength) =>
        Math.Log(HeatUpper / HeatLower) - PsiHeat(HeatUpper * inverseLength) + PsiHeat(HeatLower * inverseLength);

    /// <summary>
    /// Solves 1/L = κ g θ*/(θv u*²), which is (1/L) Heat/Momentum² = g Δθv/(θv ΔU²). The root is bracketed, because repeated
    /// substitution crawls in stable air.
    /// </summary>
    /// <param name="shear">ΔU, above 0.</param>
    /// <param name="relativeRise">Δθv/θv.</param>
    /// <param name="withoutWind">The reason to give when the wind is too weak for any unstable profile.</param>
    public Reading Solve(double shear, double relativeRise, Drop withoutWind)
    {
        var profiles = this;
        double target = Air.Gravity * relativeRise / (shear * shear), sign = Math.Sign(relativeRise);
        double Excess(double size) => size * profiles.Heat(sign * size) / Math.Pow(profiles.Momentum(sign * size), 2) / Math.Abs(target) - 1;
        double limit = Math.Abs(sign > 0 ? MostStable : MostUnstable) / WindUpper;

        // Where the stable correction changes form it jumps, and two lengths can fit. Stopping at each jump finds the longer one first.
        ReadOnlySpan<double> jumps = sign < 0
            ? []
            : [LinearLimit / WindUpper, LinearLimit / HeatUpper, LinearLimit / WindLower, LinearLimit / HeatLower];
        double low = 0, next = 1.25 * Math.Abs(target) * Math.Pow(Momentum(0), 2) / Heat(0);
        while (low < limit && next > 0)
        {
            double high = Math.Min(next, limit);
            foreach (double jump in jumps)
            {
                high = jump * (1 - 1e-12) > low ? Math.Min(high, jump * (1 - 1e-12)) : high;
            }

            if (Excess(high) >= 0)
            {
                // A target inside a jump has no exact root, and gets the jump itself.
                double scale = high;
                bool found = Brent.TryFindRoot(share => Excess(share * scale), low / high, 1, 1e-7, 60, out double root);
                return new(sign * high * (found || (root * high >= low && root <= 1) ? root : 1));
            }

            (low, next) = (high, 2 * high);
        }

        return next == 0 ? new Reading(0) : sign > 0 ? new Reading(StabilityMethod.TooStable) : withoutWind;
    }
}
