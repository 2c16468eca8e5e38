using System.Globalization;
using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Tests.Atmosphere;

/// <summary>Expected values from a separate implementation of the same relations, and from Holtslag (2016).</summary>
public class ReferenceValueTests
{
    internal static WindConditions AtSea(double speed, double zeta = 0) =>
        new(speed, 90) { Zeta = zeta, Latitude = 52.848 * Units.Degree, RotorRadius = 63 };

    [SharedFact]
    public void Profiles_meet_every_reference_row()
    {
        var rows = Rows("profiles.csv");
        Assert.Equal(26, rows.Length);
        foreach (var row in rows)
        {
            ShearProfile profile = row["profile"] switch
            {
                "diabatic" => new DiabaticProfile(),
                "boundary-layer" => new BoundaryLayerProfile(),
                _ => new JetProfile(Number(row["jet_height"])) { P1 = Number(row["p1"]), P2 = Number(row["p2"]) },
            };
            var wind = profile.Solve(AtSea(Number(row["wind_speed"]), Number(row["zeta"])));

            Assert.All([27, 60, 120, 153], z => Assert.Equal(Number(row[$"u_{z}"]), wind.Speed(z), 0.001));
            Near.Relative(Number(row["friction_velocity"]), wind.FrictionVelocity.Value, 1e-4);
            Near.Relative(Number(row["boundary_layer_height"]), wind.Depth ?? 0, 1e-4);
            Assert.Equal(Number(row["energy_flux_percent"]), 100 * wind.EnergyFlux, 0.01);
        }
    }

    [SharedFact]
    public void Turbulence_levels_meet_every_reference_row()
    {
        var rows = Rows("atmosphere.csv");
        Assert.Equal(28, rows.Length);
        foreach (var row in rows)
        {
            var wind = new DiabaticProfile().Solve(AtSea(Number(row["wind_speed"]), Number(row["zeta"])));
            var level = new StabilityLevel();
            var (u, v, w) = level.At(wind);
            var ours = new Dictionary<string, double>
            {
                ["friction_velocity"] = wind.FrictionVelocity.Value,
                ["roughness"] = wind.Roughness.Value,
                ["sigma_u"] = u.Sigma,
                ["sigma_v"] = v.Sigma,
                ["sigma_w"] = w.Sigma,
                ["sigma_u_m4"] = u.Sigma * level.EquivalentFactors(4).U,
                ["sigma_u_m12"] = u.Sigma * level.EquivalentFactors(12).U,
                ["length_u"] = u.Length,
                ["length_v"] = v.Length,
                ["length_w"] = w.Length,
            };
            Assert.All(ours, figure => Near.Relative(Number(row[figure.Key]), figure.Value, 1e-5, figure.Key));
        }
    }

    // Published: table 6.1.
    [Theory]
    [InlineData(-2, 4.0)]
    [InlineData(-1, 4.2)]
    [InlineData(-0.5, 4.8)]
    [InlineData(0, 7.5)]
    [InlineData(0.1, 8.5)]
    [InlineData(0.2, 9.5)]
    [InlineData(0.4, 11.1)]
    public void The_boundary_layer_reaches_the_rotors_top_at_the_published_speed(double zeta, double speed)
    {
        Assert.Contains(RangeFlags.AboveBoundaryLayer, new BoundaryLayerProfile().Solve(AtSea(speed - 0.2, zeta)).Flags);
        Assert.Empty(new BoundaryLayerProfile().Solve(AtSea(speed + 0.2, zeta)).Flags);
    }

    private static double Number(string text) => text.Length == 0 ? 0 : double.Parse(text, CultureInfo.InvariantCulture);

    private static Dictionary<string, string>[] Rows(string name)
    {
        string[][] lines = [.. File.ReadLines(Paths.Shared($"reference/{name}")).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
