using System.CommandLine;
using System.CommandLine.Invocation;

namespace LoadSim.Cli.Shell;

/// <summary>What a command does. It returns an <see cref="ExitStatus"/>, or throws for wrong input and interruption.</summary>
internal sealed class CommandAction(Func<ParseResult, CancellationToken, int> run) : SynchronousCommandLineAction
{
    public int Run(ParseResult parsed, CancellationToken cancellation) => run(parsed, cancellation);

    public override int Invoke(ParseResult parseResult) => run(parseResult, CancellationToken.None);
}
