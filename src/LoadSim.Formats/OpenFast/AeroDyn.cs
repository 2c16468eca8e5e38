using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.OpenFast;

/// <summary>The aerodynamics of a deck. Release 4 renamed the main switches (WakeMod to Wake_Mod) and changed their meaning.</summary>
internal sealed class AeroDyn(DeckFile file)
{
    private static readonly string[] OtherBlades = ["ADBlFile(2)", "ADBlFile(3)"];

    private bool IsRelease4 => file.Has("Wake_Mod");

    public double? AirDensity => file.OptionalNumber("AirDens", TurbineRanges.AirDensity);

    public Physics ReadPhysics() => new(StructureModel.Flexible, ReadWake(), ReadAirfoilModel());

    public AerodynamicOptions ReadOptions(WakeModel wake)
    {
        file.WarnIfOn("SkewMomCorr", "the skew correction of the momentum balance is not modelled");
        file.WarnIfOn("SectAvg", "sector averaging is not modelled: each element takes its own local wind");
        file.WarnIfOn("NacelleDrag", "the nacelle's drag is not modelled");
        file.WarnIfOn("Buoyancy", "buoyancy is not modelled");
        file.WarnIfOn("TFinAero", "a tail fin is not modelled");
        file.WarnIfOn("CompAA", "noise is not modelled");
        file.WarnIfOn("CavitCheck", "cavitation is not checked");
        WarnIf("BEM_Mod", 2, "the polar form of blade-element momentum is not modelled: the classical form is used");
        WarnIf("TwrPotent", 2, "Bak's correction is not modelled: plain potential flow round the tower is used");
        WarnIf("TwrShadow", 2, "Eames's tower shadow is not modelled: Powles's is used");
        var span = (From: file.OptionalNumber("UAStartRad", Share) ?? 0, To: file.OptionalNumber("UAEndRad", Share) ?? 1);
        return new AerodynamicOptions
        {
            TipLoss = file.Flag("TipLoss"),
            HubLoss = file.Flag("HubLoss"),
            TangentialInduction = file.Flag("TanInd"),
            DragInAxialInduction = file.Flag("AIDrag"),
            DragInTangentialInduction = file.Flag("TIDrag"),
            PitchingMoment = file.Flag("UseBlCm", absent: true),
            TowerBlockage = file.Switch("TwrPotent", 0) != 0,
            TowerShadow = file.Switch("TwrShadow", 0) != 0,
            TowerDrag = file.Flag("TwrAero", absent: false),
            SkewFactor = ReadSkewFactor(),
            WakeTimeConstant = wake is WakeModel.Dynamic or WakeModel.Openfast && file.Switch("DBEMT_Mod", 2) is 1 or 3 ? file.Number("tau1_const", Seconds) : null,
            UnsteadySpan = span.From <= span.To ? span : throw file.Error("UAStartRad", "it must not exceed UAEndRad"),
        };
    }

    public List<TowerOutline> ReadTowerOutline(AerodynamicOptions options)
    {
        var needed = options.TowerBlockage || options.TowerShadow || options.TowerDrag;
        try
        {
            var table = new DeckTable(file, "NumTwrNds", "TwrElev");
            var (diameter, drag) = (table.Column("TwrDiam", Length), table.Column("TwrCd", DragCoefficient));
            return [.. table.Rising("TwrElev", Height).Select((height, i) => new TowerOutline(height, diameter[i], drag[i]))];
        }
        catch (InputException) when (!needed)
        {
            // With every tower effect off, decks leave this table empty or fill it with zeros.
            return [];
        }
    }

    /// <param name="length">The blade's, from ElastoDyn.</param>
    /// <param name="reynolds">The Reynolds number at rated speed, from a span and a chord.</param>
    public List<AeroStation> ReadBlade(double length, Func<double, double, double> reynolds)
    {
        var airfoils = ReadAirfoils();
        var blade = Stations(file.Open("ADBlFile(1)"));
        var odd = OtherBlades
            .FirstOrDefault(key => file.Word(key) != file.Word("ADBlFile(1)") && !Stations(file.Open(key)).SequenceEqual(blade));
        return odd is null ? blade : throw file.Error(odd, "this blade differs from blade 1, and LoadSim models three equal blades");

        List<AeroStation> Stations(DeckFile part)
        {
            var table = new DeckTable(part, "NumBlNds", "BlSpn");
            var span = table.Rising("BlSpn", LengthOrZero);
            if (SpanFault(span[0], span[^1], length) is { } fault)
            {
                throw table.Rows[^1].Error("BlSpn", fault);
            }

            var (chord, twist) = (table.Column("BlChord", Chord), table.Column("BlTwist", HalfTurn));
            var (prebend, sweep) = (Optional("BlCrvAC", Offset), Optional("BlSwpAC", Offset));
            var curve = table.Has("BlCrvAng")
                ? [.. table.Column("BlCrvAng", Lean).Select(angle => angle * Units.Degree)]
                : Estimates.SlopeAngles(span, prebend);
            var id = table.Column("BlAFID", new(1, airfoils.Count));
            return [.. span.Select((at, i) => new AeroStation(
                Math.Min(at, length), chord[i], twist[i] * Units.Degree,
                Choose(airfoils[(int)id[i] - 1], reynolds(at, chord[i])), prebend[i], sweep[i], curve[i]))];

            double[] Optional(string column, Interval allowed) => table.Has(column) ? table.Column(column, allowed) : new double[span.Length];
        }
    }

    private Airfoil Choose(List<AirfoilTable> tables, double reynolds) => (file.Switch("AFTabMod", 1) switch
    {
        2 => tables.MinBy(table => Math.Abs(Math.Log(table.Reynolds / reynolds)))!,
        3 => tables.MinBy(table => Math.Abs(table.UserProperty))!,
        _ => tables[0],
    }).Use();

    private List<List<AirfoilTable>> ReadAirfoils()
    {
        var columns = new PolarColumns(
            Column("InCol_Alfa", 1, 1), Column("InCol_Cl", 1, 2), Column("InCol_Cd", 1, 3), Column("InCol_Cm", 0, 4));
        var count = file.Whole("NumAFfiles", 1, MaxRows);
        var names = file.From("AFNames").TakeWhile(line => line.Key != "USEBLCM").Take(count).ToList();
        return names.Count < count
            ? throw file.Error("NumAFfiles", $"{count} files are announced, but {names.Count} are listed")
            : [.. names.Select(line => AirfoilFile.Read(DeckFile.Read(DeckFile.Existing(line, "AFNames"), file.Reading), columns))];

        int Column(string key, int least, int usual) => file.Has(key) ? file.Whole(key, least, 100) : usual;
    }

    private WakeModel ReadWake()
    {
        var key = IsRelease4 ? "Wake_Mod" : "WakeMod";
        var model = file.Whole(key, 0, 3);
        WarnIf(key, 3, "the free vortex wake (OLAF) is not modelled: blade-element momentum with dynamic inflow is used");
        WarnIf("DBEMT_Mod", -1, "a frozen wake is not modelled: the wake is in equilibrium");
        if (model == 1 && IsRelease4 && file.Switch("DBEMT_Mod", 0) is 1 or 2)
        {
            file.Warn("DBEMT_Mod", "the wake answers gusts as in OpenFAST 4, which adds several percent to fatigue loads below rated "
                + "wind; 'physics: {wake: dynamic}' gives Øye's model as published");
            return WakeModel.Openfast;
        }

        return model switch
        {
            0 => WakeModel.None,
            1 when !IsRelease4 || file.Switch("DBEMT_Mod", 0) <= 0 => WakeModel.Equilibrium,
            _ => WakeModel.Dynamic,
        };
    }

    private AirfoilModel ReadAirfoilModel()
    {
        var key = file.Has("UA_Mod") ? "UA_Mod" : "UAMod";
        var model = file.Switch("AFAeroMod", 2) == 1 ? 0 : file.Whole(key, 0, 99);
        if (model == 0)
        {
            return AirfoilModel.Steady;
        }

        if (model != 4)
        {
            file.Warn(key, $"unsteady airfoil model {model} is not modelled: the four-state model of Hansen, Gaunaa and Madsen (4) is used");
        }

        if (!file.Flag("AoA34", absent: true))
        {
            file.Warn("AoA34", "the unsteady model takes its angle of attack at three-quarter chord all the same");
        }

        return AirfoilModel.Unsteady;
    }

    private double ReadSkewFactor()
    {
        var usual = new AerodynamicOptions().SkewFactor;
        WarnIf("Skew_Mod", -1, "the wind across the rotor is not removed: the skewed wake is only switched off");
        WarnIf("SkewMod", 3, "the coupled skewed wake is not modelled: that of Pitt and Peters is used");
        var skewed = file.Has("SkewMod")
            ? file.Switch("SkewMod", 2) >= 2
            : file.Switch("Skew_Mod", 1) == 1 && file.Switch("SkewRedistr_Mod", 1) != 0;
        return skewed ? file.OptionalNumber("SkewRedistrFactor", SkewFactor) ?? file.OptionalNumber("SkewModFactor", SkewFactor) ?? usual : 0;
    }

    private void WarnIf(string key, int choice, string text)
    {
        if (file.Gives(key) && file.Switch(key, 0) == choice)
        {
            file.Warn(key, text);
        }
    }
}
