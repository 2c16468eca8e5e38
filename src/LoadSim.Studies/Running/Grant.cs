using System.Globalization;

namespace LoadSim.Studies.Running;

/// <summary>The processors and the bytes of memory that this process may use, which on a cluster is far less than the node has.</summary>
internal sealed record Grant(int Processors, long Memory)
{
    private const long Megabyte = 1 << 20;

    // A node whose memory was never configured claims 1 MB. Less than the runtime itself takes cannot be a real limit.
    private const long LeastMegabytes = 64;

    /// <summary>The runtime's figures already follow the processor affinity and the cgroup's quota and memory limit.</summary>
    public static Grant OfThisProcess() =>
        Within(new(Environment.ProcessorCount, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes), Environment.GetEnvironmentVariable);

    /// <summary>A cluster need not enforce what it granted, so Slurm's own word counts too.</summary>
    public static Grant Within(Grant machine, Func<string, string?> variable)
    {
        long? granted = Positive("SLURM_CPUS_PER_TASK") ?? Positive("SLURM_CPUS_ON_NODE");
        long? megabytes = Positive("SLURM_MEM_PER_NODE") ?? (Positive("SLURM_MEM_PER_CPU") * (granted ?? machine.Processors));
        return new(
            (int)Math.Min(machine.Processors, granted ?? long.MaxValue),
            megabytes is { } limit and >= LeastMegabytes && limit < machine.Memory / Megabyte ? limit * Megabyte : machine.Memory);

        // Slurm writes 0 for "all of the node's memory".
        long? Positive(string name) =>
            int.TryParse(variable(name), NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value > 0 ? value : null;
    }
}
