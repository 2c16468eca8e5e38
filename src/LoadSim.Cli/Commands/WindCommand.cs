using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Formats.Wind;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Winds;

namespace LoadSim.Cli.Commands;

internal static class WindCommand
{
    public static Command Create(Terminal terminal)
    {
        var caseFile = CommonOptions.CaseFile();
        var folder = CommonOptions.Out("The folder for the wind files, which go to SET/CASE in it");
        var format = new Option<string>("--format")
        {
            Description = "TurbSim's .bts, Bladed-style .wnd with a .sum file, or HAWC2 Mann boxes",
            DefaultValueFactory = _ => "bts",
        }.AcceptOnlyFromAmong("bts", "wnd", "mann");
        var setNames = new Option<string[]>("--set") { Description = "Write only this set; may be repeated", HelpName = "NAME" };
        return new Command("wind", "Write each case's wind field for another program, and simulate nothing.") { caseFile, folder, format, setNames }
            .WithExamples("loadsim wind cases.yaml --out wind", "loadsim wind cases.yaml --out wind --format mann --set iec")
            .Does((parsed, cancellation) =>
            {
                var study = CaseFile.Read(parsed.GetRequiredValue(caseFile));
                var sets = Choose(study, parsed.GetValue(setNames) ?? []);
                study.Warnings.ToList().ForEach(terminal.Warn);
                var chosen = Enum.Parse<WindFormat>(parsed.GetRequiredValue(format), ignoreCase: true);
                foreach (var written in WindExport.Write(study, sets, parsed.GetRequiredValue(folder), chosen))
                {
                    terminal.Line($"{written.Path}{Sigmas("sigma", written.AchievedSigma)}{Sigmas("target", written.Case.Wind?.TargetSigma)}");
                    cancellation.ThrowIfCancellationRequested();
                }

                return ExitStatus.Done;
            });
    }

    private static IReadOnlyList<LoadSet> Choose(Study study, string[] names) =>
        names.FirstOrDefault(name => study.Sets.All(set => set.Name != name)) is { } unknown
            ? throw new InputException(
                study.Path, $"there is no set {Wording.Quote(unknown)}. The sets are: {string.Join(", ", study.Sets.Select(set => set.Name))}")
            : [.. study.Sets.Where(set => names.Length == 0 || names.Contains(set.Name))];

    private static string Sigmas(string label, (double U, double V, double W)? sigma) =>
        sigma is var (u, v, w) ? FormattableString.Invariant($"  {label} {u:F3} {v:F3} {w:F3} m/s") : "";
}
