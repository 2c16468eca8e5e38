using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace LoadSim.Cli.Shell;

/// <summary>
/// The runtime holds <c>Vector&lt;float&gt;</c> at 256 bits unless a variable is in its environment when it starts. Where the processor
/// has 512, the program therefore starts itself again with that variable, which doubles the lanes and changes no result.
/// </summary>
internal static partial class WideVectors
{
    private const string Variable = "DOTNET_MaxVectorTBitWidth";
    private const string Bits = "512";

    /// <summary>
    /// On Unix the process is replaced, so this does not return. Elsewhere it gives the exit status of a child that did the work.
    /// Null means that this process should carry on.
    /// </summary>
    public static int? Restart(string[] arguments)
    {
        if (!Avx512F.IsSupported
            || arguments is not ["run" or "check" or "wind", ..]
            || Environment.GetEnvironmentVariable(Variable) is not null
            || Debugger.IsAttached
            || ThisProgram.Command() is not { } program)
        {
            return null;
        }

        try
        {
            return OperatingSystem.IsWindows() ? RunChild([.. program, .. arguments]) : Replace([.. program, .. arguments]);
        }
        catch (Exception error) when (error is Win32Exception or DllNotFoundException or EntryPointNotFoundException)
        {
            return null;
        }
    }

    // The process keeps its number, so signals, pipes and a scheduler's accounting all still reach it.
    private static int? Replace(string[] command)
    {
        if (SetEnvironment(Variable, Bits, overwrite: 1) == 0)
        {
            DeleteDiagnosticFiles();
            _ = Execute(command[0], [.. command, null]);
        }

        return null;
    }

    private static int RunChild(string[] command)
    {
        // Ctrl-C reaches the child by itself; this process only waits to pass on its status.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var child = Process.Start(new ProcessStartInfo(command[0], command[1..]) { Environment = { [Variable] = Bits } })!;
        child.WaitForExit();
        return child.ExitCode;
    }

    // The runtime removes its socket and pipes only when it shuts down, and the next one could not take their names.
    private static void DeleteDiagnosticFiles()
    {
        try
        {
            foreach (string file in Directory.EnumerateFiles(Path.GetTempPath(), $"*-{Environment.ProcessId}-*"))
            {
                string name = Path.GetFileName(file);
                if (name.StartsWith($"dotnet-diagnostic-{Environment.ProcessId}-", StringComparison.Ordinal)
                    || name.StartsWith($"clr-debug-pipe-{Environment.ProcessId}-", StringComparison.Ordinal))
                {
                    File.Delete(file);
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without a temporary folder, the runtime made none of them.
        }
    }

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetEnvironment(string name, string value, int overwrite);

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Execute(string path, string?[] arguments);
}
