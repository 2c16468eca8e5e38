using System.Text.RegularExpressions;
using LoadSim.Formats;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Running;

namespace LoadSim.Studies.Store;

/// <summary>Where things lie in a result folder, and which of them are LoadSim's to replace.</summary>
internal sealed partial class ResultFolder(string path)
{
    public const string ShardsName = "shards";

    public string Path { get; } = path;
    public string Store { get; } = System.IO.Path.Combine(path, ResultStore.FileName);
    public SeriesFolder Series { get; } = new(path);
    private string Shards { get; } = System.IO.Path.Combine(path, ShardsName);

    public static void DeleteIfEmpty(string folder)
    {
        if (new DirectoryInfo(folder) is { Exists: true, LinkTarget: null } info && !info.EnumerateFileSystemInfos().Any())
        {
            info.Delete();
        }
    }

    /// <summary>Shards have files of their own, because SQLite's locks cannot be trusted on a cluster's shared disk.</summary>
    public string StoreOf(Shard? shard) => shard is { } part ? System.IO.Path.Combine(Shards, $"shard-{part.Number}-of-{part.Count}.db") : Store;

    /// <summary>The other stores whose results a run may take over: those that nothing writes while it holds its claim.</summary>
    public IEnumerable<string> EarlierStores(Shard? shard) =>
        shard is null ? FindShards().Select(part => StoreOf(part)) : File.Exists(Store) ? [Store] : [];

    public List<Shard> FindShards() => !Directory.Exists(Shards) ? [] :
    [
        .. Directory.EnumerateFiles(Shards)
            .Select(file => ShardName().Match(System.IO.Path.GetFileName(file)))
            .Select(name => Shard.Parse($"{name.Groups[1]}/{name.Groups[2]}"))
            .OfType<Shard>()
            .OrderBy(shard => (shard.Count, shard.Number)),
    ];

    /// <summary>Refuses a folder in which a run would write over files that no earlier run made.</summary>
    public void Check()
    {
        if (File.Exists(Path))
        {
            throw new InputException(Path, "this is a file; give a folder for the results");
        }

        // Another program's store is refused before a lock marks the folder as ours.
        if (!FolderLock.HasLocked(Path) && File.Exists(Store))
        {
            Database.Open(Store).Dispose();
        }

        bool ours = FolderLock.HasLocked(Path) || File.Exists(Store) || FindShards().Count > 0;
        if (!ours && ResultWriter.FileNames.FirstOrDefault(name => System.IO.Path.Exists(System.IO.Path.Combine(Path, name))) is { } foreign)
        {
            throw new InputException(
                Path,
                $"it holds a {foreign} but no {ResultStore.FileName}, so that file is not from a run and is left as it is. Choose another folder");
        }
    }

    /// <summary>Makes the folder and keeps every other run out of it, until disposed of.</summary>
    public IDisposable Claim()
    {
        Check();
        Directory.CreateDirectory(Path);
        var held = FolderLock.Exclusive(Path);
        AtomicFile.DeleteDrafts(Path);
        return held;
    }

    /// <summary>Makes the folder and keeps all but other shards out of it, until disposed of.</summary>
    public IDisposable ClaimShared()
    {
        Check();
        Directory.CreateDirectory(Shards);
        return FolderLock.Shared(Path);
    }

    public IDisposable ClaimShard(Shard shard) => FolderLock.OfFile(StoreOf(shard), Path, $"shard {shard} of this folder");

    /// <summary>The caller has claimed the whole folder, and has taken what it needs from these shards.</summary>
    public void DeleteShards(IEnumerable<Shard> shards)
    {
        foreach (string file in shards.Select(shard => StoreOf(shard)))
        {
            File.Delete(file);
            File.Delete(file + "-journal");
            File.Delete(file + FolderLock.FileName);
        }

        DeleteIfEmpty(Shards);
    }

    [GeneratedRegex(@"^shard-([1-9][0-9]*)-of-([1-9][0-9]*)\.db$")]
    private static partial Regex ShardName();
}
