using LoadSim.Climate;
using LoadSim.Formats;
using LoadSim.Numerics;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

// Expected values are those in each test's text.
public sealed class ClimateFileTests
{
    public const string Full = """
        version: 1
        latitude: 52.85
        surface: {roughness: 0.03}
        wind: {weibull: {scale: 10.52, shape: 2.18, height: 90}}
        stability:
          height: 85
          table:
            edges: [-1, 0.5]
            rows:
              - {wind_speed: 4, probabilities: [0.5, 0.25, 0.25]}
              - {wind_speed: 20, probabilities: [0, 1, 0]}
        jets:
          share:
            - {wind_speed: 5, share: 0.1}
            - {wind_speed: 15, share: 0.02}
          heights:
            - {height: 90, share: 0.75}
            - {height: 150, share: 0.25}
          p1: 0.8
          p2: 1.5
        turbulence:
          u: {a: 2.4, b: 0.3, c: 1, d: 0.01, e: 0, f: 0.03, epsilon: 0.2}
          v: {a: 1.9, b: 0.9, c: 0.4, d: 0.04, e: 1.1, f: 0.06, epsilon: 0.25}
          w: {a: 1.2, b: 1.1, c: 2.8, d: 0.1, e: 2.9, f: 0.2, epsilon: 0.2}
        source:
          records: 52560
          method: "bulk: \"38 m\", synthetic"

        """;

    private const string Start = "version: 1\nsurface: sea\nstability:\n  height: 85\n";

    [Theory]
    [InlineData(Full)]
    [InlineData("version: 1\nsurface: sea\n")]
    [InlineData(Start + "  gaussian:\n    - {wind_speed: 4, mean: -3.37, std: 3.42}\njets:\n  share: 0.1\n  p1: 0.86\n  p2: 2\n")]
    [InlineData(Start + "  table:\n    zeta: [-1, 1]\n    rows:\n      - {wind_speed: 4, probabilities: [0.3, 0.7]}\n")]
    public void A_climate_is_written_as_it_was_read(string text) =>
        Assert.Equal(text, ClimateFile.ToText(ClimateFile.Parse(text, "climate.yaml")));

    [Fact]
    public void A_case_file_takes_its_climate_from_a_file_beside_it()
    {
        using var folder = new TempFolder();
        folder.Write("site/climate.yaml", Full);
        var study = CaseFile.Read(folder.Write("cases.yaml", Cases.Text("wind_speed: 10", @"climate: site\climate.yaml")));

        Assert.Equal(
            (52.85 * Units.Degree, 0.03, 10.52), (study.Climate.Latitude, study.Climate.Surface.Roughness, study.Climate.Wind.Scale));
        Assert.Equal([0.5, 0.25, 0.25], Assert.IsType<StabilityHistogram>(study.Climate.Stability).Rows[0].Probabilities);
        Assert.Equal(0.06, study.Climate.Jets.ShareAt(10), 12);
        Assert.Contains(study.Inputs, input => input is { Role: "climate", Name: "climate.yaml" });
    }

    [Fact]
    public void Rows_may_stand_in_any_order()
    {
        var climate = ClimateFile.Parse(Full.Replace("wind_speed: 4,", "wind_speed: 30,"), "climate.yaml");

        Assert.Equal([20, 30], ((StabilityHistogram)climate.Stability).Rows.Select(row => row.WindSpeed));
    }

    [Theory]
    [InlineData("version: 1", "version: 2", 1, "climate file has format version 2")]
    [InlineData("[0, 1, 0]", "[0, 1]", 11, "3 values are needed")]
    [InlineData("[0, 1, 0]", "[0, 0.1, 0]", 11, "add up to 0.1")]
    [InlineData("[-1, 0.5]", "[1, 0.5]", 8, "must rise")]
    [InlineData("wind_speed: 20", "wind_speed: 4", 9, "two rows are for 4")]
    [InlineData("share: 0.75", "share: 75", 17, "from 0 to 1")]
    [InlineData("scale: 10.52", "scale: 10,52", 4, "decimal comma")]
    public void A_mistake_is_refused_at_its_line(string right, string wrong, int line, string words)
    {
        var error = Assert.Throws<InputException>(() => ClimateFile.Parse(Full.Replace(right, wrong), "climate.yaml"));

        Assert.Contains(words, error.Cause);
        Assert.Equal(line, error.Line);
    }
}
