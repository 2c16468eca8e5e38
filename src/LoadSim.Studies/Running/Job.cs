namespace LoadSim.Studies.Running;

/// <summary>The little that scheduling must know of a case. A study holds one for each case, and builds the case itself when it runs.</summary>
/// <param name="Position">In the study, counted through all its sets.</param>
/// <param name="Key">Names the case's result.</param>
/// <param name="Group">Equal for cases that may share a batch: the same turbine and settings.</param>
/// <param name="Family">Equal for cases on the same eddies; <see cref="NoField"/> without a field.</param>
/// <param name="Field">Equal for cases that share one field; <see cref="NoField"/> without one.</param>
internal readonly record struct Job(int Position, Store.CaseKey Key, int Group, int Family, int Field)
{
    public const int NoField = -1;

    /// <summary>The order in which shared wind is made once and dropped early.</summary>
    public static int ByWind(Job a, Job b) => (a.Family, a.Field, a.Position).CompareTo((b.Family, b.Field, b.Position));

    public bool SharesFamily(Job other) => Family != NoField && Family == other.Family;

    public bool SharesField(Job other) => Field != NoField && Field == other.Field;
}

/// <summary>What jobs cost, by their group and field.</summary>
/// <param name="Groups">For each <see cref="Job.Group"/>.</param>
/// <param name="FieldBytes">For each <see cref="Job.Field"/>.</param>
internal sealed record JobCosts(IReadOnlyList<GroupCost> Groups, IReadOnlyList<long> FieldBytes)
{
    // Typical of a 2.6 GHz core with AVX-512. They balance shards and threads and give the dry run its figure; no result depends on them.
    private const double SecondsPerLaneSecond = 0.032 / 660;
    private const double SecondsPerFieldByte = 0.016 / 17.5e6;
    private const int TypicalLanes = 16;

    public long BytesOf(Job job) => job.Field == Job.NoField ? 0 : FieldBytes[job.Field];

    /// <summary>In a full batch.</summary>
    public double SolverSeconds(Job job) => Groups[job.Group].RunSeconds * SecondsPerLaneSecond;

    /// <summary>A batch takes as long whether its lanes are full or not.</summary>
    public double BatchSeconds(Job job) => TypicalLanes * SolverSeconds(job);

    public double FieldSeconds(Job job) => BytesOf(job) * SecondsPerFieldByte;
}

/// <param name="RunSeconds">Simulated time, transient included.</param>
/// <param name="RecordBytes">The series of one batch.</param>
internal readonly record struct GroupCost(double RunSeconds, long RecordBytes);
