using LoadSim.Atmosphere;
using LoadSim.Sites.Records;

namespace LoadSim.Sites.Methods;

/// <summary>From the wind at one level and the temperature of the surface. Holtslag (2016), equation 2.28.</summary>
/// <param name="Height">Of the anemometer.</param>
internal sealed record BulkRichardson(double Height) : StabilityMethod
{
    public override string Model => "bulk-richardson";
    public override double? SoleHeight => Height;

    public double? TemperatureHeight { get; init; }

    /// <summary>Whether ζ holds at half the height, as in Holtslag (2016).</summary>
    public bool AtHalfHeight { get; init; }

    public override Estimator Prepare(Observations site)
    {
        var anemometer = site.Speed(Height, "height");
        var layer = AirLayer.AboveSurface(site, TemperatureHeight ?? Height, TemperatureHeight is null ? "height" : "temperature_height");
        Reading InverseLength(int record)
        {
            var (speed, (rise, mean)) = (anemometer[record], layer.At(record));
            double number = Air.Gravity * rise.Value * Height / (mean * speed.Value * speed.Value);
            return Reading.FirstDrop(speed, rise) is not Drop.None and var drop ? drop
                : Richardson.InverseLength(number, 10, AtHalfHeight ? Height / 2 : Height, Drop.Calm);
        }

        return new(Height, anemometer.Source, InverseLength) { Assumptions = layer.Assumptions };
    }
}

/// <summary>From wind and temperature at two levels. Fechner (2015), equation 5.4.</summary>
internal sealed record GradientRichardson(double Lower, double Upper) : StabilityMethod
{
    public override string Model => "gradient-richardson";

    public (double Lower, double Upper)? TemperatureHeights { get; init; }

    /// <summary>z′, where the difference across a logarithmic profile equals its gradient.</summary>
    public double EffectiveHeight => (Upper - Lower) / Math.Log(Upper / Lower);

    public override Estimator Prepare(Observations site)
    {
        var (low, high) = (site.Speed(Lower, "heights"), site.Speed(Upper, "heights"));
        var (from, to) = TemperatureHeights ?? (Lower, Upper);
        var layer = AirLayer.Between(site, from, to, TemperatureHeights is null ? "heights" : "temperature_heights");

        // Thermometers at other heights give their rise over the anemometers' layer by the logarithmic profile.
        double span = Math.Log(Upper / Lower) / Math.Log(layer.UpperHeight / layer.LowerHeight), height = EffectiveHeight;
        Reading InverseLength(int record)
        {
            var (below, above, (rise, mean)) = (low[record], high[record], layer.At(record));
            double shear = above.Value - below.Value;
            double number = Air.Gravity * rise.Value * span * (Upper - Lower) / (mean * shear * shear);
            return Reading.FirstDrop(below, above, rise) is not Drop.None and var drop
                ? drop
                : Richardson.InverseLength(number, 1, height, Drop.NoShear);
        }

        return new(Upper, high.Source, InverseLength) { Assumptions = layer.Assumptions };
    }
}

internal static class Richardson
{
    /// <summary>From here on turbulence dies out, and there is no L.</summary>
    public const double Critical = 0.2;

    /// <summary>ζ = c Ri when unstable and c Ri/(1 − 5 Ri) when stable. Unstable air without wind has no number, and is dropped.</summary>
    public static Reading InverseLength(double number, double factor, double height, Drop withoutWind) =>
        number >= Critical ? new Reading(StabilityMethod.TooStable)
        : !double.IsFinite(number) ? withoutWind
        : new Reading(factor * number / (number > 0 ? 1 - number / Critical : 1) / height);
}
