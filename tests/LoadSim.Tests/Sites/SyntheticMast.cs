using System.Globalization;
using System.Text;
using static System.Math;

namespace LoadSim.Tests.Sites;

/// <summary>Synthetic air with a known Obukhov length, from the published profiles written out anew, without the product's code.</summary>
/// <param name="FrictionVelocity">m/s.</param>
/// <param name="InverseLength">1/m.</param>
/// <param name="Roughness">m.</param>
/// <param name="SurfaceTheta">θv at the roughness length, K.</param>
internal sealed record SyntheticAir(double FrictionVelocity, double InverseLength, double Roughness = 0.03, double SurfaceTheta = 288)
{
    /// <summary>The layer whose mean θv stands in the definition of L; by default the surface.</summary>
    public (double Lower, double Upper)? Layer { get; init; }

    public double Speed(double z) => FrictionVelocity / 0.4 * Shape(z, heat: false);

    public double Theta(double z)
    {
        // θ*/κ is this share of the layer's mean θv.
        double share = FrictionVelocity * FrictionVelocity * InverseLength / (0.4 * 9.81) / 0.4;
        double mean = SurfaceTheta / (1 - (Layer is var (lower, upper) ? share * (Shape(lower, heat: true) + Shape(upper, heat: true)) / 2 : 0));
        return SurfaceTheta + (mean * share * Shape(z, heat: true));
    }

    /// <summary>Of dry air.</summary>
    public double Celsius(double z) => Theta(z) - (0.0098 * z) - 273.15;

    private double Shape(double z, bool heat) => Log(z / Roughness) - Psi(z, heat) + Psi(Roughness, heat);

    private double Psi(double z, bool heat)
    {
        double zeta = z * InverseLength, x = Pow(1 - (16 * Min(zeta, 0)), 0.25);
        return zeta > 0.5 ? -zeta - (2.0 / 3 * (zeta - (5 / 0.35)) * Exp(-0.35 * zeta)) - (2.0 / 3 * 5 / 0.35)
            : zeta >= 0 ? -5 * zeta
            : heat ? 2 * Log((1 + (x * x)) / 2)
            : (2 * Log((1 + x) / 2)) + Log((1 + (x * x)) / 2) - (2 * Atan(x)) + (PI / 2);
    }
}

internal static class SyntheticMast
{
    private static readonly double[] Levels = [10, 40, 80, 120, 160, 200];

    public static DateTime Start { get; } = new(2021, 6, 1);

    /// <summary>A table with a row every ten minutes.</summary>
    public static string Table(string header, IEnumerable<double[]> rows) => $"time,{header}\n" + string.Concat(rows.Select((row, i) =>
        string.Create(CultureInfo.InvariantCulture,
            $"{Start.AddMinutes(10 * i):s}Z,{string.Join(',', row.Select(v => v.ToString(CultureInfo.InvariantCulture)))}\n")));

    /// <summary>
    /// The record of cases/site: the 15th of each month, heated by day and cooled by night, with a jet on light-wind nights and
    /// a little noise on every sensor.
    /// </summary>
    public static string Example()
    {
        var random = new Random(7);
        double Noise(double size) => size * Sqrt(12) * (random.NextDouble() - 0.5);
        var text = new StringBuilder("Synthetic mast: made from Monin-Obukhov profiles with a known L. Nothing here was measured.\n")
            .AppendJoin(',', ["time", .. Levels.Select(z => FormattableString.Invariant($"speed_{z}m")), "sigma_80m", "direction_80m",
                "temp_10m", "temp_40m", "temp_80m", "ground", "L"])
            .Append('\n');
        double[] winds = [0.8, 0.62, 0.52, 0.4, 0.3, 0.22, 0.26, 0.2, 0.34, 0.45, 0.56, 0.7];
        for (int month = 1; month <= 12; month++)
        {
            double summer = -Cos(2 * PI * (month - 1) / 12);
            for (int step = 0; step < 144; step++)
            {
                double sun = -Cos(2 * PI * step / 144),
                frictionVelocity = winds[month - 1] * (1 + (0.2 * sun) + (0.12 * Sin((step / 9.0) + month)));
                double heatFlux = sun > 0 ? (0.09 + (0.05 * summer)) * sun : 0.08 * frictionVelocity * sun;
                double inverseLength = -0.4 * 9.81 * heatFlux / (283 * Pow(frictionVelocity, 3));
                var shape = new SyntheticAir(frictionVelocity, inverseLength, SurfaceTheta: 283);
                var air = shape with { SurfaceTheta = 283 + (7 * summer) + (2.5 * sun) - (shape.Theta(40) - 283) };
                double jetHeight = month % 2 == 0 ? 80 : 120, zeta = Clamp(80 * inverseLength, -10, 5);
                double Jet(double z) => Log(z / 0.03) + (Exp((-0.1 * Log(z / jetHeight)) - (4 * Pow(Log(z / jetHeight), 2))) / 0.1);
                double Speed(double z) => z > 40 && inverseLength > 0.02 ? air.Speed(jetHeight) * Jet(z) / Jet(jetHeight) : air.Speed(z);
                double sigma = 2.2 * frictionVelocity * (zeta < 0 ? Cbrt(1 - (0.4 * zeta)) : 1 / Sqrt(1 + (0.8 * zeta)));
                double[] values =
                [
                    .. Levels.Select(z => Speed(z) * (1 + Noise(0.003))), sigma * (1 + Noise(0.15)),
                        Round((200 + (35 * (month % 4)) + (20 * sun) + Noise(4)) % 360),
                    air.Celsius(10) + Noise(0.01), air.Celsius(40) + Noise(0.01), air.Celsius(80) + Noise(0.01),
                    air.SurfaceTheta - 273.15 + Noise(0.1),
                    Round(Clamp(1 / inverseLength, -1e5, 1e5), 1),
                ];
                text.Append(CultureInfo.InvariantCulture, $"{new DateTime(2021, month, 15).AddMinutes(10 * step):yyyy-MM-dd HH:mm},")
                    .AppendJoin(',', values.Select(value => (Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture))).Append('\n');
            }
        }

        return text.ToString();
    }
}
