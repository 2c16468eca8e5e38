using LoadSim.Control;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>Brings a batch to its steady state in the wind of time 0, with the kernel that then steps it.</summary>
internal static class Trim
{
    private const int Halvings = 17, Relaxations = 3;

    /// <summary>Seconds of running in, and the rate (1/s) at which vibration is taken out at first.</summary>
    private const double SettlingTime = 8, CalmingRate = 4;

    /// <summary>The rotor speed and pitch at which the rotor's torque meets the generator's.</summary>
    public static (Wide RotorSpeed, Wide Pitch) Balance(TurbineBatch batch, Wide azimuth)
    {
        BaselineLaw law = batch.Turbine.Controller;
        var (floor, onGrid) = (batch.Control.Supervisor.Floor, batch.Control.Supervisor.OnGrid);
        float ratio = (float)batch.Turbine.Drivetrain.GearRatio;
        var rated = new Wide((float)law.RatedSpeed / ratio);
        Wide Surplus(Wide speed, Wide pitch) => Held(batch, speed, pitch, azimuth)
            - Select(onGrid, batch.Structure.AtRotor(batch.Control.Baseline.SteadyTorque(speed * ratio, pitch - floor)), Wide.Zero);

        // Above rated wind some pitch holds rated speed. Searching from feather passes over the stalled balance of a gale.
        Wide pitch = Select(onGrid, Bisect(floor, Max(floor, (float)law.MaxPitch), angle => Surplus(rated, angle)), floor);
        Wide speed = Bisect(Select(onGrid, Wide.Zero, -rated), rated, rotorSpeed => Surplus(rotorSpeed, floor));
        speed = Select(batch.Control.Supervisor.Parked, Wide.Zero, Select(Above(pitch, floor), rated, speed));
        return (speed, pitch);
    }

    /// <summary>The rotor's torque once the structure has come close to its static deflection.</summary>
    public static Wide Held(TurbineBatch batch, Wide rotorSpeed, Wide pitch, Wide azimuth, int relaxations = Relaxations)
    {
        Wide torque = default;
        for (int i = 0; i < relaxations; i++)
        {
            torque = batch.Hold(rotorSpeed, pitch, azimuth);
        }

        return torque;
    }

    /// <summary>
    /// Balances the batch, then runs it in. A turning rotor is never quite static, so the run-in lets the blades find their periodic
    /// motion, under an added damping that fades to nothing.
    /// </summary>
    public static void Start(TurbineBatch batch, Wide azimuth)
    {
        var (speed, pitch) = Balance(batch, azimuth);
        int steps = (int)Math.Round(SettlingTime / batch.TimeStep);
        Held(batch, speed, pitch, WrapAngle(Fma(speed, (float)-SettlingTime, azimuth)), 3 * Relaxations);
        batch.Control.Start(batch.Structure.GeneratorSpeed, pitch);
        for (int step = 1 - steps; step <= 0; step++)
        {
            batch.Structure.Calm((float)(CalmingRate * batch.TimeStep * Math.Pow((double)step / steps, 2)));
            batch.Predict();
            batch.Correct((step * batch.TimeStep) - 1e-6);
        }
    }

    /// <summary>The highest value found at which the surplus is still positive; <paramref name="low"/> if there is none.</summary>
    private static Wide Bisect(Wide low, Wide high, Func<Wide, Wide> surplus)
    {
        for (int i = 0; i < Halvings; i++)
        {
            Wide middle = (low + high) * 0.5f;
            WideInt positive = Above(surplus(middle), 0f);
            (low, high) = (Select(positive, middle, low), Select(positive, high, middle));
        }

        return low;
    }
}
