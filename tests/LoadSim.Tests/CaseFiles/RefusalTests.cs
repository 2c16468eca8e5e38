using LoadSim.Formats;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

public sealed class RefusalTests
{
    private const string Steady = "wind_speed: 10, turbulence: none";

    [Theory]
    [InlineData("windspeed: 10", "windspeed", "Did you mean 'wind_speed'?")]
    [InlineData("wind_speed: 10, duration: 60", "duration", "may belong under 'simulation'")]
    [InlineData("wind_speed: 4-25", "wind_speed", "a range as in")]
    [InlineData("seeds: 2", "wind_speed", "needs wind_speed, wind_file or dlc")]
    [InlineData("wind_speed: -1", "wind_speed", "from 0.1 to 100 m/s")]
    [InlineData("wind_speed: []", "wind_speed", "empty")]
    [InlineData("wind_speed: [8, 8.0]", "wind_speed", "stands twice")]
    [InlineData("wind_speed: {from: 9, to: 4}", "wind_speed.to", "must rise")]
    [InlineData("wind_speed: {from: 4, to: 9, step: 0}", "wind_speed.step", "expected a number")]
    [InlineData("wind_speed: {from: 4, to: 4.5}", "wind_speed.step", "missing")]
    [InlineData("wind_speed: 10, seeds: 2.5", "seeds", "whole number")]
    [InlineData("wind_speed: 10, shear: diabatik", "shear", "Did you mean 'diabatic'?")]
    [InlineData("wind_speed: 10, shear: {exponent: 0.2}", "shear.model", "power-law")]
    [InlineData("wind_speed: 10, shear: {model: uniform, exponent: 0.2}", "shear.exponent", "unknown key")]
    [InlineData("wind_speed: 10, shear: jet", "shear.height", "missing")]
    [InlineData("wind_speed: 10, shear: {model: jet, height: 90, p1: 0, p2: 0.1}", "shear.p2", "no maximum")]
    [InlineData("wind_speed: 10, shear: {model: table, heights: [10, 50], speeds: [1, 2]}", "shear.heights", "above the hub")]
    [InlineData("wind_speed: 10, shear: boundary-layer", "shear", "latitude")]
    [InlineData("wind_speed: 10, shear: {model: diabatic, stable: free-convection}", "shear.stable", "holtslag or businger-dyer")]
    [InlineData("wind_speed: 10, zeta: 0.5", "zeta", "both ignore stability")]
    [InlineData("wind_speed: 10, classes: seven, shear: {model: smedman, class: stable}", "classes", "both ignore stability")]
    [InlineData("wind_speed: 10, zeta: 1, classes: five, shear: diabatic", "classes", "not both")]
    [InlineData("wind_speed: 10, obukhov_length: 0, shear: diabatic", "obukhov_length", "write neutral")]
    [InlineData("wind_speed: 10, grid: {width: 80}", "grid", "to cover the rotor")]
    [InlineData("wind_speed: 10, shear: {model: jet, height: 90, jet_speed: 12}", "wind_speed", "no effect")]
    [InlineData("wind_file: none.bts", "wind_file", "does not exist")]
    [InlineData(Steady + ", seeds: 3", "seeds", "no effect")]
    [InlineData(Steady + ", grid: {points: 31}", "grid", "no effect")]
    [InlineData(Steady + ", iec: {class: II}", "iec", "no effect")]
    [InlineData(Steady + ", yaw_weights: [1]", "yaw_weights", "no effect")]
    [InlineData(Steady + ", yaw_error: [0, 8], yaw_weights: [0.5, 0.4]", "yaw_weights", "add up to 0.9")]
    [InlineData(Steady + ", operation: idling, controller: nrel-5mw", "controller", "no effect")]
    [InlineData(Steady + ", operation: idling, event: grid-loss", "event", "in production")]
    [InlineData(Steady + ", gust: {model: eog, start: 10}", "gust.start", "over before the transient")]
    [InlineData(Steady + ", event: {model: grid-loss, start: 660}", "event.start", "outside the run")]
    [InlineData(Steady + ", event: {model: grid-loss, after_gust: 2}", "event.after_gust", "no gust")]
    [InlineData(Steady + ", event: grid-loss, lifetime: {group: g}", "lifetime", "per_year")]
    [InlineData(Steady + ", lifetime: {group: a}", "lifetime", "name of a set")]
    [InlineData(Steady + ", lifetime: {per_year: [1, 2]}", "lifetime.per_year", "one for each wind speed")]
    [InlineData(Steady + ", simulation: {duration: 10.03}", "simulation.duration", "multiple of 0.05")]
    [InlineData("dlc: 7.1", "dlc", "Allowed: 1.1, 1.2")]
    [InlineData("dlc: 2.2, yaw_error: 10", "yaw_error", "2.2y")]
    [InlineData("dlc: 3.1, wind_speed: [4, 10, 20]", "wind_speed", "per_year")]
    [InlineData("dlc: 1.4, simulation: {duration: 5}", "gust", "outside the run")]
    public void A_wrong_set_is_refused_with_file_line_key_and_cause(string keys, string key, string words)
    {
        var error = Cases.Refusal(keys);

        Assert.Contains(words, error.Cause);
        Assert.Equal(("cases.yaml", 3, $"sets.{key}"), (error.File, error.Line, error.Key));
    }

    [Theory]
    [InlineData("wind_speed: 10", "wind_speed", "may belong under 'sets'")]
    [InlineData("version: 2", "version", "format version 2")]
    [InlineData("simulation: {duration: [60, 600]}", "simulation.duration", "found a list")]
    [InlineData("fatigue: {channels: {RootMyB1: 10}}", "fatigue.channels.RootMyB1", "Did you mean 'RootMyb1'?")]
    [InlineData("fatigue: {channels: {Spn1MLyb1: 10}}", "fatigue.channels.Spn1MLyb1", "unknown channel")]
    [InlineData("fatigue: {channels: {}}", "fatigue.channels", "at least one")]
    [InlineData("fatigue: {channels: {RotTorq: 8}, tower_directions: 6}", "fatigue.tower_directions", "no effect")]
    [InlineData("climate: none.yaml", "climate", "does not exist")]
    [InlineData("climate: {surface: land}", "climate.surface", "sea")]
    [InlineData("climate: {wind: {class: IV}}", "climate.wind.class", "I, II or III")]
    [InlineData("  - {name: a, wind_speed: 8}", "sets.name", "line 3 already has this name")]
    [InlineData("  - {name: A, wind_speed: 8}", "sets.name", "letter case")]
    [InlineData("  - {wind_speed: 8}", "sets.name", "missing")]
    [InlineData("  - b", "sets", "expected a set")]
    public void A_wrong_file_is_refused_with_file_line_key_and_cause(string top, string key, string words)
    {
        var error = Cases.Refusal(Steady, top);

        Assert.Contains(words, error.Cause);
        Assert.Equal((4, key), (error.Line, error.Key));
    }

    [Theory]
    [InlineData("wind_speed: 10")]
    [InlineData("shear: uniform")]
    [InlineData("turbulence: none")]
    [InlineData("seeds: 2")]
    [InlineData("zeta: 1")]
    [InlineData("gust: eog")]
    public void What_a_wind_file_already_holds_is_refused_beside_it(string keys)
    {
        using var folder = new TempFolder();
        folder.Write("a.wnd", "0 8 0 0 0 0.1 0 0\n");
        string path = folder.Write("cases.yaml", Cases.Text($"wind_file: a.wnd, {keys}"));

        Assert.Contains($"sets.{keys.Split(':')[0]}: has no effect", Assert.Throws<InputException>(() => CaseFile.Read(path)).Message);
    }

    [Theory]
    [InlineData("wind_speed: 30", "", "above its cut-out")]
    [InlineData(Steady + ", event: {model: grid-loss, start: 30}", "", "within the transient")]
    [InlineData(Steady + ", gust: {model: eog, start: 655}", "", "before the gust is over")]
    [InlineData(Steady, "climate: {wind: {weibull: {scale: 8, shape: 2, height: 40}}}", "hold for 40 m")]
    public void What_is_doubtful_but_means_something_gets_a_warning(string keys, string top, string words) =>
        Assert.Contains(words, Assert.Single(Cases.Study(keys, top).Warnings));

    [Fact]
    public void The_command_refuses_with_status_2_and_writes_nothing()
    {
        using var folder = new TempFolder();
        string path = folder.Write("cases.yaml", Cases.Text("wind_speed: 10, zeta: 1"));

        Loadsim.Run("run", path, "--out", folder["out"]).IsRefused("cases.yaml:3: sets.zeta:");
        Assert.False(Directory.Exists(folder["out"]));
    }
}
