using LoadSim.Formats;
using LoadSim.Formats.OpenFast;
using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Tests.Turbines;

public sealed class AirfoilFileTests : IDisposable
{
    private const string Wing = "foils/wing.dat";
    private readonly TestDeck deck = new();

    private Airfoil Tip => deck.Load().Definition.Blade.Aerodynamics[^1].Airfoil;

    public void Dispose() => deck.Dispose();

    [Fact]
    public void Unsteady_constants_are_taken_where_given_and_left_to_the_polar_where_not()
    {
        Assert.Equal(new UnsteadyConstants { ZeroLiftAngle = -4 * Units.Degree, PressureLag = 2 }, Tip.Unsteady);

        deck.Edit(Wing, text => text.Replace("6.1 C_nalpha", "6.3 C_lalpha"));
        Assert.Equal(6.3, Tip.Unsteady.LiftSlope);

        deck.Set(Wing, "False InclUAdata");
        Assert.Equal(new UnsteadyConstants(), Tip.Unsteady);
    }

    [Theory]
    [InlineData(1, "table 1 of 3 (Re 0.75 million)")]
    [InlineData(2, "table 2 of 3 (Re 9 million)")] // By hand: the sections run at 5 to 12 million.
    public void Of_several_tables_the_one_used_is_named(int interpolation, string used)
    {
        deck.Set("ad.dat", $"{interpolation} AFTabMod").Folder.Write(
            Wing, "3 NumTabs\n" + TestDeck.Table("0.75") + TestDeck.Table("9000000") + TestDeck.Table("90"));

        Assert.Contains(used, Assert.Single(deck.Load().Warnings));
        Assert.Equal($"wing-table-{interpolation}", Tip.Name);
    }

    [SharedFact]
    public void Every_table_of_a_real_file_is_read_with_its_Reynolds_number_in_millions()
    {
        var tables = AirfoilFile.Read(DeckFile.Read(Paths.Shared("samples/FASTIn_AD15_arf_multitabs.dat"), new Reading()), new(1, 2, 3, 0));

        Assert.Equal([50_000, 60_000], tables.Select(table => table.Reynolds));
        Assert.Equal(23, tables[0].RowCount);
        Assert.Contains("must cover -180° to 180°", Assert.Throws<InputException>(tables[1].Use).Cause);
    }

    [Fact]
    public void The_columns_are_those_that_the_deck_names()
    {
        var usual = Tip.Polar;
        deck.Folder.Write(Wing, "1 NumTabs\n" + TestDeck.Table("1", at => $"{at.Drag} {at.Angle / Units.Degree:G6} {at.Lift}"));
        deck.Folder.Write("foils/round.dat", "1 NumTabs\n1 Re\n1 NumAlf\n0.5 0 0\n");
        deck.Set("ad.dat", "2 InCol_Alfa; 3 InCol_Cl; 1 InCol_Cd; 0 InCol_Cm");

        Assert.Equal(usual.Select(point => point with { Moment = 0 }), Tip.Polar);
    }

    [Theory]
    [InlineData("{0} {0} {3} {4}", "does the lift column hold angles?")]
    [InlineData("{0} {1} {3} {4}", "does the lift column hold angles?")]
    [InlineData("{0} {3} {2} {4}", "right order")]
    [InlineData("{1} {2} {3} {4}", "radians")]
    [InlineData("{0} {2} {3}", "3 columns")]
    public void An_implausible_polar_is_refused(string row, string cause)
    {
        deck.Folder.Write(Wing, "1 NumTabs\n" + TestDeck.Table(
            "1", at => string.Format(null, row, Math.Round(at.Angle / Units.Degree, 4), at.Angle, at.Lift, at.Drag, at.Moment)));
        var error = deck.Refusal();

        Assert.Equal(deck.Folder[Wing], error.File);
        Assert.Contains(cause, error.Cause);
    }
}
