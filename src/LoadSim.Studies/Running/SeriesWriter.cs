using LoadSim.Formats;
using LoadSim.Formats.Series;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Running;

/// <summary>Writes the time series of a batch's cases. One thread uses it, batch after batch.</summary>
internal sealed class SeriesWriter(SeriesFolder folder)
{
    private const int MostBufferedValues = 8 << 20;

    private float[] buffer = [];

    public void Write(BatchRecord record, IReadOnlyList<LoadCase> cases, IReadOnlyList<Job> jobs)
    {
        int samples = record.SampleCount, perCase = record.Channels.Count * samples;
        var kept = Enumerable.Range(0, cases.Count).Where(lane => cases[lane].Set.KeepsSeries && record.Outcome(lane).Failure is null);

        // The record gives one channel of all cases and a file holds all channels of one, so several cases are gathered at a time.
        foreach (int[] lanes in kept.Chunk(Math.Max(MostBufferedValues / perCase, 1)))
        {
            if (buffer.Length < lanes.Length * perCase)
            {
                buffer = GC.AllocateUninitializedArray<float>(lanes.Length * perCase);
            }

            for (int channel = 0; channel < record.Channels.Count; channel++)
            {
                for (int i = 0; i < lanes.Length; i++)
                {
                    record.Series(lanes[i], channel).CopyTo(buffer.AsSpan((i * perCase) + (channel * samples)));
                }
            }

            for (int i = 0; i < lanes.Length; i++)
            {
                Write(cases[lanes[i]], jobs[lanes[i]].Key, record, buffer.AsMemory(i * perCase, perCase));
            }
        }
    }

    private void Write(LoadCase loadCase, CaseKey key, BatchRecord record, ReadOnlyMemory<float> values)
    {
        string series = StudyDescriber.SeriesOf(loadCase)!;
        int samples = record.SampleCount;
        AtomicFile.Write(
            folder.PathOf(series),
            stream => OutbWriter.Write(
                stream,
                $"Simulated by LoadSim {Release.Version} {SeriesFolder.Stamp(series, key)}",
                loadCase.Settings.TimeOf(0),
                SimulationSettings.OutputStep,
                samples,
                [.. record.Channels.Select(channel => (channel.Name, channel.Unit))],
                channel => values.Span.Slice(channel * samples, samples)),
            durable: false);
    }
}
