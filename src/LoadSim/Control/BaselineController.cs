using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Control;

/// <summary>A <see cref="BaselineLaw"/> in every lane. Its filter and its integrator follow the trapezoidal rule.</summary>
internal sealed class BaselineController(BaselineLaw law, double step)
{
    private readonly float _filterGain = (float)(law.FilterCorner * step / (2 + (law.FilterCorner * step)));
    private Wide _speed, _filtered, _integral;

    public Wide Pitch { get; set; }
    public Wide Torque { get; private set; }

    /// <summary>Starts in balance.</summary>
    public void Reset(Wide generatorSpeed, Wide pitch, Wide floor)
    {
        (_speed, _filtered, Pitch) = (generatorSpeed, generatorSpeed, pitch);
        _integral = pitch * GainDivisor();
        Torque = SteadyTorque(generatorSpeed, pitch - floor);
    }

    /// <param name="generatorSpeed">Now.</param>
    /// <param name="floor">The least pitch allowed now. A start or a stop moves it, and so rules the blades.</param>
    [MethodImpl(Kernel)]
    public void Step(Wide generatorSpeed, Wide floor)
    {
        Wide before = _filtered;
        _filtered = Fma(generatorSpeed + _speed - before - before, _filterGain, before);
        _speed = generatorSpeed;

        float torqueStep = (float)(law.MaxTorqueRate * step), pitchStep = (float)(law.MaxPitchRate * step);
        Torque = Clamp(SteadyTorque(_filtered, Pitch - floor), Torque - torqueStep, Torque + torqueStep);

        Wide divisor = GainDivisor();
        Wide meanError = Fma(_filtered + before, 0.5f, (float)-law.RatedSpeed);
        _integral = Max(Min(Fma(meanError, (float)(law.IntegralGain * step), _integral), divisor * (float)law.MaxPitch), divisor * floor);
        Wide demand = Min(Fma(_filtered - (float)law.RatedSpeed, (float)law.ProportionalGain, _integral) / divisor, (float)law.MaxPitch);
        Pitch = Max(Clamp(demand, Pitch - pitchStep, Pitch + pitchStep), floor);
    }

    /// <summary>The torque curve, for a pitch that is <paramref name="pitchedOut"/> above its floor.</summary>
    [MethodImpl(Inline)]
    public Wide SteadyTorque(Wide speed, Wide pitchedOut)
    {
        double synchronous = law.FullPowerSpeed / (1 + law.Slip);
        double topTorque = law.MechanicalPower / (law.ConstantTorque ? law.RatedSpeed : law.FullPowerSpeed);
        double rampSlope =
            law.OptimalGain * law.OptimalFromSpeed * law.OptimalFromSpeed / Math.Max(law.OptimalFromSpeed - law.CutInSpeed, 1e-9);

        Wide ramp = Max(speed - (float)law.CutInSpeed, 0f) * (float)rampSlope;
        Wide slip = (speed - (float)synchronous) * (float)(topTorque / (law.FullPowerSpeed - synchronous));
        Wide partial = Select(Below(speed, (float)law.OptimalFromSpeed), ramp, Max(speed * speed * (float)law.OptimalGain, slip));
        Wide full = law.ConstantTorque ? new Wide((float)topTorque) : (float)law.MechanicalPower / Max(speed, 1e-3f);
        WideInt atFullPower = Above(speed, (float)law.FullPowerSpeed) | Above(pitchedOut, (float)(law.FullPowerPitch - law.MinPitch));
        return Min(Select(atFullPower, full, partial), (float)law.MaxTorque);
    }

    [MethodImpl(Inline)]
    private Wide GainDivisor() => Max(Fma(Pitch, (float)(1 / law.GainHalvingPitch), 1f), 0.25f);
}
