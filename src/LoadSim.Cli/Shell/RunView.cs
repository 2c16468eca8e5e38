using LoadSim.Studies;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Running;
using Spectre.Console;

namespace LoadSim.Cli.Shell;

/// <summary>Runs a study and shows its progress: a bar on a screen, and a line now and then in a log.</summary>
internal static class RunView
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);

    public static RunOutcome Run(Terminal terminal, Study study, RunSettings settings, CancellationToken cancellation)
    {
        Warn(terminal, study);
        RunProgress? last = null;
        try
        {
            var outcome = terminal.IsWatched ? WithBar(terminal, Start) : WithLines(terminal, Start);
            if (outcome.Progress is { Simulations: > 0 } end)
            {
                terminal.Note($"Simulated {Amounts.Count(end.Done, "case")} in {Amounts.Time(end.Elapsed)}{Failures(end)}.");
            }

            return outcome;
        }
        catch (OperationCanceledException) when (last is not null)
        {
            terminal.Note($"{Tally(last)} simulations are stored. The same command does the rest.");
            throw;
        }

        RunOutcome Start(Action<RunProgress> show) => StudyRunner.Run(study, settings, progress => show(last = progress), cancellation);
    }

    public static void Warn(Terminal terminal, Study study)
    {
        foreach (string warning in study.Warnings)
        {
            terminal.Warn(warning);
        }
    }

    private static RunOutcome WithLines(Terminal terminal, Func<Action<RunProgress>, RunOutcome> run)
    {
        var due = LogInterval;
        return run(progress =>
        {
            if (progress.Done == 0)
            {
                terminal.Note(Opening(progress));
            }
            else if (progress.Elapsed >= due && progress.Done < progress.Simulations)
            {
                // A long run's lines grow rarer, so that its log stays short.
                due = progress.Elapsed + LogInterval + (progress.Elapsed / 20);
                terminal.Note(Status(progress));
            }
        });
    }

    private static RunOutcome WithBar(Terminal terminal, Func<Action<RunProgress>, RunOutcome> run)
    {
        var screen = terminal.ErrorScreen();
        return screen.Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 30 }, new PercentageColumn(), new TaskDescriptionColumn { Alignment = Justify.Left })
            .Start(context =>
            {
                var bar = context.AddTask("Planning");
                return run(progress =>
                {
                    if (progress.Done == 0)
                    {
                        screen.WriteLine(Opening(progress));
                    }

                    bar.Value = progress.Simulations == 0 ? 100 : 100.0 * progress.Done / progress.Simulations;
                    bar.Description = progress.Done < progress.Simulations ? Status(progress) : "Writing the results";
                });
            });
    }

    private static string Opening(RunProgress start) => start.Simulations == 0
        ? $"{Amounts.Count(start.Cases, "case")}, 0 to simulate: all are up to date."
        : $"{Amounts.Count(start.Cases, "case")}, {Amounts.Count(start.Simulations)} to simulate on {Amounts.Count(start.Threads, "thread")}"
            + (start.HeldByMemory ? ", as the memory granted allows no more." : ".");

    private static string Status(RunProgress progress) =>
        $"{Tally(progress)}{Failures(progress)}{(progress.Remaining is { } left ? $", {Amounts.Time(left)} left" : "")}";

    private static string Tally(RunProgress progress) => $"{Amounts.Count(progress.Done)} of {Amounts.Count(progress.Simulations)}";

    private static string Failures(RunProgress progress) => progress.Failed > 0 ? $", {Amounts.Count(progress.Failed)} failed" : "";
}
