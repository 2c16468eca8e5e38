namespace LoadSim.Tests.Running;

// Expected bytes are those of one clean run of the same build.
public sealed class ShardTests : IDisposable
{
    private readonly SmallStudy study = new();

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData(3)]
    [InlineData(7)]
    public void Merged_shards_give_the_bytes_of_one_run(int count)
    {
        RunShards(count, [.. Enumerable.Range(1, count).Reverse()]);
        Assert.Contains("RootMyb1", Merge().Succeeds().Output);
        study.AssertClean();
        Assert.Contains("0 to simulate", study.Run().Succeeds().Error);
    }

    [Fact]
    public void There_may_be_more_shards_than_cases()
    {
        using var one = new SmallStudy("turbine: nrel-5mw\nsimulation: {duration: 5}\nsets: [{name: a, wind_speed: 8, seeds: 1}]");
        Assert.All(["1/3", "2/3", "3/3"], shard => one.Run("--shard", shard).Succeeds());
        Loadsim.Run("merge", one.Out).Succeeds();
        one.AssertAsIfFresh();
    }

    [Fact]
    public void Merge_names_the_missing_and_the_unfinished()
    {
        RunShards(4, 1, 3);
        FolderTests.Execute(study.Folder["out/shards/shard-3-of-4.db"], "DELETE FROM results WHERE rowid = 1");
        Merge().IsRefused("shards 2/4, 4/4 are missing", "shard 3/4 is unfinished");
        Assert.False(File.Exists(study.Folder["out/cases.csv"]));
        Loadsim.Run("report", study.Out).IsRefused("loadsim merge");
    }

    [Fact]
    public void Merge_refuses_another_input_but_not_another_comment()
    {
        RunShards(2, 1);
        study.Edit("sets:", "# A remark\nsets:");
        RunShards(2, 2);
        Merge().Succeeds();

        study.Edit("seeds: 2\n    output", "seeds: 1\n    output");
        RunShards(2, 2);
        Merge().IsRefused("shard 1/2 is from another input");

        Assert.Contains(" 0 to simulate", study.Run("--shard", "1/2").Succeeds().Error);
        Merge().Succeeds();
        study.AssertAsIfFresh();
    }

    [Fact]
    public void Merge_refuses_another_version()
    {
        RunShards(2, 1, 2);
        FolderTests.Execute(
            study.Folder["out/shards/shard-1-of-2.db"], "UPDATE study SET description = json_set(description, '$.program_version', '0.9.0')");
        Merge().IsRefused("shard 1/2", "0.9.0");
    }

    [Fact]
    public void A_plain_run_takes_over_what_shards_have_done()
    {
        RunShards(2, 1);
        Assert.Contains("40 cases, 20 to simulate", study.Run().Succeeds().Error);
        study.AssertClean();
    }

    [Theory]
    [InlineData("0/3")]
    [InlineData("4/3")]
    [InlineData("2")]
    [InlineData("1/0")]
    [InlineData("1/99999999999")]
    public void A_wrong_shard_is_refused(string shard) => study.Run("--shard", shard).IsRefused("--shard", "from 1 to N");

    private void RunShards(int count, params int[] numbers) =>
        Assert.All(numbers, number => study.Run("--shard", $"{number}/{count}").Succeeds());

    private Outcome Merge() => Loadsim.Run("merge", study.Out);
}
