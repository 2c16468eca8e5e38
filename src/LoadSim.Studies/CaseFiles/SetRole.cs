using LoadSim.Simulation;

namespace LoadSim.Studies.CaseFiles;

// These records are stored as JSON by their property names, and later releases must read them: add properties, never rename one.

/// <summary>How a set's cases count towards lifetime and extreme loads. Nothing here changes a simulation.</summary>
internal sealed record SetRole
{
    /// <summary>The design load case, such as "1.3".</summary>
    public string? Dlc { get; init; }

    /// <summary>Whether the set has lifetime loads: not an ultimate load case, nor a gust or event without a count.</summary>
    public bool IsFatigue { get; init; }

    public Operation Operation { get; init; }

    /// <summary>Whether its profile is a low-level jet.</summary>
    public bool IsJet { get; init; }

    /// <summary>The scheme whose classes it runs, when stability was given as <c>classes</c>.</summary>
    public string? ClassScheme { get; init; }

    /// <summary>The share of each yaw error, adding up to 1; null when the set gives none.</summary>
    public IReadOnlyList<YawWeight>? YawWeights { get; init; }

    /// <summary>Null when the set stands alone for all the time at its speeds.</summary>
    public LifetimeShare? Lifetime { get; init; }

    /// <summary>Null when the set gives no rule: the worst value, with no factor.</summary>
    public ExtremeSettings? Extremes { get; init; }
}

/// <summary>The yaw error is in radians, the same number as <see cref="LoadCase.YawError"/>.</summary>
internal sealed record YawWeight(double YawError, double Weight);

/// <summary>A set's part of the turbine's life. The damage of the sets in one group adds up to a lifetime figure of that name.</summary>
/// <param name="Group">Null for a set that joins none.</param>
/// <param name="Counted">Whether a value is runs in a year, and not the share of the time in that speed's bin.</param>
/// <param name="Speeds">A value for each of the set's speeds. The cases at one speed are averaged, by their yaw weights.</param>
internal sealed record LifetimeShare(string? Group, bool Counted, IReadOnlyList<SpeedValue> Speeds)
{
    public double At(double windSpeed) => Speeds.First(row => row.WindSpeed == windSpeed).Value;
}

internal sealed record SpeedValue(double WindSpeed, double Value);

/// <summary>
/// The rule pools the runs that differ only in seed and yaw error. The set's characteristic value is that of its worst pool.
/// </summary>
internal sealed record ExtremeSettings(ExtremeRule Rule, double LoadFactor);

internal enum ExtremeRule
{
    Worst,

    /// <summary>The mean of the runs' extremes.</summary>
    Mean,

    /// <summary>The mean of the larger half of them.</summary>
    UpperHalfMean,

    /// <summary>To a return period of 50 years, over all speeds.</summary>
    Extrapolated,
}
