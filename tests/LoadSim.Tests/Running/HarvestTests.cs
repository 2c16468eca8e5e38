using LoadSim.Simulation;
using LoadSim.Studies.Store;

namespace LoadSim.Tests.Running;

public sealed class HarvestTests
{
    [Fact]
    public void Case_4_of_40_fails_alone_and_the_lifetime_figure_says_so()
    {
        using var study = new SmallStudy("""
            turbine: nrel-5mw
            simulation: {duration: 20, transient: 0}
            climate: {wind: {class: I}}
            sets:
              - {name: before, wind_speed: [8, 9, 10], turbulence: none}
              - {name: broken, wind_speed: 60, seeds: 1, air_density: 3, turbulence: {model: iec, intensity: 0.9}}
              - {name: after, wind_speed: {from: 4, to: 21, step: 1}, seeds: 2}
            """);
        var outcome = study.Run().Exits(1);
        Assert.Contains("incomplete", outcome.Output + outcome.Error);

        using (var store = ResultStore.Open(study.Out))
        {
            CaseResult[] results = [.. Enumerable.Range(0, 3).SelectMany(store.Cases).Select(stored => stored.Result!)];
            Assert.Equal([3], Enumerable.Range(0, 40).Where(i => results[i].Failed));
            Assert.Empty(results[3].Statistics);
        }

        Assert.All(study.Read("lifetime.csv").Split('\n')[1..^1], row =>
            Assert.Equal(row.StartsWith("broken", StringComparison.Ordinal), row.Contains("incomplete")));
        Assert.Contains("1 to simulate", study.Run().Exits(1).Error);
        Assert.Contains("broken/u60", study.Run("--shard", "1/1").Exits(1).Error);
    }

    [Fact]
    public void An_equivalent_run_counts_only_the_channels_of_its_exponent()
    {
        using var study = new SmallStudy();
        study.HasRun();
        using var store = ResultStore.Open(study.Out);
        Assert.All(store.Cases(0), stored => Assert.Equal(6, stored.Result!.Cycles.Length));
        Assert.All(store.Cases(1), stored =>
            Assert.Equal([stored.Case.Exponent!.Value, stored.Case.Exponent.Value], stored.Result!.Cycles.Select(c => c.Exponent)));
    }

    // Analytic: turned by 0° and 90°, the tower-base moment is the fore-aft and the side-side one.
    [Fact]
    public void A_design_case_is_counted_round_the_tower_and_read_at_its_extremes()
    {
        var result = Simulate("""dlc: "1.2", wind_speed: 12, seeds: 1, yaw_error: 0""");
        Assert.Equal(12, result.TowerBaseDamage.Length);
        Assert.Equal(result.CyclesOf((int)Signal.TwrBsMyt)!.Damage, result.TowerBaseDamage[0]);
        Assert.Equal(result.CyclesOf((int)Signal.TwrBsMxt)!.Damage, result.TowerBaseDamage[6]);

        var instants = result.Instants.Single(at => at.Channel == (int)Signal.TwrBsMres);
        double resultant = double.Hypot(instants.AtMax[(int)Signal.TwrBsMxt], instants.AtMax[(int)Signal.TwrBsMyt]);
        Near.Relative(result.Statistics[(int)Signal.TwrBsMres].Max, resultant, 1e-6);
    }

    // Analytic: MKE = U²/2 in uniform wind.
    [Fact]
    public void Steady_uniform_wind_has_only_mean_energy()
    {
        var energy = Simulate("wind_speed: 10, shear: uniform, turbulence: none").Energy;
        Assert.Equal(10, energy.MeanSpeed, 1e-9);
        Assert.Equal(50, energy.Mean, 1e-9);
        Assert.Equal(0, energy.Turbulent);
    }

    // Analytic: TKE = (1 + 0.8² + 0.5²) σ²/2 with σ = 1.834 m/s; a record of 600 s resolves about nine tenths of it.
    [Fact]
    public void Turbulent_energy_is_half_the_sum_of_the_variances()
    {
        var result = Simulate("wind_speed: 10, shear: uniform, seeds: 1", duration: 600);
        Near.Relative(0.9 * 1.89 * 1.834 * 1.834 / 2, result.Energy.Turbulent, 0.15);
        Near.Relative(result.Statistics[(int)Signal.Wind1VelX].Deviation, result.AchievedSigma.U, 0.05);
    }

    private static CaseResult Simulate(string keys, int duration = 20)
    {
        using var study = new SmallStudy(
            $"turbine: nrel-5mw\nsimulation: {{duration: {duration}, transient: 0}}\nsets: [{{name: one, {keys}}}]");
        study.Run().Succeeds();
        using var store = ResultStore.Open(study.Out);
        return Assert.Single(store.Cases(0)).Result!;
    }
}
