using LoadSim.Fatigue;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Store;

namespace LoadSim.Studies;

/// <summary>One case and its short-term results.</summary>
public sealed class CaseSummary
{
    internal CaseSummary(ResultStore store, int set, StoredCase stored)
    {
        var (record, result) = stored;
        (Set, Name, WindSpeed, Zeta, Seed) = (store.Study.Sets[set].Name, record.Name, record.WindSpeed, record.Zeta, record.Seed);
        Swept = store.Study.Sets[set].SweptKeys.Zip(record.Swept).ToDictionary();
        IsComplete = result is { Failed: false };
        Flags = [.. CaseRemarks.Of(stored).Select(remark => remark.Text)];
        SeriesFile = store.SeriesPath(stored);
        Channels = (result?.Statistics ?? []).Index().ToDictionary(
            channel => store.Study.Channels[channel.Index].Name,
            channel => new ChannelSummary(
                store.Study.Channels[channel.Index].Unit, channel.Item, result!.CyclesOf(channel.Index), record.Duration));
    }

    /// <summary>The name of its set.</summary>
    public string Set { get; }

    /// <summary>Unique in its set.</summary>
    public string Name { get; }

    /// <summary>The mean at the hub, m/s.</summary>
    public double WindSpeed { get; }

    /// <summary>Hub height over Obukhov length; null for a wind file that holds the mean wind.</summary>
    public double? Zeta { get; }

    /// <summary>From 1; null without generated turbulence.</summary>
    public int? Seed { get; }

    /// <summary>The set's other swept keys, each with this case's value.</summary>
    public IReadOnlyDictionary<string, string> Swept { get; }

    /// <summary>False when the case failed or has not run. <see cref="Flags"/> then says which, and it has no channels.</summary>
    public bool IsComplete { get; }

    /// <summary>Whatever a reader must know, such as the time and cause of a failure.</summary>
    public IReadOnlyList<string> Flags { get; }

    /// <summary>The full path of its <c>.outb</c> file; null when none was kept.</summary>
    public string? SeriesFile { get; }

    /// <summary>By OpenFAST's names, such as <c>GenPwr</c>.</summary>
    public IReadOnlyDictionary<string, ChannelSummary> Channels { get; }
}

/// <summary>One channel of one case, over the analysed time.</summary>
public sealed class ChannelSummary
{
    internal ChannelSummary(string unit, Simulation.SeriesStatistics statistics, ChannelCycles? cycles, double seconds)
    {
        (Unit, Mean, StandardDeviation, Min, Max) = (unit, statistics.Mean, statistics.Deviation, statistics.Min, statistics.Max);
        Exponent = cycles?.Exponent;
        Del1Hz = cycles is null ? null : EquivalentLoad.Range(cycles.Damage, cycles.Exponent, seconds);
    }

    /// <summary>Such as <c>kW</c>.</summary>
    public string Unit { get; }

    /// <summary>The mean over time.</summary>
    public double Mean { get; }

    /// <summary>About <see cref="Mean"/>.</summary>
    public double StandardDeviation { get; }

    /// <summary>The least sample.</summary>
    public double Min { get; }

    /// <summary>The greatest sample.</summary>
    public double Max { get; }

    /// <summary>Wöhler's m; null where the channel takes no fatigue from this run.</summary>
    public double? Exponent { get; }

    /// <summary>The range that does the run's damage at one cycle a second; null where <see cref="Exponent"/> is.</summary>
    public double? Del1Hz { get; }
}
