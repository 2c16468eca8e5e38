using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Studies.Store;

// These records are stored as JSON by their property names, and later releases must read them: add properties, never rename one.

/// <summary>All that the tables and the report need to know of a study, so that they can be made without its case file.</summary>
internal sealed record StudyRecord
{
    public required string ProgramVersion { get; init; }

    /// <summary>The case file first, then the files that it names.</summary>
    public required IReadOnlyList<InputRecord> Inputs { get; init; }

    public required TurbineRecord Turbine { get; init; }

    /// <summary>The study's climate, as the text of a climate file; null when it has none.</summary>
    public string? Climate { get; init; }

    public required double LifetimeYears { get; init; }
    public required double EquivalentCycles { get; init; }
    public required IReadOnlyList<FatigueRecord> Fatigue { get; init; }

    /// <summary>The channels of every case, in the order of its statistics.</summary>
    public required IReadOnlyList<Channel> Channels { get; init; }

    public required IReadOnlyList<SetRecord> Sets { get; init; }

    /// <summary>What reading the inputs warned of.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>A file that a study read.</summary>
/// <param name="Role">Such as "case file" or "wind file".</param>
/// <param name="Name">Without its folder.</param>
/// <param name="Sha256">Of its content, in hexadecimal.</param>
/// <param name="Text">Kept for the case file.</param>
internal sealed record InputRecord(string Role, string Name, string Sha256, string? Text = null);

/// <summary>The turbine's main figures, in SI units. The rated power is electrical.</summary>
internal sealed record TurbineRecord(
    string Name, double HubHeight, double RotorRadius, double RatedPower, double CutIn, double Rated, double CutOut, double ReferenceSpeed);

/// <summary>A channel whose cycles are counted, with its Wöhler exponent.</summary>
internal sealed record FatigueRecord(string Channel, double Exponent);

/// <summary>A set of cases.</summary>
internal sealed record SetRecord
{
    public required string Name { get; init; }
    public required int CaseCount { get; init; }

    /// <summary>The keys that vary beside wind speed, stability and seed, in the order of <see cref="CaseRecord.Swept"/>.</summary>
    public IReadOnlyList<string> SweptKeys { get; init; } = [];

    public SetRole Role { get; init; } = new();
}

/// <summary>What a case is, apart from its results.</summary>
internal sealed record CaseRecord
{
    public required string Name { get; init; }

    /// <summary>The mean at the hub, m/s.</summary>
    public required double WindSpeed { get; init; }

    /// <summary>Hub height over Obukhov length; null for a replayed wind file.</summary>
    public double? Zeta { get; init; }

    /// <summary>Null without generated turbulence.</summary>
    public int? Seed { get; init; }

    /// <summary>With equivalent turbulence, the Wöhler exponent that this run serves.</summary>
    public double? Exponent { get; init; }

    /// <summary>The values of the set's swept keys, as text.</summary>
    public IReadOnlyList<string> Swept { get; init; } = [];

    /// <summary>Seconds analysed.</summary>
    public required double Duration { get; init; }

    /// <summary>Seconds discarded.</summary>
    public required double Transient { get; init; }

    public double YawError { get; init; }
    public double? JetHeight { get; init; }
    public required double AirDensity { get; init; }

    /// <summary>m/s; null without generated turbulence.</summary>
    public Components? TargetSigma { get; init; }

    /// <summary>The disc mean of (U(z)/U)³; null for a replayed wind file.</summary>
    public double? EnergyFlux { get; init; }

    /// <summary>The mean speed at even steps from the rotor's lowest point to its highest; empty for a replayed wind file.</summary>
    public IReadOnlyList<float> Profile { get; init; } = [];

    /// <summary>What is known to be doubtful before the case runs, such as a model outside its range.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    /// <summary>The time series' file, from the result folder and with forward slashes; null when none is kept.</summary>
    public string? Series { get; init; }

    public double TimeOf(int sample) => new SimulationSettings { Transient = Transient }.TimeOf(sample);
}

/// <summary>Along the wind, across it and upwards.</summary>
internal readonly record struct Components(double U, double V, double W);

/// <summary>A case, and its result unless it has not run yet.</summary>
internal readonly record struct StoredCase(CaseRecord Case, CaseResult? Result);
