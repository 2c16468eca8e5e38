using LoadSim.Control;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.Turbines;

/// <summary>The ratings, the baseline law and the manoeuvres of a turbine file.</summary>
internal static class ControlRules
{
    private static readonly Rule<double> Speed = Rules.Positive("rpm", 100_000, Units.Rpm);
    private static readonly Rule<double> SpeedOrZero = Rules.Number(0, 100_000, "rpm", Units.Rpm);
    private static readonly Rule<double> Power = Rules.Positive("kW", 1e6, Units.Kilo);
    private static readonly Rule<double> Rate = PitchRate.In("deg/s", Units.Degree);
    private static readonly Rule<double> FinePitch = Lean.In("deg", Units.Degree);

    private static readonly Rule<PitchActuator?> Actuator = Rules.OneOf(
        Rules.Choice<PitchActuator?>(("none", null)),
        Rules.Mapping<PitchActuator?>(keys =>
        {
            var frequency = keys.Required("frequency", Rules.Number(0.05, 100, "Hz", 2 * Math.PI), "Its natural frequency.");
            var damping = keys.Required("damping", Rules.Number(0.05, 5), "Share of critical damping.");
            return m => new(m.Get(frequency), m.Get(damping));
        }));

    public static Rule<KnownRatings> Ratings { get; } = Rules.Mapping<KnownRatings>(keys =>
    {
        var power = keys.Optional("power", Power, "Electrical.");
        var speed = keys.Optional("rotor_speed", Speed, "At rated power.");
        var minSpeed = keys.Optional("min_rotor_speed", SpeedOrZero, "At cut-in.");
        var pitch = keys.Optional("min_pitch", FinePitch, "Below rated.");
        var rate = keys.Optional("max_pitch_rate", Rate, "The top rate.");
        return m => new()
        {
            Power = m.Find(power),
            Speed = m.Find(speed),
            MinSpeed = m.Find(minSpeed),
            MinPitch = m.Find(pitch),
            MaxPitchRate = m.Find(rate),
        };
    });

    public static Rule<BaselineLaw> Law { get; } = Rules.Mapping<BaselineLaw>(keys =>
    {
        var corner = keys.Required(
            "filter_corner", Rules.Positive("Hz", 100, 2 * Math.PI), "Of the first-order filter on the generator's speed.");
        var cutIn = keys.Required("cut_in_speed", SpeedOrZero, "No torque below this generator speed.");
        var optimal = keys.Required("optimal_from_speed", Speed, "Where the ramp from cut-in meets the optimal curve.");
        var gain = keys.Required("optimal_gain", Rules.Positive("N m s²/rad²", 1e12), "Torque over speed squared on the optimal curve.");
        var slip = keys.Required("slip", Rules.Positive("", 1), "Of the line from the optimal curve up to full power, as a fraction.");
        var full = keys.Required("full_power_speed", Speed, "Where the slip line reaches full power.");
        var power = keys.Required("mechanical_power", Power, "Full power on the generator's shaft.");
        var fullPitch = keys.Required("full_power_pitch", FinePitch, "Full power is also demanded from this pitch on.");
        var constant = keys.Optional("constant_torque", Rules.Bool, "Hold the torque above rated, not the power.", false);
        var torque = keys.Required("max_torque", Rules.Positive("N m", 1e10), "Of the generator.");
        var torqueRate = keys.Required("max_torque_rate", Rules.Positive("N m/s", 1e12), "Of the generator.");
        var rated = keys.Required("rated_speed", Speed, "The generator speed that the pitch holds.");
        var proportional = keys.Required(
            "proportional_gain", Rules.Number(0, 1000, "s"), "Pitch in rad per rad/s of the generator, at zero pitch.");
        var integral = keys.Required("integral_gain", Rules.Positive("", 1000), "Pitch in rad per rad of the generator, at zero pitch.");
        var halving = keys.Required(
            "gain_halving_pitch", Rules.Positive("deg", 1e6, Units.Degree), "The pitch at which both gains are halved.");
        var minPitch = keys.Required("min_pitch", FinePitch, "Below rated.");
        var maxPitch = keys.Optional("max_pitch", Rules.Degrees(0, 120), "The most that the law demands.", Math.PI / 2);
        var rate = keys.Required("max_pitch_rate", Rate, "The top rate.");
        return m => m switch
        {
            _ when FirstFall([m.Get(cutIn), m.Get(optimal), m.Get(full)]) >= 0 || m.Get(full) > m.Get(rated) =>
                throw m.Node.Error("cut_in_speed, optimal_from_speed, full_power_speed and rated_speed must rise in that order"),
            _ when m.Get(minPitch) >= m.Get(maxPitch) || m.Get(minPitch) <= -m.Get(halving) =>
                throw m.Error(minPitch, "it must be below max_pitch, and above minus the gain_halving_pitch"),
            _ => new()
            {
                FilterCorner = m.Get(corner),
                CutInSpeed = m.Get(cutIn),
                OptimalFromSpeed = m.Get(optimal),
                OptimalGain = m.Get(gain),
                Slip = m.Get(slip),
                FullPowerSpeed = m.Get(full),
                MechanicalPower = m.Get(power),
                FullPowerPitch = m.Get(fullPitch),
                ConstantTorque = m.Get(constant),
                MaxTorque = m.Get(torque),
                MaxTorqueRate = m.Get(torqueRate),
                RatedSpeed = m.Get(rated),
                ProportionalGain = m.Get(proportional),
                IntegralGain = m.Get(integral),
                GainHalvingPitch = m.Get(halving),
                MinPitch = m.Get(minPitch),
                MaxPitch = m.Get(maxPitch),
                MaxPitchRate = m.Get(rate),
            },
        };
    });

    public static Rule<ManoeuvreSettings> Manoeuvres { get; } = Rules.Mapping<ManoeuvreSettings>(keys =>
    {
        var feather = keys.Optional("feather_pitch", Rules.Degrees(20, 120), "Of an idling or parked rotor.");
        var start = keys.Optional("start_pitch_rate", Rate, "In a start-up.");
        var stop = keys.Optional("stop_pitch_rate", Rate, "In a normal stop.");
        var emergency = keys.Optional("emergency_pitch_rate", Rate, "On grid loss, in an emergency stop and after a trip.");
        var runaway = keys.Optional("runaway_pitch_rate", Rate, "Towards fine pitch, in a runaway.");
        var detection = keys.Optional("fault_detection_time", Rules.Number(0, 1000, "s"), "From a pitch fault to the stop that it triggers.");
        var torque = keys.Optional("brake_torque", Rules.Number(0, 1e10, "N m"), "On the high-speed shaft; 0 for no brake.");
        var time = keys.Optional("brake_time", Seconds.In("s"), "To full brake torque.");
        var trip = keys.Optional(
            "trip_speed", Rules.OneOf(Rules.Choice<double?>(("none", null)), Speed.Select(double? (speed) => speed)), "Of the rotor.", null);
        var actuator = keys.Optional("actuator", Actuator, "A second-order pitch drive.", null);
        return m => new()
        {
            FeatherPitch = m.Find(feather),
            StartPitchRate = m.Find(start),
            StopPitchRate = m.Find(stop),
            EmergencyPitchRate = m.Find(emergency),
            RunawayPitchRate = m.Find(runaway),
            FaultDetectionTime = m.Find(detection),
            BrakeTorque = m.Find(torque),
            BrakeTime = m.Find(time),
            TripSpeed = m.Get(trip),
            Actuator = m.Get(actuator),
        };
    });
}
