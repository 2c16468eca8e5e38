using System.CommandLine;
using LoadSim.Cli.Shell;

namespace LoadSim.Cli.Commands;

/// <summary>The program's commands, in the order of its help.</summary>
internal static class AllCommands
{
    public static Func<Terminal, Command>[] Makers { get; } =
    [
        // init
        InitCommand.Create,

        // run
        RunCommand.Create,

        // report, compare, check
        ReportCommand.Create,
        CompareCommand.Create,
        CheckCommand.Create,

        // fatigue
        FatigueCommand.Create,

        // wind
        WindCommand.Create,

        // site
        SiteCommand.Create,

        // turbine
        TurbineCommand.Create,

        // submit, merge
        SubmitCommand.Create,
        MergeCommand.Create,
    ];
}
