using System.CommandLine;
using System.CommandLine.Parsing;
using LoadSim.Cli.Shell;

namespace LoadSim.Tests.Shell;

public sealed class ShellTests
{
    private static readonly Command Root = Application.Root(new(TextWriter.Null, TextWriter.Null));

    public static TheoryData<string> Commands { get; } = [.. Leaves(Root, "").Select(leaf => leaf.Words)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_shows_examples_that_parse_and_the_manual_lists_every_option(string words)
    {
        var command = Leaves(Root, "").Single(leaf => leaf.Words == words).Command;
        string help = Loadsim.Run([.. words.Split(' '), "--help"]).Succeeds().Output;
        Assert.NotEmpty(Usage.ExamplesOf(command));
        foreach (string example in Usage.ExamplesOf(command))
        {
            Assert.Contains(example, help);
            Assert.Empty(Root.Parse([.. CommandLineParser.SplitCommandLine(example).Skip(1).TakeWhile(word => word is not (">" or "|"))]).Errors);
        }

        string section = File.ReadAllText(Paths.InRepository("docs/commands.md"))
            .Split("\n## ").Single(part => part.StartsWith($"{words}\n", StringComparison.Ordinal));
        Assert.All(command.Options.Where(option => !option.Hidden), option => Assert.Contains(option.Name, section));
    }

    [Theory]
    [InlineData("The commands are", "simulate")]
    [InlineData("loadsim run --help", "run")]
    [InlineData("'--thread'", "run", "cases.yaml", "--thread", "2")]
    [InlineData("from 1 to", "run", "cases.yaml", "--threads", "0")]
    [InlineData("--out is empty", "run", "cases.yaml", "--out", "")]
    [InlineData("does not exist", "run", "@missing.yaml")]
    [InlineData("no such folder", "merge", "missing")]
    public void A_wrong_command_line_gets_status_2_and_no_output(string message, params string[] arguments) =>
        Assert.Empty(Loadsim.Run(arguments).IsRefused(message).Output);

    [Fact]
    public void The_version_is_printed() => Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Loadsim.Run("--version").Succeeds().Output);

    [Fact]
    public void A_redirected_table_stays_whole_and_its_text_stays_text()
    {
        using var output = new StringWriter();
        string[] numbers = [.. Enumerable.Range(0, 30).Select(i => $"{123456789 + i}")];
        new Terminal(output, TextWriter.Null).Table(null, ["[red]set[/]", .. numbers], [["a\u001b[2J\nb [x", .. numbers]]);

        string[] lines = output.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Assert.Equal(3, lines.Length);
        Assert.StartsWith("| [red]set[/]", lines[0]);
        Assert.Equal($@"| a\u001b[2J b [x | {string.Join(" | ", numbers)} |", lines[2]);
    }

    private static IEnumerable<(string Words, Command Command)> Leaves(Command parent, string words) => parent.Subcommands
        .Where(command => !command.Hidden)
        .SelectMany(command => command.Subcommands.Count == 0 ? [(words + command.Name, command)] : Leaves(command, $"{words}{command.Name} "));
}
