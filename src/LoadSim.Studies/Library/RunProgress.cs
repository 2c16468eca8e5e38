namespace LoadSim.Studies;

/// <summary>How far a run has come. It is reported once before the first simulation, and then as results are stored.</summary>
public sealed class RunProgress
{
    internal RunProgress()
    {
    }

    /// <summary>The cases of the study.</summary>
    public int Cases { get; internal init; }

    /// <summary>The simulations that this run must do. The other cases are already stored, or equal to one of these.</summary>
    public int Simulations { get; internal init; }

    /// <summary>The simulations done so far, failed ones included.</summary>
    public int Done { get; internal init; }

    /// <summary>The simulations that have failed so far.</summary>
    public int Failed { get; internal init; }

    /// <summary>The time since the first simulation began.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>An estimate from the pace so far; null before the first result.</summary>
    public TimeSpan? Remaining { get; internal init; }

    internal int Threads { get; init; }

    /// <summary>Whether more threads would have been used, given more memory.</summary>
    internal bool HeldByMemory { get; init; }

    /// <summary>The next report, once <paramref name="share"/> of the expected work is done.</summary>
    internal RunProgress After(int done, int failed, TimeSpan elapsed, double share) => new()
    {
        Cases = Cases,
        Simulations = Simulations,
        Threads = Threads,
        HeldByMemory = HeldByMemory,
        Done = Done + done,
        Failed = Failed + failed,
        Elapsed = elapsed,
        Remaining = elapsed * Math.Max((1 - share) / share, 0),
    };
}
