using LoadSim.Atmosphere;
using LoadSim.Control;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;
using LoadSim.Studies.Winds;
using LoadSim.Turbines;
using LoadSim.Turbulence;

namespace LoadSim.Studies.CaseFiles;

/// <summary>One simulation. It is cheap to make and not worth keeping: its set makes it again from its index.</summary>
internal sealed class LoadCase
{
    public required LoadSet Set { get; init; }

    /// <summary>Such as u12_z-0.5_s3. It is safe as a file name, unique in its set, and stays the same when a list gains a value.</summary>
    public required string Name { get; init; }

    /// <summary>The mean at the hub, m/s.</summary>
    public required double WindSpeed { get; init; }

    /// <summary>Hub height over Obukhov length; null for a wind file that holds the mean wind.</summary>
    public double? Zeta { get; init; }

    /// <summary>From 1; null without turbulence, and for a lone wind file.</summary>
    public int? Seed { get; init; }

    /// <summary>With equivalent turbulence, the Wöhler exponent that this run serves.</summary>
    public double? Exponent { get; init; }

    /// <summary>The values of the set's swept keys, in the user's units; empty text where a key does not apply.</summary>
    public IReadOnlyList<string> Swept { get; init; } = [];

    public required CaseTurbine Turbine { get; init; }
    public required SimulationSettings Settings { get; init; }
    public required OutputStations Stations { get; init; }

    public double YawError { get; init; }
    public double Azimuth { get; init; }
    public Operation Operation { get; init; }
    public TurbineEvent? Event { get; init; }
    public double Inclination { get; init; }
    public required double AirDensity { get; init; }

    /// <summary>Worked out on first use, as it costs tens of microseconds.</summary>
    public required Lazy<CaseAir> Air { private get; init; }

    /// <summary>The profile, with its energy flux and equivalent speed; null when a wind file holds the mean wind.</summary>
    public MeanWind? Mean => Air.Value.Mean;

    /// <summary>The field's recipe and target σ; null for no field.</summary>
    public CaseWind? Wind => Air.Value.Wind;

    /// <summary>The ways in which the case lies outside a model's range.</summary>
    public IReadOnlyList<string> Flags => Mean?.Flags ?? [];

    public double? JetHeight => (Mean?.Profile as JetProfile)?.Height;

    /// <summary>Canonical text of all that decides the simulated series, and of nothing else: no set name, path or probability.</summary>
    public string Fingerprint => FormattableString.Invariant($"""
        turbine {Turbine.Fingerprint}
        run {Settings.Transient} {Settings.Duration} {Settings.TimeStep}
        physics {Settings.Physics.Structure} {Settings.Physics.Wake} {Settings.Physics.Airfoil}
        stations {YamlText.List(Stations.Blade)} {YamlText.List(Stations.Tower)}
        state {Operation} {YawError} {Azimuth} {Event?.Kind} {Event?.Start}
        air {AirDensity} {Inclination} {Air.Value.Fingerprint}
        """);

    /// <summary>What the solver takes.</summary>
    /// <param name="field">Made from <see cref="Wind"/>'s recipe; null when that is null.</param>
    /// <param name="scale">From <see cref="CaseWind.Realise"/>; null for none.</param>
    public SimulationCase ToSimulation(WindField? field = null, (double U, double V, double W)? scale = null)
    {
        var inflow = new Inflow
        {
            Mean = Mean is { } mean ? mean.Components : null,
            Field = field,
            Scale = scale ?? Wind?.Scale ?? (1, 1, 1),
            Gust = Air.Value.Gust,
            Inclination = Inclination,
            AirDensity = AirDensity,
        };
        return new(inflow)
        {
            YawError = YawError,
            Azimuth = Azimuth,
            Operation = Operation,
            Event = Event,
            Controller = Turbine.StartController,
        };
    }
}

/// <summary>A turbine with its controller. Cases with the same fingerprint and settings may share a batch.</summary>
internal sealed record CaseTurbine(Turbine Model, string Fingerprint, Func<IExternalController>? StartController = null);

/// <summary>The parts of a case's wind. The text tells one gust history from another.</summary>
internal sealed record CaseAir(MeanWind? Mean, CaseWind? Wind, Func<double, WindChange>? Gust = null, string GustText = "")
{
    public string Fingerprint => $"{(Mean is null ? "" : Describe(Mean))} | {GustText} | {Wind?.Fingerprint}";

    // What was solved stands for the surface and the latitude, so that changing them reruns only the cases that feel them.
    private static string Describe(MeanWind mean)
    {
        var conditions = mean.Conditions;
        double zeta = mean.Profile.UsesStability ? conditions.Zeta : 0;
        double below = mean.Speed(conditions.HubHeight / 2);
        return FormattableString.Invariant(
            $"{mean.Profile} {conditions.HubSpeed} {zeta} {mean.FrictionVelocity} {mean.Roughness} {mean.Depth} {below}");
    }
}
