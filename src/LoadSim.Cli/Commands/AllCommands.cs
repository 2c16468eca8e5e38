using System.CommandLine;
using LoadSim.Cli.Shell;

namespace LoadSim.Cli.Commands;

/// <summary>The program's commands, in the order of its help.</summary>
internal static class AllCommands
{
    public static Func<Terminal, Command>[] Makers { get; } =
    [
        InitCommand.Create,
        RunCommand.Create,
        ReportCommand.Create,
        CompareCommand.Create,
        CheckCommand.Create,
        FatigueCommand.Create,
        WindCommand.Create,
        SiteCommand.Create,
        TurbineCommand.Create,
        SubmitCommand.Create,
        MergeCommand.Create,
    ];
}
