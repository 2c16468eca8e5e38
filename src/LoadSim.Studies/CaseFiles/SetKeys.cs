using LoadSim.Atmosphere;
using LoadSim.Climate;
using LoadSim.Formats;
using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.Winds;
using LoadSim.Turbines;

namespace LoadSim.Studies.CaseFiles;

/// <summary>
/// The keys of a set. A key whose values are <see cref="Swept"/> is an axis of the set; those vary in the order declared here.
/// </summary>
internal sealed class SetKeys(Keys keys)
{
    static SetKeys()
    {
        SetKeys? declared = null;
        Rule = Rules.Mapping<Fields>(keys =>
        {
            declared = new SetKeys(keys);
            return fields => fields;
        });
        Instance = declared!;
    }

    public static SetKeys Instance { get; }

    public static Rule<Fields> Rule { get; }

    public static Rule<double> Speed => Rules.Number(0.1, 100, "m/s");

    public IReadOnlyList<Key> All => keys.All;

    public Key<string> Name { get; } = keys.Required("name", RoleRules.Name, "Names the set in every table.");

    public Key<DesignLoadCase> Dlc { get; } =
        keys.Optional("dlc", DesignLoadCase.Rule, "An IEC 61400-1 design load case. It gives the defaults of the other keys.");

    public Key<Override<Envelope>> Iec { get; } =
        keys.Optional("iec", RunRules.Iec, "The class and category for this set's design load case, gust and IEC turbulence.");

    public Key<IReadOnlyList<Swept<double>>> WindSpeed { get; } = keys.Optional("wind_speed", Speed.Swept(), "The mean speed at the hub.");

    public Key<IReadOnlyList<StabilityChoice>> Zeta { get; } =
        keys.Optional("zeta", StabilityRules.Zeta, "Hub height over the Obukhov length: negative when unstable. 0 by default.");

    public Key<IReadOnlyList<StabilityChoice>> ObukhovLength { get; } =
        keys.Optional("obukhov_length", StabilityRules.ObukhovLength, "In place of zeta: lengths in m, or neutral.");

    public Key<ClassScheme> Classes { get; } = keys.Optional("classes", StabilityRules.Classes, "In place of zeta: every class of a scheme.");

    public Key<IReadOnlyList<Swept<int>>> Seeds { get; } = keys.Optional(
        "seeds",
        Rules.Integer(1, Limits.Seeds).Swept(),
        "How many realisations of turbulence, 6 by default; or a list or range of seed numbers.");

    public Key<IReadOnlyList<Swept<Func<SiteClimate, ShearProfile>>>> Shear { get; } =
        keys.Optional("shear", ProfileRules.Shear.Swept(), "The mean wind profile; power-law by default.");

    public Key<IReadOnlyList<Swept<double>>> Veer { get; } = keys.Optional(
        "veer", Rules.Number(-2, 2, "deg/m", Units.Degree).Swept(), "The wind's turn with height, clockwise seen from above. 0 by default.");

    public Key<IReadOnlyList<Swept<TurbulenceChoice>>> Turbulence { get; } =
        keys.Optional("turbulence", TurbulenceRules.Rule.Swept(), "The turbulence model; iec with category B by default.");

    public Key<IReadOnlyList<Swept<GridChoice>>> Grid { get; } =
        keys.Optional("grid", GridChoice.Rule.Swept(), "The grid of the generated wind.");

    public Key<IReadOnlyList<Swept<WindFileChoice>>> WindFile { get; } =
        keys.Optional("wind_file", WindFiles(), "Replays the wind in a file, or in each of a list, in place of generating it.");

    public Key<IReadOnlyList<Swept<double>>> Inclination { get; } =
        keys.Optional(
            "inclination", Rules.Degrees(-45, 45).Swept(), "The flow's angle to the horizontal, positive when it rises. 0 by default.");

    public Key<IReadOnlyList<Swept<double>>> AirDensity { get; } =
        keys.Optional(
            "air_density", Rules.Number(0.1, 3, "kg/m3").Swept(), "By default the turbine's, which is 1.225 unless it names another.");

    public Key<IReadOnlyList<Swept<GustChoice>>> Gust { get; } =
        keys.Optional("gust", EventRules.Gust.Swept(), "A wind event of IEC 61400-1.");

    public Key<IReadOnlyList<Swept<EventChoice>>> Event { get; } = keys.Optional("event", EventRules.Event.Swept(), "A fault or manoeuvre.");

    public Key<IReadOnlyList<Swept<double>>> YawError { get; } = keys.Optional(
        "yaw_error", Rules.Degrees().Swept(), "The nacelle's turn, anticlockwise seen from above; the wind stays along x. 0 by default.");

    public Key<IReadOnlyList<double>> YawWeights { get; } = keys.Optional(
        "yaw_weights", Rules.List(Rules.Number(0, 1), max: Limits.SweepValues), "The share of the time at each yaw error, adding up to 1.");

    public Key<IReadOnlyList<Swept<double>>> Azimuth { get; } =
        keys.Optional("azimuth", Rules.Degrees().Swept(), "Blade 1's angle from straight up when the run starts. 0 by default.");

    public Key<Operation> Operation { get; } = keys.Optional(
        "operation",
        Rules.Choice<Operation>(),
        "An idling rotor is feathered and free; a parked one is locked.",
        LoadSim.Simulation.Operation.Production);

    public Key<Override<Physics>> Physics { get; } = keys.Optional("physics", RunRules.Physics, "Switches layers of the model off.");

    public Key<ControllerChoice> Controller { get; } = keys.Optional("controller", ControllerChoice.Rule, "This set's controller.");

    public Key<IReadOnlyList<Swept<Override<SimulationSettings>>>> Simulation { get; } =
        keys.Optional("simulation", RunRules.Simulation.Swept(), "This set's times, where they differ from the file's.");

    public Key<bool?> Output { get; } = keys.Optional("output", OutputRules.OfSet, "This set's output, where it differs from the file's.");

    public Key<LifetimeChoice> Lifetime { get; } = keys.Optional("lifetime", RoleRules.Lifetime, "The set's part of the turbine's life.");

    public Key<ExtremeSettings> Extremes { get; } = keys.Optional("extremes", RoleRules.Extremes, "How the set gives design values.");

    private static Rule<IReadOnlyList<Swept<WindFileChoice>>> WindFiles() => Rules.OneOf(
        WindFileRules.Rule.Swept(),
        Rules.List(WindFileRules.Rule, max: Limits.SweepValues)
            .Where(files => files.All(file => file.HoldsMean == files[0].HoldsMean), "Mann boxes and other wind files need a set each")
            .Where(
                files => files.DistinctBy(file => Path.GetFileNameWithoutExtension(file.Path).ToUpperInvariant()).Count() == files.Count,
                "two of the files have the same name before the extension, and a case is named after its file")
            .Select(IReadOnlyList<Swept<WindFileChoice>> (files) => [.. files.Select(file => new Swept<WindFileChoice>(file, []))]));
}
