using System.Text;
using System.Text.RegularExpressions;
using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Tests.Turbines;

/// <summary>Expected values are those that <see cref="TestDeck"/> writes, converted by hand.</summary>
public sealed class DeckTests : IDisposable
{
    private readonly TestDeck deck = new();

    public void Dispose() => deck.Dispose();

    [Fact]
    public void A_deck_is_read_in_SI_units_with_cone_tilt_and_overhang_upwind()
    {
        var source = deck.Load();
        var turbine = source.Definition;

        Assert.Empty(source.Warnings);
        Assert.Equal((2.5 * Units.Degree, 5 * Units.Degree, 5, 0.1),
            (turbine.Rotor.Cone, turbine.Rotor.Tilt, turbine.Rotor.Overhang, turbine.Rotor.HubMassOffset));
        Assert.Equal(new BeamStation(30.75, 250, 7e8, 2.7e9, 6 * Units.Degree), turbine.Blade.Structure[1]);
        Assert.Equal((61.5, 5, 0.006), (turbine.Blade.Length, turbine.Blade.TipMass, turbine.Blade.Flap2.Damping));
        Assert.Equal([-4, 4, 1, 0, 0], turbine.Blade.Flap2.Shape);
        Assert.Equal((-0.615, 0.1, -0.5 * Units.Degree),
            (turbine.Blade.Aerodynamics[^1].Prebend, turbine.Blade.Aerodynamics[^1].Sweep, turbine.Blade.Aerodynamics[^1].Curve));
        Assert.Equal([new(10, 5600, 6e11, 5e11), new(88, 2500, 1.2e11, 1e11)], turbine.Tower.Structure);
        Assert.Equal((0.98, 1.2), (turbine.Drivetrain.GearboxEfficiency, turbine.AirDensity));
        Assert.Equal(new AerodynamicOptions { DragInAxialInduction = false, DragInTangentialInduction = false, WakeTimeConstant = 4 }, turbine.Aerodynamics);
        Assert.Equal((new Physics(), Freedoms.None), (turbine.Physics, turbine.Locked));
    }

    [Fact]
    public void Adjustment_factors_tuners_and_flags_are_applied()
    {
        var turbine = deck.Set("blade.dat", "1.5 AdjBlMs; 2 AdjFlSt; 3 AdjEdSt; 1.1 FlStTunr(2)")
            .Set("tower.dat", "2 AdjTwMa; 0.5 AdjFASt; 4 AdjSSSt; 0.9 SSStTunr(1)")
            .Set("ed.dat", "F EdgeDOF; .FALSE. TwSSDOF2").Load().Definition;

        Assert.Equal((900, 2.4e10, 4.2e10),
            (turbine.Blade.Structure[0].Mass, turbine.Blade.Structure[0].FlapStiffness, turbine.Blade.Structure[0].EdgeStiffness));
        Assert.Equal(new TowerStation(10, 11200, 3e11, 2e12), turbine.Tower.Structure[0]);
        Assert.Equal((1, 1.1, 0.9),
            (turbine.Blade.Flap1.StiffnessFactor, turbine.Blade.Flap2.StiffnessFactor, turbine.Tower.SideSide1.StiffnessFactor));
        Assert.Equal(Freedoms.Edge | Freedoms.SideSide2, turbine.Locked);
    }

    [Theory]
    [InlineData(4, "0 DBEMT_Mod; 0 UA_Mod", "Equilibrium Steady", null)]
    [InlineData(4, "1 DBEMT_Mod", "Openfast Unsteady", 4.0)]
    [InlineData(4, "2 DBEMT_Mod", "Openfast Unsteady", null)]
    [InlineData(4, "3 DBEMT_Mod", "Dynamic Unsteady", 4.0)]
    [InlineData(4, "0 Wake_Mod", "None Unsteady", null)]
    [InlineData(3, "1 WakeMod; 1 AFAeroMod", "Equilibrium Steady", null)]
    [InlineData(3, "2 WakeMod; 2 DBEMT_Mod; 2 AFAeroMod", "Dynamic Unsteady", null)]
    public void Each_release_has_its_own_switches(int release, string entries, string physics, double? timeConstant)
    {
        deck.Edit("ad.dat", text => release == 4 ? text : text.Replace("_Mod ", "Mod ").Replace("DBEMTMod", "DBEMT_Mod"));
        var turbine = deck.Set("ad.dat", entries).Load().Definition;

        Assert.Equal(physics, $"{turbine.Physics.Wake} {turbine.Physics.Airfoil}");
        Assert.Equal(timeConstant, turbine.Aerodynamics.WakeTimeConstant);
        Assert.Equal(release == 4, turbine.Aerodynamics.SkewFactor > 0); // A 1 means Pitt-Peters in release 4, and none in release 3.
    }

    [Fact]
    public void A_deck_from_another_release_is_read_by_key()
    {
        var before = AsText();
        deck.Edit("ed.dat", text => Regex.Replace(text, @".*(YawFrctMod|YawBrMass).*\n", "")
            .Replace("63 TipRad", "7 NewKey\n\n63 TIPRAD").Replace("BldFile(2)", "BldFile2"));
        deck.Edit("ed.dat", text => text + "OutList - channels\n\"Azimuth\", \"RotSpeed\"\nEND of input file\n");
        deck.Edit("blade.dat", text => Regex.Replace(text, @"PitchAxis|0\.25|0\.37", ""));
        deck.Edit("main.fst", text => string.Join('\n', text.Split('\n')[..2].Concat(text.Split('\n')[2..].Reverse())));

        Assert.Equal(before, AsText());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_deck_saved_on_Windows_reads_like_a_clean_one(string encoding)
    {
        var before = AsText();
        foreach (var file in Directory.GetFiles(deck.Folder.Root, "*", SearchOption.AllDirectories))
        {
            var text = File.ReadAllText(file).Replace("E+", "D+")
                .Replace("foils/", @"Foils\").Replace("   ", "\t").ReplaceLineEndings("\r\n");
            File.WriteAllText(file, text, Encoding.GetEncoding(encoding));
        }

        Assert.Equal(before, AsText());
    }

    [Theory]
    [InlineData("main.fst", "2 CompElast", "BeamDyn")]
    [InlineData("main.fst", "1 CompSub", "substructure")]
    [InlineData("main.fst", "1 CompHydro", "waves")]
    [InlineData("ed.dat", "False GenDOF", "fixed rotor speed")]
    [InlineData("ed.dat", "1 YawFrctMod", "friction")]
    [InlineData("ed.dat", "8 NacYaw", "yaw_error")]
    [InlineData("ad.dat", "3 Wake_Mod", "OLAF")]
    [InlineData("ad.dat", "2 DBEMT_Mod", "wake: dynamic")]
    [InlineData("ad.dat", "3 UA_Mod", "unsteady airfoil model 3")]
    [InlineData("ad.dat", "2 TwrShadow", "Eames")]
    [InlineData("sd.dat", "5 YCMode", "yaw control")]
    [InlineData("sd.dat", "1 NumTStC", "structural controllers")]
    [InlineData("sd.dat", "80 TPitManS(1)", "manoeuvres")]
    public void What_is_not_modelled_but_leaves_a_meaning_is_named_in_a_warning(string file, string entry, string named)
    {
        var warning = Assert.Single(deck.Set(file, entry).Load().Warnings);

        Assert.Matches($@"{file}:\d+: {Regex.Escape(entry.Split(' ')[1])}: .*{named}", warning);
    }

    [Theory]
    [InlineData("ed.dat", "2 NumBl", "two blades")]
    [InlineData("main.fst", "3 CompMooring", "floating platform")]
    [InlineData("main.fst", "1 CompAero", "AeroDyn")]
    [InlineData("main.fst", "1 MHK", "water")]
    [InlineData("ed.dat", "True Furling", "furling")]
    [InlineData("ed.dat", "-3 PreCone(2)", "equal blades")]
    [InlineData("ed.dat", "1,5 HubRad", "comma")]
    [InlineData("ed.dat", "heavy NacMass", "not a number")]
    [InlineData("ed.dat", "-1 NacMass", "from 0")]
    [InlineData("ed.dat", "\"absent.dat\" TwrFile", "not found")]
    [InlineData("blade.dat", "4 NBlInpSt", "3 rows")]
    [InlineData("blade.dat", "3 BldFl1Sh(2)", "add up to 1")]
    public void What_leaves_no_meaning_is_refused_with_file_line_and_key(string file, string entry, string cause)
    {
        var error = deck.Set(file, entry).Refusal();

        Assert.Equal((deck.Folder[file], entry.Split(' ')[1]), (error.File, error.Key));
        Assert.Contains(entry.Split(' ')[1], File.ReadAllLines(error.File)[error.Line!.Value - 1]);
        Assert.Contains(cause, error.Cause);
    }

    [Fact]
    public void A_platform_that_moves_is_floating_unless_a_substructure_holds_it()
    {
        Assert.Contains("floating", deck.Set("ed.dat", "True PtfmSgDOF").Set("main.fst", "1 CompHydro").Refusal().Cause);
        Assert.Contains(deck.Set("main.fst", "1 CompSub").Load().Warnings, warning => warning.Contains("PtfmSgDOF"));
    }

    [Fact]
    public void Blades_are_compared_by_their_figures_not_by_their_file_names()
    {
        File.Copy(deck.Folder["blade.dat"], deck.Folder["copy.dat"]);
        Assert.Empty(deck.Set("ed.dat", "\"copy.dat\" BldFile(3)").Load().Warnings);
        Assert.Contains("equal blades", deck.Set("copy.dat", "1.01 AdjBlMs").Refusal().Cause);
    }

    [Fact]
    public void A_key_given_twice_or_a_file_that_includes_itself_is_refused()
    {
        Assert.Contains("also stands", deck.Edit("ed.dat", text => text + "64 TipRad\n").Refusal().Cause);
        Assert.Contains("include itself", deck.Edit("ed.dat", text => text + "@ed.dat\n").Refusal().Cause);
    }

    [Fact]
    public void Ratings_come_from_ROSCOs_input_then_from_the_records_then_from_an_estimate()
    {
        Assert.Equal((5e6, 12.1, null), Rated());

        deck.Folder.Write("control.in", "4.5e6 ! VS_RtPwr\t- W\n116.4 ! PC_RefSpd - rad/s\n");
        Assert.Equal((4.5e6, 11.459, null), Rated());

        Assert.Equal((4.5e6, 11.34, null), Rated("1 VSContrl; 1100 VS_RtGnSp; 41382.78 VS_RtTq"));

        var (power, speed, warning) = Rated("5 VSContrl; \"none\" DLL_InFile; 0 GenPwr_Dem; 0 GenSpd_Dem; 9999.9 VS_RtGnSp");
        Assert.Equal((4.988e6, 12), (power, speed));
        Assert.Contains("rated power 4988 kW", warning);

        (double, double, string) Rated(string entries = "5 PCMode")
        {
            var turbine = deck.Set("sd.dat", entries).Load().Definition;
            return (Math.Round(turbine.Ratings.Power / 1000) * 1000,
                Math.Round(turbine.Ratings.Speed / Units.Rpm, 3), turbine.EstimatedRatings);
        }
    }

    [Fact]
    public void The_fingerprint_follows_the_content_of_every_file_and_not_its_place()
    {
        var law = new ControllerChoice.Shipped("nrel-5mw");
        using var twin = new TestDeck();
        Assert.Equal(deck.Load().With(law).Fingerprint, twin.Load().With(law).Fingerprint);
        Assert.NotEqual(deck.Load().With(law).Fingerprint, twin.Set("foils/wing.dat", "-3 alpha0").Load().With(law).Fingerprint);
    }

    [Theory]
    [InlineData("main.fst")]
    [InlineData("ed.dat")]
    [InlineData("blade.dat")]
    [InlineData("tower.dat")]
    [InlineData("ad.dat")]
    [InlineData("shape.dat")]
    [InlineData("sd.dat")]
    [InlineData("foils/wing.dat")]
    public void Mutated_files_give_a_turbine_or_a_clear_error(string file) => Fuzz.File(deck.Folder[file], _ => deck.Load(), runs: 60);

    private string AsText() => TurbineWriter.ToText(deck.Load().Definition, deck.Main);
}
