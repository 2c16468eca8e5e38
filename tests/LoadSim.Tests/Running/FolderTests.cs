using LoadSim.Formats;
using LoadSim.Studies.Store;
using Microsoft.Data.Sqlite;

namespace LoadSim.Tests.Running;

public sealed class FolderTests : IDisposable
{
    private readonly SmallStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_second_run_is_refused_while_the_first_lives()
    {
        using (new ResultFolder(study.Out).Claim())
        {
            study.Run().IsRefused("in use");
            study.Run("--shard", "1/2").IsRefused("in use");
        }

        study.Run().Succeeds();
    }

    [Fact]
    public void A_shard_admits_only_other_shards()
    {
        var folder = new ResultFolder(study.Out);
        using var shared = folder.ClaimShared();
        using var first = folder.ClaimShard(new(1, 2));
        study.Run("--shard", "2/2").Succeeds();
        study.Run("--shard", "1/2").IsRefused("shard 1/2", "in use");
        Loadsim.Run("merge", study.Out).IsRefused("in use");
    }

    [Fact]
    public void Other_files_in_the_folder_stay()
    {
        string[] mine = [study.Folder.Write("out/notes.txt", "mine"), study.Folder.Write("out/series/iec/measured.outb", "mine")];
        study.Run().Succeeds();
        string copy = study.Folder["out/series/iec/kept copy.outb"];
        File.Copy(Directory.GetFiles(study.Folder["out/series/iec"], "u8*")[0], copy);

        study.Edit("time_series: true", "time_series: false");
        study.Run().Succeeds();
        Assert.All(mine, file => Assert.Equal("mine", File.ReadAllText(file)));
        Assert.Equal([copy, mine[1]], Directory.GetFiles(study.Folder["out/series/iec"]).Order());
    }

    [Theory]
    [InlineData("cases.csv")]
    [InlineData("report.html")]
    [InlineData("results.db")]
    public void A_file_that_a_run_would_replace_is_refused_and_kept(string name)
    {
        const string Text = "Someone's own work, and long enough to be taken for the start of a database.";
        string file = study.Folder.Write($"out/{name}", Text);
        study.Run().IsRefused(name, "left as it is");
        Assert.Equal([file], Directory.GetFileSystemEntries(study.Out));
        Assert.Equal(Text, File.ReadAllText(file));
    }

    [Fact]
    public void Another_programs_database_is_refused()
    {
        Directory.CreateDirectory(study.Out);
        Execute(study.Folder["out/results.db"], "CREATE TABLE mine (x)");
        study.Run().IsRefused("not a LoadSim result store");
    }

    [Fact]
    public void A_file_is_no_result_folder() => Loadsim.Run("run", study.File, "--out", study.File).IsRefused("this is a file");

    [Fact]
    public void A_newer_format_is_refused_by_name()
    {
        study.HasRun();
        Execute(study.Folder["out/results.db"], "PRAGMA user_version = 2");
        study.Run().IsRefused("results.db", "format 2", "newer");
        Loadsim.Run("report", study.Out).IsRefused("results.db", "format 2", "newer");
    }

    [Theory]
    [InlineData("UPDATE results SET data = substr(data, 1, 100)")]
    [InlineData("UPDATE cases SET description = '{'")]
    [InlineData("DELETE FROM cases WHERE position = 7")]
    [InlineData("DROP TABLE results")]
    public void A_damaged_store_gets_a_message(string damage)
    {
        study.HasRun();
        Execute(study.Folder["out/results.db"], damage);
        Loadsim.Run("report", study.Out).IsRefused("damaged");
        study.AssertClean();
    }

    [Fact]
    public void A_sets_name_leads_nowhere_outside_the_folder()
    {
        study.Edit("name: iec", "name: ../../escaped");
        study.Run().Succeeds();
        Assert.Equal([study.File, study.Out], Directory.GetFileSystemEntries(study.Folder.Root).Order());
        Assert.Equal(4, Directory.GetFiles(study.Folder["out/series"], "*.outb", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void A_file_is_replaced_whole_or_not_at_all()
    {
        string file = study.Folder.Write("table/a.csv", "old");
        Assert.Throws<IOException>(() => AtomicFile.WriteText(file, writer =>
        {
            writer.Write(new string('x', 200_000));
            throw new IOException("No space left on device");
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(study.Folder["table"]))));

        AtomicFile.WriteText(file, "new");
        Assert.Equal("new", File.ReadAllText(Assert.Single(Directory.GetFiles(study.Folder["table"]))));
    }

    internal static void Execute(string file, string sql)
    {
        using var connection = new SqliteConnection($"Data Source={file};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.ExecuteNonQuery();
    }
}
