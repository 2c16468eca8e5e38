using CsCheck;
using LoadSim.Formats;
using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Tests.Turbines;

public sealed class TurbineFileTests : IDisposable
{
    private static readonly TurbineDefinition Shipped = TurbineSource.Load("nrel-5mw").Definition;
    private static readonly string Stored = Paths.InRepository("tests/LoadSim.Tests/Stored/v1/turbine.yaml");
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_small_file_changes_some_keys_of_its_base()
    {
        var turbine = Load(
            "base: nrel-5mw\nrotor: {tilt: 0}\nblade: {mass_factor: 1.1}\naerodynamics: {tower_blockage: no}\nmanoeuvres: {trip_speed: none}\ntower:\n");

        Assert.Equal("variant", turbine.Name);
        Assert.Equal(Shipped.Rotor with { Tilt = 0 }, turbine.Rotor);
        Assert.Equal(Shipped.Blade.Structure.Select(at => at with { Mass = at.Mass * 1.1 }), turbine.Blade.Structure);
        Assert.Equal(Shipped.Aerodynamics with { TowerBlockage = false }, turbine.Aerodynamics);
        Assert.Equal(Shipped.Manoeuvres with { TripSpeed = null }, turbine.Manoeuvres);
        Assert.Equal(Shipped.Tower.Structure, turbine.Tower.Structure);
    }

    [Fact]
    public void A_base_may_be_a_deck_or_another_variant()
    {
        using var deck = new TestDeck();
        folder.Write("sub/first.yaml", $"base: {deck.Main}\nratings: {{power: 4000}}\nblade: {{flap1: {{shape: computed}}}}");
        var turbine = Load("base: sub\\first.yaml\nenvelope: {class: II, category: A}");

        Assert.Equal((4e6, 42.5, 0.16), (turbine.Ratings.Power, turbine.Envelope.ReferenceSpeed, turbine.Envelope.ReferenceIntensity));
        Assert.Equal(new BendingMode(0.005), turbine.Blade.Flap1);
        Assert.NotNull(turbine.Blade.Flap2.Shape);
    }

    [Theory]
    [InlineData("rotor: {tilte: 3}", "Did you mean 'tilt'?")]
    [InlineData("rotor: {tilt: 2,5}", "decimal comma")]
    [InlineData("drivetrain: {generator_efficiency: 94.4}", "from 0.1 to 1")]
    [InlineData("version: 2", "format version 2")]
    [InlineData("controller: nrel5mw", "nrel-5mw")]
    [InlineData("envelope: {cut_in: 30}", "must rise")]
    [InlineData("baseline_law: {cut_in_speed: 900}", "must rise")]
    public void A_mistake_is_refused_with_its_line(string line, string cause)
    {
        var error = Assert.Throws<InputException>(() => Load($"base: nrel-5mw\n{line}"));

        Assert.Equal((folder["variant.yaml"], 2), (error.File, error.Line));
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("base: variant.yaml", "name itself")]
    [InlineData("base: nrel-5w", "Did you mean 'nrel-5mw'?")]
    [InlineData("turbine: nrel-5mw\nsets: []", "not a turbine file")]
    [InlineData("base: nrel-5mw\nnacelle: {shaft_height: -40}", "reach the ground")]
    [InlineData("base: nrel-5mw\nblade: {length: 70}", "the stations run from")]
    public void A_file_that_makes_no_turbine_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Load(text)).Cause);

    [Theory]
    [InlineData("ratings: {power: 4000}", "not the ratings")]
    [InlineData("rotor: {tilt: -5}", "check its sign")]
    [InlineData("rotor: {overhang: -5}", "downwind")]
    public void A_change_that_looks_unintended_gets_a_warning(string line, string warning) =>
        Assert.Contains(warning, Assert.Single(TurbineSource.Load(folder.Write("variant.yaml", $"base: nrel-5mw\n{line}")).Warnings));

    [Fact]
    public void A_shipped_law_on_a_rotor_that_it_does_not_suit_is_refused()
    {
        var error = Assert.Throws<InputException>(() => TurbineSource.Load(Stored).With(new ControllerChoice.Shipped("iea-15mw")));

        Assert.Contains("does not suit", error.Cause);
    }

    [Fact]
    public void What_is_written_reads_back()
    {
        var small = TurbineSource.Load(Stored).Definition;
        Gen.Select(Gen.Double[-0.3, 0.3], Gen.Double[0.1, 20], Gen.Int[0, 511], Gen.String[Gen.Char[' ', '\u024f'], 1, 20]).Sample(
            (cone, lag, locked, name) =>
            {
                var turbine = small with
                {
                    Name = name,
                    Rotor = small.Rotor with { Cone = cone },
                    Locked = (Freedoms)locked,
                    Law = Shipped.Law,
                    Aerodynamics = new() { WakeTimeConstant = lag, SkewFactor = 1, TowerShadow = true },
                    Manoeuvres = Shipped.Manoeuvres with { Actuator = new(lag + 1, 0.7) },
                };
                var text = TurbineWriter.ToText(turbine, folder["variant.yaml"]);
                var back = Load(text);

                Assert.Equal(text, TurbineWriter.ToText(back, folder["variant.yaml"]));
                Assert.Equal((name, turbine.Locked), (back.Name, back.Locked));
                Assert.Equal([cone, lag + 1, Shipped.Law!.FilterCorner],
                    [back.Rotor.Cone, back.Manoeuvres.Actuator!.Frequency, back.Law!.FilterCorner], (a, b) => Math.Abs(a - b) < 1e-9);
            },
            seed: "0N0XIzNsQ0O2",
            iter: 15,
            threads: 1);
    }

    [Fact]
    public void The_file_that_release_1_wrote_still_opens()
    {
        // Our own snapshot: 'loadsim turbine import' of the synthetic TestDeck.
        var turbine = TurbineSource.Load(Stored).Definition;

        Assert.Equal((63, 5e6, 2.5 * Units.Degree), (turbine.TipRadius, turbine.Ratings.Power, turbine.Rotor.Cone));
        Assert.Equal([0, 1.5, -0.5, 0, 0], turbine.Blade.Flap1.Shape);
        Assert.IsType<ControllerChoice.Auto>(turbine.Controller);
    }

    [Fact]
    public void An_import_stands_alone_and_replaces_only_an_unedited_import()
    {
        string before, path = folder["out/turbine.yaml"];
        using (var deck = new TestDeck())
        {
            Assert.Contains("control.so was not found", Loadsim.Run("turbine", "import", deck.Main, "--out", path).Succeeds().Error);
            Loadsim.Run("turbine", "import", deck.Set("ed.dat", "-3 ShftTilt").Main, "--out", path).Succeeds();
            File.AppendAllText(path, "# mine\n");
            Loadsim.Run("turbine", "import", deck.Main, "--out", path).IsRefused("--force");
            Loadsim.Run("turbine", "import", deck.Main, "--out", deck.Main).IsRefused("--force");
            Assert.DoesNotContain(deck.Folder.Root, File.ReadAllText(path));
            before = TurbineWriter.ToText(deck.Load().Definition with { Controller = new ControllerChoice.Auto() }, path);
        }

        Assert.Equal(before, TurbineWriter.ToText(TurbineSource.Load(path).Definition, path));
    }

    [Fact]
    public void Mutated_files_give_a_turbine_or_a_clear_error() =>
        Fuzz.File(folder.Write("turbine.yaml", File.ReadAllText(Stored)), path => TurbineSource.Load(path));

    private TurbineDefinition Load(string text) => TurbineSource.Load(folder.Write("variant.yaml", text)).Definition;
}
