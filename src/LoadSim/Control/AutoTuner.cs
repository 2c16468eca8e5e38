using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Structure;
using LoadSim.Turbines;
using MathNet.Numerics;

namespace LoadSim.Control;

/// <summary>Derives a <see cref="BaselineLaw"/> from a rotor's own aerodynamics, by the method of NREL/TP-500-38060, chapter 7.</summary>
internal static class AutoTuner
{
    /// <summary>The speed loop's damping ratio, as the report recommends.</summary>
    private const double LoopDamping = 0.7;

    /// <summary>
    /// The loop's frequency is the report's 0.6 rad/s at most, and at most these shares of rated rotor speed and of the tower's
    /// frequency: a loop near the tower's would feed its swing.
    /// </summary>
    private const double LoopFrequency = 0.6, ShareOfRotorSpeed = 0.5, ShareOfTowerFrequency = 0.3;

    /// <summary>A law with the ratings' limits, for a turbine that is yet to be tuned.</summary>
    /// <param name="drivetrain">The turbine's.</param>
    /// <param name="power">Rated electrical power, W.</param>
    /// <param name="speed">Rated rotor speed, rad/s.</param>
    /// <param name="minSpeed">The rotor speed at which the torque sets in.</param>
    /// <param name="minPitch">rad.</param>
    /// <param name="maxPitchRate">rad/s.</param>
    public static BaselineLaw Untuned(
        Drivetrain drivetrain, double power, double speed, double minSpeed, double minPitch, double maxPitchRate)
    {
        double rated = speed * drivetrain.GearRatio, mechanical = power / drivetrain.GeneratorEfficiency, torque = mechanical / rated;
        return new BaselineLaw
        {
            // The proportions are those of the report: full power at 99 % of rated speed, a ramp to 130 % of cut-in speed, 10 % slip.
            RatedSpeed = rated,
            FullPowerSpeed = 0.99 * rated,
            CutInSpeed = minSpeed * drivetrain.GearRatio,
            OptimalFromSpeed = Math.Min(1.3 * minSpeed, (minSpeed + (0.99 * speed)) / 2) * drivetrain.GearRatio,
            Slip = 0.1,
            MechanicalPower = mechanical,
            MaxTorque = 1.1 * torque,
            MaxTorqueRate = 0.35 * torque,
            MinPitch = minPitch,
            FullPowerPitch = minPitch + Units.Degree,
            MaxPitch = Math.PI / 2,
            MaxPitchRate = maxPitchRate,
            FilterCorner = 0,
            OptimalGain = 0,
            ProportionalGain = 0,
            IntegralGain = 0,
            GainHalvingPitch = 1,
        };
    }

    /// <summary>Fills in the optimal torque curve, the filter and the pitch gains of a turbine whose law is <see cref="Untuned"/>.</summary>
    /// <returns>The law, and the wind speed at which it reaches rated power.</returns>
    /// <exception cref="ModelRangeException">The rotor cannot reach its ratings.</exception>
    public static (BaselineLaw Law, double RatedWind) Tune(Turbine turbine)
    {
        var model = new TurbineModel(turbine with { Physics = new Physics() });
        var rotor = new SteadyRotor(model);
        var (law, drivetrain, modal) = (turbine.Controller, turbine.Drivetrain, model.Modal(StructureModel.Flexible));
        double speed = law.RatedSpeed / drivetrain.GearRatio;
        double ratedWind = rotor.RatedWindSpeed()
            ?? throw new ModelRangeException(
                "ratings", "the rotor does not reach its rated power at its rated speed in any wind up to 30 m/s");

        NormalMode tower = modal.ForeAft.Modes[0], edge = modal.Blade.Modes[BladeModes.Edgewise];
        double frequency = Math.Min(
            Math.Min(LoopFrequency, ShareOfRotorSpeed * speed),
            tower.Locked ? LoopFrequency : ShareOfTowerFrequency * Math.Sqrt(tower.Stiffness));
        var (atZero, halvingPitch) = PitchSensitivity(turbine, rotor, ratedWind);
        double perSensitivity = (modal.RotorInertia + modal.GeneratorInertia) * speed / (drivetrain.GearRatio * atZero);
        double fullTorque = law.MechanicalPower / law.FullPowerSpeed;
        return (law with
        {
            OptimalGain = Math.Min(OptimalGain(turbine, rotor), fullTorque / Math.Pow(law.FullPowerSpeed, 2)),

            // A quarter of the blades' edgewise frequency, as in the report, and never so low that it lags the loop.
            FilterCorner = Math.Max(edge.Locked ? 0 : Math.Sqrt(edge.Stiffness) / 4, 2.5 * frequency),
            ProportionalGain = 2 * LoopDamping * frequency * perSensitivity,
            IntegralGain = frequency * frequency * perSensitivity,
            GainHalvingPitch = halvingPitch,
        }, ratedWind);
    }

    /// <summary>Generator torque over speed squared at the tip-speed ratio of best power, found at 80 % of rated speed.</summary>
    private static double OptimalGain(Turbine turbine, SteadyRotor rotor)
    {
        var (law, ratio) = (turbine.Controller, turbine.Drivetrain.GearRatio);
        double speed = 0.8 * law.RatedSpeed / ratio;
        SteadyPoint best =
            rotor.Held(Enumerable.Range(40, 112).Select(tenths => (speed * turbine.TipRadius / (tenths / 10.0), speed, law.MinPitch)))
            .MaxBy(point => point.ShaftPower / Math.Pow(point.WindSpeed, 3))!;
        return best.Torque * turbine.Drivetrain.GearboxEfficiency / ratio / Math.Pow(speed * ratio, 2);
    }

    /// <summary>
    /// Fits −∂P/∂pitch = S (1 + pitch/halving pitch) along the points of rated power. The wake is frozen, as it is on the loop's time
    /// scale.
    /// </summary>
    private static (double AtZero, double HalvingPitch) PitchSensitivity(Turbine turbine, SteadyRotor rotor, double ratedWind)
    {
        double[] winds = [.. Enumerable.Range(0, 16).Select(i => ratedWind * (1.02 + (0.075 * i)))];
        SteadyPoint[] points = rotor.Controlled(winds);
        var (atZero, slope) = Fit.Line([.. points.Select(point => point.Pitch)], [.. rotor.PowerPerPitch(points).Select(value => -value)]);
        if (slope <= 0 || points.All(point => point.Pitch <= turbine.Controller.MinPitch))
        {
            throw new ModelRangeException("ratings", "pitching towards feather does not regulate this rotor's power");
        }

        // A line that passes near zero would ask for an unbounded gain there.
        atZero = Math.Max(atZero, 3 * Units.Degree * slope);
        return (atZero, atZero / slope);
    }
}
