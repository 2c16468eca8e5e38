using LoadSim.Formats;
using LoadSim.Formats.Turbines;

namespace LoadSim.Tests.Turbines;

public sealed class AutoControllerTests : IDisposable
{
    private const string SteadySets = """
        simulation: {transient: 20, duration: 40}
        sets: [{name: steady, wind_speed: [6, 8, 10, 13, 18, 24], turbulence: none}]
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("sd.dat", "5 PCMode", "control.so was not found")]
    [InlineData("sd.dat", "0 PCMode", "no pitch control")]
    [InlineData("main.fst", "0 CompServo", "has no controller")]
    public void Auto_is_the_default_with_a_warning_and_silent_when_asked_for(string file, string entry, string cause)
    {
        using var deck = new TestDeck();
        var source = deck.Set(file, entry).Load();
        var (byDefault, asked) = (source.With(null), source.With(new ControllerChoice.Auto()));

        Assert.Contains(byDefault.Warnings, warning => warning.Contains(cause) && warning.Contains("'controller: auto' is used"));
        Assert.DoesNotContain(asked.Warnings, warning => warning.Contains(cause));
        Assert.Equal(asked.Turbine.Controller, byDefault.Turbine.Controller);
    }

    [Fact]
    public void Under_a_shipped_law_a_deck_takes_its_numbers_and_its_top_pitch_rate()
    {
        using var deck = new TestDeck();
        var turbine = deck.Set("sd.dat", "3 PtchRate_Max").Load().With(new ControllerChoice.Shipped("nrel-5mw")).Turbine;

        Assert.Equal(TurbineSource.Load("nrel-5mw").Definition.Law, turbine.Controller);
        Assert.Equal(8 * Math.PI / 180, turbine.Manoeuvres.EmergencyPitchRate, 1e-12);
    }

    [Fact]
    public void A_derated_variant_has_its_own_rated_wind()
    {
        var turbine = TurbineSource.Load(folder.Write("turbine.yaml", "base: nrel-5mw\ncontroller: auto\nratings: {power: 4000}"))
            .With(null).Turbine;

        // Analytic: power goes with the cube of the wind.
        Assert.Equal(11.4 * Math.Cbrt(0.8), turbine.Envelope.Rated, 0.2);
    }

    [Theory]
    [InlineData("{power: 5}", "W for each m²")]
    [InlineData("{rotor_speed: 1173.7}", "tip speed")]
    [InlineData("{power: 25000, rotor_speed: 7}", "does not reach its rated power")]
    public void Ratings_that_the_rotor_cannot_have_are_refused(string ratings, string cause)
    {
        var source = TurbineSource.Load(folder.Write("turbine.yaml", $"base: nrel-5mw\ncontroller: auto\nratings: {ratings}"));

        Assert.Contains(cause, Assert.Throws<InputException>(() => source.With(null)).Cause);
    }

    [Fact]
    public void Show_prints_masses_frequencies_and_steady_curves()
    {
        var output = Loadsim.Run("turbine", "show", "nrel-5mw").Succeeds().Output;

        // Published for the 5 MW: its tower's mass and a first flap mode near 0.68 Hz. The pitch is our own snapshot.
        Assert.Matches(@"tower mass +\| kg +\| +347460 ", output);
        Assert.Matches(@"blade flap 1 +\| +0\.6[6-9]\d ", output);
        Assert.Matches(@"\| +24\.0 \| +(499|500)\d\.\d \|.*\| +12\.10 \| +2[12]\.\d\d ", output);
        Loadsim.Run("turbine", "show", "nrel-5").IsRefused("Did you mean 'nrel-5mw'?");
    }

    [SharedFact]
    public void The_older_deck_imports_and_holds_the_power_of_its_torque_law()
    {
        var rows = ImportAndRun("older", "reference/decks/nrel-5mw-older/Main_Onshore.fst");

        // From the deck: 47,403 N m at 1,162 rpm and 94.4 %.
        Assert.All(rows["steady", "GenPwr", "mean"][3..], power => Near.Relative(5445, power, 0.005));
    }

    [SharedFact]
    public void The_windIO_turbine_holds_rated_power_and_agrees_with_its_deck()
    {
        var (windIO, deck) = (ImportAndRun("windio", WindIOTests.Reference), ImportAndRun("deck", ShippedTurbineTests.Deck15));

        Assert.All(windIO["steady", "GenPwr", "mean"][3..], power => Near.Relative(15_000, power, 0.005));
        foreach (var channel in new[] { "RotPwr", "RootMyb1" })
        {
            Assert.All(deck["steady", channel, "mean"].Zip(windIO["steady", channel, "mean"]), pair =>
                Near.Relative(pair.First, pair.Second, 0.05, channel));
        }
    }

    [Theory]
    [InlineData("ed.dat")]
    [InlineData("blade.dat")]
    [InlineData("shape.dat")]
    public void A_mutated_deck_is_tuned_or_clearly_refused(string file)
    {
        using var deck = new TestDeck();
        Fuzz.File(deck.Folder[file], _ => deck.Load().With(null), runs: 12);
    }

    private CaseRows ImportAndRun(string name, string shared)
    {
        Loadsim.Run("turbine", "import", Paths.Shared(shared), "--out", folder[$"{name}.yaml"]).Succeeds();
        Loadsim.Run("run", folder.Write("cases.yaml", $"turbine: {name}.yaml\n{SteadySets}"), "--out", folder[name], "--threads", "1")
            .Succeeds();
        return new CaseRows(folder[name]);
    }
}
