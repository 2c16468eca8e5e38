using System.Diagnostics;
using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Running;

/// <summary>Brings a result folder up to date with a study: it simulates what is missing or changed, and drops what is stale.</summary>
internal static class StudyRunner
{
    private const int MostNamedFailures = 10;

    /// <summary>Progress is reported on the calling thread. Whatever has finished is stored, however the run ends.</summary>
    public static RunOutcome Run(
        Study study, RunSettings settings, Action<RunProgress>? progress = null, CancellationToken cancellation = default)
    {
        var folder = new ResultFolder(settings.Folder);
        var plan = new StudyPlan(study, cancellation);
        using var claim = settings.Shard is null ? folder.Claim() : folder.ClaimShared();
        using var shardClaim = settings.Shard is { } shard ? folder.ClaimShard(shard) : null;
        using var database = Database.Open(folder.StoreOf(settings.Shard), create: true);

        var jobs = plan.JobsOf(settings.Shard);
        foreach (string earlier in folder.EarlierStores(settings.Shard))
        {
            database.Adopt(earlier, jobs.Select(job => job.Key));
        }

        var outcome = Simulate(plan, jobs, database, settings, progress, cancellation);
        database.Prune();
        if (settings.Shard is not null)
        {
            return outcome;
        }

        folder.DeleteShards(folder.FindShards());
        folder.Series.Sweep(plan.Series);
        return settings.WritesTables ? outcome with { Summary = WriteTables(database, folder, cancellation) } : outcome;
    }

    /// <summary>From a whole study's database, in a folder that the caller has claimed.</summary>
    public static StudySummary WriteTables(Database database, ResultFolder folder, CancellationToken cancellation) =>
        ResultWriter.Write(new ResultStore(database, folder.Path), folder.Path, cancellation: cancellation);

    private static RunOutcome Simulate(
        StudyPlan plan,
        ArraySegment<Job> jobs,
        Database database,
        RunSettings settings,
        Action<RunProgress>? progress,
        CancellationToken cancellation)
    {
        var series = new SeriesFolder(settings.Folder);
        var pending = plan.Pending(jobs, database.GoodKeys(), series);
        var schedule = Schedule.Make(pending, plan.Costs, BatchSolver.Lanes, settings.Grant);
        var state = new RunProgress
        {
            Cases = jobs.Count,
            Simulations = pending.Length,
            Threads = schedule.Threads,
            HeldByMemory = schedule.HeldByMemory,
        };
        progress?.Invoke(state);

        var clock = Stopwatch.StartNew();
        using var crew = new Crew(plan, schedule, series, cancellation);
        if (database.Lists(plan.Fingerprint, jobs.Count))
        {
            database.InTransaction(() => database.Describe(plan.Fingerprint, plan.Record));
        }
        else
        {
            database.List(plan.Fingerprint, plan.Record, plan.List(jobs));
        }

        List<string> failures = [];
        double expected = schedule.Batches.Sum(batch => batch.Seconds), done = 0;
        foreach (var batches in crew.Collect())
        {
            PackedResult[] results = [.. batches.SelectMany(batch => batch.Results)];
            database.Add(results);
            PackedResult[] failed = [.. results.Where(result => result.Failed)];
            failures.AddRange(failed.Take(MostNamedFailures - failures.Count).Select(result => Describe(result, plan, pending)));
            done += batches.Sum(batch => batch.Seconds);
            state = state.After(results.Length, failed.Length, clock.Elapsed, done / expected);
            progress?.Invoke(state);
        }

        return new(state, failures, null);
    }

    private static string Describe(PackedResult result, StudyPlan plan, Job[] jobs)
    {
        var loadCase = plan.CaseAt(jobs.First(job => job.Key == result.Key).Position);
        var failure = ResultCodec.Decode(result.Data).Outcome.Failure!;
        return FormattableString.Invariant($"{loadCase.Set.Name}/{loadCase.Name} failed at {failure.Time:0.##} s: {failure.Cause}");
    }
}
