using System.Runtime.CompilerServices;
using LoadSim.Numerics;

namespace LoadSim.Simulation;

/// <summary>Steps up to <see cref="Lanes"/> cases together, one in each vector lane. One thread uses it, batch after batch.</summary>
internal sealed class BatchSolver
{
    private readonly SimulationSettings _settings;
    private readonly int _stepsPerSample;
    private readonly TurbineBatch _batch;
    private readonly Watchdog _watchdog;
    private readonly BatchRecord _record;
    private readonly Recorder _recorder;

    public BatchSolver(TurbineModel model, SimulationSettings settings, OutputStations stations)
    {
        _settings = settings;
        _stepsPerSample = model.StepsPerSample(settings);
        _batch = new TurbineBatch(model, settings.Physics, SimulationSettings.OutputStep / _stepsPerSample);
        _watchdog = new Watchdog(_batch);
        _record = new BatchRecord(Channel.With(stations), settings.SampleCount);
        _recorder = new Recorder(_batch, stations, _record);
    }

    public static int Lanes => Wide.Count;

    /// <summary>The record is valid until the next run.</summary>
    public BatchRecord Run(IReadOnlyList<SimulationCase> cases, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfZero(cases.Count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(cases.Count, Lanes);
        _batch.Reset(cases);
        _watchdog.Reset(cases.Count);
        using var controllers = new ExternalControllers(_batch, _watchdog, cases.Count);
        controllers.Start(cases);
        Trim.Start(_batch, Numerics.Lanes.Of(cases, c => c.Azimuth));
        StepThrough(controllers, cancellation);
        _batch.Release();
        _record.Finish([.. Enumerable.Range(0, cases.Count).Select(_watchdog.Outcome)]);
        return _record;
    }

    [MethodImpl(WideMath.Kernel)]
    private void StepThrough(ExternalControllers controllers, CancellationToken cancellation)
    {
        int first = _settings.FirstSample, end = first + _settings.SampleCount;
        for (int sample = 0; sample < end && !_watchdog.AllFailed; sample++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int step = 1; sample > 0 && step <= _stepsPerSample; step++)
            {
                Step((((long)(sample - 1) * _stepsPerSample) + step) * _batch.TimeStep, controllers);
            }

            if (sample == 0 && controllers.Any)
            {
                controllers.MeasureLoads();
                controllers.Call(0);
            }

            _watchdog.Check(sample * SimulationSettings.OutputStep, analysed: sample >= first);
            if (sample >= first)
            {
                _recorder.Record(sample - first, _watchdog.TipClearance);
            }
        }
    }

    [MethodImpl(WideMath.Inline)]
    private void Step(double time, ExternalControllers controllers)
    {
        if (controllers.Any)
        {
            controllers.MeasureLoads();
        }

        _batch.Predict();
        if (controllers.Any)
        {
            controllers.Call(time);
        }

        _batch.Correct(time);
    }
}
