namespace LoadSim.Cli.Shell;

internal static class SummaryView
{
    public static void Print(Terminal terminal, Studies.Reports.StudySummary summary) => terminal.Line($"{summary}");
}
