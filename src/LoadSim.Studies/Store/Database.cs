using System.Text.Json;
using LoadSim.Formats;
using Microsoft.Data.Sqlite;

namespace LoadSim.Studies.Store;

/// <summary>One SQLite file of results: its schema, its format version, and its faults in users' words. One thread uses it at a time.</summary>
internal sealed class Database : IDisposable
{
    public const int FormatVersion = 1;

    // "LSim", which tells our files from other SQLite files.
    private const int ApplicationId = 0x4C53696D;

    // Results are keyed by all that decides them, so they outlive any change to the list of cases.
    private static readonly string Schema = $"""
        PRAGMA page_size = 16384;
        BEGIN;
        PRAGMA application_id = {ApplicationId};
        PRAGMA user_version = {FormatVersion};
        CREATE TABLE study (fingerprint TEXT NOT NULL, description TEXT NOT NULL);
        CREATE TABLE cases (position INTEGER PRIMARY KEY, key BLOB NOT NULL, description TEXT NOT NULL);
        CREATE TABLE results (key BLOB NOT NULL UNIQUE, failed INTEGER NOT NULL, data BLOB NOT NULL);
        COMMIT;
        """;

    private readonly SqliteConnection connection;

    private Database(string path, SqliteOpenMode mode)
    {
        Path = path;
        string source = System.IO.Path.GetFullPath(path);
        connection = new(new SqliteConnectionStringBuilder { DataSource = source, Mode = mode, Pooling = false }.ToString());
    }

    public string Path { get; }

    /// <summary>Whether a process was killed before it had made the file's tables.</summary>
    public bool IsBlank { get; private set; }

    public static Database Open(string path, bool create = false)
    {
        // Even a reader asks for write access, to roll back what a killed writer left. SQLite does without where it is denied.
        var database = new Database(path, create ? SqliteOpenMode.ReadWriteCreate : SqliteOpenMode.ReadWrite);
        try
        {
            database.Guard(() => database.Connect(create));
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    /// <summary>A statement whose parameters are named $1, $2 and so on.</summary>
    public SqliteCommand Command(string sql, params ReadOnlySpan<object> values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        for (int i = 0; i < values.Length; i++)
        {
            command.Parameters.AddWithValue($"${i + 1}", values[i]);
        }

        return command;
    }

    public void Execute(string sql, params object[] values) => Scalar(sql, values);

    public object? Scalar(string sql, params object[] values) => Guard(() =>
    {
        using var command = Command(sql, values);
        return command.ExecuteScalar();
    });

    /// <summary>Reads one row at a time.</summary>
    public IEnumerable<T> Rows<T>(Func<SqliteDataReader, T> read, string sql, params object[] values)
    {
        using var command = Command(sql, values);
        using var reader = Guard(command.ExecuteReader);
        Func<(bool Found, T Row)> next = () => reader.Read() ? (true, read(reader)) : default;
        while (Guard(next) is (true, var row))
        {
            yield return row;
        }
    }

    /// <summary>All of the work is stored, or none of it.</summary>
    public void InTransaction(Action work) => Guard(() =>
    {
        using var transaction = connection.BeginTransaction();
        work();
        transaction.Commit();
    });

    public void Guard(Action work) => Guard(() =>
    {
        work();
        return true;
    });

    public T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException error)
        {
            throw Explain(error);
        }
        catch (Exception error) when (error is JsonException or InvalidDataException)
        {
            throw Damaged(error.Message);
        }
    }

    public InputException Damaged(string detail) => new(Path, $"the file is damaged ({detail}). Delete it and run the study again");

    public void Dispose() => connection.Dispose();

    private void Connect(bool create)
    {
        connection.Open();
        long application = (long)Scalar("PRAGMA application_id")!, version = (long)Scalar("PRAGMA user_version")!;
        IsBlank = application == 0 && (long)Scalar("SELECT count(*) FROM sqlite_schema")! == 0;
        if (IsBlank && create)
        {
            Execute(Schema);
            IsBlank = false;
        }
        else if (!IsBlank && application != ApplicationId)
        {
            throw Foreign();
        }
        else if (version > FormatVersion)
        {
            throw new InputException(
                Path, $"result format {version} is from a newer LoadSim; this is {Release.Version}, which reads format {FormatVersion}");
        }
    }

    private InputException Foreign() => new(Path, "this is not a LoadSim result store, so it is left as it is. Choose another folder");

    private Exception Explain(SqliteException error) => error.SqliteErrorCode switch
    {
        SQLitePCL.raw.SQLITE_NOTADB => Foreign(),
        SQLitePCL.raw.SQLITE_CORRUPT or SQLitePCL.raw.SQLITE_ERROR => Damaged(error.Message),
        SQLitePCL.raw.SQLITE_FULL => new IOException($"{Path}: the disk is full. Free some space; the same command then does the rest.", error),
        SQLitePCL.raw.SQLITE_IOERR => new IOException(
            $"{Path}: the disk refused; it may be full or past a quota. Once that is mended, the same command does the rest.", error),
        SQLitePCL.raw.SQLITE_BUSY => new IOException($"{Path}: another program holds the file. Close it there and try again.", error),
        SQLitePCL.raw.SQLITE_READONLY or SQLitePCL.raw.SQLITE_CANTOPEN =>
            new IOException($"{Path}: the file cannot be opened for writing. Check its permissions and the free space.", error),
        _ => new IOException($"{Path}: {error.Message}", error),
    };
}
