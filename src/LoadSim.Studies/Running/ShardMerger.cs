using System.Text.Json;
using LoadSim.Formats;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Running;

/// <summary>Joins a folder's shards into the store, tables and report that one run would have made.</summary>
internal static class ShardMerger
{
    private const int MostNamed = 20;

    /// <summary>The shards stay, so that one of them can be run again and joined anew.</summary>
    public static StudySummary Merge(string path, Action<string> warn, CancellationToken cancellation = default)
    {
        var folder = new ResultFolder(path);
        if (folder.FindShards().Count == 0)
        {
            throw new InputException(
                path, Directory.Exists(path) ? "it holds no shards; 'loadsim run --shard I/N' writes them" : "no such folder");
        }

        using var claim = folder.Claim();
        var found = folder.FindShards();
        var newest = found.MaxBy(shard => File.GetLastWriteTimeUtc(folder.StoreOf(shard)));
        Shard[] shards = [.. Enumerable.Range(1, newest.Count).Select(number => new Shard(number, newest.Count))];
        if (found.Except(shards).ToList() is [_, ..] others)
        {
            warn($"{Name(others)} left out: the latest split is into {newest.Count}.");
        }

        var (fingerprint, study) = Check(folder, shards);
        using var database = Database.Open(folder.Store, create: true);
        foreach (var shard in shards)
        {
            cancellation.ThrowIfCancellationRequested();
            database.Add(Read(folder, shard, StoreWriter.Results));
        }

        database.Join(fingerprint, study, shards.SelectMany(shard => Read(folder, shard, StoreWriter.Listed)));
        database.Prune();
        folder.Series.Sweep(WantedSeries(database));
        return StudyRunner.WriteTables(database, folder, cancellation);
    }

    /// <summary>"shard 2/4 is" or "shards 2/4, 3/4 are".</summary>
    public static string Name(IReadOnlyList<Shard> shards) => shards.Count == 1
        ? $"shard {shards[0]} is"
        : $"shards {string.Join(", ", shards.Take(MostNamed))}{(shards.Count > MostNamed ? $" and {shards.Count - MostNamed} more" : "")} are";

    // The shard that ran last tells which study is meant.
    private static (string Fingerprint, StudyRecord Study) Check(ResultFolder folder, Shard[] shards)
    {
        List<Shard> missing = [], unfinished = [], otherVersion = [], otherInput = [];
        (Shard Shard, string Fingerprint, StudyRecord Study)? latest = null;
        string? foreignVersion = null;
        foreach (var shard in shards.OrderByDescending(shard => File.GetLastWriteTimeUtc(folder.StoreOf(shard))))
        {
            using var database = File.Exists(folder.StoreOf(shard)) ? Database.Open(folder.StoreOf(shard)) : null;
            if (database is null || ResultStore.ReadStudy(database) is not var (fingerprint, study))
            {
                (database is null ? missing : unfinished).Add(shard);
            }
            else if (study.ProgramVersion != Release.Version)
            {
                otherVersion.Add(shard);
                foreignVersion = study.ProgramVersion;
            }
            else if (fingerprint != (latest ??= (shard, fingerprint, study)).Fingerprint)
            {
                otherInput.Add(shard);
            }
            else if (database.Unfinished() > 0)
            {
                unfinished.Add(shard);
            }
        }

        (List<Shard> Shards, string State)[] faults =
        [
            (missing, "missing"),
            (unfinished, "unfinished"),
            (otherVersion, $"from LoadSim version {foreignVersion}, and this is {Release.Version}"),
            (otherInput, $"from another input than shard {latest?.Shard}"),
        ];
        string[] causes = [.. faults.Where(f => f.Shards.Count > 0).Select(f => $"{Name([.. f.Shards.OrderBy(s => s.Number)])} {f.State}")];
        return causes.Length == 0
            ? (latest!.Value.Fingerprint, latest.Value.Study)
            : throw new InputException(folder.Path, $"{string.Join("; ", causes)}. Nothing was merged: run each with --shard, then merge again");
    }

    private static IEnumerable<T> Read<T>(ResultFolder folder, Shard shard, Func<Database, IEnumerable<T>> rows)
    {
        using var database = Database.Open(folder.StoreOf(shard));
        foreach (var row in rows(database))
        {
            yield return row;
        }
    }

    private static Dictionary<ulong, CaseKey> WantedSeries(Database database) => database.Guard(() =>
    {
        Dictionary<ulong, CaseKey> wanted = [];
        foreach (var listed in database.Listed())
        {
            if (JsonSerializer.Deserialize(listed.Description, StoreJson.Default.CaseRecord)?.Series is { } series)
            {
                wanted[SeriesFolder.Place(series)] = listed.Key;
            }
        }

        return wanted;
    });
}
