using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

/// <summary>One end of a channel's range. Its value is the sign that turns that end into a maximum.</summary>
internal enum Side { Min = -1, Max = 1 }

/// <summary>The most extreme value that a set's runs reached.</summary>
/// <param name="Value">In the channel's unit.</param>
/// <param name="Case">The first run that reached it.</param>
/// <param name="Time">From the start of that run, transient included, s.</param>
/// <param name="Others">Every channel at that instant; null when they were not kept.</param>
internal sealed record Peak(double Value, CaseRecord Case, double Time, IReadOnlyList<float>? Others);

/// <summary>What a rule over several runs needs of each.</summary>
/// <param name="Family">Runs of one family differ only in speed, seed and yaw error.</param>
/// <param name="WindSpeed">m/s.</param>
/// <param name="Duration">Seconds analysed.</param>
/// <param name="IsUnstable">Whether a vibration fed itself.</param>
/// <param name="Values">The least and the greatest value of each channel in turn.</param>
internal sealed record RunExtremes(
    (string Variant, double? Zeta, double? Exponent) Family, double WindSpeed, double Duration, bool IsUnstable, float[] Values);

/// <summary>Gathers a set's extremes. It keeps every run's only when the set's rule pools runs.</summary>
internal sealed class ExtremeTally(SetRecord set, int channelCount)
{
    private readonly Peak?[] peaks = new Peak?[2 * channelCount], stablePeaks = new Peak?[2 * channelCount];
    private readonly List<RunExtremes> runs = [];

    public IReadOnlyList<RunExtremes> Runs => runs;

    public bool HasTurbulence { get; private set; }

    /// <summary>Whether runs had their turbulence inflated for fatigue.</summary>
    public bool HasEquivalentTurbulence { get; private set; }

    public static int Place(int channel, Side side) => (2 * channel) + (side == Side.Max ? 1 : 0);

    /// <summary>Null when no such run finished.</summary>
    public Peak? PeakOf(int channel, Side side, bool stableOnly = false) => (stableOnly ? stablePeaks : peaks)[Place(channel, side)];

    public void Add(StoredCase run, string variant)
    {
        if (run.Result is not { Failed: false } result)
        {
            return;
        }

        bool unstable = result.Outcome.Instability is not null;
        HasTurbulence |= result.Energy.Turbulent > 0;
        HasEquivalentTurbulence |= run.Case.Exponent is not null;
        for (int channel = 0; channel < channelCount; channel++)
        {
            foreach (var side in (ReadOnlySpan<Side>)[Side.Min, Side.Max])
            {
                Raise(peaks, channel, side, run.Case, result);
                if (!unstable)
                {
                    Raise(stablePeaks, channel, side, run.Case, result);
                }
            }
        }

        if (set.Role.Extremes is { Rule: not ExtremeRule.Worst })
        {
            float[] values = [.. result.Statistics.SelectMany(statistics => new[] { (float)statistics.Min, (float)statistics.Max })];
            runs.Add(new((variant, run.Case.Zeta, run.Case.Exponent), run.Case.WindSpeed, run.Case.Duration, unstable, values));
        }
    }

    private static void Raise(Peak?[] known, int channel, Side side, CaseRecord run, CaseResult result)
    {
        ref SeriesStatistics statistics = ref result.Statistics[channel];
        ref Peak? peak = ref known[Place(channel, side)];
        var (value, sample) = side == Side.Max ? (statistics.Max, statistics.MaxSample) : (statistics.Min, statistics.MinSample);
        if (peak is null || (int)side * (value - peak.Value) > 0)
        {
            peak = new(value, run, run.TimeOf(sample), OthersAt(result, channel, side));
        }
    }

    private static float[]? OthersAt(CaseResult result, int channel, Side side) =>
        Array.Find(result.Instants, instants => instants.Channel == channel) is { } found
            ? (side == Side.Max ? found.AtMax : found.AtMin)
            : null;
}
