using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using LoadSim.Control;

namespace LoadSim.Formats.Controllers;

/// <summary>
/// The process that holds one instance of a library. It works in a private scratch folder, which takes the library's log files,
/// and talks over a socket there, so that the library's own prints cannot get in the way.
/// </summary>
internal sealed class HostProcess : IDisposable
{
    private const int KeptLines = 5;
    private const int LongestSocketPath = 100;
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(2);

    private readonly ControllerLibrary library;
    private readonly string folder = "";
    private readonly Socket listener = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
    private readonly Process? process;
    private readonly Queue<string> lastLines = new();

    public HostProcess(ControllerLibrary library)
    {
        this.library = library;
        try
        {
            folder = MakeFolder();
            listener.Bind(new UnixDomainSocketEndPoint(Path.Combine(folder, ControllerHost.SocketName)));
            listener.Listen(1);
            process = Process.Start(StartInfo())!;
            process.OutputDataReceived += Keep;
            process.ErrorDataReceived += Keep;
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or SocketException or Win32Exception or ControllerException)
        {
            Dispose();
            throw new ControllerException($"no process could be started for the controller library {library.Path}: {error.Message}");
        }
    }

    /// <summary>Waits until the process is up. Calls on the socket then give up after so many seconds.</summary>
    public Socket Connect(double timeout)
    {
        for (var clock = Stopwatch.StartNew(); !listener.Poll(TimeSpan.FromMilliseconds(100), SelectMode.SelectRead);)
        {
            if (process!.HasExited || clock.Elapsed > StartLimit)
            {
                throw Ending();
            }
        }

        var channel = listener.Accept();
        channel.ReceiveTimeout = channel.SendTimeout = (int)(1000 * timeout);
        return channel;
    }

    /// <summary>Says how the process ended, once it has stopped answering.</summary>
    public ControllerException Ending()
    {
        // Only the asynchronous wait is bounded and also waits for the last lines of output.
        process!.WaitForExitAsync().Wait(TimeSpan.FromSeconds(10));
        var how = !process.HasExited ? "stopped answering" : process.ExitCode switch
        {
            128 + 4 => "crashed with an illegal instruction",
            128 + 6 => "crashed by aborting",
            128 + 8 => "crashed with an arithmetic fault",
            128 + 9 => "was killed, perhaps for want of memory",
            128 + 11 or unchecked((int)0xC0000005) => "crashed with an invalid memory access",
            < 0 or > 128 => $"crashed with status {process.ExitCode}",
            _ => $"ended its process with status {process.ExitCode}, as a Fortran STOP does",
        };
        lock (lastLines)
        {
            var output = lastLines.Count == 0 ? "" : $". Its last output: {string.Join(" | ", lastLines)}";
            return new($"the controller library {library.Path} {how}{output}");
        }
    }

    public void Dispose()
    {
        listener.Dispose();
        process?.Kill();
        process?.WaitForExit(TimeSpan.FromSeconds(10));
        process?.Dispose();
        ControllerHost.Remove(folder);
    }

    private static string MakeFolder()
    {
        var name = $"{ControllerHost.FolderPrefix}{Guid.NewGuid():N}"[..32];
        var path = Path.Combine(Path.GetTempPath(), name);
        if (OperatingSystem.IsWindows())
        {
            return Directory.CreateDirectory(path).FullName;
        }

        // A socket's path is limited, and batch systems set long temporary folders.
        var fits = System.Text.Encoding.UTF8.GetByteCount(Path.Combine(path, ControllerHost.SocketName)) <= LongestSocketPath;
        var ownerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        return Directory.CreateDirectory(fits ? path : $"/tmp/{name}", ownerOnly).FullName;
    }

    private ProcessStartInfo StartInfo()
    {
        var start = Runtime() ?? OwnProgram();
        start.WorkingDirectory = folder;
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.CreateNoWindow = true;
        start.Environment[ControllerHost.FolderVariable] = folder;
        start.Environment[ControllerHost.LibraryVariable] = library.Path;
        start.Environment[ControllerHost.InputVariable] = library.Input ?? "";
        start.Environment[ControllerHost.ProcedureVariable] = library.Procedure;
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        start.Environment["DOTNET_gcServer"] = start.Environment["DOTNET_gcConcurrent"] = "0";
        start.Environment["GFORTRAN_UNBUFFERED_PRECONNECTED"] = "y";
        return start;
    }

    /// <summary>This assembly is a program too, and the installed runtime that runs LoadSim can run it.</summary>
    private ProcessStartInfo? Runtime()
    {
        var runtimes = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), ".."));
        var dotnet = Path.GetFullPath(Path.Combine(runtimes, "../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
        var assembly = typeof(HostProcess).Assembly.Location;
        if (Path.GetFileName(runtimes) != "Microsoft.NETCore.App" || !File.Exists(dotnet) || assembly.Length == 0)
        {
            return null;
        }

        var (settings, dependencies) = (Path.Combine(folder, "host.runtimeconfig.json"), Path.Combine(folder, "host.deps.json"));
        File.WriteAllText(settings, $$"""
            { "runtimeOptions": {
                "framework": { "name": "Microsoft.NETCore.App", "version": "{{Environment.Version.ToString(2)}}.0" },
                "configProperties": { "System.Globalization.Invariant": true } } }
            """);
        File.WriteAllText(dependencies, """{ "runtimeTarget": { "name": "host" }, "targets": { "host": {} }, "libraries": {} }""");
        return new ProcessStartInfo(dotnet, ["exec", "--runtimeconfig", settings, "--depsfile", dependencies, assembly]);
    }

    /// <summary>A self-contained or single-file program is started again, with a hook that takes over before its own Main.</summary>
    private static ProcessStartInfo OwnProgram() =>
        Environment.ProcessPath is { } program && (!AppContext.TryGetSwitch("System.StartupHookProvider.IsSupported", out var hooks) || hooks)
            ? new ProcessStartInfo(program) { Environment = { ["DOTNET_STARTUP_HOOKS"] = typeof(HostProcess).Assembly.GetName().Name } }
            : throw new ControllerException("this program was published without support for startup hooks");

    private void Keep(object sender, DataReceivedEventArgs output)
    {
        if (output.Data?.Trim() is not { Length: > 0 } line)
        {
            return;
        }

        lock (lastLines)
        {
            lastLines.Enqueue(line[..Math.Min(line.Length, 200)]);
            if (lastLines.Count > KeptLines)
            {
                lastLines.Dequeue();
            }
        }
    }
}
