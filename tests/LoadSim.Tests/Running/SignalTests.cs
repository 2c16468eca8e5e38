using System.Diagnostics;

namespace LoadSim.Tests.Running;

// Expected bytes are those of one clean run of the same build. tests/acceptance/resume.sh is the long version.
public sealed class SignalTests
{
    [Fact]
    public void A_run_that_is_killed_blocks_nothing_and_is_finished_by_the_next()
    {
        using var study = new SmallStudy();
        foreach (int delay in (int[])[0, 700])
        {
            using var process = Loadsim.Start(study.Arguments(), null, ("TMPDIR", study.Folder.Root));
            Assert.Contains("to simulate", process.StandardError.ReadLine());
            process.WaitForExit(delay);
            process.Kill();
            process.WaitForExit();
        }

        study.Run().Succeeds();
        study.AssertClean();
    }

    [UnixFact]
    public void A_signal_ends_the_run_with_status_130()
    {
        using var study = new SmallStudy("turbine: nrel-5mw\nsets: [{name: long, wind_speed: 10, seeds: 2000}]");
        using var process = Loadsim.Start(study.Arguments("--threads", "1"), null, ("SLURM_CPUS_PER_TASK", "1"));
        Assert.Contains("on 1 thread", process.StandardError.ReadLine());

        // SIGTERM, because a test runner in the background hands on SIGINT as ignored.
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        Assert.Contains("The same command does the rest", Loadsim.Finish(process).Exits(130).Error);
    }
}
