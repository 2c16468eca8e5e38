using LoadSim.Climate;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Studies.CaseFiles;

/// <summary>A case file, read and checked: every one of its cases can be simulated.</summary>
internal sealed record Study
{
    /// <summary>The case file, as the user named it.</summary>
    public required string Path { get; init; }

    /// <summary>The case file's text.</summary>
    public required string Text { get; init; }

    /// <summary>The first set's. Another set's differs at most in its controller.</summary>
    public required Turbine Turbine { get; init; }

    /// <summary>Without a <c>climate</c> key, the sea and nothing else. <see cref="ClimateFile.ToText"/> makes it storable.</summary>
    public required SiteClimate Climate { get; init; }

    public required FatigueSettings Fatigue { get; init; }
    public required OutputStations Stations { get; init; }

    /// <summary>What every case records.</summary>
    public IReadOnlyList<Channel> Channels => Channel.With(Stations);

    public required IReadOnlyList<LoadSet> Sets { get; init; }

    /// <summary>The inputs beside the case file, for the record. Each case's fingerprint already covers those that it depends on.</summary>
    public IReadOnlyList<StudyInput> Inputs { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public int CaseCount => Sets.Sum(set => set.Cases.Count);
}

/// <param name="Role">Such as "turbine" or "wind file".</param>
/// <param name="Name">Without its folder.</param>
/// <param name="Sha256">Of its content, in hexadecimal.</param>
internal sealed record StudyInput(string Role, string Name, string Sha256);

/// <summary>Which channels are counted, and what their lifetime loads refer to.</summary>
internal sealed record FatigueSettings
{
    public double LifetimeYears { get; init; } = 20;
    public double EquivalentCycles { get; init; } = 1e7;

    /// <summary>By default blades, hub and tower, with the Wöhler exponents of Holtslag (2016), chapter 5.</summary>
    public IReadOnlyList<(string Channel, double Exponent)> Channels { get; init; } =
        [("RootMyb1", 12), ("RootMxb1", 12), ("LSSTipMya", 8), ("RotTorq", 8), ("TwrBsMyt", 4), ("TwrBsMxt", 4)];

    /// <summary>Directions round the tower base in which cycles are counted; null to leave it to the kind of set.</summary>
    public int? TowerDirections { get; init; }

    /// <summary>Distinct and rising.</summary>
    public IReadOnlyList<double> Exponents => [.. Channels.Select(channel => channel.Exponent).Distinct().Order()];
}
