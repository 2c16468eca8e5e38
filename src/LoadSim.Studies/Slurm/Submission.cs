using System.Globalization;
using LoadSim.Formats;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Running;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Slurm;

/// <summary>A study on a Slurm cluster: a job array with a task for each shard that needs running, then a job that merges them.</summary>
internal sealed class Submission
{
    private const int MostSilentPolls = 20;

    // Seconds between questions to Slurm, which grow so that a long wait does not load its controller.
    private const double FirstPause = 0.5, LongestPause = 30;

    // Options that would undo what a submission is made of.
    private static readonly string[] Reserved = ["--array", "-a", "--wrap", "--wait", "-W", "--test-only", "--clusters", "-M"];

    private readonly StudyPlan plan;
    private readonly ResultFolder folder;
    private readonly ArraySegment<Job>[] parts;

    public Submission(Study study, string resultFolder, int shards, CancellationToken cancellation = default)
    {
        plan = new(study, cancellation);
        folder = new(Path.GetFullPath(resultFolder));
        parts = Shard.Split(plan.Jobs, plan.Costs, shards);
        Logs = Path.Combine(folder.Path, "slurm");
    }

    /// <summary>The folder of the scripts and the jobs' logs.</summary>
    public string Logs { get; }

    /// <summary>The shards that were submitted.</summary>
    public IReadOnlyList<Shard> Tasks { get; private set; } = [];

    /// <summary>Null when no shard needed running.</summary>
    public long? ArrayJob { get; private set; }

    public long MergeJob { get; private set; }

    /// <summary>The jobs of an earlier submission that these wait for.</summary>
    public IReadOnlyList<long> After { get; private set; } = [];

    private string JobsFile => Path.Combine(Logs, "jobs.txt");
    private IEnumerable<Shard> AllShards => Enumerable.Range(1, parts.Length).Select(number => new Shard(number, parts.Length));

    /// <param name="program">The command that starts LoadSim on a node.</param>
    /// <param name="options">The user's own for sbatch, which both jobs get.</param>
    public void Submit(IReadOnlyList<string> program, IReadOnlyList<string> options)
    {
        if (options.FirstOrDefault(IsReserved) is { } reserved)
        {
            throw new InputException(
                reserved, "this sbatch option cannot be passed on, because submit makes the array and follows its jobs itself");
        }

        if (folder.Path.Contains('\\'))
        {
            throw new InputException(folder.Path, "Slurm cannot write its logs to a path with a backslash. Choose another folder");
        }

        folder.Check();
        Directory.CreateDirectory(Logs);
        using var submitting = FolderLock.OfFile(JobsFile, folder.Path, "this folder");
        After = EarlierJobs() is [_, ..] earlier ? SlurmClient.Active(earlier) ?? throw Silent() : [];

        // While earlier jobs run, their shards cannot be read. A task that finds its shard done ends at once.
        Tasks = After.Count > 0 ? [.. AllShards] : Prepare();
        string shardScript = Path.Combine(Logs, "shard.sh"), mergeScript = Path.Combine(Logs, "merge.sh");
        AtomicFile.WriteText(shardScript, JobScript.ForShards(program, Path.GetFullPath(plan.Study.Path), folder.Path, parts.Length));
        AtomicFile.WriteText(mergeScript, JobScript.ForMerge(program, folder.Path));

        // In the name of a log, Slurm reads % as the start of a pattern.
        string output = $"--output={Logs.Replace("%", "%%", StringComparison.Ordinal)}";
        if (Tasks.Count > 0)
        {
            string array = $"--array={JobScript.Ranges(Tasks.Select(shard => shard.Number))}";
            ArrayJob = SlurmClient.Submit(["--job-name=loadsim", $"{output}/shard-%a.log", .. options, .. Following(After), array], shardScript);
            AtomicFile.WriteText(JobsFile, $"{ArrayJob}\n");
        }

        MergeJob = SlurmClient.Submit(
            ["--job-name=loadsim-merge", $"{output}/merge.log", .. options, .. Following(ArrayJob is { } job ? [job] : [])], mergeScript);
        AtomicFile.WriteText(JobsFile, $"{ArrayJob}\n{MergeJob}\n".TrimStart());
    }

    /// <summary>Until both jobs have left the queue, however they ended. Cancelling this leaves them running.</summary>
    public void Wait(CancellationToken cancellation)
    {
        long[] jobs = ArrayJob is { } array ? [array, MergeJob] : [MergeJob];
        double pause = FirstPause;
        for (int silent = 0; SlurmClient.Active(jobs) is var active and not []; pause = Math.Min(1.1 * pause, LongestPause))
        {
            silent = active is null ? silent + 1 : 0;
            if (silent == MostSilentPolls)
            {
                throw Silent();
            }

            cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause));
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>The shards that did not get to their end. One whose cases failed did.</summary>
    public List<Shard> Unfinished()
    {
        using var reading = FolderLock.ForReading(folder.Path);
        return [.. AllShards.Where(shard => !Holds(folder.StoreOf(shard), database => database.Unfinished() == 0))];
    }

    /// <summary>Whether the merge job got as far as the folder's own store.</summary>
    public bool IsMerged()
    {
        using var reading = FolderLock.ForReading(folder.Path);
        return Holds(folder.Store, database => database.Unfinished() == 0);
    }

    private static bool IsReserved(string option) =>
        Reserved.Any(name => name.Length == 2 ? option.StartsWith(name, StringComparison.Ordinal) : option.Split('=')[0] == name);

    // With afterany, a merge whose shards failed still runs and names them; with afterok it would wait for ever.
    private static string[] Following(IReadOnlyList<long> jobs) => jobs.Count == 0 ? [] : [$"--dependency=afterany:{string.Join(':', jobs)}"];

    private static InputException Silent() => new("squeue", "Slurm does not answer. Jobs already submitted go on; try again later");

    private List<long> EarlierJobs() => !File.Exists(JobsFile) ? [] :
    [
        .. File.ReadLines(JobsFile)
            .Select(line => long.TryParse(line, NumberStyles.None, CultureInfo.InvariantCulture, out long job) ? job : 0)
            .Where(job => job > 0),
    ];

    /// <summary>Finds the shards that need running. What shards of another input or split hold goes to where every shard looks for it.</summary>
    private List<Shard> Prepare()
    {
        using var claim = folder.Claim();
        var outdated = folder.FindShards().Where(shard => shard.Count != parts.Length || !Holds(folder.StoreOf(shard), _ => true)).ToList();
        if (outdated.Count > 0)
        {
            using var database = Database.Open(folder.Store, create: true);
            outdated.ForEach(shard => database.Adopt(folder.StoreOf(shard), plan.Jobs.Select(job => job.Key)));
            folder.DeleteShards(outdated);
        }

        return
        [
            .. AllShards.Where(shard =>
                !Holds(folder.StoreOf(shard), database =>
                    plan.Pending(parts[shard.Number - 1], database.GoodKeys(), folder.Series).Length == 0)),
        ];
    }

    private bool Holds(string store, Func<Database, bool> condition)
    {
        using var database = File.Exists(store) ? Database.Open(store) : null;
        return database is not null && ResultStore.ReadStudy(database)?.Fingerprint == plan.Fingerprint && condition(database);
    }
}
