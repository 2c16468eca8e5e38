using LoadSim.Formats;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Changes the settings that a key names, and leaves the rest as they were.</summary>
internal delegate T Override<T>(T defaults);

/// <summary>The keys that change the turbine's or the study's defaults: <c>simulation</c>, <c>physics</c> and <c>iec</c>.</summary>
internal static class RunRules
{
    public static Rule<Override<SimulationSettings>> Simulation { get; } = Rules.Mapping<Override<SimulationSettings>>(keys =>
    {
        var duration = keys.Optional("duration", Seconds(least: 2 * SimulationSettings.OutputStep), "The time analysed; 600 s by default.");
        var transient = keys.Optional("transient", Seconds(least: 0), "The time run first and discarded; 60 s by default.");
        var step = keys.Optional(
            "time_step",
            Rules.Number(Limits.ShortestTimeStep, SimulationSettings.OutputStep, "s"),
            "The longest solver step. By default it follows from the turbine's frequencies.");
        return m => defaults => defaults with
        {
            Duration = m.Get(duration, defaults.Duration),
            Transient = m.Get(transient, defaults.Transient),
            TimeStep = m.Find(step) ?? defaults.TimeStep,
        };
    });

    public static Rule<Override<Physics>> Physics { get; } = Rules.Mapping<Override<Physics>>(keys =>
    {
        var structure = keys.Optional("structure", Rules.Choice<StructureModel>(), "Whether blades, tower and drivetrain bend.");
        var wake = keys.Optional("wake", Rules.Choice<WakeModel>(), "Whether the induction lags, follows the wind at once, is left out, or lags as in OpenFAST 4.");
        var airfoil = keys.Optional("airfoil", Rules.Choice<AirfoilModel>(), "Whether lift and stall lag the angle of attack.");
        return m => defaults => new Physics(
            m.Get(structure, defaults.Structure), m.Get(wake, defaults.Wake), m.Get(airfoil, defaults.Airfoil));
    });

    public static Rule<Override<Envelope>> Iec { get; } = Rules.Mapping<Override<Envelope>>(keys =>
    {
        var speed = ReferenceSpeed(keys);
        var intensity = ReferenceIntensity(keys);
        return m =>
        {
            var (vref, iref) = (speed(m), intensity(m));
            return defaults => defaults with
            {
                ReferenceSpeed = vref ?? defaults.ReferenceSpeed,
                ReferenceIntensity = iref ?? defaults.ReferenceIntensity,
            };
        };
    });

    /// <summary>Declares Vref, as a class or a number.</summary>
    public static Func<Fields, double?> ReferenceSpeed(Keys keys) => Either(
        keys.Optional("class", ClimateRules.WindClass, "The IEC wind class; by default the turbine's."),
        keys.Optional("reference_speed", Rules.Number(10, 70, "m/s"), "Vref, in place of a class."));

    /// <summary>Declares Iref, as a category or a number.</summary>
    public static Func<Fields, double?> ReferenceIntensity(Keys keys) => Either(
        keys.Optional("category", ClimateRules.Category, "The IEC turbulence category; by default the turbine's."),
        keys.Optional("reference_intensity", Rules.Positive(max: 1), "Iref, in place of a category."));

    private static Func<Fields, double?> Either(Key<double> name, Key<double> number) =>
        m => m.AtMostOne(name, number) == name ? m.Get(name) : m.Find(number);

    private static Rule<double> Seconds(double least) => Rules.Number(unit: "s", min: least, max: Limits.Duration).Where(
        seconds => Math.Abs(Math.IEEERemainder(seconds, SimulationSettings.OutputStep)) < 1e-9,
        "must be a multiple of 0.05 s, the step of the output");
}
