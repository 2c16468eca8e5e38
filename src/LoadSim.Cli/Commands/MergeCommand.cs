using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Studies.Running;

namespace LoadSim.Cli.Commands;

internal static class MergeCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.ResultFolder();
        return new Command("merge", "Join the shards in a result folder, and write its tables and report.") { folder }
            .WithExamples("loadsim merge results")
            .Does((parsed, cancellation) =>
            {
                var summary = ShardMerger.Merge(parsed.GetRequiredValue(folder), terminal.Warn, cancellation);
                SummaryView.Print(terminal, summary);
                return summary.HasFailures ? ExitStatus.Failed : ExitStatus.Done;
            });
    }
}
