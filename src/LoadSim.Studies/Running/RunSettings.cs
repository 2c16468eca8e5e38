using LoadSim.Studies.Analysis;

namespace LoadSim.Studies.Running;

/// <summary>Where and how a study runs. None of it changes a result.</summary>
internal sealed record RunSettings
{
    public required string Folder { get; init; }

    /// <summary>Null for as many as the process was granted.</summary>
    public int? Threads { get; init; }

    /// <summary>Null for the whole study.</summary>
    public Shard? Shard { get; init; }

    /// <summary>Whether a whole study ends with its tables and report, or only stores its results.</summary>
    public bool WritesTables { get; init; } = true;

    public Grant Grant => Grant.OfThisProcess() is var granted && Threads is { } threads ? granted with { Processors = threads } : granted;
}

/// <summary>How a run went.</summary>
/// <param name="Progress">Its last report.</param>
/// <param name="Failures">The first few of the cases that failed.</param>
/// <param name="Summary">Null for a shard, and where no tables were asked for.</param>
internal sealed record RunOutcome(RunProgress Progress, IReadOnlyList<string> Failures, StudySummary? Summary);
