using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LoadSim.Cli.Shell;

/// <summary>Runs a command as the whole process: on the real terminal, and until Ctrl-C or SIGTERM.</summary>
internal static class ProcessHost
{
    // A command gets this long to save its work. One that is deep in a computation is then abandoned, which every file survives.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    public static int Run(string[] arguments)
    {
        using var interrupt = new CancellationTokenSource();
        var command = Task.Factory.StartNew(
            () => Application.Run(arguments, Terminal.OfProcess(), interrupt.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);

        // An empty host reads no settings files, and it starts while the command does, so it adds no time.
        using var host = Host.CreateEmptyApplicationBuilder(settings: null).Build();
        host.Start();
        var stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var forward = stopping.Register(interrupt.Cancel);
        try
        {
            command.Wait(stopping);
            return command.Result;
        }
        catch (OperationCanceledException)
        {
            return command.Wait(Grace, CancellationToken.None) ? command.Result : ExitStatus.Interrupted;
        }
    }
}
