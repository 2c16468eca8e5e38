using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Formats;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var (first, second) = (CommonOptions.ResultFolder("DIR_A"), CommonOptions.ResultFolder("DIR_B"));
        return new Command("compare", "Set two runs side by side, and say which differences exceed the seed scatter.") { first, second }
            .WithExamples("loadsim compare results-before results-after")
            .Does((parsed, cancellation) =>
            {
                var (folderA, folderB) = (parsed.GetRequiredValue(first), parsed.GetRequiredValue(second));
                using ResultStore storeA = ResultStore.Open(folderA), storeB = ResultStore.Open(folderB);
                var (a, b) = (StudySummary.Read(storeA, cancellation: cancellation), StudySummary.Read(storeB, cancellation: cancellation));
                var comparison = new Comparison(a, b);
                if (comparison.Pairs.Count == 0)
                {
                    string cause = $"it has no figure in common with {folderA}; sets are paired by name.";
                    throw new InputException(folderB, string.Join(' ', [cause, .. comparison.Notes]));
                }

                terminal.Table(comparison.Table($"A is {folderA}, and B is {folderB}"));
                terminal.Line($"Beyond the seed scatter, which is two standard errors of a difference: "
                    + $"{comparison.Pairs.Count(pair => pair.Exceeds):N0} of {Figures.Count(comparison.Pairs.Count, "figure")}.");
                foreach (string note in comparison.Notes)
                {
                    terminal.Line(note);
                }

                foreach (string warning in a.Warnings.Select(line => $"A: {line}").Concat(b.Warnings.Select(line => $"B: {line}")))
                {
                    terminal.Warn(warning);
                }

                return a.HasFailures || b.HasFailures ? ExitStatus.Failed : ExitStatus.Done;
            });
    }
}
