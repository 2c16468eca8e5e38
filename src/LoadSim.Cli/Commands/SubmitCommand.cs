using System.CommandLine;
using System.CommandLine.Parsing;
using LoadSim.Cli.Shell;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Running;
using LoadSim.Studies.Slurm;
using LoadSim.Studies.Store;

namespace LoadSim.Cli.Commands;

internal static class SubmitCommand
{
    public static Command Create(Terminal terminal)
    {
        var cases = CommonOptions.CaseFile();
        var folder = CommonOptions.Out("The result folder, on a disk that all nodes share");
        var shards = CommonOptions.Count("--shards", "How many tasks the job array has", Shard.MostShards);
        shards.Required = true;
        var wait = new Option<bool>("--wait") { Description = "Stay until the jobs end, then print the results" };
        var options = new Argument<string[]>("SBATCH_OPTIONS") { Description = "After --: options for sbatch, such as --time=30" };
        return new Command("submit", "Run a case file on Slurm: a job array, then a merge job. Submitted again, it runs only what failed.")
            {
                cases, options, folder, shards, wait,
            }
            .WithExamples(
                "loadsim submit cases.yaml --out results --shards 4 --wait",
                "loadsim submit cases.yaml --out results --shards 20 -- --partition=short --cpus-per-task=8 --time=30")
            .Does((parsed, cancellation) =>
            {
                string[] passed = parsed.GetValue(options) ?? [];
                if (passed.Length > parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count())
                {
                    terminal.Fail($"'{passed[0]}' is not an option of submit. Options for sbatch go after --.");
                    return ExitStatus.WrongInput;
                }

                var study = CaseFile.Read(parsed.GetRequiredValue(cases));
                RunView.Warn(terminal, study);
                var submission = new Submission(study, parsed.GetRequiredValue(folder), parsed.GetValue(shards)!.Value, cancellation);
                submission.Submit(ThisProgram.Command() ?? ["loadsim"], passed);
                Announce(terminal, submission);
                return parsed.GetValue(wait) ? Wait(terminal, submission, parsed.GetRequiredValue(folder), cancellation) : ExitStatus.Done;
            });
    }

    private static void Announce(Terminal terminal, Submission submission)
    {
        if (submission.After.Count > 0)
        {
            terminal.Warn(
                $"job {submission.After[^1]} of an earlier submission has not ended. The new jobs follow it, and do what it leaves undone.");
        }

        string tasks = JobScript.Ranges(submission.Tasks.Select(shard => shard.Number));
        terminal.Line(submission.ArrayJob is { } array
            ? $"Submitted job array {array} for shards {tasks} of {submission.Tasks[0].Count}."
            : "Every shard is up to date.");
        terminal.Line($"Submitted merge job {submission.MergeJob}. The logs go to {submission.Logs}");
    }

    private static int Wait(Terminal terminal, Submission submission, string folder, CancellationToken cancellation)
    {
        using (cancellation.Register(() => terminal.Note($"The jobs go on. 'scancel {submission.ArrayJob} {submission.MergeJob}' stops them.")))
        {
            submission.Wait(cancellation);
        }

        var unfinished = submission.Unfinished();
        if (unfinished.Count > 0 || !submission.IsMerged())
        {
            string what = unfinished.Count > 0 ? $"{ShardMerger.Name(unfinished)} unfinished" : "the merge job did not finish";
            terminal.Fail($"{what}; see the logs in {submission.Logs}. The same command does the rest.");
            return ExitStatus.Failed;
        }

        // Making the tables again gives the summary, and mends a merge job that was stopped while it wrote them.
        using var store = ResultStore.Open(folder);
        var summary = Studies.Reports.ResultWriter.Write(store, folder, cancellation: cancellation);
        SummaryView.Print(terminal, summary);
        return summary.HasFailures ? ExitStatus.Failed : ExitStatus.Done;
    }
}
