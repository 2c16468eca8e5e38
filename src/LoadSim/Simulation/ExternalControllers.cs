using LoadSim.Control;
using LoadSim.Numerics;
using LoadSim.Structure;

namespace LoadSim.Simulation;

/// <summary>The outside controllers of one batch's lanes. A controller that fails takes only its own case with it.</summary>
internal sealed class ExternalControllers : IDisposable
{
    private readonly TurbineBatch _batch;
    private readonly Watchdog _watchdog;
    private readonly IExternalController?[] _controllers;
    private readonly LaneBuffer<SectionLoads> _loads = new(1);

    public ExternalControllers(TurbineBatch batch, Watchdog watchdog, int caseCount)
    {
        (_batch, _watchdog) = (batch, watchdog);
        _controllers = new IExternalController?[caseCount];
    }

    public bool Any { get; private set; }

    /// <summary>An idling or parked turbine has no use for its controller.</summary>
    public void Start(IReadOnlyList<SimulationCase> cases)
    {
        for (int lane = 0; lane < cases.Count; lane++)
        {
            try
            {
                _controllers[lane] = cases[lane].Operation == Operation.Production ? cases[lane].Controller?.Invoke() : null;
                Any |= _controllers[lane] is not null;
            }
            catch (ControllerException failure)
            {
                _watchdog.Fail(lane, 0, failure.Message);
            }
        }
    }

    /// <summary>Keeps the loads of the finished step, for the next call.</summary>
    public void MeasureLoads() => _loads[0].Update(_batch.Structure);

    public void Call(double time)
    {
        for (int lane = 0; lane < _controllers.Length; lane++)
        {
            try
            {
                Running(lane)?.Send(Measure(lane, time));
            }
            catch (ControllerException failure)
            {
                _watchdog.Fail(lane, time, failure.Message);
            }
        }

        for (int lane = 0; lane < _controllers.Length; lane++)
        {
            try
            {
                if (Running(lane)?.Receive() is { } demands)
                {
                    _batch.Control.Follow(lane, Checked(demands));
                }
            }
            catch (ControllerException failure)
            {
                _watchdog.Fail(lane, time, failure.Message);
            }
        }
    }

    public void Dispose()
    {
        foreach (IExternalController? controller in _controllers)
        {
            controller?.Dispose();
        }
    }

    private static Demands Checked(in Demands demands) =>
        float.IsFinite(demands.GeneratorTorque + demands.Pitch.First + demands.Pitch.Second + demands.Pitch.Third)
            ? demands
            : throw new ControllerException("the controller asked for a pitch or a torque that is not a number");

    private IExternalController? Running(int lane) => _watchdog.HasFailed(lane) ? null : _controllers[lane];

    private Measurements Measure(int lane, double time)
    {
        ref StructureState state = ref _batch.Structure.State;
        ref SectionLoads loads = ref _loads[0];
        Wide3 first = state.Blades[0].ToConed(loads.Roots[0]);
        Wide3 second = state.Blades[1].ToConed(loads.Roots[1]), third = state.Blades[2].ToConed(loads.Roots[2]);
        Wide3 topMoment = state.Top.FromParent(loads.Top.Angular), turning = loads.NacelleAcceleration.Angular;
        Wide3 top = state.Shaft.ToParent(loads.NacelleAcceleration.Linear - turning.Cross(Wide3.Of(_batch.Structure.Model.Apex)));
        var hub = loads.RotatingHubMoment(state);
        float azimuth = (state.Bodies[Body.Generator].Position + state.Bodies[Body.Twist].Position)[lane];
        float rotorSpeed = (state.Bodies[Body.Generator].Velocity + state.Bodies[Body.Twist].Velocity)[lane];
        float generatorSpeed = _batch.Structure.GeneratorSpeed[lane], torque = _batch.Control.GeneratorTorque[lane];
        float yaw = (state.YawError + state.Bodies[Body.Yaw].Position)[lane], u = _batch.HubWind.X[lane], v = _batch.HubWind.Y[lane];
        return new Measurements
        {
            Time = time,
            TimeStep = (float)_batch.TimeStep,
            Pitch = new(state.Blades[0].Pitch[lane], state.Blades[1].Pitch[lane], state.Blades[2].Pitch[lane]),
            Azimuth = azimuth < 0 ? azimuth + MathF.Tau : azimuth,
            RotorSpeed = rotorSpeed,
            GeneratorSpeed = generatorSpeed,
            GeneratorTorque = torque,
            ShaftPower = loads.Shaft.Angular.X[lane] * rotorSpeed,
            ElectricalPower = torque * generatorSpeed * (float)_batch.Turbine.Drivetrain.GeneratorEfficiency,
            WindSpeed = MathF.Sqrt((u * u) + (v * v)),
            YawError = MathF.Atan2(v, u) - yaw,
            NacelleYaw = yaw,
            RootOutOfPlaneMoment = new(first.Y[lane], second.Y[lane], third.Y[lane]),
            RootInPlaneMoment = new(first.X[lane], second.X[lane], third.X[lane]),
            ShaftTorque = loads.Shaft.Angular.X[lane],
            RotatingHubMoment = (hub.Y[lane], hub.Z[lane]),
            FixedHubMoment = (loads.Shaft.Angular.Y[lane], loads.Shaft.Angular.Z[lane]),
            YawBearingMoment = (topMoment.Y[lane], topMoment.Z[lane]),
            TowerAcceleration = (top.X[lane], top.Y[lane]),
            NacelleAcceleration = (turning.X[lane], turning.Y[lane], turning.Z[lane]),
        };
    }
}
