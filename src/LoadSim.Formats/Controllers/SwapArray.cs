using LoadSim.Control;
using LoadSim.Turbines;

namespace LoadSim.Formats.Controllers;

/// <summary>The records of avrSWAP, through which a Bladed-style controller and its host talk. They are counted from 1.</summary>
internal sealed class SwapArray
{
    /// <summary>As long as OpenFAST's, because libraries read that far without asking.</summary>
    public const int Length = 3300;

    /// <summary>The records that change hands in every call. The rest are sent once, and then stay with the library.</summary>
    public const int Exchanged = 130;

    public const int MaxTablePoints = 400;

    public const int FirstCall = 0;
    public const int Step = 1;
    public const int LastCall = -1;

    private const int TableStart = 165;
    private const int BrakeByTorque = 16;

    // Reads as zero, yet shows whether the library has written the record.
    private const float Unwritten = 1e-30f;

    private readonly bool collective;
    private PerBlade pitch;

    public SwapArray(IReadOnlyDictionary<int, double> settings, bool collective)
    {
        this.collective = collective;
        foreach (var (record, value) in settings)
        {
            this[record] = (float)value;
        }

        this[28] = collective ? 0 : 1;
        this[35] = 1;
        this[61] = Rotor.BladeCount;
        this[129] = Length;
        this[42] = this[43] = this[44] = this[45] = Unwritten;
    }

    public float[] Values { get; } = new float[Length];

    public float this[int record]
    {
        get => Values[record - 1];
        set => Values[record - 1] = value;
    }

    /// <summary>
    /// The set points and limits that some libraries take from their host: the turbine's where it states them, else the law's.
    /// </summary>
    public static Dictionary<int, double> Settings(BaselineLaw law, IReadOnlyDictionary<int, double> stated)
    {
        var settings = new Dictionary<int, double>
        {
            [5] = law.MinPitch,
            [6] = law.MinPitch,
            [7] = law.MaxPitch,
            [8] = -law.MaxPitchRate,
            [9] = law.MaxPitchRate,
            [13] = law.MechanicalPower,
            [16] = law.OptimalGain,
            [17] = law.CutInSpeed,
            [18] = law.RatedSpeed,
            [19] = law.RatedSpeed,
            [22] = law.MechanicalPower / law.RatedSpeed,
        };
        foreach (var (record, value) in stated)
        {
            settings[record] = value;
        }

        return settings;
    }

    /// <summary>A table of generator torque by speed, which takes the place of the optimal gain.</summary>
    public static void AddTorqueTable(Dictionary<int, double> settings, IReadOnlyList<(double Speed, double Torque)> table)
    {
        (settings[16], settings[25], settings[26]) = (0, TableStart, table.Count);
        for (var i = 0; i < table.Count; i++)
        {
            (settings[TableStart + (2 * i)], settings[TableStart + (2 * i) + 1]) = table[i];
        }
    }

    public void Put(int status, in Measurements measured)
    {
        pitch = measured.Pitch;
        (this[1], this[2], this[3]) = (status, (float)measured.Time, measured.TimeStep);
        (this[4], this[33], this[34]) = pitch;
        (this[11], this[12]) = (status == FirstCall ? pitch.First : PitchDemand().First, 0);
        (this[14], this[15]) = (measured.ShaftPower, measured.ElectricalPower);
        (this[20], this[21], this[23]) = (measured.GeneratorSpeed, measured.RotorSpeed, measured.GeneratorTorque);
        (this[24], this[27], this[37]) = (measured.YawError, measured.WindSpeed, measured.NacelleYaw);
        (this[30], this[31], this[32]) = measured.RootOutOfPlaneMoment;
        (this[53], this[54]) = measured.TowerAcceleration;
        this[60] = measured.Azimuth;
        (this[69], this[70], this[71]) = measured.RootInPlaneMoment;
        (this[73], this[74]) = measured.RotatingHubMoment;
        (this[75], this[76]) = measured.FixedHubMoment;
        (this[77], this[78]) = measured.YawBearingMoment;
        (this[82], this[83], this[84]) = measured.NacelleAcceleration;
        this[109] = measured.ShaftTorque;
    }

    /// <exception cref="ControllerException">The library asks for something that cannot be done.</exception>
    public Demands Take()
    {
        var demand = PitchDemand();
        var fault = this switch
        {
            _ when !float.IsFinite(demand.First + demand.Second + demand.Third) => "demands a pitch that is not a finite number",
            _ when !float.IsFinite(this[47]) => "demands a torque that is not a finite number",
            _ when MathF.Round(this[55]) != 0 || MathF.Round(this[56]) != 0 =>
                "overrides pitch or torque in record 55 or 56, which is not modelled",
            _ when MathF.Round(this[36]) == BrakeByTorque && this[107] != 0 =>
                "demands a brake torque in record 107, and LoadSim's brake is only on or off",
            _ => null,
        };
        return fault is null
            ? new Demands(demand, MathF.Round(this[35]) == 0 ? 0 : this[47], Brake: MathF.Round(this[36]) == 1)
            : throw new ControllerException($"the controller library {fault}");
    }

    // A library that knows only collective pitch leaves records 42 to 44 alone, and one without pitch control record 45 too.
    private PerBlade PitchDemand() => this switch
    {
        _ when this[42] != Unwritten && (!collective || this[45] == Unwritten) => new(this[42], this[43], this[44]),
        _ when this[45] != Unwritten => new(this[45], this[45], this[45]),
        _ => pitch,
    };
}
