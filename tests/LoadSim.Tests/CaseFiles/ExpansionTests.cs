using CsCheck;
using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

// Expected values are the documented defaults, or follow from each test's keys.
public sealed class ExpansionTests
{
    private const string Equivalent = "shear: diabatic, turbulence: {model: stability, equivalent: true}";

    [Fact]
    public void A_bare_set_gets_the_documented_defaults()
    {
        var study = Cases.Study("wind_speed: 11.4");
        var first = study.Sets[0].Cases[0];

        Assert.Equal(["u11.4_s1", "u11.4_s2", "u11.4_s3", "u11.4_s4", "u11.4_s5", "u11.4_s6"], study.Sets[0].Cases.Select(c => c.Name));
        Assert.Equal(
            (0, Operation.Production, 1.225, new SimulationSettings()), (first.Zeta, first.Operation, first.AirDensity, first.Settings));
        Assert.Equal(0.14 * ((0.75 * 11.4) + 5.6), first.Wind.TargetSigma.Value.U, 12);
        Assert.Equal(11.4 * Math.Pow(0.5, 0.14), first.Mean.Speed(study.Turbine.HubHeight / 2), 12);
        Assert.Equal((20, 1e7, 6), (study.Fatigue.LifetimeYears, study.Fatigue.EquivalentCycles, study.Fatigue.Channels.Count));
        Assert.False(study.Sets[0].KeepsSeries);
        Assert.Empty(study.Warnings);
    }

    [Fact]
    public void A_set_is_every_combination_of_its_lists()
    {
        var set = Cases.Set(
            "wind_speed: [8, 10], shear: {model: jet, height: [45, 90, 135], p2: [1, 2]}, yaw_error: [-8, 8], turbulence: none");

        Assert.Equal(["shear.height", "shear.p2", "yaw_error"], set.SweptKeys);
        Assert.Equal(24, set.Cases.Select(c => c.Fingerprint).Distinct().Count());
        Assert.Equal(24, set.Cases.Select(c => c.Name).Distinct().Count());
        Assert.Equal(
            ("u10_height135_p2_2_yaw_error8", 8 * Units.Degree, 135, null),
            (set.Cases[23].Name, set.Cases[23].YawError, set.Cases[23].JetHeight, set.Cases[23].Seed));
        Assert.Equal(["135", "2", "8"], set.Cases[23].Swept);
        Assert.True(set.Role.IsJet);
    }

    [Fact]
    public void Equivalent_turbulence_runs_once_for_each_distinct_exponent()
    {
        var set = Cases.Set($"wind_speed: 10, seeds: 2, {Equivalent}", "fatigue: {channels: {RootMyb1: 10, RootMxb1: 10, TwrBsMyt: 3}}");

        Assert.Equal([(1, 3), (1, 10), (2, 3), (2, 10)], set.Cases.Select(c => (c.Seed.Value, c.Exponent.Value)));
        Assert.Equal(set.Cases[0].Wind.Field, set.Cases[1].Wind.Field);

        // Holtslag (2016), equation 5.14, with its scatter of 0.23.
        Assert.Equal(Math.Pow(1 + (0.23 * 0.23), 3.5), set.Cases[1].Wind.TargetSigma.Value.U / set.Cases[0].Wind.TargetSigma.Value.U, 12);
    }

    [Fact]
    public void Stability_may_be_lengths_or_classes()
    {
        var lengths = Cases.Study("wind_speed: 10, obukhov_length: [-75, -150, -350, .inf, 350, 125, 30], shear: diabatic, turbulence: none");
        var classes = Cases.Set("wind_speed: 10, classes: seven, shear: diabatic, turbulence: none");

        Assert.Equal(lengths.Turbine.HubHeight / -75, lengths.Sets[0].Cases[0].Zeta.Value, 12);
        Assert.Equal(lengths.Sets[0].Cases.Select(c => c.Fingerprint), classes.Cases.Select(c => c.Fingerprint));
        Assert.Equal(("seven", "u10_very-unstable"), (classes.Role.ClassScheme, classes.Cases[0].Name));
    }

    [Fact]
    public void Seeds_may_be_listed_by_number() =>
        Assert.Equal(
            Cases.Set("wind_speed: 9, seeds: 8").Cases.Skip(6).Select(c => c.Fingerprint),
            Cases.Set("wind_speed: 9, seeds: [7, 8]").Cases.Select(c => c.Fingerprint));

    [Fact]
    public void A_set_overrides_the_file_key_by_key()
    {
        var loadCase = Cases.Set(
            "wind_speed: 9, simulation: {duration: 30}, physics: {wake: none}, air_density: 1.1, inclination: 8, azimuth: 30, operation: parked",
            "simulation: {duration: 100, transient: 5, time_step: 0.01}").Cases[0];
        var simulation = loadCase.ToSimulation();

        Assert.Equal(
            new SimulationSettings { Duration = 30, Transient = 5, TimeStep = 0.01, Physics = new(Wake: WakeModel.None) },
            loadCase.Settings);
        Assert.Equal((1.1, 8 * Units.Degree), (simulation.Inflow.AirDensity, simulation.Inflow.Inclination));
        Assert.Equal((30 * Units.Degree, Operation.Parked), (simulation.Azimuth, simulation.Operation));
    }

    [Fact]
    public void Veer_turns_the_wind_clockwise_with_height()
    {
        var loadCase = Cases.Set("wind_speed: 10, shear: uniform, veer: 0.1, turbulence: none").Cases[0];
        var (u, v) = loadCase.ToSimulation().Inflow.Mean(loadCase.Turbine.Model.HubHeight + 50);

        Assert.Equal(-5, Math.Atan2(v, u) / Units.Degree, 9);
    }

    [Fact]
    public void A_jet_takes_its_shape_from_the_climate_and_may_be_scaled_to_its_own_speed()
    {
        var loadCase = Cases.Set(
            "shear: {model: jet, height: 150, jet_speed: 12}, turbulence: none", "climate: {jets: {share: 0.1, p1: 0.7}}").Cases[0];

        Assert.Equal(0.7, ((JetProfile)loadCase.Mean.Profile).P1);
        Assert.Equal(12, loadCase.Mean.Speed(150), 6);
        Assert.Equal(loadCase.Mean.HubSpeed, loadCase.WindSpeed, 5);
    }

    [Fact]
    public void Adding_a_speed_or_renaming_a_set_changes_no_other_case()
    {
        var before = Cases.Set($"wind_speed: [8, 12], zeta: [-1, 0.3], {Equivalent}");
        string renamed = Cases.Text(
            $"wind_speed: [8, 10, 12], zeta: {{from: -1, to: 0.3, step: 0.1}}, {Equivalent}", "climate: {wind: {class: II}, latitude: 50}");
        var after = CaseFile.Parse(renamed.Replace("name: a", "name: b"), "elsewhere/other.yaml").Sets[0].Cases.ToDictionary(c => c.Name);

        Assert.All(before.Cases, loadCase => Assert.Equal(loadCase.Fingerprint, after[loadCase.Name].Fingerprint));
    }

    [Fact]
    public void Whatever_changes_a_simulation_changes_its_fingerprint()
    {
        const string Layer = "shear: boundary-layer";
        (string Keys, string Top)[] changes =
        [
            ("", ""), ("yaw_error: 1", ""), ("azimuth: 1", ""), ("veer: 0.01", ""), ("inclination: 1", ""), ("air_density: 1.2", ""),
            ("operation: idling", ""), ("physics: {structure: rigid}", ""), ("physics: {wake: none}", ""), ("physics: {airfoil: steady}", ""),
            ("grid: {points: 23}", ""), ("shear: uniform", ""), ("shear: diabatic", ""), ("shear: diabatic, zeta: 1", ""),
            ("shear: {model: diabatic, stable: businger-dyer}, zeta: 1", ""), ("turbulence: {model: iec, category: A}", ""),
            ("gust: eog", ""), ("gust: {model: eog, start: 71}", ""), ("gust: {model: eog, category: A}", ""), ("gust: ews", ""),
            ("gust: {model: ews, plane: horizontal}", ""), ("gust: {model: ews, sign: -1}", ""), ("event: grid-loss", ""),
            ("event: normal-stop", ""), ("event: {model: grid-loss, start: 71}", ""), ("", "simulation: {duration: 599}"),
            ("", "simulation: {transient: 59}"), ("", "simulation: {time_step: 0.01}"), ("", "climate: {surface: {roughness: 0.1}}"),
            ("", "output: {blade_stations: 0.5}"), ("", "output: {tower_stations: 0.5}"), (Layer, "climate: {latitude: 50}"),
            (Layer, "climate: {latitude: 60}"), ("turbulence: stability", ""),
            ("turbulence: stability", "climate: {turbulence: {u: {a: 2}}}"),
            ("turbulence: stability", "climate: {surface: {roughness: 0.1}}"), ("", "iec: {category: C}"),
        ];

        Assert.Distinct(changes.Select(change => Cases.Set($"wind_speed: 10, {change.Keys}", change.Top).Cases[0].Fingerprint));
    }

    [Fact]
    public void A_large_study_holds_no_case_in_memory()
    {
        var set = Cases.Set($"wind_speed: {{from: 4, to: 25}}, zeta: {{from: -2, to: 1.3, step: 0.1}}, seeds: 72, {Equivalent}");

        Assert.Equal(22 * 34 * 72 * 3, set.Cases.Count);
        Assert.Equal("u25_z1.3_s72_m12", set.Cases[^1].Name);
        Assert.NotSame(set.Cases[0], set.Cases[0]);
    }

    [Fact]
    public void Listed_wind_files_of_one_speed_count_as_its_seeds_and_are_known_by_their_content()
    {
        using var folder = new TempFolder();
        folder.Write("wind/a.wnd", "0 8 0 0 0 0.1 0 0\n");
        folder.Write("wind/b.wnd", "0 8 0 0 0 0.2 0 0\n");
        folder.Write("wind/c.wnd", "0 12 0 0 0 0.2 0 0\n");
        string path = folder.Write("cases.yaml", Cases.Text(@"wind_file: [wind\a.wnd, wind/b.wnd, wind/c.wnd]"));
        LoadCase[] before = [.. CaseFile.Read(path).Sets[0].Cases];
        folder.Write("wind/b.wnd", "0 8 0 0 0 0.3 0 0\n");

        Assert.Equal([("u8_a", 1), ("u8_b", 2), ("u12_c", 1)], before.Select(c => (c.Name, c.Seed.Value)));
        Assert.Equal([true, false, true], CaseFile.Read(path).Sets[0].Cases.Zip(before, (a, b) => a.Fingerprint == b.Fingerprint));
    }

    [Theory]
    [InlineData("u12-quasi-steady")]
    [InlineData("DLC 1.2")]
    [InlineData("böen_2")]
    public void A_plain_name_is_its_own_folder(string name) => Assert.Equal(name, SafeNames.Of(name));

    [Fact]
    public void No_name_leads_out_of_its_folder_or_into_another()
    {
        string[] names =
        [
            "..", ".", "../x", "/x", @"..\x", "C:x", "x/", "x.", "x ", "x", "NUL", "con.txt", "<script>alert(1)</script>", "=1+1", "-x",
            new('é', 200),
        ];

        Assert.Distinct(names.Select(SafeNames.Of));
        Assert.All(names.Except(["x"]), name => Assert.Matches(@"^[A-Za-z0-9][A-Za-z0-9_-]*~[0-9a-f]{12}\z", SafeNames.Of(name)));
        Gen.Char["./\\:~a -\0é"].Array[1, 6].Sample(
            name => Path.GetDirectoryName(Path.GetFullPath(SafeNames.Of(new string(name)), Paths.Repository)) == Paths.Repository,
            seed: "0000000000a3",
            iter: 2000);
    }

    [SharedTheory]
    [InlineData("nrel-5mw.yaml", 9)]
    [InlineData("design-cases.yaml", 3)]
    public void The_reference_case_files_load_as_they_stand(string name, int count)
    {
        var study = CaseFile.Read(Paths.Shared($"reference/{name}"));

        Assert.Equal(count, study.CaseCount);
        Assert.Empty(study.Warnings);
        Assert.All(study.Sets, set => Assert.True(set.KeepsSeries && set.FolderName == set.Name));
    }
}
