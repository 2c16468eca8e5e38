namespace LoadSim.Simulation;

/// <summary>The analysed part of a batch's run, in the channels' units. Case i of the batch is lane i.</summary>
internal sealed class BatchRecord(IReadOnlyList<Channel> channels, int sampleCount)
{
    public IReadOnlyList<Channel> Channels { get; } = channels;
    public int SampleCount { get; } = sampleCount;

    /// <summary>A failed lane has no series and no statistics.</summary>
    public CaseOutcome Outcome(int lane) => throw new NotImplementedException($"{SampleCount}");

    public SeriesStatistics Statistics(int lane, int channel) => throw new NotImplementedException($"{SampleCount}");

    /// <summary>One channel of one case. Valid until another channel is asked for, so loop over channels outside lanes.</summary>
    public ReadOnlySpan<float> Series(int lane, int channel) => throw new NotImplementedException($"{SampleCount}");

    public float Value(int lane, int channel, int sample) => throw new NotImplementedException($"{SampleCount}");
}

/// <summary>A channel's mean, deviation and extremes, with the samples at which the extremes first occur.</summary>
internal readonly record struct SeriesStatistics(double Mean, double Deviation, double Min, double Max, int MinSample, int MaxSample);

/// <summary>How a case went.</summary>
/// <param name="Failure">Null when the case ran to its end.</param>
/// <param name="ReversedFlowShare">The share of samples at which the wind blew upwind at the hub or at a blade tip.</param>
/// <param name="TripTime">When the overspeed trip stopped the turbine, if it did.</param>
/// <param name="Instability">Names a vibration that fed itself, which makes the case's loads unfit for design.</param>
internal sealed record CaseOutcome(CaseFailure? Failure, double ReversedFlowShare = 0, double? TripTime = null, string? Instability = null);

/// <summary>When and why a case stopped.</summary>
internal sealed record CaseFailure(double Time, string Cause);
