using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Running;

namespace LoadSim.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var cases = CommonOptions.CaseFile();
        var folder = CommonOptions.Out("The result folder; by default results/NAME for a case file NAME.yaml", required: false);
        var threads = CommonOptions.Threads();
        var shard = ShardOption();
        var dryRun = new Option<bool>("--dry-run") { Description = "List the cases, the time and the disk needed, and simulate nothing" };
        return new Command("run", "Simulate a case file. Run again, it does only what is missing or changed.")
            { cases, folder, threads, shard, dryRun }
            .WithExamples(
                "loadsim run cases.yaml --out results",
                "loadsim run cases.yaml --out results --dry-run",
                "loadsim run cases.yaml --out results --shard 2/4 --threads 8")
            .Does((parsed, cancellation) =>
            {
                string file = parsed.GetRequiredValue(cases);
                var settings = new RunSettings
                {
                    Folder = parsed.GetValue(folder) ?? Path.Combine("results", Path.GetFileNameWithoutExtension(file)),
                    Threads = parsed.GetValue(threads),
                    Shard = parsed.GetValue(shard),
                };
                WarmUp.Begin(settings.Grant);
                var study = CaseFile.Read(file);
                return parsed.GetValue(dryRun) ? DryRun(terminal, study, settings, cancellation) : Run(terminal, study, settings, cancellation);
            });
    }

    private static int DryRun(Terminal terminal, Study study, RunSettings settings, CancellationToken cancellation)
    {
        RunView.Warn(terminal, study);
        ForecastView.Print(terminal, Forecast.Of(study, settings, cancellation));
        return ExitStatus.Done;
    }

    private static int Run(Terminal terminal, Study study, RunSettings settings, CancellationToken cancellation)
    {
        var outcome = RunView.Run(terminal, study, settings, cancellation);
        if (outcome.Summary is { } summary)
        {
            SummaryView.Print(terminal, summary);
            return summary.HasFailures ? ExitStatus.Failed : ExitStatus.Done;
        }

        foreach (string failure in outcome.Failures)
        {
            terminal.Warn(failure);
        }

        terminal.Line($"Shard {settings.Shard} is stored in {settings.Folder}. When all are, join them with 'loadsim merge'.");
        return outcome.Progress.Failed > 0 ? ExitStatus.Failed : ExitStatus.Done;
    }

    private static Option<Shard?> ShardOption() => new("--shard")
    {
        Description = "Run only part I of N, counted from 1; 'loadsim merge' joins the parts",
        HelpName = "I/N",
        CustomParser = result =>
        {
            var shard = Shard.Parse(result.Tokens[0].Value);
            if (shard is null)
            {
                result.AddError(
                    $"--shard: '{result.Tokens[0].Value}' is not I/N, such as 2/4, with I from 1 to N and N at most {Shard.MostShards}.");
            }

            return shard;
        },
    };
}
