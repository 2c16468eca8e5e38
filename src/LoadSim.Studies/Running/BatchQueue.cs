namespace LoadSim.Studies.Running;

/// <summary>
/// Hands out batches. Each thread works along its own stretch of the schedule, so that it finds the wind of its last batch still
/// in memory. One that runs out takes the far half of the longest stretch left.
/// </summary>
internal sealed class BatchQueue
{
    private readonly IReadOnlyList<Batch> batches;
    private readonly (int Next, int End)[] stretches;
    private readonly Lock gate = new();

    public BatchQueue(IReadOnlyList<Batch> batches, int threads)
    {
        this.batches = batches;
        stretches = [.. Enumerable.Range(0, threads).Select(thread => (Start(thread), Start(thread + 1)))];

        int Start(int thread) => (int)((long)batches.Count * thread / threads);
    }

    /// <summary>Null when none is left.</summary>
    public Batch? Take(int thread)
    {
        lock (gate)
        {
            ref var own = ref stretches[thread];
            if (own.Next == own.End)
            {
                ref var longest = ref stretches[Enumerable.Range(0, stretches.Length).MaxBy(i => stretches[i].End - stretches[i].Next)];
                var (middle, end) = (longest.Next + ((longest.End - longest.Next) / 2), longest.End);
                longest.End = middle;
                own = (middle, end);
            }

            return own.Next < own.End ? batches[own.Next++] : null;
        }
    }
}
