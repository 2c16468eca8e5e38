using LoadSim.Formats.Controllers;
using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.OpenFast;

/// <summary>The generator, yaw spring, brake and controller of a deck.</summary>
internal sealed class ServoDyn(DeckFile file)
{
    private const int SimpleLaw = 1;
    private const int FromLibrary = 5;

    private static readonly (string Key, int Record, double Unit)[] Settings =
    [
        ("Ptch_SetPnt", 5, Units.Degree), ("Ptch_Min", 6, Units.Degree), ("Ptch_Max", 7, Units.Degree),
        ("PtchRate_Min", 8, Units.Degree), ("PtchRate_Max", 9, Units.Degree), ("GenPwr_Dem", 13, 1), ("Gain_OM", 16, 1),
        ("GenSpd_MinOM", 17, Units.Rpm), ("GenSpd_MaxOM", 18, Units.Rpm), ("GenSpd_Dem", 19, Units.Rpm), ("GenTrq_Dem", 22, 1),
    ];

    public double GeneratorEfficiency => file.Number("GenEff", EfficiencyPercent) / 100;
    public double YawStiffness => file.Number("YawSpr", Spring);
    public double YawDamping => file.Number("YawDamp", Spring);

    public ManoeuvreSettings ReadManoeuvres() => new() { BrakeTorque = Filled("HSSBrTqF"), BrakeTime = Filled("HSSBrDT") };

    /// <summary>The deck's own library, and what stands against using it.</summary>
    public (ControllerLibrary? Library, string? Fault) ReadController()
    {
        var (pitch, torque) = (file.Whole("PCMode", 0, 5), file.Whole("VSContrl", 0, 5));
        if (pitch != FromLibrary || torque != FromLibrary)
        {
            var key = pitch != FromLibrary ? "PCMode" : "VSContrl";
            var cause = pitch == 0
                ? "the deck has no pitch control"
                : "LoadSim runs a deck's controller only when a library sets both pitch and torque (mode 5)";
            return (null, file.Error(key, cause).Message);
        }

        var library = new ControllerLibrary(DeckFile.Locate(file.Line("DLL_FileName")), InputFile())
        {
            Procedure = file.Has("DLL_ProcName") ? file.Word("DLL_ProcName") : ControllerLibrary.UsualProcedure,
            Collective = file.Switch("Ptch_Cntrl", 1) == 0 && RoscoInput.Read(InputFile(), file.Reading)?.PitchesIndividually != true,
        };
        return library.Fault() is { } fault ? (null, file.Error("DLL_FileName", fault).Message) : (library, null);
    }

    /// <summary>The settings that ServoDyn hands to any library, by record number and in SI units.</summary>
    public Dictionary<int, double> ReadRecords()
    {
        var records = Settings
            .Select(setting => (setting.Record, Value: (file.OptionalNumber(setting.Key, Interval.Any) ?? 0) * setting.Unit))
            .Where(setting => setting.Value != 0)
            .ToDictionary();
        if (file.Gives("DLL_NumTrq") && file.Whole("DLL_NumTrq", 0, SwapArray.MaxTablePoints) > 1)
        {
            var table = new DeckTable(file, "DLL_NumTrq", "GenSpd_TLU");
            var speeds = table.Column("GenSpd_TLU", Interval.Any).Select(speed => speed * Units.Rpm);
            SwapArray.AddTorqueTable(records, [.. speeds.Zip(table.Column("GenTrq_TLU", Interval.Any))]);
        }

        return records;
    }

    /// <summary>
    /// From the controller's own input file first, then the simple torque law if it is in use, then the records for a library.
    /// </summary>
    public KnownRatings ReadRatings(double gearRatio)
    {
        var simple = new KnownRatings
        {
            Speed = Filled("VS_RtGnSp") * Units.Rpm / gearRatio,
            Power = Filled("VS_RtGnSp") * Units.Rpm * Filled("VS_RtTq") * GeneratorEfficiency,
        };
        var records = new KnownRatings
        {
            Speed = Filled("GenSpd_Dem") * Units.Rpm / gearRatio,
            Power = Filled("GenPwr_Dem") ?? (Filled("GenSpd_Dem") * Units.Rpm * Filled("GenTrq_Dem") * GeneratorEfficiency),
            MinSpeed = Filled("GenSpd_MinOM") * Units.Rpm / gearRatio,
            MinPitch = file.OptionalNumber("Ptch_SetPnt", Interval.Any) is { } pitch && Lean.Contains(pitch) ? pitch * Units.Degree : null,
            MaxPitchRate = Filled("PtchRate_Max") * Units.Degree,
        };
        if (file.Switch("VSContrl", 0) == SimpleLaw)
        {
            return simple.Or(records);
        }

        return (RoscoInput.Read(InputFile(), file.Reading)?.Ratings(gearRatio) ?? new()).Or(records).Or(simple);
    }

    /// <param name="duration">The deck's own, s: a manoeuvre set for later is not asked for.</param>
    public void NameUnmodelled(double duration)
    {
        file.WarnIfOn("YCMode", "yaw control is not modelled: the nacelle stays at the set's yaw_error");
        file.WarnIfOn("AfCmode", "flaps and other flow control are not modelled");
        file.WarnIfOn("CCmode", "cable control is not modelled");
        file.WarnIfOn("DLL_Ramp", "a controller's demands are held between calls, not ramped");
        foreach (var key in new[] { "NumBStC", "NumNStC", "NumTStC", "NumSStC", "CompNTMD", "CompTTMD" })
        {
            file.WarnIfOn(key, "structural controllers and tuned mass dampers are not modelled: their mass and their damping are left out");
        }

        WarnIf("YawNeut", value => value != 0, "the deck's yaw angle is not used: give yaw_error in the set");
        WarnIf("BPCutoff", value => value is > 0 and < 100, "the filter on the pitch demand is not modelled");
        WarnIf("DLL_DT", value => value > 0.05, "a controller is called in every time step, not at this interval");
        foreach (var key in new[] { "TPitManS(1)", "TimGenOf", "TYawManS", "THSSBrDp" })
        {
            WarnIf(key, time => time < Math.Min(duration, 9999), "the deck's timed manoeuvres are not run: give an event in the set");
        }
    }

    private string? InputFile() =>
        file.Has("DLL_InFile") && DeckFile.Locate(file.Line("DLL_InFile")) is var path && !Directory.Exists(path) ? path : null;

    /// <summary>Decks fill what they do not use with 0 or 9999.9.</summary>
    private double? Filled(string key) =>
        file.OptionalNumber(key, Interval.Any) is > 0 and not (9999.9 or 9999 or 99999 or 99999.9) and var value ? value : null;

    private void WarnIf(string key, Func<double, bool> asked, string text)
    {
        if (file.OptionalNumber(key, Interval.Any) is { } value && asked(value))
        {
            file.Warn(key, text);
        }
    }
}
