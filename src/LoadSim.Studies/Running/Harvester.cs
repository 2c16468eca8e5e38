using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Fatigue;
using LoadSim.Simulation;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Running;

/// <summary>Reduces a batch's series to the results that are kept. One thread uses it, batch after batch.</summary>
internal sealed class Harvester
{
    private readonly RainflowCounter counter = new();
    private float[] sideSide = [], turned = [];

    /// <summary>A result for each lane that has a harvest.</summary>
    public CaseResult[] Reap(BatchRecord record, IReadOnlyList<Harvest> harvests)
    {
        int lanes = harvests.Count;
        var results = new CaseResult[lanes];
        for (int lane = 0; lane < lanes; lane++)
        {
            results[lane] = Summarise(record, lane, harvests[lane]);
        }

        // The record lays out one channel at a time, so the channels are the outer loop.
        int[] live = [.. Enumerable.Range(0, lanes).Where(lane => !results[lane].Failed)];
        var counts = live.SelectMany(lane => harvests[lane].Counted.Select((counted, slot) => (counted.Channel, Lane: lane, Slot: slot)));
        foreach (var (channel, lane, slot) in counts.Order())
        {
            double exponent = harvests[lane].Counted[slot].Exponent;
            var cycles = counter.Count(record.Series(lane, channel));
            results[lane].Cycles[slot] = new(channel, exponent, cycles.Damage(exponent), RangeHistogram.Of(cycles).ToBytes());
        }

        CountRoundTower(record, [.. live.Where(lane => harvests[lane].TowerDirections > 0)], results);
        return results;
    }

    private static CaseResult Summarise(BatchRecord record, int lane, Harvest harvest)
    {
        var outcome = record.Outcome(lane);
        if (outcome.Failure is not null)
        {
            return new(outcome);
        }

        var statistics = new SeriesStatistics[record.Channels.Count];
        for (int channel = 0; channel < statistics.Length; channel++)
        {
            statistics[channel] = record.Statistics(lane, channel);
        }

        return new(outcome)
        {
            Statistics = statistics,
            Cycles = new ChannelCycles[harvest.Counted.Count],
            TowerBaseDamage = new double[harvest.TowerDirections],
            Instants = [.. harvest.Extremes.Select(i => new ExtremeInstants(i, At(statistics[i].MinSample), At(statistics[i].MaxSample)))],
        };

        float[] At(int sample)
        {
            var values = new float[statistics.Length];
            for (int channel = 0; channel < values.Length; channel++)
            {
                values[channel] = record.Value(lane, channel, sample);
            }

            return values;
        }
    }

    private void CountRoundTower(BatchRecord record, int[] lanes, CaseResult[] results)
    {
        int samples = record.SampleCount;
        if (sideSide.Length < lanes.Length * samples)
        {
            sideSide = new float[BatchSolver.Lanes * samples];
        }

        if (turned.Length != samples)
        {
            turned = new float[samples];
        }

        for (int i = 0; i < lanes.Length; i++)
        {
            record.Series(lanes[i], (int)Signal.TwrBsMxt).CopyTo(sideSide.AsSpan(i * samples));
        }

        for (int i = 0; i < lanes.Length; i++)
        {
            var foreAft = record.Series(lanes[i], (int)Signal.TwrBsMyt);
            double exponent = results[lanes[i]].CyclesOf((int)Signal.TwrBsMyt)!.Exponent;
            double[] damage = results[lanes[i]].TowerBaseDamage;
            for (int direction = 0; direction < damage.Length; direction++)
            {
                var (sin, cos) = double.SinCosPi((double)direction / damage.Length);
                Turn(foreAft, sideSide.AsSpan(i * samples, samples), (float)cos, (float)sin, turned);
                damage[direction] = counter.Count(turned).Damage(exponent);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Turn(ReadOnlySpan<float> foreAft, ReadOnlySpan<float> sideSide, float cos, float sin, Span<float> turned)
    {
        int i = 0;
        for (; i + Vector<float>.Count <= turned.Length; i += Vector<float>.Count)
        {
            ((Vector.Create(foreAft[i..]) * cos) + (Vector.Create(sideSide[i..]) * sin)).CopyTo(turned[i..]);
        }

        for (; i < turned.Length; i++)
        {
            turned[i] = (foreAft[i] * cos) + (sideSide[i] * sin);
        }
    }
}
