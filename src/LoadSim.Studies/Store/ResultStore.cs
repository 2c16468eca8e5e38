using System.Text.Json;
using LoadSim.Formats;
using Microsoft.Data.Sqlite;

namespace LoadSim.Studies.Store;

/// <summary>Reads a result folder's study, and its cases one at a time. It needs none of the study's inputs.</summary>
internal sealed class ResultStore : IDisposable
{
    public const string FileName = "results.db";

    private readonly Database database;
    private readonly IDisposable? folderLock;
    private readonly int[] setStarts;

    /// <summary>Reads a database whose folder the caller has locked.</summary>
    internal ResultStore(Database database, string folder, IDisposable? folderLock = null)
    {
        this.database = database;
        this.folderLock = folderLock;
        Folder = folder;
        Study = ReadStudy(database)?.Study ?? throw NoResults(folder);
        setStarts = new int[Study.Sets.Count + 1];
        for (int set = 0; set < Study.Sets.Count; set++)
        {
            setStarts[set + 1] = setStarts[set] + Study.Sets[set].CaseCount;
        }

        if ((long)database.Scalar("SELECT count(*) FROM cases")! != setStarts[^1])
        {
            throw database.Damaged("cases are missing from its list");
        }
    }

    public string Folder { get; }
    public StudyRecord Study { get; }

    /// <summary>No run can start in the folder until this is disposed of.</summary>
    public static ResultStore Open(string folder)
    {
        string file = Path.Combine(folder, FileName);
        if (!File.Exists(file))
        {
            throw NoResults(folder);
        }

        var folderLock = FolderLock.ForReading(folder);
        Database? database = null;
        try
        {
            database = Database.Open(file);
            return new(database, folder, folderLock);
        }
        catch
        {
            database?.Dispose();
            folderLock?.Dispose();
            throw;
        }
    }

    /// <summary>The cases of the set at this place in <see cref="StudyRecord.Sets"/>, in the study's order.</summary>
    public IEnumerable<StoredCase> Cases(int set) => Between(setStarts[set], setStarts[set + 1]);

    public StoredCase Case(int set, int index) => Between(setStarts[set] + index, setStarts[set] + index + 1).Single();

    /// <summary>The case's time series; null when none was kept, or it is gone.</summary>
    public string? SeriesPath(StoredCase stored)
    {
        if (stored is not { Case.Series: { } series, Result.Failed: false }
            || Path.IsPathRooted(series) || series.Split('/', '\\').Contains(".."))
        {
            return null;
        }

        string path = Path.Combine(Folder, series);
        return File.Exists(path) ? path : null;
    }

    public void Dispose()
    {
        database.Dispose();
        folderLock?.Dispose();
    }

    /// <summary>Null before a run has listed its cases.</summary>
    internal static (string Fingerprint, StudyRecord Study)? ReadStudy(Database database) =>
        database.IsBlank ? null : database.Rows<(string, StudyRecord)?>(
        row => (row.GetString(0), JsonSerializer.Deserialize(row.GetString(1), StoreJson.Default.StudyRecord)!),
        "SELECT fingerprint, description FROM study").FirstOrDefault();

    private IEnumerable<StoredCase> Between(int first, int end) => database.Rows(
        Read,
        "SELECT description, data FROM cases LEFT JOIN results USING (key) WHERE position >= $1 AND position < $2 ORDER BY position",
        first,
        end);

    private static StoredCase Read(SqliteDataReader row) => new(
        JsonSerializer.Deserialize(row.GetFieldValue<byte[]>(0), StoreJson.Default.CaseRecord)!,
        row.IsDBNull(1) ? null : ResultCodec.Decode(row.GetFieldValue<byte[]>(1)));

    private static InputException NoResults(string folder) => new(
        folder,
        File.Exists(folder) ? "this is a file; give the result folder"
        : !Directory.Exists(folder) ? "no such folder"
        : Directory.Exists(Path.Combine(folder, ResultFolder.ShardsName)) ? "its shards are not joined yet; run 'loadsim merge' on it first"
        : $"it holds no results ({FileName}); give a folder that 'loadsim run' wrote");
}
