using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Running;

/// <summary>What a run would do, found without writing anything.</summary>
/// <param name="Sets">In the study's order.</param>
/// <param name="Threads">That the run would use.</param>
/// <param name="Time">A rough figure, for a typical processor.</param>
internal sealed record Forecast(IReadOnlyList<SetForecast> Sets, int Threads, TimeSpan Time)
{
    // A case's result and description in the store, and its rows in cases.csv, for each of its channels.
    private const long BytesPerChannel = 200;
    private const double StartSeconds = 1.5;

    /// <summary>A folder that does not exist holds no results.</summary>
    public static Forecast Of(Study study, RunSettings settings, CancellationToken cancellation = default)
    {
        var plan = new StudyPlan(study, cancellation);
        var folder = new ResultFolder(settings.Folder);
        folder.Check();
        using var reading = FolderLock.ForReading(folder.Path);
        var stored = folder.EarlierStores(settings.Shard).Append(folder.StoreOf(settings.Shard)).Where(File.Exists).SelectMany(GoodKeys);
        var jobs = plan.JobsOf(settings.Shard);
        var pending = plan.Pending(jobs, stored, folder.Series);
        var schedule = Schedule.Make(pending, plan.Costs, BatchSolver.Lanes, settings.Grant);

        SetForecast[] sets = [.. study.Sets.Select(set => new SetForecast(set))];
        foreach (var job in jobs)
        {
            var set = sets[plan.SetOf(job.Position)];
            set.Cases++;
            set.Bytes += BytesOf(plan, plan.CaseAt(job.Position));
        }

        Array.ForEach(pending, job => sets[plan.SetOf(job.Position)].Simulations++);
        return new(sets, schedule.Threads, TimeSpan.FromSeconds(StartSeconds + schedule.Seconds));
    }

    private static long BytesOf(StudyPlan plan, LoadCase loadCase) => plan.Record.Channels.Count * (
        BytesPerChannel
        + (2 * sizeof(float) * plan.HarvestOf(loadCase).Extremes.Count)
        + (loadCase.Set.KeepsSeries ? sizeof(short) * (long)loadCase.Settings.SampleCount : 0));

    private static IEnumerable<CaseKey> GoodKeys(string store)
    {
        using var database = Database.Open(store);
        return [.. database.GoodKeys()];
    }
}

/// <summary>A set's cases, how many of them need simulating, and the disk that all will take.</summary>
internal sealed class SetForecast(LoadSet set)
{
    public LoadSet Set { get; } = set;
    public int Cases { get; set; }
    public int Simulations { get; set; }
    public long Bytes { get; set; }
}
