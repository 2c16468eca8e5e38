using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Sites;

namespace LoadSim.Cli.Commands;

internal static class SiteCommand
{
    public static Command Create(Terminal terminal)
    {
        var site = CommonOptions.PathArgument("SITE.yaml", "The site file; 'loadsim init site FILE' drafts one");
        var output = CommonOptions.Out("The folder for records.csv, jets.csv, climate.yaml and report.html");
        var run = CommonOptions.PathOption(
            "--run", "RESULTS", "A folder that 'loadsim run' wrote: show the lifetime loads that each method implies");
        return new Command("site", "Turn measurements into stability, jets and a climate file.") { site, output, run }
            .WithExamples("loadsim site site.yaml --out site", "loadsim site site.yaml --out site --run results")
            .Does((parsed, cancellation) =>
            {
                string folder = parsed.GetRequiredValue(output)!;
                var outcome = SiteWriter.Write(parsed.GetRequiredValue(site), folder, parsed.GetValue(run), cancellation);
                Print(terminal, outcome);
                terminal.Note(
                    $"Wrote the tables, {Path.Combine(folder, SiteWriter.ClimateName)} and {Path.Combine(folder, ResultWriter.ReportName)}.");
                return outcome.Loads is { IsIncomplete: true } ? ExitStatus.Failed : ExitStatus.Done;
            });
    }

    private static void Print(Terminal terminal, SiteOutcome outcome)
    {
        var analysis = outcome.Analysis;
        foreach (string warning in outcome.Warnings)
        {
            terminal.Warn(warning);
        }

        terminal.Line(SiteOverview.Period(analysis));
        if (analysis.Methods.Count > 0)
        {
            terminal.Table(null, SiteOverview.MethodColumns(analysis), SiteOverview.MethodRows(analysis));
        }

        var drops = analysis.Methods.Select(method => (method.Name, Text: SiteRemarks.Drops(method))).Where(method => method.Text.Length > 0);
        foreach (string line in drops.Select(method => $"Dropped by {method.Name}: {method.Text}.").Concat(SiteOverview.Lines(analysis)))
        {
            terminal.Line(line);
        }

        if (outcome.Loads is { Rows.Count: > 0 } loads)
        {
            terminal.Line();
            terminal.Table("Lifetime equivalent loads under each method's climate", loads.Columns(" "), loads.Table("  "), textColumns: 2);
        }
    }
}
