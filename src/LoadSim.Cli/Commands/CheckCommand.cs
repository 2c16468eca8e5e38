using System.CommandLine;
using System.CommandLine.Parsing;
using LoadSim.Cli.Shell;
using LoadSim.Formats;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Checks;
using LoadSim.Studies.Running;
using LoadSim.Studies.Store;

namespace LoadSim.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var cases = CommonOptions.CaseFile();
        var baseline = CommonOptions.PathOption("--baseline", "FILE", "The figures to compare with", required: true);
        var update = new Option<bool>("--update") { Description = "Write the baseline from this run, and keep its tolerances" };
        var tolerance = new Option<Tolerances?>("--tolerance")
        {
            Description = "How far a figure may move, overall (0.5%) or for one channel (TwrBsMxt=2%). "
                + "May be repeated; by default, as the baseline says",
            HelpName = "[CHANNEL=]PERCENT",
            Arity = ArgumentArity.OneOrMore,
            CustomParser = ParseTolerances,
        };
        var junit = CommonOptions.PathOption("--junit", "FILE", "Write the outcome as JUnit XML");
        var folder = CommonOptions.Out("Keep the results and their report there; by default they are dropped", required: false);
        var threads = CommonOptions.Threads();
        return new Command("check", "Run a case file and compare its figures with a baseline: a regression gate for CI.")
            { cases, baseline, update, tolerance, junit, folder, threads }
            .WithExamples(
                "loadsim check cases.yaml --baseline baseline.yaml --update",
                "loadsim check cases.yaml --baseline baseline.yaml --tolerance 0.5% --tolerance TwrBsMxt=2% --junit loads.xml")
            .Does((parsed, cancellation) =>
            {
                var (path, updating, junitPath) = (parsed.GetRequiredValue(baseline), parsed.GetValue(update), parsed.GetValue(junit));
                var study = CaseFile.Read(parsed.GetRequiredValue(cases));
                var before = ReadBaseline(path, updating);
                RefuseAsOutput(junitPath, path, study.Path);
                var tolerances = (before?.Tolerances ?? Tolerances.None).With(parsed.GetValue(tolerance) ?? Tolerances.None);
                var now = Simulate(terminal, study, parsed.GetValue(folder), parsed.GetValue(threads), cancellation);
                var verdict = Verdict.Of(before?.Figures ?? now, now, tolerances);
                foreach (var table in verdict.Tables())
                {
                    terminal.Table(table);
                }

                if (junitPath is not null)
                {
                    JUnitFile.Write(junitPath, updating ? Verdict.Of(now, now, tolerances) : verdict, Path.GetFileName(study.Path));
                }

                return updating ? Update(terminal, path, new(now, tolerances)) : Conclude(terminal, verdict);
            });
    }

    private static int Conclude(Terminal terminal, Verdict verdict)
    {
        terminal.Line(verdict.Conclusion + (verdict.Passed ? "" : " If that is intended, run this again with --update."));
        return verdict.Passed ? ExitStatus.Done : ExitStatus.Failed;
    }

    private static int Update(Terminal terminal, string path, BaselineFile baseline)
    {
        if (baseline.Figures.Failures.Count > 0)
        {
            terminal.Fail($"{path} is not written, because {Amounts.Count(baseline.Figures.Failures.Count, "case")} failed.");
            return ExitStatus.Failed;
        }

        baseline.Write(path);
        terminal.Line($"Wrote the baseline {path}.");
        return ExitStatus.Done;
    }

    // Even --update reads the file, so that it never writes over one that is not a baseline.
    private static BaselineFile? ReadBaseline(string path, bool updating) =>
        !Path.Exists(path) ? (updating ? null : throw new InputException(path, "there is no such baseline. Make it by adding --update"))
        : updating && new FileInfo(path) is { Exists: true, Length: 0 } ? null
        : BaselineFile.Read(path);

    private static void RefuseAsOutput(string? junit, params string[] inputs)
    {
        if (junit is not null && (Directory.Exists(junit) || inputs.Any(input => Path.GetFullPath(input) == Path.GetFullPath(junit))))
        {
            throw new InputException(junit, "--junit needs a file of its own, not a folder, the case file or the baseline");
        }
    }

    private static Baseline Simulate(Terminal terminal, Study study, string? kept, int? threads, CancellationToken cancellation)
    {
        string folder = kept ?? Directory.CreateTempSubdirectory("loadsim-check-").FullName;
        try
        {
            RunView.Run(
                terminal, study, new RunSettings { Folder = folder, Threads = threads, WritesTables = kept is not null }, cancellation);
            using var store = ResultStore.Open(folder);
            var (figures, summary) = Baseline.Of(store, cancellation);
            foreach (string warning in summary.Warnings)
            {
                terminal.Warn(warning);
            }

            return figures;
        }
        finally
        {
            if (kept is null)
            {
                Directory.Delete(folder, recursive: true);
            }
        }
    }

    private static Tolerances? ParseTolerances(ArgumentResult result)
    {
        var tolerances = Tolerances.None;
        foreach (string text in result.Tokens.Select(token => token.Value))
        {
            string[] parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
            double? fraction = Tolerances.Parse(parts[^1]);
            string? fault = fraction is null ? $"'{parts[^1]}' is not {Tolerances.Expected}"
                : parts.Length == 2 ? Tolerances.FaultOf(parts[0])
                : null;
            if (fault is not null)
            {
                result.AddError($"--tolerance: {fault}.");
                return null;
            }

            tolerances = tolerances.With(parts.Length == 1
                ? Tolerances.None with { Overall = fraction }
                : new(null, new Dictionary<string, double> { [parts[0]] = fraction.GetValueOrDefault() }));
        }

        return tolerances;
    }
}
