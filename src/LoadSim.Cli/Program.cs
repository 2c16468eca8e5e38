using LoadSim.Cli.Shell;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

// The host turns Ctrl-C and SIGTERM into cancellation. An empty one reads no settings files, so it starts quickly.
var builder = Host.CreateEmptyApplicationBuilder(settings: null);
using var host = builder.Build();
await host.StartAsync();
var stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;

var terminal = Terminal.OfProcess();
var command = Task.Factory.StartNew(() => Application.Run(args, terminal, stopping), TaskCreationOptions.LongRunning);

// A command gets a moment to save its work. One that is deep in a computation is abandoned, which every file survives.
var abandoned = new TaskCompletionSource<int>();
using var grace = stopping.Register(() => Task.Delay(TimeSpan.FromSeconds(3)).ContinueWith(
    _ => abandoned.SetResult(ExitStatus.Interrupted), TaskScheduler.Default));
return await await Task.WhenAny(command, abandoned.Task);
