using System.Collections.Concurrent;
using LoadSim.Formats;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;
using LoadSim.Studies.Winds;
using LoadSim.Turbulence;

namespace LoadSim.Studies.Running;

/// <summary>One thread's way from jobs to results: wind, stepping, counting and series. It keeps its buffers from batch to batch.</summary>
/// <param name="plan">Makes the cases.</param>
/// <param name="models">By the turbine's fingerprint, shared by all threads.</param>
/// <param name="series">Where time series go.</param>
internal sealed class Worker(StudyPlan plan, ConcurrentDictionary<string, Lazy<TurbineModel>> models, SeriesFolder series)
{
    private const long LargeRecordBytes = 100 << 20;

    private readonly FieldMaker fieldMaker = new();
    private readonly Harvester harvester = new();
    private readonly SeriesWriter seriesWriter = new(series);
    private (int Group, BatchSolver Solver)? current;

    public PackedResult[] Run(IReadOnlyList<Job> jobs, CancellationToken cancellation)
    {
        LoadCase[] cases = [.. jobs.Select(job => plan.CaseAt(job.Position))];
        var (turbine, settings) = (cases[0].Turbine.Model, cases[0].Settings);
        var fields = MakeFields(cases, cancellation);
        var simulations = new SimulationCase[cases.Length];
        var winds = new (DiscEnergy Energy, Components Sigma)[cases.Length];
        DiscMoments? moments = null;
        for (int lane = 0; lane < cases.Length; lane++)
        {
            var realised = fields[lane] is { } field ? cases[lane].Wind!.Realise(field, turbine.HubHeight, settings) : ((1, 1, 1), default);
            simulations[lane] = cases[lane].ToSimulation(fields[lane], realised.Scale);
            moments = moments is not null && moments.Field == fields[lane] ? moments : new(fields[lane], turbine, settings);
            var (u, v, w) = realised.AchievedSigma;
            winds[lane] = (moments.EnergyOf(simulations[lane].Inflow), new(u, v, w));
        }

        var record = SolverFor(jobs[0].Group, cases[0]).Run(simulations, cancellation);
        var results = harvester.Reap(record, [.. cases.Select(plan.HarvestOf)]);
        seriesWriter.Write(record, cases, jobs);
        return
        [
            .. results.Select((result, lane) => new PackedResult(
                jobs[lane].Key,
                result.Failed,
                ResultCodec.Encode(result with { Energy = winds[lane].Energy, AchievedSigma = winds[lane].Sigma }))),
        ];
    }

    /// <summary>Builds the solver ahead of the wind, so that one thread makes the turbine's tables while the others make fields.</summary>
    public void Prepare(Job job) => SolverFor(job.Group, plan.CaseAt(job.Position));

    private WindField?[] MakeFields(LoadCase[] cases, CancellationToken cancellation)
    {
        try
        {
            return fieldMaker.Make([.. cases.Select(loadCase => loadCase.Wind?.Field)], cancellation);
        }
        catch (ModelRangeException error)
        {
            throw new InputException(plan.Study.Path, error.Message, key: error.Parameter);
        }
    }

    private BatchSolver SolverFor(int group, LoadCase first)
    {
        if (current?.Group != group)
        {
            if (current is { Group: var last } && plan.Costs.Groups[last].RecordBytes > LargeRecordBytes)
            {
                // Left to itself, the collector would keep the old record beside the new one.
                current = null;
                GC.Collect();
            }

            var model = models.GetOrAdd(first.Turbine.Fingerprint, _ => new(() => new TurbineModel(first.Turbine.Model)));
            current = (group, new BatchSolver(model.Value, first.Settings, first.Stations));
        }

        return current.Value.Solver;
    }
}
