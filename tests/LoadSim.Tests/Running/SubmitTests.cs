using System.Diagnostics;
using System.Runtime.Versioning;
using LoadSim.Studies.Slurm;

namespace LoadSim.Tests.Running;

// Slurm is played here by two scripts that only take notes. tests/acceptance/slurm.sh runs the real one.
[UnsupportedOSPlatform("windows")]
public sealed class SubmitTests : IDisposable
{
    private readonly SmallStudy study = new();

    public void Dispose() => study.Dispose();

    [UnixFact]
    public void Paths_stay_text_in_the_script()
    {
        const string Awkward = "it's \"here\" $(touch made) `touch made`; \\ \n*";
        string script = study.Folder.Write("job.sh", JobScript.ForShards(["printf", "%s|"], Awkward, "a b", 4));
        var start = new ProcessStartInfo("sh", [script])
        {
            RedirectStandardOutput = true,
            WorkingDirectory = study.Folder.Root,
            Environment = { ["SLURM_ARRAY_TASK_ID"] = "2" },
        };
        using var shell = Process.Start(start)!;
        Assert.Equal($"run|{Awkward}|--out|a b|--shard|2/4|", shell.StandardOutput.ReadToEnd());
    }

    [Fact]
    public void Tasks_are_listed_as_ranges() => Assert.Equal("1-3,5,7-8", JobScript.Ranges([1, 2, 3, 5, 7, 8]));

    [UnixFact]
    public void Only_unfinished_shards_are_submitted_and_waiting_names_them()
    {
        study.Run("--shard", "1/4").Succeeds();
        study.Run("--shard", "3/4").Succeeds();
        var outcome = Submit(queued: "", "--wait", "--", "--time=5", "-p", "short").Exits(1);

        string[] calls = File.ReadAllLines(study.Folder["calls"]);
        Assert.Matches(@"--time=5 -p short --array=2,4 .*shard\.sh$", calls[0]);
        Assert.Matches(@"--time=5 -p short --dependency=afterany:41 .*merge\.sh$", calls[1]);
        Assert.Contains("shards 2/4, 4/4 are unfinished", outcome.Error);
    }

    [UnixFact]
    public void New_jobs_follow_those_still_in_the_queue()
    {
        study.Folder.Write("out/slurm/jobs.txt", "6\n7\n");
        Assert.Contains("job 7 of an earlier submission", Submit(queued: "7").Succeeds().Error);
        Assert.Contains("--dependency=afterany:7 --array=1-4", File.ReadLines(study.Folder["calls"]).First());
    }

    [Theory]
    [InlineData("go after --", "--wiat")]
    [InlineData("cannot be passed on", "--", "--array=1-2")]
    public void Misplaced_options_are_refused_before_slurm_is_asked(string message, params string[] options) =>
        Loadsim.Run(["submit", study.File, "--out", study.Out, "--shards", "4", .. options]).IsRefused(message);

    private Outcome Submit(string queued, params string[] options)
    {
        Tool("sbatch", $"echo \"$*\" >> '{study.Folder["calls"]}'; echo '41;cluster'");
        Tool("squeue", $"echo {queued}");
        string path = $"{study.Folder["bin"]}:{Environment.GetEnvironmentVariable("PATH")}";
        return Loadsim.RunProcess(["submit", study.File, "--out", study.Out, "--shards", "4", .. options], null, ("PATH", path));
    }

    private void Tool(string name, string body) =>
        File.SetUnixFileMode(study.Folder.Write($"bin/{name}", $"#!/bin/sh\n{body}\n"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
}
