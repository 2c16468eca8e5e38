using LoadSim.Formats;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Winds;
using LoadSim.Tests.Turbulence;

namespace LoadSim.Tests.Studies.Winds;

public sealed class TurbulenceKeyTests
{
    // Computed from the formulas of IEC 61400-1 at 11.4 m/s.
    [Theory]
    [InlineData("iec", 1.981)]
    [InlineData("{model: iec, category: A}", 2.264)]
    [InlineData("{model: iec, reference_intensity: 0.1}", 1.415)]
    [InlineData("{model: iec, type: etm, class: I}", 3.0742)]
    [InlineData("{model: iec, type: ewm}", 1.254)]
    [InlineData("{model: iec, intensity: 0.2}", 2.28)]
    [InlineData("mann", 1.981)]
    [InlineData("{model: von-karman, intensity: 0.14}", 1.596)]
    public void Each_level_has_its_sigma(string turbulence, double sigma) =>
        Near.Relative(sigma, Cases($"wind_speed: 11.4, turbulence: {turbulence}")[0].Wind!.TargetSigma!.Value.U, 5e-4);

    [Fact]
    public void Cases_that_differ_in_level_profile_or_yaw_share_a_field()
    {
        var field = Cases("wind_speed: 10")[0].Wind!.Field;
        Assert.Equal(field, Cases("wind_speed: [10, 12], shear: diabatic, zeta: 1, yaw_error: 80, turbulence: iec-offshore")[0].Wind!.Field);
        Assert.Equal((21, 0.1, 90), (field.Grid.Rows, field.Grid.TimeStep, Math.Round(field.Grid.Bottom + (10 * field.Grid.RowSpacing), 2)));
        Assert.InRange(field.Grid.Period, 660, 680);
    }

    // Analytic: (1 + 0.23²)^((12 − 4)/2).
    [Fact]
    public void Stabilities_share_their_eddies_and_exponents_their_field()
    {
        var winds = Cases("wind_speed: 10, seeds: 1, zeta: [-1, 1], turbulence: {model: stability, equivalent: true}")
            .Select(each => each.Wind!).ToList();
        Assert.Equal((6, 2), (winds.Count, winds.DistinctBy(wind => wind.Field).Count()));
        Assert.All(winds, wind => Assert.Equal(Cases("wind_speed: 10")[0].Wind!.Field.Family, wind.Field.Family));
        Near.Relative(1.22899, winds[2].Scale.U / winds[0].Scale.U, 1e-5);
    }

    [Theory]
    [InlineData("{model: stability, constants: {v: {d: 0.05}}}")]
    [InlineData("{model: stability, spectrum: surface-layer}")]
    [InlineData("{model: stability, vary_with_height: true}")]
    [InlineData("{model: stability, coherence: {decay: 8.8}}")]
    [InlineData("{model: stability, coherence: {length: 73.5}}")]
    [InlineData("{model: stability, coherence: {components: [u, w]}}")]
    public void Every_key_changes_the_field_and_its_fingerprint(string turbulence)
    {
        const string Short = "wind_speed: 10, zeta: 0.5, grid: {points: 9, time_step: 2}, turbulence: ";
        var (plain, changed) = (Cases(Short + "stability")[0].Wind!.Field, Cases(Short + turbulence)[0].Wind!.Field);
        var fields = new FieldMaker().Make([plain, changed]);
        Assert.NotEqual(plain, changed);
        Assert.InRange(fields[0]!.LargestDifference(fields[1]!), 0.01, 10);
    }

    [Theory]
    [InlineData("iec")]
    [InlineData("mann")]
    public void Sigma_is_met_only_when_rescaled(string model)
    {
        var (target, plain) = Sigmas("false");
        Assert.InRange(plain.W / target.W, 0.3, 0.95);
        var (_, rescaled) = Sigmas("true");
        Assert.InRange(Math.Abs(target.U - rescaled.U) + Math.Abs(target.V - rescaled.V) + Math.Abs(target.W - rescaled.W), 0, 1e-12);

        ((double U, double V, double W), (double U, double V, double W)) Sigmas(string rescale)
        {
            var each = Cases($"wind_speed: 10, grid: {{points: 9, time_step: 0.5}}, turbulence: {{model: {model}, rescale: {rescale}}}")[0];
            return (each.Wind!.TargetSigma!.Value, each.Wind.Realise(new FieldMaker().Make(each.Wind.Field), 90, each.Settings).AchievedSigma);
        }
    }

    [Fact]
    public void A_tall_grid_runs_from_1_to_179_m()
    {
        var grid = Cases("wind_speed: 10, grid: {width: 156, height: 178}")[0].Wind!.Field.Grid;
        Assert.Equal([156, 1, 179], new[] { grid.Width, grid.Bottom, grid.Top }.Select(value => Math.Round(value, 2)));
    }

    [Theory]
    [InlineData("grid: {width: 80}", "at least 127 m")]
    [InlineData("grid: {height: 200}", "above the ground")]
    [InlineData("grid: {points: 256, time_step: 0.01}", "past the limit")]
    [InlineData("turbulence: {model: iec, class: II}", "only the type etm")]
    [InlineData("turbulence: {model: iec, intensity: 14}", "intensity")]
    [InlineData("turbulence: {model: iec, type: ewm, category: A}", "no effect")]
    [InlineData("turbulence: {model: mann, box_points: 16}", "at least the grid's 31")]
    [InlineData("turbulence: {model: mann, box_points: 77}", "is 80")]
    [InlineData("turbulence: {model: mann, scale_energy: true}", "without a cutoff")]
    public void A_wrong_key_is_refused_with_its_line(string keys, string cause)
    {
        var refusal = Assert.Throws<InputException>(() => Cases($"wind_speed: 10, {keys}"));
        Assert.Contains(cause, refusal.Message);
        Assert.Equal(3, refusal.Line);
    }

    [Fact]
    public void A_maker_keeps_the_fields_wanted_again_and_reuses_the_others_storage()
    {
        FieldRecipe[] recipes = [.. Cases("wind_speed: 10, seeds: 3, grid: {points: 5, time_step: 1}").Select(each => each.Wind!.Field)];
        var maker = new FieldMaker();
        var first = maker.Make([recipes[0], null, recipes[1], recipes[0]]);
        var second = maker.Make([recipes[2], recipes[1]]);
        Assert.Null(first[1]);
        Assert.Same(first[0], first[3]);
        Assert.Same(first[2], second[1]);
        Assert.Same(first[0]!.Values, second[0]!.Values);
        Assert.Equal(new FieldMaker().Make(recipes[2]).Stored(), second[0]!.Stored());
    }

    private static IReadOnlyList<LoadCase> Cases(string keys) =>
        CaseFile.Parse($"turbine: nrel-5mw\nsets:\n  - {{name: a, {keys}}}", "cases.yaml").Sets[0].Cases;
}
