using CsCheck;
using LoadSim.Studies.Running;

namespace LoadSim.Tests.Running;

// Expected values are analytic: they follow from counting cases.
public sealed class ScheduleTests
{
    private const long Megabyte = 1 << 20;
    private const long Plenty = 64_000 * Megabyte;

    [Fact]
    public void Lanes_fill_across_families_when_every_case_has_its_own_field()
    {
        var (jobs, costs) = Study(families: 128, fields: 1, cases: 1);
        Assert.All(Schedule.Make(jobs, costs, 16, new(2, Plenty)).Batches, batch => Assert.Equal(16, batch.Jobs.Count));
    }

    [Fact]
    public void The_iec_set_gives_two_threads_the_same_work()
    {
        var (jobs, costs) = Study(families: 132, fields: 1, cases: 1);
        Assert.Equal(9, Schedule.Make(jobs, costs, 16, new(1, Plenty)).Batches.Count);
        var batches = Schedule.Make(jobs, costs, 16, new(2, Plenty)).Batches;
        Assert.Equal(10, batches.Count);
        Assert.All(batches, batch => Assert.InRange(batch.Jobs.Count, 13, 14));
    }

    [Fact]
    public void Large_fields_make_small_batches()
    {
        const long Field = 64 * 64 * 6600 * 6;
        var (jobs, costs) = Study(families: 20, fields: 1, cases: 3, Field);
        var batches = Schedule.Make(jobs, costs, 16, new(1, Plenty)).Batches;
        Assert.All(batches, batch => Assert.InRange(batch.Jobs.DistinctBy(job => job.Field).Count() * Field, 1, 700 * Megabyte));
    }

    [Fact]
    public void Little_memory_means_fewer_threads()
    {
        var (jobs, costs) = Study(families: 200, fields: 1, cases: 1, 100 * Megabyte);
        var schedule = Schedule.Make(jobs, costs, 16, new(16, 1000 * Megabyte));
        Assert.True(schedule.HeldByMemory);
        Assert.InRange(schedule.Threads, 1, 3);
    }

    [Fact]
    public void Every_job_is_taken_once_in_a_batch_of_its_own_group() =>
        Gen.Select(Gen.Int[1, 20], Gen.Int[1, 9], Gen.Int[1, 3], Gen.Int[1, 3], Gen.Int[1, 7], Gen.OneOfConst(4, 8, 16)).Sample(
            (families, fields, cases, groups, threads, lanes) =>
            {
                var (jobs, costs) = Study(families, fields, cases, groups: groups);
                var schedule = Schedule.Make(jobs, costs, lanes, new(threads, Plenty));
                var queue = new BatchQueue(schedule.Batches, schedule.Threads);
                var turns = new Random(families);
                List<int> taken = [];
                while (queue.Take(turns.Next(schedule.Threads)) is { } batch)
                {
                    Assert.InRange(batch.Jobs.Count, 1, lanes);
                    Assert.Single(batch.Jobs.DistinctBy(job => job.Group));
                    taken.AddRange(batch.Jobs.Select(job => job.Position));
                }

                Assert.Equal(Enumerable.Range(0, jobs.Length), taken.Order());
            },
            seed: "0000schedule",
            threads: 1);

    [Fact]
    public void Shards_hold_every_job_once() =>
        Gen.Select(Gen.Int[1, 20], Gen.Int[1, 9], Gen.Int[1, 3], Gen.Int[1, 40]).Sample(
            (families, fields, cases, count) =>
            {
                var (jobs, costs) = Study(families, fields, cases);
                Assert.Equal(jobs, Shard.Split(jobs, costs, count).SelectMany(part => part));
            },
            seed: "000000shards",
            threads: 1);

    [Fact]
    public void Shards_are_even_and_keep_a_family_together()
    {
        var (jobs, costs) = Study(families: 132, fields: 34, cases: 3);
        var parts = Shard.Split(jobs, costs, 7);
        Assert.All(parts, part => Assert.InRange(part.Count, 18 * 102, 19 * 102));
        Assert.Equal(132, parts.Sum(part => part.DistinctBy(job => job.Family).Count()));
    }

    [Fact]
    public void One_family_is_still_split_evenly_between_its_fields()
    {
        var (jobs, costs) = Study(families: 1, fields: 12, cases: 3);
        Assert.All(Shard.Split(jobs, costs, 4), part => Assert.Equal(9, part.Count));
    }

    [Theory]
    [InlineData("SLURM_CPUS_PER_TASK=2", 2, 256_000)]
    [InlineData("SLURM_CPUS_ON_NODE=4 SLURM_MEM_PER_CPU=500", 4, 2000)]
    [InlineData("SLURM_CPUS_PER_TASK=2 SLURM_CPUS_ON_NODE=8 SLURM_MEM_PER_NODE=3000", 2, 3000)]
    [InlineData("SLURM_CPUS_PER_TASK=128 SLURM_MEM_PER_NODE=0", 64, 256_000)]
    [InlineData("SLURM_MEM_PER_NODE=1", 64, 256_000)]
    [InlineData("SLURM_CPUS_PER_TASK=many", 64, 256_000)]
    public void A_job_on_a_node_of_64_processors_uses_what_it_was_granted(string environment, int processors, long megabytes)
    {
        var variables = environment.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        Assert.Equal(new Grant(processors, megabytes * Megabyte), Grant.Within(new(64, 256_000 * Megabyte), variables.GetValueOrDefault));
    }

    private static (Job[] Jobs, JobCosts Costs) Study(int families, int fields, int cases, long fieldBytes = 17 * Megabyte, int groups = 1) => (
        [.. Enumerable.Range(0, families * fields * cases).Select(i => new Job(i, default, i % groups, i / (fields * cases), i / cases))],
        new([.. Enumerable.Repeat(new GroupCost(660, 26 * Megabyte), groups)], [.. Enumerable.Repeat(fieldBytes, families * fields)]));
}
