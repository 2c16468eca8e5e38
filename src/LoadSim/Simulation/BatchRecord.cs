using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>The analysed part of a batch's run, in the channels' units. Case i of the batch is lane i.</summary>
internal sealed unsafe class BatchRecord(IReadOnlyList<Channel> channels, int sampleCount)
{
    /// <summary>Channel after channel.</summary>
    private readonly LaneBuffer<Wide> _samples = new(checked(channels.Count * sampleCount));

    private readonly float[] _perUnit = [.. channels.Select(channel => (float)(1 / channel.UnitSize))];
    private readonly SeriesStatistics[,] _statistics = new SeriesStatistics[channels.Count, Wide.Count];

    /// <summary>One channel, lane after lane.</summary>
    private readonly LaneBuffer<float> _series = new(Wide.Count * sampleCount);

    private int _seriesChannel;
    private CaseOutcome[] _outcomes = [];

    public IReadOnlyList<Channel> Channels { get; } = channels;
    public int SampleCount { get; } = sampleCount;

    /// <summary>A failed lane has no series and no statistics.</summary>
    public CaseOutcome Outcome(int lane) => _outcomes[lane];

    public SeriesStatistics Statistics(int lane, int channel) => _statistics[channel, Finished(lane)];

    /// <summary>One channel of one case. Valid until another channel is asked for, so loop over channels outside lanes.</summary>
    public ReadOnlySpan<float> Series(int lane, int channel)
    {
        if (channel != _seriesChannel)
        {
            Separate(_seriesChannel = channel);
        }

        return _series.Span.Slice(Finished(lane) * SampleCount, SampleCount);
    }

    public float Value(int lane, int channel, int sample) => Of(channel)[sample][Finished(lane)];

    /// <summary>Takes one sample of every channel, in SI units.</summary>
    [MethodImpl(Kernel)]
    public void Store(int sample, ReadOnlySpan<Wide> row)
    {
        for (int channel = 0; channel < row.Length; channel++)
        {
            // Adding zero turns −0 into 0, whose sign can depend on the batch's other cases.
            _samples[(channel * SampleCount) + sample] = Fma(row[channel], _perUnit[channel], 0f);
        }
    }

    public void Finish(CaseOutcome[] outcomes)
    {
        (_outcomes, _seriesChannel) = (outcomes, -1);
        for (int channel = 0; channel < Channels.Count; channel++)
        {
            Summarise(channel);
        }
    }

    private Span<Wide> Of(int channel) => _samples.Span.Slice(channel * SampleCount, SampleCount);

    private int Finished(int lane) =>
        _outcomes[lane].Failure is null ? lane : throw new InvalidOperationException("A failed case has no results.");

    [MethodImpl(Kernel)]
    private void Summarise(int channel)
    {
        Span<Wide> samples = Of(channel);
        Wide first = samples[0], min = first, max = first;
        WideInt minSample = default, maxSample = default, sample = default;
        Vector<double> sumLow = default, sumHigh = default, squaresLow = default, squaresHigh = default;
        foreach (Wide value in samples)
        {
            minSample = Vector.ConditionalSelect(Below(value, min), sample, minSample);
            maxSample = Vector.ConditionalSelect(Above(value, max), sample, maxSample);
            (min, max, sample) = (Min(min, value), Max(max, value), sample + WideInt.One);
            Vector.Widen(value - first, out Vector<double> low, out Vector<double> high);
            (sumLow, sumHigh) = (sumLow + low, sumHigh + high);
            (squaresLow, squaresHigh) = (squaresLow + (low * low), squaresHigh + (high * high));
        }

        for (int lane = 0, half = Wide.Count / 2; lane < Wide.Count; lane++)
        {
            double mean = (lane < half ? sumLow : sumHigh)[lane % half] / SampleCount;
            double variance = ((lane < half ? squaresLow : squaresHigh)[lane % half] / SampleCount) - (mean * mean);
            _statistics[channel, lane] =
                new(first[lane] + mean, Math.Sqrt(Math.Max(variance, 0)), min[lane], max[lane], minSample[lane], maxSample[lane]);
        }
    }

    [MethodImpl(Kernel)]
    private void Separate(int channel)
    {
        const int Block = 128;
        fixed (Wide* samples = Of(channel))
        {
            for (int start = 0; start < SampleCount; start += Block)
            {
                int count = Math.Min(Block, SampleCount - start);
                for (int lane = 0; lane < _outcomes.Length; lane++)
                {
                    float* from = (float*)(samples + start) + lane, to = _series.Start + (lane * SampleCount) + start;
                    for (int i = 0; i < count; i++)
                    {
                        to[i] = from[i * Wide.Count];
                    }
                }
            }
        }
    }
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
