namespace LoadSim.Studies.Running;

/// <summary>Cases that step together, one in each lane, and the seconds that they are expected to take.</summary>
internal readonly record struct Batch(ArraySegment<Job> Jobs, double Seconds);

/// <summary>Jobs cut into batches, and the threads and memory that will run them.</summary>
internal sealed class Schedule
{
    private const long Megabyte = 1 << 20;

    // The runtime, the plan and the report.
    private const long ProcessBytes = 200 * Megabyte;

    // With the process's own share, under 1 GB.
    private const long MostThreadBytes = 820 * Megabyte;

    private Schedule(IReadOnlyList<Batch> batches, int threads, bool heldByMemory) =>
        (Batches, Threads, HeldByMemory) = (batches, threads, heldByMemory);

    /// <summary>Neighbours share wind, so a thread should take them in turn.</summary>
    public IReadOnlyList<Batch> Batches { get; }

    public int Threads { get; }

    /// <summary>Whether more threads would have been used, given more memory.</summary>
    public bool HeldByMemory { get; }

    /// <summary>The expected time on the clock.</summary>
    public double Seconds => Batches.Sum(batch => batch.Seconds) / Threads;

    /// <summary>Sorts the jobs in place.</summary>
    public static Schedule Make(Job[] jobs, JobCosts costs, int lanes, Grant grant)
    {
        if (jobs.Length == 0)
        {
            return new([], 1, heldByMemory: false);
        }

        Array.Sort(jobs, static (a, b) => a.Group != b.Group ? a.Group.CompareTo(b.Group) : Job.ByWind(a, b));
        long memory = Math.Max(grant.Memory - ProcessBytes, 0);

        // Making a field takes work space of about its own size.
        long leastPerThread = jobs.Max(job => costs.Groups[job.Group].RecordBytes + (2 * costs.BytesOf(job)));
        int wanted = Math.Min(grant.Processors, jobs.Length);
        int threads = (int)Math.Clamp(memory / Math.Max(leastPerThread, 1), 1, wanted);
        long perThread = Math.Min(memory / threads, MostThreadBytes);

        var groups = Groups(jobs).Select(group => new Group(group, costs, lanes, perThread)).ToList();

        // An idle thread at the end costs more than empty lanes do, so every thread gets as many batches as the others.
        for (int extra = (threads - (groups.Sum(group => group.BatchCount) % threads)) % threads; extra > 0; extra--)
        {
            groups.Where(group => group.CanSplit).MaxBy(group => group.SecondsPerBatch)?.Split();
        }

        return new([.. groups.SelectMany(group => group.Cut())], threads, threads < wanted);
    }

    private static IEnumerable<ArraySegment<Job>> Groups(Job[] jobs)
    {
        for (int start = 0, end = 1; end <= jobs.Length; end++)
        {
            if (end == jobs.Length || jobs[end].Group != jobs[start].Group)
            {
                yield return new(jobs, start, end - start);
                start = end;
            }
        }
    }

    /// <summary>Jobs that may share batches.</summary>
    private sealed class Group
    {
        private readonly ArraySegment<Job> jobs;
        private readonly JobCosts costs;
        private readonly int lanes;
        private readonly long fieldBudget;
        private readonly double fieldSeconds;

        public Group(ArraySegment<Job> jobs, JobCosts costs, int lanes, long threadBytes)
        {
            (this.jobs, this.costs, this.lanes) = (jobs, costs, lanes);
            fieldBudget = threadBytes - costs.Groups[jobs[0].Group].RecordBytes - jobs.Max(costs.BytesOf);
            fieldSeconds = FieldSeconds(0, jobs.Count);
            for (int start = 0; start < jobs.Count; start += Fitting(start, lanes))
            {
                BatchCount++;
            }
        }

        public int BatchCount { get; private set; }
        public bool CanSplit => BatchCount < jobs.Count;
        public double SecondsPerBatch => costs.BatchSeconds(jobs[0]) + (fieldSeconds / BatchCount);

        public void Split() => BatchCount++;

        /// <summary>Batches as even as the lanes and the memory allow.</summary>
        public IEnumerable<Batch> Cut()
        {
            for (int start = 0, left = BatchCount; start < jobs.Count; left--)
            {
                int even = (int)Math.Ceiling((jobs.Count - start) / (double)Math.Max(left, 1));
                int count = Fitting(start, Math.Min(even, lanes));
                yield return new(jobs.Slice(start, count), costs.BatchSeconds(jobs[0]) + FieldSeconds(start, start + count));
                start += count;
            }
        }

        // How many jobs from the start have fields that fit in memory together; at least one.
        private int Fitting(int start, int most)
        {
            long bytes = costs.BytesOf(jobs[start]);
            int count = 1;
            for (; count < most && start + count < jobs.Count; count++)
            {
                var job = jobs[start + count];
                long added = job.SharesField(jobs[start + count - 1]) ? 0 : costs.BytesOf(job);
                bytes += added;
                if (added > 0 && bytes > fieldBudget)
                {
                    break;
                }
            }

            return count;
        }

        private double FieldSeconds(int start, int end) => Enumerable.Range(start, end - start)
            .Sum(i => i > 0 && jobs[i].SharesField(jobs[i - 1]) ? 0 : costs.FieldSeconds(jobs[i]));
    }
}
