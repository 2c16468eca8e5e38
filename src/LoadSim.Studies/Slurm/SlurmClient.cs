using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using LoadSim.Formats;

namespace LoadSim.Studies.Slurm;

/// <summary>Slurm's own commands. Arguments go to them as they are, through no shell.</summary>
internal static class SlurmClient
{
    // A job that submits would otherwise hand its own grant on to the jobs that it starts.
    private static readonly string[] GrantVariables = ["SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE", "SLURM_MEM_PER_NODE", "SLURM_MEM_PER_CPU"];

    /// <summary>Returns the job's number.</summary>
    public static long Submit(IEnumerable<string> options, string script)
    {
        var (status, output, error) = Run("sbatch", ["--parsable", .. options, script]);
        string number = output.Trim().Split('\n')[^1].Split(';')[0].Trim();
        return status == 0 && long.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out long job)
            ? job
            : throw new InputException("sbatch", $"Slurm did not take the job: {(error + output).Trim()}");
    }

    /// <summary>Those of the jobs that still wait or run; null when Slurm does not answer.</summary>
    public static List<long>? Active(IReadOnlyCollection<long> jobs)
    {
        var (status, output, error) = Run("squeue", ["--noheader", "--all", "--format=%F", $"--jobs={string.Join(',', jobs)}"]);
        if (status != 0)
        {
            // Slurm forgets a job some minutes after its end.
            return error.Contains("Invalid job id", StringComparison.OrdinalIgnoreCase) ? [] : null;
        }

        string[] listed = output.Split('\n', StringSplitOptions.TrimEntries);
        return [.. jobs.Where(job => listed.Contains(job.ToString(CultureInfo.InvariantCulture)))];
    }

    private static (int Status, string Output, string Error) Run(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // A user's SQUEUE_ defaults could hide the jobs that are asked for.
        var hiding = start.Environment.Keys.Where(name => name.StartsWith("SQUEUE_", StringComparison.Ordinal));
        foreach (string name in GrantVariables.Concat(hiding).ToList())
        {
            start.Environment.Remove(name);
        }

        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, error.Result);
        }
        catch (Win32Exception)
        {
            throw new InputException(
                program, "this Slurm command is not on the PATH. Submit from a cluster's login node, or use 'loadsim run --shard I/N' by hand");
        }
    }
}
