using LoadSim.Numerics;
using LoadSim.Structure;
using LoadSim.Turbines;

namespace LoadSim.Simulation;

/// <summary>A turbine's steady state in one uniform wind, in SI units.</summary>
/// <param name="WindSpeed">m/s.</param>
/// <param name="RotorSpeed">rad/s.</param>
/// <param name="Pitch">rad.</param>
/// <param name="Torque">On the low-speed shaft.</param>
/// <param name="Thrust">Of the air, along the shaft: without the rotor's weight.</param>
internal sealed record SteadyPoint(double WindSpeed, double RotorSpeed, double Pitch, double Torque, double Thrust)
{
    public double ShaftPower => Torque * RotorSpeed;

    public double ElectricalPower(Drivetrain drivetrain) => ShaftPower * drivetrain.GearboxEfficiency * drivetrain.GeneratorEfficiency;
}

/// <summary>Steady states of the bent rotor in uniform wind, from the kernel that also steps it.</summary>
internal sealed class SteadyRotor(TurbineModel model)
{
    private const int Relaxations = 14;

    /// <summary>A time step in which a lagging wake does not move.</summary>
    private const double Instant = 1e-5;

    private readonly TurbineBatch _batch = new(model, model.Turbine.Physics, Instant);

    /// <summary>The points at which the turbine's own law runs it.</summary>
    public SteadyPoint[] Controlled(IEnumerable<double> windSpeeds) =>
        [.. windSpeeds.Chunk(Wide.Count).SelectMany(winds => Solve(winds, () => Trim.Balance(_batch, Wide.Zero)))];

    /// <summary>The rotor held at given speeds and pitch angles.</summary>
    public SteadyPoint[] Held(IEnumerable<(double WindSpeed, double RotorSpeed, double Pitch)> points) =>
        [.. points.Chunk(Wide.Count).SelectMany(chunk => Solve(
            [.. chunk.Select(point => point.WindSpeed)],
            () => (Lanes.Of(chunk, point => point.RotorSpeed), Lanes.Of(chunk, point => point.Pitch))))];

    /// <summary>The lowest wind that gives the law's full power, to 0.1 m/s; null if none up to 30 m/s does.</summary>
    public double? RatedWindSpeed()
    {
        var (law, drivetrain) = (model.Turbine.Controller, model.Turbine.Drivetrain);
        return Held(Enumerable.Range(30, 271).Select(tenths => (tenths / 10.0, law.RatedSpeed / drivetrain.GearRatio, law.MinPitch)))
            .FirstOrDefault(point => point.ShaftPower * drivetrain.GearboxEfficiency >= law.MechanicalPower)?.WindSpeed;
    }

    /// <summary>∂P/∂pitch of the shaft power at steady points, with the induced velocities held as they are.</summary>
    public double[] PowerPerPitch(IEnumerable<SteadyPoint> points) => [.. points.Chunk(Wide.Count).SelectMany(chunk =>
    {
        const float Nudge = 0.005f;
        SteadyPoint[] settled = Held(chunk.Select(point => (point.WindSpeed, point.RotorSpeed, point.Pitch)));
        Wide nudged = _batch.Hold(
            Lanes.Of(chunk, point => point.RotorSpeed), Lanes.Of(chunk, point => point.Pitch + Nudge), Wide.Zero, wakeLags: true);
        return settled.Select((point, lane) => (nudged[lane] - point.Torque) * point.RotorSpeed / Nudge).ToArray();
    })];

    private SteadyPoint[] Solve(double[] winds, Func<(Wide RotorSpeed, Wide Pitch)> choose)
    {
        _batch.Reset(
            [.. winds.Select(wind => new SimulationCase(new Inflow { Mean = _ => (wind, 0), AirDensity = model.Turbine.AirDensity }))]);
        var (speed, pitch) = choose();
        Wide torque = Trim.Held(_batch, speed, pitch, Wide.Zero, Relaxations), thrust = default;
        foreach (ref BladeState blade in _batch.Structure.State.Blades)
        {
            thrust += blade.Pitched.ToParent(blade.AirLoad.Linear).X;
        }

        return [.. winds.Select((wind, lane) => new SteadyPoint(wind, speed[lane], pitch[lane], torque[lane], thrust[lane]))];
    }
}
