using LoadSim.Formats;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Store;

namespace LoadSim.Studies;

/// <summary>The results in a folder. Loads are in the units of the result files, which each figure names.</summary>
public sealed class StudyResults
{
    internal StudyResults(string folder, StudySummary summary, IEnumerable<string>? climateWarnings = null)
    {
        Folder = folder;
        IsComplete = !summary.HasFailures;
        Warnings = [.. climateWarnings ?? [], .. summary.Warnings];
        LifetimeLoads =
        [
            .. summary.Lifetimes.SelectMany(life => summary.Study.Fatigue.Select((fatigue, i) => new LifetimeEquivalentLoad
            {
                Set = life.Set,
                Variant = life.Variant,
                Channel = fatigue.Channel,
                Unit = summary.Tally.ChannelOf(i).Unit,
                Exponent = fatigue.Exponent,
                EquivalentCycles = summary.Study.EquivalentCycles,
                Del = life.Loads[i]?.Del.Value,
                DelLinear = life.Loads[i]?.DelLinear.Value,
                StandardError = life.Loads[i]?.Del.Error,
                IsComplete = life.IsComplete,
            })),
        ];
        EnergyYields =
        [
            .. summary.Lifetimes.Where(life => life.Life.TimedParts.Any()).Select(life => new EnergyYield
            {
                Set = life.Set,
                Variant = life.Variant,
                MegawattHours = life.Energy?.Value,
                CapacityFactor = life.CapacityFactor(summary.Study.Turbine),
                IsComplete = life.IsComplete,
            }),
        ];
    }

    /// <summary>The result folder's full path.</summary>
    public string Folder { get; }

    /// <summary>Whether every case ran to its end.</summary>
    public bool IsComplete { get; }

    /// <summary>All that makes a figure incomplete or doubtful.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The rows of <c>lifetime.csv</c>; empty when the climate has no wind speeds.</summary>
    public IReadOnlyList<LifetimeEquivalentLoad> LifetimeLoads { get; }

    /// <summary>The rows of <c>energy.csv</c>; empty when the climate has no wind speeds.</summary>
    public IReadOnlyList<EnergyYield> EnergyYields { get; }

    /// <summary>Reads a result folder, and changes nothing in it.</summary>
    /// <param name="folder">A folder that a run or a merge wrote.</param>
    /// <param name="climateFile">Weighs the runs by this climate, in place of the study's own.</param>
    /// <exception cref="InputException">The folder holds no results, is in use, or is from a newer release.</exception>
    public static StudyResults Open(string folder, string? climateFile = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        using var store = ResultStore.Open(folder);
        var other = climateFile is null ? null : OtherClimate.Read(climateFile, store);
        return new(Path.GetFullPath(folder), StudySummary.Read(store, other?.Climate), other?.Warnings);
    }

    /// <summary>Reads the folder's cases one at a time, in the study's order. No run can start in the folder meanwhile.</summary>
    public IEnumerable<CaseSummary> ReadCases()
    {
        using var store = ResultStore.Open(Folder);
        for (int set = 0; set < store.Study.Sets.Count; set++)
        {
            foreach (var stored in store.Cases(set))
            {
                yield return new(store, set, stored);
            }
        }
    }
}
