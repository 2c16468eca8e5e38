using System.Text.RegularExpressions;
using LoadSim.Formats;
using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Tests.Turbines;

/// <summary>A small synthetic OpenFAST deck in the layout of release 4, with round numbers near those of the 5 MW turbine.</summary>
internal sealed class TestDeck : IDisposable
{
    private static readonly Blade Shape = TurbineSource.Load("nrel-5mw").Definition.Blade;

    public TestDeck()
    {
        Write("main.fst", Keys("""
            600 TMax; 1 CompElast; 2 CompAero; 1 CompServo; 0 CompHydro; 0 CompSub; 0 CompMooring; 0 MHK; 9.80665 Gravity; 1.2 AirDens;
            "ed.dat" EDFile; "ad.dat" AeroFile; "sd.dat" ServoFile
            """));
        Write("ed.dat", Keys("""
            True FlapDOF1; True FlapDOF2; True EdgeDOF; True DrTrDOF; True GenDOF; True YawDOF; True TwFADOF1; True TwFADOF2; True TwSSDOF1;
            True TwSSDOF2; False PtfmSgDOF; 12 RotSpeed; 0 NacYaw; 3 NumBl; 63 TipRad; 1.5 HubRad; -2.5 PreCone(1); -2.5 PreCone(2);
            -2.5 PreCone(3); 0.1 HubCM; -5 OverHang; -5 ShftTilt; 1.9 NacCMxn; 0 NacCMyn; 1.75 NacCMzn; 2 Twr2Shft; 88 TowerHt; 10 TowerBsHt;
            5 TipMass(1); 5 TipMass(2); 5 TipMass(3); 57000 HubMass; 116000 HubIner; 530 GenIner; 240000 NacMass; 2.6E+06 NacYIner; 0 YawBrMass;
            "blade.dat" BldFile(1); "blade.dat" BldFile(2); "blade.dat" BldFile(3); 0 YawFrctMod; 98 GBoxEff; 97 GBRatio; 8.7E+08 DTTorSpr;
            6.2E+06 DTTorDmp; False Furling; "tower.dat" TwrFile
            """));
        Write("blade.dat", Keys("""
            3 NBlInpSt; 0.5 BldFlDmp(1); 0.6 BldFlDmp(2); 0.7 BldEdDmp(1); 1 FlStTunr(1); 1 FlStTunr(2); 1 AdjBlMs; 1 AdjFlSt; 1 AdjEdSt
            """) + """
            BlFract PitchAxis StrcTwst BMassDen FlpStff EdgStff
            (-)     (-)       (deg)    (kg/m)   (Nm^2)  (Nm^2)
            0.0     0.25      13       600      1.2E+10 1.4E+10
            0.5     0.37      6        250      7.0E+08 2.7E+09
            1.0     0.37      0        20       1.0E+06 2.0E+07

            """ + Mode("BldFl1Sh", 0, 1.5, -0.5) + Mode("BldFl2Sh", -4, 4, 1) + Mode("BldEdgSh", 0.8, 0.5, -0.3));
        Write("tower.dat", Keys("""
            2 NTwInpSt; 1 TwrFADmp(1); 2 TwrFADmp(2); 3 TwrSSDmp(1); 4 TwrSSDmp(2); 1 FAStTunr(1); 1 FAStTunr(2); 1 SSStTunr(1); 1 SSStTunr(2);
            1 AdjTwMa; 1 AdjFASt; 1 AdjSSSt
            """) + """
            HtFract TMassDen TwFAStif TwSSStif
            (-)     (kg/m)   (Nm^2)   (Nm^2)
            0       5600     6.0E+11  5.0E+11
            1       2500     1.2E+11  1.0E+11

            """ + Mode("TwFAM1Sh", 1.1, 0, -0.1) + Mode("TwFAM2Sh", -60, 61, 0) + Mode("TwSSM1Sh", 1.1, 0, -0.1) + Mode("TwSSM2Sh", -60, 61, 0));
        Write("ad.dat", Keys("""
            1 Wake_Mod; 1 TwrPotent; 0 TwrShadow; True TwrAero; "default" AirDens; 1 BEM_Mod; 1 Skew_Mod; default SkewRedistrFactor; True TipLoss;
            True HubLoss; True TanInd; False AIDrag; False TIDrag; 3 DBEMT_Mod; 4 tau1_const; 4 UA_Mod; 0.15 UAStartRad; 1 AFTabMod; 1 InCol_Alfa;
            2 InCol_Cl; 3 InCol_Cd; 4 InCol_Cm; 2 NumAFfiles; "foils/round.dat" AFNames
            """) + "\"foils/wing.dat\"\n" + Keys("""
            True UseBlCm; "shape.dat" ADBlFile(1); "shape.dat" ADBlFile(2); "shape.dat" ADBlFile(3); 2 NumTwrNds
            """) + """
            TwrElev TwrDiam TwrCd
            (m)     (m)     (-)
            10      6       1
            88      4       1
            """);
        Write("shape.dat", Keys($"{Shape.Aerodynamics.Count} NumBlNds")
            + "BlSpn BlCrvAC BlSwpAC BlCrvAng BlTwist BlChord BlAFID\n(m) (m) (m) (deg) (deg) (m) (-)\n"
            + string.Concat(Shape.Aerodynamics.Select(
                at => $"{at.Span} {-at.Span / 100:G6} 0.1 -0.5 {at.Twist / Units.Degree:G6} {at.Chord} {(at.Span < 10 ? 1 : 2)}\n")));
        Folder.Write("foils/round.dat", "1 NumTabs\n1 Re\nFalse InclUAdata\n1 NumAlf\n0 0 0.5 0\n");
        Folder.Write("foils/wing.dat", "! A wing section\n@\"absent_coords.txt\" NumCoords\n1 NumTabs\n" + Table("0.75"));
        Write("sd.dat", Keys("""
            5 PCMode; 9999.9 TPitManS(1); 5 VSContrl; 94.4 GenEff; 9999.9 VS_RtGnSp; 9999.9 VS_RtTq; 0.6 HSSBrDT; 28000 HSSBrTqF; 0 YCMode; 9E+09 YawSpr;
            2E+07 YawDamp; 0 NumTStC; "control.so" DLL_FileName; "control.in" DLL_InFile; "DISCON" DLL_ProcName; 1 Ptch_Cntrl; 0 Ptch_SetPnt;
            8 PtchRate_Max; 670 GenSpd_MinOM; 1173.7 GenSpd_Dem; 5E+06 GenPwr_Dem
            """));
    }

    public TempFolder Folder { get; } = new();

    public string Main => Folder["main.fst"];

    /// <summary>One airfoil table, with the polar of the shipped tip section.</summary>
    public static string Table(string reynolds, Func<PolarPoint, string>? row = null)
    {
        var polar = Shape.Aerodynamics[^1].Airfoil.Polar.Where((point, i) => Math.Abs(point.Angle) is < 0.3 or Math.PI || i % 4 == 0)
            .ToList();
        row ??= at => $"{at.Angle / Units.Degree:G6} {at.Lift} {at.Drag} {at.Moment}";
        return $"{reynolds} Re ! millions\n0 UserProp\nTrue InclUAdata\n-4 alpha0\n6.1 C_nalpha\n\"default\" T_f0\n2 T_p\n"
            + $"{polar.Count} NumAlf\n! Alpha Cl Cd Cm\n"
            + string.Concat(polar.Select(at => row(at) + "\n"));
    }

    /// <summary>Changes or adds lines, given as "value key; value key".</summary>
    public TestDeck Set(string file, string entries)
    {
        foreach (var words in entries.Split(';').Select(entry => entry.Trim().Split(' ')))
        {
            var line = new Regex($@"^\S+(?= +{Regex.Escape(words[1])}\s)", RegexOptions.Multiline);
            Edit(file, text => line.IsMatch(text) ? line.Replace(text, words[0]) : $"{text}\n{words[0]} {words[1]}\n");
        }

        return this;
    }

    public TestDeck Edit(string file, Func<string, string> change)
    {
        Folder.Write(file, change(File.ReadAllText(Folder[file])));
        return this;
    }

    public TurbineSource Load() => TurbineSource.Load(Main);

    public InputException Refusal() => Assert.Throws<InputException>(Load);

    public void Dispose() => Folder.Dispose();

    private static string Keys(string entries) =>
        string.Concat(entries.Split(';').Select(entry => $"{entry.Trim()}   - what it means (unit)\n"));

    private static string Mode(string key, params double[] shape) =>
        Keys(string.Join(';', shape.Append(0).Append(0).Select((coefficient, i) => $"{coefficient} {key}({i + 2})")));

    private void Write(string name, string text) =>
        Folder.Write(name, $"------- A SYNTHETIC INPUT FILE -------\nThe Gravity of a title\n{text}");
}
