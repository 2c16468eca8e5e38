using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Runtime.CompilerServices;
using LoadSim.Studies.Store;

namespace LoadSim.Cli.Shell;

/// <summary>How commands are declared, and what users see of that: help, examples and usage errors.</summary>
internal static class Usage
{
    private static readonly ConditionalWeakTable<Command, string[]> Examples = [];

    /// <summary>Whole command lines, shown under the command's help.</summary>
    public static Command WithExamples(this Command command, params string[] examples)
    {
        Examples.AddOrUpdate(command, examples);
        return command;
    }

    public static Command Does(this Command command, Func<ParseResult, CancellationToken, int> run)
    {
        command.Action = new CommandAction(run);
        return command;
    }

    public static IReadOnlyList<string> ExamplesOf(Command command) => Examples.TryGetValue(command, out var lines) ? lines : [];

    public static int Refuse(ParseResult parsed, Terminal terminal)
    {
        foreach (string message in parsed.Errors.Select(error => error.Message).Distinct())
        {
            terminal.Fail(message);
        }

        var words = new Stack<string>();
        for (SymbolResult? result = parsed.CommandResult; result is CommandResult command; result = result.Parent)
        {
            words.Push(command.Command.Name);
        }

        if (parsed.CommandResult.Command.Subcommands is { Count: > 0 } commands)
        {
            terminal.Note($"The commands are {string.Join(", ", commands.Where(c => !c.Hidden).Select(c => c.Name))}.");
        }

        terminal.Note($"See '{string.Join(' ', words)} --help'.");
        return ExitStatus.WrongInput;
    }

    internal sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            standard.Invoke(parseResult);
            var output = parseResult.InvocationConfiguration.Output;
            if (ExamplesOf(parseResult.CommandResult.Command) is { Count: > 0 } examples)
            {
                output.WriteLine("Examples:");
                foreach (string example in examples)
                {
                    output.WriteLine($"  {example}");
                }
            }

            return ExitStatus.Done;
        }
    }

    internal sealed class VersionAction : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(Release.Version);
            return ExitStatus.Done;
        }
    }
}
