using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Sites;

namespace LoadSim.Cli.Commands;

/// <summary><c>loadsim init</c>: writes a file to start from, and never over one that exists unless told to.</summary>
internal static class InitCommand
{
    private const string Site = "site", Schema = "schema";

    private static readonly (string Name, string Description)[] Kinds =
    [
        .. Template.All.Select(template => (template.Name, template.Description)),
        (Site, "a site file, drafted from the headers of measurement files"),
        (Schema, "only the JSON Schema of case files"),
    ];

    public static Command Create(Terminal terminal)
    {
        var kind = new Argument<string>("TEMPLATE")
        {
            Description = string.Concat(Kinds.Select(each => $"{each.Name}: {each.Description}\n")),
            DefaultValueFactory = _ => Kinds[0].Name,
        };
        var files = new Argument<string[]>("FILE") { Description = "For 'site': the measurement files", Arity = ArgumentArity.ZeroOrMore };
        var output = CommonOptions.PathOption(
            "--out", "FILE", $"The file to write; by default cases.yaml, site.yaml or {Template.SchemaFile}");
        var force = new Option<bool>("--force") { Description = "Replace the file if it exists" };
        var command = new Command("init", "Write a commented case file to start from") { kind, files, output, force };
        command.Validators.Add(result =>
        {
            if (Mistake(result.GetValue(kind) ?? Kinds[0].Name, result.GetValue(files) ?? []) is { } mistake)
            {
                result.AddError(mistake);
            }
        });
        return command
            .WithExamples("loadsim init", "loadsim init iec --out design.yaml", "loadsim init site mast/*.csv")
            .Does((parsed, _) =>
                Run(terminal, parsed.GetValue(kind)!, parsed.GetValue(files) ?? [], parsed.GetValue(output), parsed.GetValue(force)));
    }

    private static string? Mistake(string kind, string[] files)
    {
        string[] names = [.. Kinds.Select(each => each.Name)];
        return !names.Contains(kind)
            ? $"{Wording.Quote(kind)} is no template. {Wording.Suggestion(kind, names)}"
                + $"Choose {Wording.Alternatives(names)}; --out names the file."
            : kind == Site && (files.Length == 0 || files.Contains("")) ? "'init site' needs the path of a measurement file."
            : kind != Site && files.Length > 0 ? $"{Wording.Quote(files[0])} is not expected here; --out names the file to write."
            : null;
    }

    private static int Run(Terminal terminal, string kind, string[] files, string? output, bool force)
    {
        string path = output ?? kind switch { Site => "site.yaml", Schema => Template.SchemaFile, _ => "cases.yaml" };
        if (!force && File.Exists(path) && !(kind == Schema && IsOurSchema(path)))
        {
            throw new InputException(path, "the file exists and was left as it is. Name another with --out, or replace it with --force");
        }

        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        AtomicFile.WriteText(path, kind switch
        {
            Site => SiteDraft.Create(files, folder),
            Schema => CaseFile.Schema,
            _ => Template.All.First(template => template.Name == kind).Text,
        });
        terminal.Line($"Wrote {path}");
        if (kind == Site)
        {
            terminal.Note($"Complete it, then: loadsim site {path} --out site");
        }
        else if (kind != Schema)
        {
            WriteSchemaBeside(folder);
            terminal.Note($"Next: loadsim run {path} --out results");
        }

        return ExitStatus.Done;
    }

    // With it, editors complete and check the case file without a network.
    private static void WriteSchemaBeside(string folder)
    {
        string path = Path.Combine(folder, Template.SchemaFile);
        if (!Path.Exists(path) || (File.Exists(path) && IsOurSchema(path)))
        {
            AtomicFile.WriteText(path, CaseFile.Schema);
        }
    }

    private static bool IsOurSchema(string path) =>
        TextFile.ReadLines(path).Take(3).Any(line => line.Contains($"\"{CaseFile.SchemaTitle}\"", StringComparison.Ordinal));
}
