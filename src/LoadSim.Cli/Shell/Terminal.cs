using System.Text;
using Spectre.Console;

namespace LoadSim.Cli.Shell;

/// <summary>
/// Results go to standard output; progress, warnings and errors to standard error. All text is shown as it is: nothing in it
/// is markup, and control characters from users' files cannot steer the terminal.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter error, bool outputIsScreen = false, bool errorIsScreen = false)
{
    // A table is never folded to fit, because a number cut in two reads as another number.
    private const int UnboundedWidth = 100_000;

    public TextWriter Out { get; } = output;
    public TextWriter Error { get; } = error;

    /// <summary>Whether someone watches standard error, so that a progress bar can redraw itself.</summary>
    public bool IsWatched { get; } = errorIsScreen;

    public static Terminal OfProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        bool dumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new(Console.Out, Console.Error, !Console.IsOutputRedirected && !dumb, !Console.IsErrorRedirected && !dumb);
    }

    /// <summary>A line of results.</summary>
    public void Line(string text = "") => Out.WriteLine(Printable(text));

    /// <summary>A line of progress.</summary>
    public void Note(string text) => Error.WriteLine(Printable(text));

    public void Warn(string text) => Note($"warning: {text}");

    public void Fail(string text) => Note($"error: {text}");

    /// <summary>A table of results, after a line with its title. The first columns are text; the rest are aligned as numbers.</summary>
    public void Table(string? title, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows, int textColumns = 1)
    {
        var table = new Table().Border(outputIsScreen ? TableBorder.Rounded : TableBorder.Markdown);
        for (int i = 0; i < headers.Count; i++)
        {
            var header = new Text(Cell(headers[i]), new Style(decoration: Decoration.Bold));
            table.AddColumn(new TableColumn(header) { NoWrap = true, Alignment = i < textColumns ? Justify.Left : Justify.Right });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Cell(cell))));
        }

        if (title is not null)
        {
            Line(title);
        }

        if (outputIsScreen)
        {
            Render(table, Out);
            Line();
            return;
        }

        // The Markdown border pads the table with lines of spaces.
        using var text = new StringWriter();
        Render(table, text);
        foreach (string line in text.ToString().Split('\n').Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            Out.WriteLine(line.TrimEnd());
        }

        Line();
    }

    /// <summary>Standard error, for drawing on.</summary>
    public IAnsiConsole ErrorScreen() => Screen(Error, IsWatched);

    private void Render(Table table, TextWriter writer)
    {
        var console = Screen(writer, outputIsScreen);
        console.Profile.Width = UnboundedWidth;
        console.Write(table);
    }

    private static IAnsiConsole Screen(TextWriter writer, bool watched) => AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new AnsiConsoleOutput(writer),
        Ansi = watched ? AnsiSupport.Detect : AnsiSupport.No,
        ColorSystem = watched ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
        Interactive = watched ? InteractionSupport.Yes : InteractionSupport.No,
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
    });

    private static string Cell(string text) => Printable(text.ReplaceLineEndings(" ").Replace('\t', ' '));

    private static string Printable(string text) =>
        text.Any(IsHidden) ? string.Concat(text.Select(c => IsHidden(c) ? $"\\u{(int)c:x4}" : c.ToString())) : text;

    private static bool IsHidden(char c) => char.IsControl(c) && c is not ('\n' or '\t');
}
