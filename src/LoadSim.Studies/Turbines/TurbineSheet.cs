using System.Globalization;
using LoadSim.Formats.Turbines;
using LoadSim.Simulation;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.Units;

namespace LoadSim.Studies.Turbines;

/// <summary>A table whose first <paramref name="TextColumns"/> columns are words, and the rest figures.</summary>
internal sealed record SheetTable(string Title, string[] Headers, IReadOnlyList<string[]> Rows, int TextColumns);

/// <summary>
/// What a user checks before trusting a turbine: its sizes and masses, its frequencies, its controller and its steady curves.
/// </summary>
internal sealed class TurbineSheet(LoadedTurbine loaded)
{
    private static readonly double[] SharesOfRatedSpeed = [0, 0.25, 0.5, 0.75, 1, 1.25];

    private readonly Turbine turbine = loaded.Turbine;
    private readonly TurbineModel model = new(loaded.Turbine);

    public string Heading => turbine.Source.Length == 0 ? turbine.Name : $"{turbine.Name}: {turbine.Source}";

    private ModalModel Modal => model.Modal(StructureModel.Flexible);
    private double RatedSpeed => turbine.Controller.RatedSpeed / turbine.Drivetrain.GearRatio;

    public IEnumerable<SheetTable> Tables() => [Sizes(), Frequencies(), Controller(), SteadyCurves()];

    private SheetTable Sizes() => Quantities(
        "Sizes and masses",
        ("rotor diameter", "m", Fixed(2 * turbine.TipRadius, 2)),
        ("hub height", "m", Fixed(turbine.HubHeight, 2)),
        ("tower base height", "m", Fixed(turbine.Tower.BaseHeight, 2)),
        ("cone, tips upwind", "deg", Fixed(turbine.Rotor.Cone / Degree, 2)),
        ("shaft tilt", "deg", Fixed(turbine.Rotor.Tilt / Degree, 2)),
        ("blade mass", "kg", Fixed(Modal.BladeMass.Mass, 0)),
        ("rotor mass", "kg", Fixed(Modal.RotorMass, 0)),
        ("nacelle mass", "kg", Fixed(turbine.Nacelle.Mass, 0)),
        ("tower-top mass", "kg", Fixed(Modal.RotorMass + turbine.Nacelle.Mass + turbine.Nacelle.YawBearingMass, 0)),
        ("tower mass", "kg", Fixed(Modal.TowerMass, 0)),
        ("rotor inertia", "kg m²", Fixed(Modal.RotorInertia, 0)),
        ("generator inertia, at the rotor's speed", "kg m²", Fixed(Modal.GeneratorInertia, 0)));

    private SheetTable Frequencies()
    {
        double[] speeds = [.. SharesOfRatedSpeed.Select(share => share * RatedSpeed)];
        var modes = speeds.SelectMany(speed => NaturalFrequencies.At(Modal, speed))
            .GroupBy(mode => mode.Name, mode => Fixed(mode.Frequency, 3));
        return new(
            "Natural frequencies in Hz against rotor speed, without air",
            ["mode", .. speeds.Select(speed => $"{Fixed(speed / Rpm, 2)} rpm")],
            [.. modes.Select(string[] (mode) => [mode.Key, .. mode]), Harmonic(1), Harmonic(Rotor.BladeCount)],
            1);

        string[] Harmonic(int order) => [$"{order}P", .. speeds.Select(speed => Fixed(order * speed / Math.Tau, 3))];
    }

    private SheetTable Controller()
    {
        var (law, ratings) = (turbine.Controller, Ratings.Of(turbine.Controller, turbine.Drivetrain));
        return Quantities(
            $"Controller: {loaded.ControllerName}{(loaded.StartController is null ? "" : ". The figures below are those of the law that trims its start")}",
            ("rated electrical power", "kW", Fixed(ratings.Power / Kilo, 0)),
            ("rated wind speed", "m/s", Fixed(turbine.Envelope.Rated, 1)),
            ("rated rotor speed", "rpm", Fixed(ratings.Speed / Rpm, 2)),
            ("least rotor speed", "rpm", Fixed(ratings.MinSpeed / Rpm, 2)),
            ("top pitch rate", "deg/s", Fixed(law.MaxPitchRate / Degree, 1)),
            ("optimal gain", "N m s²/rad²", Digits(law.OptimalGain)),
            ("proportional gain", "s", Digits(law.ProportionalGain)),
            ("integral gain", "", Digits(law.IntegralGain)),
            ("gain-halving pitch", "deg", Digits(law.GainHalvingPitch / Degree)),
            ("filter corner", "Hz", Digits(law.FilterCorner / Math.Tau)));
    }

    private SheetTable SteadyCurves()
    {
        var envelope = turbine.Envelope;
        var winds = Enumerable.Range(1, 100).Select(speed => (double)speed).Concat([envelope.CutIn, envelope.Rated, envelope.CutOut])
            .Where(speed => speed >= envelope.CutIn && speed <= envelope.CutOut).Distinct().Order();
        double radius = turbine.TipRadius * Math.Cos(turbine.Rotor.Cone);
        return new(
            "Steady curves in uniform wind; the thrust is the air's, without the rotor's weight",
            ["wind (m/s)", "power (kW)", "shaft power (kW)", "thrust (kN)", "speed (rpm)", "pitch (deg)", "Cp", "Ct"],
            [.. new SteadyRotor(model).Controlled(winds).Select(Row)],
            0);

        string[] Row(SteadyPoint point)
        {
            double pressure = 0.5 * turbine.AirDensity * Math.Pow(point.WindSpeed, 2) * Math.PI * radius * radius;
            return
            [
                Fixed(point.WindSpeed, 1), Fixed(point.ElectricalPower(turbine.Drivetrain) / Kilo, 1), Fixed(point.ShaftPower / Kilo, 1),
                Fixed(point.Thrust / Kilo, 1), Fixed(point.RotorSpeed / Rpm, 2), Fixed(point.Pitch / Degree, 2),
                Fixed(point.ShaftPower / (pressure * point.WindSpeed), 3), Fixed(point.Thrust / pressure, 3),
            ];
        }
    }

    private static SheetTable Quantities(string title, params (string Name, string Unit, string Value)[] rows) =>
        new(title, ["quantity", "unit", "value"], [.. rows.Select(string[] (row) => [row.Name, row.Unit, row.Value])], 2);

    private static string Fixed(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    private static string Digits(double value) => value.ToString("G5", CultureInfo.InvariantCulture);
}
