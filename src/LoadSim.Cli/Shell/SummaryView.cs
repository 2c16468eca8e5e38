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

        foreach (string note in Overview.LifetimeNotes(summary))
        {
            terminal.Line(note);
        }

        TextTable[] others = [.. new[] { Overview.ShortTerm(summary), DesignOverview.Table(summary) }.OfType<TextTable>()];
        if (summary.Lifetimes.Count > 0 && others.Length > 0)
        {
            terminal.Line();
        }

        foreach (var table in others)
        {
            terminal.Table(table);
        }

        if (summary.Climate.Wind is null && summary.Study.Sets.Any(set => set.Role.IsFatigue))
        {
            terminal.Line("There are no lifetime figures, because the climate has no 'wind'.");
        }

        foreach (string warning in summary.Warnings)
        {
            terminal.Warn(warning);
        }
    }

    public static void Table(this Terminal terminal, TextTable table) => terminal.Table(table.Title, table.Columns, table.Rows, table.TextColumns);
}
