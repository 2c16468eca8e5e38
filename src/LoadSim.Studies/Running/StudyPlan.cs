using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Running;

/// <summary>A study's cases as jobs: the key of each, and what it shares with the others. It takes about 50 bytes a case.</summary>
internal sealed class StudyPlan
{
    private readonly int[] setEnds;
    private readonly ConcurrentDictionary<(LoadSet Set, double? Exponent), Harvest> harvests = [];

    public StudyPlan(Study study, CancellationToken cancellation = default)
    {
        Study = study;
        Record = StudyDescriber.Describe(study);
        int count = 0;
        setEnds = [.. study.Sets.Select(set => count += set.Cases.Count)];
        Jobs = new Job[count];

        Numbering<(string, SimulationSettings, bool)> groups = new();
        Numbering<ulong> families = new(), fields = new();
        List<GroupCost> groupCosts = [];
        List<long> fieldBytes = [];
        using var whole = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        whole.AppendData(JsonSerializer.SerializeToUtf8Bytes(Record with { Inputs = [], Warnings = [] }, StoreJson.Default.StudyRecord));
        for (int position = 0; position < count; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            var loadCase = CaseAt(position);
            var key = CaseKey.Of($"revision {Release.NumericalRevision}\n{loadCase.Fingerprint}\n{HarvestOf(loadCase).Fingerprint}");
            string? series = StudyDescriber.SeriesOf(loadCase);
            whole.AppendData(Encoding.UTF8.GetBytes($"{key} {loadCase.Name} {series} {string.Join('|', loadCase.Swept)}\n"));
            if (series is not null)
            {
                Series[SeriesFolder.Place(series)] = key;
            }

            int group = groups.Of((loadCase.Turbine.Fingerprint, loadCase.Settings, loadCase.Turbine.StartController is null));
            if (group == groupCosts.Count)
            {
                groupCosts.Add(CostOf(loadCase.Settings));
            }

            var recipe = loadCase.Wind?.Field;
            int family = recipe is null ? Job.NoField : families.Of(CaseKey.Of(recipe.Family).High);
            int field = recipe is null ? Job.NoField : fields.Of(CaseKey.Of(recipe.Fingerprint).High);
            if (field == fieldBytes.Count)
            {
                fieldBytes.Add(recipe!.Bytes);
            }

            Jobs[position] = new(position, key, group, family, field);
        }

        Array.Sort(Jobs, Job.ByWind);
        Costs = new(groupCosts, fieldBytes);
        Fingerprint = Convert.ToHexStringLower(whole.GetHashAndReset());
    }

    public Study Study { get; }
    public StudyRecord Record { get; }

    /// <summary>Ordered by wind.</summary>
    public Job[] Jobs { get; }

    public JobCosts Costs { get; }

    /// <summary>The key of the case whose time series belongs at each <see cref="SeriesFolder.Place"/>.</summary>
    public Dictionary<ulong, CaseKey> Series { get; } = [];

    /// <summary>Equal for studies that give the same tables, whatever their case files' comments and paths.</summary>
    public string Fingerprint { get; }

    public ArraySegment<Job> JobsOf(Shard? shard) => shard is { } part ? Shard.Split(Jobs, Costs, part.Count)[part.Number - 1] : Jobs;

    public int SetOf(int position) => Array.FindIndex(setEnds, end => position < end);

    public LoadCase CaseAt(int position)
    {
        int set = SetOf(position);
        return Study.Sets[set].Cases[position - (set == 0 ? 0 : setEnds[set - 1])];
    }

    public Harvest HarvestOf(LoadCase loadCase) =>
        harvests.GetOrAdd((loadCase.Set, loadCase.Exponent), static (run, study) => Harvest.Of(study, run.Set, run.Exponent), Study);

    /// <summary>The jobs whose result is not among <paramref name="stored"/>, or whose series is missing. Twins are simulated once.</summary>
    public Job[] Pending(IEnumerable<Job> jobs, IEnumerable<CaseKey> stored, SeriesFolder folder)
    {
        var known = stored.ToHashSet();
        return [.. jobs.Where(job => known.Add(job.Key) || LacksSeries(job))];

        bool LacksSeries(Job job) =>
            Study.Sets[SetOf(job.Position)].KeepsSeries && !folder.Holds(StudyDescriber.SeriesOf(CaseAt(job.Position))!, job.Key);
    }

    /// <summary>In the study's order.</summary>
    public IEnumerable<ListedCase> List(IEnumerable<Job> jobs) => jobs.OrderBy(job => job.Position).Select(job => new ListedCase(
        job.Position, job.Key, JsonSerializer.Serialize(StudyDescriber.Describe(CaseAt(job.Position)), StoreJson.Default.CaseRecord)));

    private GroupCost CostOf(SimulationSettings settings) => new(
        settings.Transient + settings.Duration, (long)BatchSolver.Lanes * Record.Channels.Count * settings.SampleCount * sizeof(float));

    /// <summary>Numbers things from 0, in the order in which they first come.</summary>
    private sealed class Numbering<T>
        where T : notnull
    {
        private readonly Dictionary<T, int> numbers = [];

        public int Of(T thing) => numbers.TryGetValue(thing, out int number) ? number : numbers[thing] = numbers.Count;
    }
}
