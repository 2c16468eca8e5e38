using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace LoadSim.Studies.Store;

/// <summary>A case as a store lists it.</summary>
internal readonly record struct ListedCase(int Position, CaseKey Key, string Description);

/// <summary>A result, ready to be stored.</summary>
internal readonly record struct PackedResult(CaseKey Key, bool Failed, byte[] Data);

/// <summary>Every change to a store. Each is one transaction, so a process may be killed at any moment.</summary>
internal static class StoreWriter
{
    /// <summary>Replaces the study and its cases, which come in order. Rows that stay the same are not written again.</summary>
    public static void List(this Database database, string fingerprint, StudyRecord study, IEnumerable<ListedCase> cases) =>
        database.InTransaction(() =>
        {
            Describe(database, fingerprint, study);
            using var drop = database.Command("DELETE FROM cases WHERE position >= $1 AND position < $2", 0, 0);
            using var put = database.Command(
                """
                INSERT INTO cases VALUES ($1, $2, $3)
                ON CONFLICT (position) DO UPDATE SET key = $2, description = $3 WHERE key <> $2 OR description <> $3
                """,
                0,
                0,
                0);
            int next = 0;
            foreach (var (position, key, description) in cases)
            {
                if (position > next)
                {
                    Run(drop, next, position);
                }

                Run(put, position, key.ToBytes(), description);
                next = position + 1;
            }

            Run(drop, next, int.MaxValue);
        });

    /// <summary>Replaces the study and its cases, which come in any order.</summary>
    public static void Join(this Database database, string fingerprint, StudyRecord study, IEnumerable<ListedCase> cases) =>
        database.InTransaction(() =>
        {
            Describe(database, fingerprint, study);
            database.Execute("DELETE FROM cases");
            using var put = database.Command("INSERT INTO cases VALUES ($1, $2, $3)", 0, 0, 0);
            foreach (var (position, key, description) in cases)
            {
                Run(put, position, key.ToBytes(), description);
            }
        });

    /// <summary>Copies from another store the good results that this one wants and lacks.</summary>
    public static void Adopt(this Database database, string store, IEnumerable<CaseKey> wanted)
    {
        var lacking = wanted.ToHashSet();
        lacking.ExceptWith(database.GoodKeys());
        using var other = Database.Open(store);
        database.Add(other.GoodKeys().Where(lacking.Contains).Select(key =>
            new PackedResult(key, false, (byte[])other.Scalar("SELECT data FROM results WHERE key = $1", key.ToBytes())!)));
    }

    public static void Add(this Database database, IEnumerable<PackedResult> results) => database.InTransaction(() =>
    {
        using var put = database.Command("INSERT OR REPLACE INTO results VALUES ($1, $2, $3)", 0, 0, 0);
        foreach (var (key, failed, data) in results)
        {
            Run(put, key.ToBytes(), failed, data);
        }
    });

    /// <summary>Drops the results that no listed case uses.</summary>
    public static void Prune(this Database database) => database.Execute("DELETE FROM results WHERE key NOT IN (SELECT key FROM cases)");

    /// <summary>The cases that ran to their end. One that failed is tried again, because its cause may have passed.</summary>
    public static IEnumerable<CaseKey> GoodKeys(this Database database) =>
        database.IsBlank ? []
            : database.Rows(row => CaseKey.FromBytes(row.GetFieldValue<byte[]>(0)), "SELECT key FROM results WHERE NOT failed");

    public static IEnumerable<PackedResult> Results(this Database database) => database.IsBlank ? [] : database.Rows(
        row => new PackedResult(CaseKey.FromBytes(row.GetFieldValue<byte[]>(0)), row.GetBoolean(1), row.GetFieldValue<byte[]>(2)),
        "SELECT key, failed, data FROM results");

    public static IEnumerable<ListedCase> Listed(this Database database) => database.Rows(
        row => new ListedCase(row.GetInt32(0), CaseKey.FromBytes(row.GetFieldValue<byte[]>(1)), row.GetString(2)),
        "SELECT position, key, description FROM cases ORDER BY position");

    /// <summary>Whether the cases of this study are listed already, which spares a resumed run describing them again.</summary>
    public static bool Lists(this Database database, string fingerprint, int cases) =>
        (long)database.Scalar(
            "SELECT count(*) FROM study WHERE fingerprint = $1 AND (SELECT count(*) FROM cases) = $2", fingerprint, cases)! > 0;

    /// <summary>How many listed cases have no result yet.</summary>
    public static long Unfinished(this Database database) =>
        (long)database.Scalar("SELECT count(*) FROM cases WHERE key NOT IN (SELECT key FROM results)")!;

    /// <summary>Replaces the study's own record, inside a transaction.</summary>
    public static void Describe(this Database database, string fingerprint, StudyRecord study)
    {
        database.Execute("DELETE FROM study");
        database.Execute("INSERT INTO study VALUES ($1, $2)", fingerprint, JsonSerializer.Serialize(study, StoreJson.Default.StudyRecord));
    }

    private static void Run(SqliteCommand command, params ReadOnlySpan<object> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            command.Parameters[i].Value = values[i];
        }

        command.ExecuteNonQuery();
    }
}
