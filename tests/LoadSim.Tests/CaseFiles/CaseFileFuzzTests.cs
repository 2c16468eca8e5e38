using LoadSim.Formats.Text;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

public sealed class CaseFileFuzzTests
{
    private const string EveryKey = """
        version: 1
        turbine: nrel-5mw
        iec: {class: II, reference_intensity: 0.15}
        simulation: {duration: 60, transient: 20, time_step: 0.025}
        climate:
          latitude: 52.85
          surface: {roughness: 0.03}
          wind: {class: I}
          stability: {height: 85, gaussian: [{wind_speed: 4, mean: -3.37, std: 3.42}]}
        fatigue: {lifetime_years: 20, equivalent_cycles: 1e7, channels: {RootMyb1: 12, TwrBsMyt: 4}, tower_directions: 6}
        output: {time_series: false, blade_stations: [0.5], tower_stations: 0.5}
        sets:
          - name: stability
            wind_speed: &speeds {from: 4, to: 8, step: 4}
            zeta: [-1, 0.5]
            seeds: 2
            shear: {model: diabatic, stable: {model: businger-dyer, beta: 5}}
            veer: 0.1
            turbulence: {model: stability, equivalent: true}
            grid: {points: 11, time_step: 0.2}
            yaw_error: [0, 8]
            yaw_weights: [0.5, 0.5]
            lifetime: {group: life, share: rest}
          - {name: layer, wind_speed: *speeds, obukhov_length: [-100, neutral], shear: boundary-layer, turbulence: none}
          - {name: pena, wind_speed: 9, classes: five, shear: {model: pena, depth: 400}, turbulence: none, inclination: 8}
          - {name: jet, shear: {model: jet, height: 120, p1: 0.8, p2: 2, jet_speed: 12}, air_density: 1.2, azimuth: 30}
          - {name: table, wind_speed: 9, shear: {model: table, heights: [10, 200], speeds: [5, 9], directions: [350, 10]}}
          - {name: replay, wind_file: a.wnd, operation: idling, physics: {wake: none}, lifetime: {group: life, share: 0.1}}
          - name: stop
            dlc: "4.2"
            wind_speed: 12
            gust: {model: eog, category: A, start: 30}
            event: {model: normal-stop, after_gust: 2}
            extremes: {rule: mean, load_factor: 1.1}

        """;

    [Fact]
    public void A_mutated_case_file_gives_a_study_or_a_clear_error()
    {
        using var folder = new TempFolder();
        folder.Write("a.wnd", "0 8 0 0 0 0.1 0 0\n");

        Fuzz.File(folder.Write("cases.yaml", EveryKey), runs: 1000, read: path =>
            Assert.All(Cases.Parse(TextFile.Read(path), path).Sets, set => Assert.NotEmpty(set.Cases[^1].Fingerprint)));
    }

    [Fact]
    public void A_mutated_climate_file_gives_a_climate_that_can_be_stored_or_a_clear_error()
    {
        using var folder = new TempFolder();

        Fuzz.File(folder.Write("climate.yaml", ClimateFileTests.Full), runs: 1000, read: path =>
        {
            string stored = ClimateFile.ToText(ClimateFile.Read(path));
            Assert.Null(Record.Exception(() => ClimateFile.Parse(stored, path)));
        });
    }
}
