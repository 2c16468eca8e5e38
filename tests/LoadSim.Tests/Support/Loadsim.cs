using System.Diagnostics;
using LoadSim.Cli.Shell;

namespace LoadSim.Tests.Support;

/// <summary>Runs the program's commands as a user would.</summary>
internal static class Loadsim
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static string ProgramFile { get; } = typeof(Application).Assembly.Location;

    /// <summary>In this process, which is quick. Give absolute paths.</summary>
    public static Outcome Run(params string[] arguments) => Run(arguments, CancellationToken.None);

    public static Outcome Run(string[] arguments, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        int status = Application.Run(arguments, new Terminal(output, TextWriter.Synchronized(error)), cancellation);
        return new(status, output.ToString(), error.ToString());
    }

    /// <summary>The built program in a process of its own, for what depends on the environment or the working folder.</summary>
    public static Outcome RunProcess(string[] arguments, string? folder = null, params (string Name, string? Value)[] environment)
    {
        using var process = Start(arguments, folder, environment);
        return Finish(process);
    }

    public static Process Start(string[] arguments, string? folder = null, params (string Name, string? Value)[] environment)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [ProgramFile, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder ?? Paths.Repository,
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public static Outcome Finish(Process process)
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException("The program did not end.");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }
}

/// <summary>A command's exit status, standard output and standard error.</summary>
internal sealed record Outcome(int Status, string Output, string Error)
{
    public Outcome Succeeds() => Exits(0);

    public Outcome Exits(int status)
    {
        Assert.True(Status == status, $"Expected exit status {status}, not {Status}.\n{Output}\n{Error}");
        return this;
    }

    /// <summary>Asserts exit status 2 and a message that holds each of the words, without a stack trace.</summary>
    public Outcome IsRefused(params string[] words)
    {
        Exits(2);
        Assert.DoesNotContain("   at ", Error);
        Assert.All(words, word => Assert.True(Error.Contains(word, StringComparison.Ordinal), $"'{word}' is not in: {Error}"));
        return this;
    }
}
