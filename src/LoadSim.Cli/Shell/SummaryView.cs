using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports;

namespace LoadSim.Cli.Shell;

/// <summary>A study's answer on the console.</summary>
internal static class SummaryView
{
    private const int SetsToATable = 3;

    public static void Print(Terminal terminal, StudySummary summary)
    {
        foreach (var table in Overview.Lifetimes(summary, SetsToATable))
        {
            terminal.Table(table);
        }

        foreach (string note in Overview.Notes(summary))
        {
            terminal.Line(note);
        }

        terminal.Line();
        foreach (var table in new[] { Overview.ShortTerm(summary), DesignOverview.Table(summary) }.OfType<TextTable>())
        {
            terminal.Table(table);
        }

        if (DesignOverview.Caution(summary) is { } caution)
        {
            terminal.Line(caution);
        }

        foreach (string warning in summary.Warnings)
        {
            terminal.Warn(warning);
        }
    }

    public static void Table(this Terminal terminal, TextTable table) =>
        terminal.Table(table.Title, table.Columns, table.Rows, table.TextColumns);
}
