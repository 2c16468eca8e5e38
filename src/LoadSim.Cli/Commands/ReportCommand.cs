using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Formats;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Store;

namespace LoadSim.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var results = CommonOptions.ResultFolder();
        var climate = CommonOptions.PathOption("--climate", "FILE", "Weigh the stored runs by this climate file instead of the study's own");
        var output = CommonOptions.Out(
            "Write the tables and the report there, and leave those in the result folder as they are", required: false);
        return new Command("report", "Rebuild the tables and the report from stored results. Another climate needs no simulation.")
            { results, climate, output }
            .WithExamples("loadsim report results", "loadsim report results --climate site/climate.yaml --out results-at-site")
            .Does((parsed, cancellation) =>
            {
                using var store = ResultStore.Open(parsed.GetRequiredValue(results));
                var other = parsed.GetValue(climate) is { } file ? OtherClimate.Read(file, store) : null;
                string folder = parsed.GetValue(output) ?? store.Folder;
                using var claim = ClaimIfElsewhere(folder, store);
                foreach (string warning in other?.Warnings ?? [])
                {
                    terminal.Warn(warning);
                }

                var summary = ResultWriter.Write(store, folder, other, cancellation);
                SummaryView.Print(terminal, summary);
                terminal.Note($"Wrote the tables and {Path.Combine(folder, ResultWriter.ReportName)}.");
                return summary.HasFailures ? ExitStatus.Failed : ExitStatus.Done;
            });
    }

    private static IDisposable? ClaimIfElsewhere(string folder, ResultStore store)
    {
        static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        return Full(folder) == Full(store.Folder) ? null
            : File.Exists(Path.Combine(folder, ResultStore.FileName))
                ? throw new InputException(
                    folder, "it holds another run's results, whose tables are left as they are. Choose another folder")
                : new ResultFolder(folder).Claim();
    }
}
