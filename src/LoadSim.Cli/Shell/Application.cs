using System.CommandLine;
using System.CommandLine.Help;
using LoadSim.Cli.Commands;
using LoadSim.Formats;

namespace LoadSim.Cli.Shell;

/// <summary>Parses a command line, runs its command, and turns whatever goes wrong into one message and an exit status.</summary>
internal static class Application
{
    private const string DebugVariable = "LOADSIM_DEBUG";

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        // Without response files, an argument that starts with @ is a name like any other.
        var parsed = Root(terminal).Parse(arguments.Count > 0 ? arguments : ["--help"], new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            return Usage.Refuse(parsed, terminal);
        }

        try
        {
            var invocation = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return parsed.Action is CommandAction action ? action.Run(parsed, cancellation) : parsed.Invoke(invocation);
        }
        catch (Exception error)
        {
            return Explain(error, terminal);
        }
    }

    public static Command Root(Terminal terminal)
    {
        // A RootCommand would take its name from the assembly.
        var root = new Command("loadsim", "Wind-turbine loads and power: a YAML file of load cases in, lifetime loads out.")
        {
            new HelpOption(),
            new Option<bool>("--version") { Description = "Show the program's version", Action = new Usage.VersionAction() },
        };
        foreach (var make in AllCommands.Makers)
        {
            root.Add(make(terminal));
        }

        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new Usage.HelpWithExamples((HelpAction)help.Action!);
        return root.WithExamples("loadsim init", "loadsim run cases.yaml --out results", "loadsim run --help");
    }

    private static int Explain(Exception error, Terminal terminal)
    {
        while (error is AggregateException or TypeInitializationException && error.InnerException is not null)
        {
            error = error.InnerException;
        }

        if (Environment.GetEnvironmentVariable(DebugVariable) is { Length: > 0 })
        {
            terminal.Error.WriteLine(error);
        }

        switch (error)
        {
            case OperationCanceledException:
                terminal.Note("Interrupted.");
                return ExitStatus.Interrupted;
            case InputException or IOException or UnauthorizedAccessException:
                terminal.Fail(error.Message);
                return ExitStatus.WrongInput;
            case OutOfMemoryException:
                terminal.Fail("out of memory. Use fewer threads, a coarser wind grid or a shorter duration, or grant the job more.");
                return ExitStatus.WrongInput;
            default:
                terminal.Fail($"a defect in LoadSim: {error.GetType().Name}: {error.Message} Set {DebugVariable}=1 to see where.");
                return ExitStatus.Defect;
        }
    }
}
