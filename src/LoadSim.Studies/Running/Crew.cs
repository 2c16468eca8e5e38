using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using LoadSim.Simulation;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Running;

/// <summary>A batch's results, and the seconds that the batch was expected to take.</summary>
internal sealed record FinishedBatch(PackedResult[] Results, double Seconds);

/// <summary>
/// The threads that work through a schedule. They never wait for the disk: the thread that made the crew collects their results.
/// </summary>
internal sealed class Crew : IDisposable
{
    // Enough to work on while the store is busy, and little enough to lose.
    private const int MostWaitingBatches = 256;

    private readonly BlockingCollection<FinishedBatch> finished = new(MostWaitingBatches);
    private readonly CancellationTokenSource stop;
    private readonly Thread[] threads;
    private int working;
    private ExceptionDispatchInfo? fault;

    public Crew(StudyPlan plan, Schedule schedule, SeriesFolder series, CancellationToken cancellation)
    {
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var queue = new BatchQueue(schedule.Batches, schedule.Threads);
        var models = new ConcurrentDictionary<string, Lazy<TurbineModel>>();
        working = schedule.Threads;
        threads = [.. Enumerable.Range(0, schedule.Threads).Select(i => new Thread(() => Work(new Worker(plan, models, series), queue, i))
        {
            IsBackground = true,
            Name = $"LoadSim {i + 1}",
        })];
        Array.ForEach(threads, thread => thread.Start());
    }

    /// <summary>Whatever has finished since the last time, until all has. A fault or a cancellation is thrown after the last results.</summary>
    public IEnumerable<List<FinishedBatch>> Collect()
    {
        while (finished.TryTake(out var first, Timeout.Infinite))
        {
            List<FinishedBatch> ready = [first];
            while (finished.TryTake(out var next))
            {
                ready.Add(next);
            }

            yield return ready;
        }

        fault?.Throw();
    }

    public void Dispose()
    {
        stop.Cancel();
        Array.ForEach(threads, thread => thread.Join());
        stop.Dispose();
        finished.Dispose();
    }

    private void Work(Worker worker, BatchQueue queue, int thread)
    {
        try
        {
            while (queue.Take(thread) is { } batch)
            {
                stop.Token.ThrowIfCancellationRequested();
                if (thread == 0)
                {
                    worker.Prepare(batch.Jobs[0]);
                }

                var done = new FinishedBatch(worker.Run(batch.Jobs, stop.Token), batch.Seconds);
                if (!finished.TryAdd(done))
                {
                    finished.Add(done, stop.Token);
                }
            }
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref fault, ExceptionDispatchInfo.Capture(error), null);
            stop.Cancel();
        }
        finally
        {
            if (Interlocked.Decrement(ref working) == 0)
            {
                finished.CompleteAdding();
            }
        }
    }
}
