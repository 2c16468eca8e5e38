using LoadSim.Atmosphere;
using LoadSim.Sites.Jets;
using LoadSim.Sites.Statistics;
using LoadSim.Studies.CaseFiles;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Tests.Sites;

/// <summary>The fits behind the climate, on synthetic records whose answers are known analytically.</summary>
public sealed class ClimateTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void The_Weibull_fit_recovers_its_own_quantiles_and_refuses_a_constant()
    {
        var fit = WeibullFit.Of(Enumerable.Range(0, 2000).Select(i => 9.5 * Math.Pow(-Math.Log((i + 0.5) / 2000), 1 / 2.2)))!;
        Near.Relative(9.5, fit.Scale, 0.001);
        Near.Relative(2.2, fit.Shape, 0.002);
        Assert.Null(WeibullFit.Of(Enumerable.Repeat(8.0, 100)));
    }

    [Fact]
    public void The_hub_speed_is_interpolated_between_levels_and_carried_up_from_the_top_one()
    {
        site.With("a.csv", SyntheticMast.Table("speed_40m,speed_160m", [[6, 8], [6, double.NaN]]));
        double[] speeds = site.Read("files: a.csv").Main.HubSpeeds;
        Assert.Equal(7, speeds[0], 1e-9);
        Assert.Equal(6 * Math.Log(80 / 0.03) / Math.Log(40 / 0.03), speeds[1], 1e-9);
    }

    [Fact]
    public void Stability_is_tabulated_by_speed_and_air_without_an_L_counts_as_the_most_stable()
    {
        double[][] pattern = [[3.9, 4, 10, 13], [3, 4, 10, 8], [9, 12, 10, 9.314], [9, 12, 10, 9.314]];
        site.With("a.csv", SyntheticMast.Table("speed_10m,speed_80m,temp_10m,temp_80m", Enumerable.Range(0, 200).Select(i => pattern[i % 4])));
        var fit = site.Read("files: a.csv", "methods: [{model: gradient-richardson, heights: [10, 80]}]").Fit;
        Assert.Equal([100, 100], fit.RecordsPerRow);
        Assert.Equal([0.5, 0, 0, 0, 0.5], fit.Climate.Stability!.ClassShares(4, ClassScheme.Five.Classes).Shares);
        Assert.Equal([0, 0, 1, 0, 0], fit.Climate.Stability.ClassShares(12, ClassScheme.Five.Classes).Shares);
        Assert.Equal(1, fit.Climate.Stability.ClassShares(4, ClassScheme.Seven.Classes).Shares[^1], 1e-9);
    }

    [Fact]
    public void A_simulation_with_the_fitted_constants_gets_the_measured_sigma()
    {
        var truth = StabilityConstants.Ijmuiden with { U = StabilityConstants.Ijmuiden.U with { A = 2.6, B = 0.8, C = 0.5 } };
        var rows = Enumerable.Range(0, 400).Select(i =>
        {
            var wind = new DiabaticProfile().Solve(new(5 + (i / 2 % 11), 80) { Zeta = ((i / 2) - 100.5) / 40, Surface = new(0.03) });
            return new[] { wind.HubSpeed, new StabilityLevel(truth).At(wind).U.Sigma * (i % 2 == 0 ? 0.8 : 1.2), 80 / wind.Conditions.Zeta };
        });
        var fit = site.With("a.csv", SyntheticMast.Table("speed_80m,sigma_80m,L", rows))
            .Read("files: a.csv", "methods: [given]").Fit.Climate.Turbulence!;
        Near.Relative(Math.Pow((Math.Pow(0.8, 8) + Math.Pow(1.2, 8)) / 2, 1.0 / 8), fit.U.EquivalentFactor(8), 0.002);
        Assert.All([(2.6, fit.U.A), (0.8, fit.U.B), (0.5, fit.U.C), (1.56 * 2.6 / 1.99, fit.V.A)],
            pair => Near.Relative(pair.Item1, pair.Item2, 0.01));
    }

    // As in Holtslag (2016), figure 4.1: a minimum without a rise of 1 m/s is passed over, and the first that counts is taken.
    [Theory]
    [InlineData(new[] { 6, 10, 8.0 }, 1, 2)]
    [InlineData(new[] { 6, 10, 8.1 }, -1, -1)]
    [InlineData(new[] { 6, 15, 12.5 }, -1, -1)]
    [InlineData(new[] { 9, 12, 9.4, 9.9, 9.8, 11, 9, 10.5, 8 }, 1, 2)]
    [InlineData(new[] { 9, 12, 9.5, 9.9, 9.4, 9.7, 9, 10.5, 8 }, 1, 6)]
    [InlineData(new[] { 6, 10, 7.8, 8.5 }, -1, -1)]
    [InlineData(new[] { 10, 8, 6.0 }, -1, -1)]
    [InlineData(new[] { 6, 8, 10.0 }, -1, -1)]
    public void A_jet_needs_its_falloff_to_a_minimum_that_counts(double[] speeds, int maximum, int minimum) =>
        Assert.Equal((maximum, minimum), new JetRule().Find(speeds) ?? (-1, -1));

    [Fact]
    public void Jets_give_their_share_heights_persistence_and_shape()
    {
        double[] heights = [20, 40, 60, 90, 130, 200, 300];
        double Jet(double z, double top) =>
            Math.Log(z / 0.03) + (Math.Exp((-0.08 * Math.Log(z / top)) - (3 * Math.Pow(Math.Log(z / top), 2))) / 0.08);
        var rows = Enumerable.Range(0, 12)
            .Select(i => heights.Select(z => i is 2 or 3 ? 0.5 * Jet(z, 60) : i == 7 ? 0.6 * Jet(z, 90) : Math.Log(z / 0.03)).ToArray());
        site.With("a.csv", SyntheticMast.Table(string.Join(',', heights.Select(z => $"speed_{z}m")), rows))
            .Run($"{TestSite.Land}data: {{files: a.csv}}").Succeeds();
        Assert.Equal(
            ["2021-06-01T00:20:00+00:00 60 1 20", "2021-06-01T00:30:00+00:00 60 1 20", "2021-06-01T01:10:00+00:00 90 2 10"],
            site.Table("jets.csv")[1..].Select(row => $"{row[0]} {row[1]} {row[9]} {row[10]}"));
        var jets = ClimateFile.Read(Path.Combine(site.Out, "climate.yaml")).Jets!;
        Assert.Equal(0.25, jets.ShareAt(8));
        Assert.Equal([0.6667, 0.3333], jets.Heights.Select(level => level.Share));
        Assert.Equal(0.92, jets.P1, 0.001);
        Assert.Equal(3, jets.P2, 0.02);
    }

    [Fact]
    public void A_profile_has_no_error_on_its_own_records()
    {
        var rows = Enumerable.Range(0, 20).Select(i => new DiabaticProfile().Solve(new(8, 80) { Zeta = (i - 9.5) / 5, Surface = new(0.03) }))
            .Select(wind => new[] { wind.Speed(10), 8, 80 / wind.Conditions.Zeta });
        var errors = site.With("a.csv", SyntheticMast.Table("speed_10m,speed_80m,L", rows))
            .Read("files: a.csv", "methods: [given]").ProfileErrors!.ByProfile.ToDictionary();
        Assert.Equal(0, errors["diabatic"][^1].Nrms, 1e-9);
        Assert.True(errors["logarithmic"][0].PowerError > 0.1 && errors["logarithmic"][4].PowerError < -0.3);

        // By hand: rms(1, −1)/√(9 × 9), and (9³ + 9³)/(8³ + 10³) − 1.
        var error = ProfileErrors.Error([(8, 9), (10, 9)], new());
        Assert.Equal(1.0 / 9, error.Nrms, 1e-12);
        Assert.Equal((1458.0 / 1512) - 1, error.PowerError, 1e-12);
    }
}
