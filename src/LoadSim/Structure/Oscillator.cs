using System.Runtime.CompilerServices;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>
/// One degree of freedom under Newmark's rule with γ = ½, which adds no damping of its own. Loads are taken at the predicted state;
/// the spring and the damper are implicit.
/// </summary>
internal struct Oscillator
{
    public Wide Position, Velocity, Acceleration;

    [MethodImpl(Inline)]
    public void Predict(float step)
    {
        Position = Fma(Fma(Acceleration, step / 2, Velocity), step, Position);
        Velocity = Fma(Acceleration, step, Velocity);
    }

    /// <summary>The spring's and damper's force. It counts on <see cref="Spring.ImplicitMass"/> being added to the mass.</summary>
    [MethodImpl(Inline)]
    public readonly Wide Force(in Spring spring) =>
        Fma(Position, -spring.Stiffness, Fma(Velocity, -spring.Damping, Acceleration * spring.ImplicitMass));

    [MethodImpl(Inline)]
    public void Correct(Wide acceleration, in Spring spring)
    {
        Wide change = acceleration - Acceleration;
        Position = Fma(change, spring.PositionGain, Position);
        Velocity = Fma(change, spring.VelocityGain, Velocity);
        Acceleration = acceleration;
    }

    /// <summary>Moves towards the place where an unbalanced force vanishes; only part of the way, since rotation adds stiffness.</summary>
    public void Relax(Wide force, in Spring spring) => Position = Fma(force, 0.7f * spring.Compliance, Position);
}

/// <summary>The stiffness and damping of one degree of freedom, with the constants of its time stepping.</summary>
internal readonly struct Spring
{
    /// <summary>The most radians a step that a mode may turn through and still count as resolved.</summary>
    public const double ResolvedAngle = 0.55;

    public readonly float Stiffness, Damping, ImplicitMass, PositionGain, VelocityGain;

    /// <summary>1 over the stiffness; 0 when locked.</summary>
    public readonly float Compliance;

    /// <summary>Scales the equation of a mode of unit mass so that its mass stays 1 with the implicit part.</summary>
    public readonly float UnitMassScale;

    /// <summary>1, or 0 when locked.</summary>
    public readonly float Freedom;

    private Spring(double stiffness, double damping, double step, double beta, bool locked)
    {
        (Stiffness, Damping) = locked ? (0, 0) : ((float)stiffness, (float)damping);
        (PositionGain, VelocityGain) = ((float)(beta * step * step), (float)(step / 2));
        ImplicitMass = (PositionGain * Stiffness) + (VelocityGain * Damping);
        Compliance = Stiffness > 0 ? 1 / Stiffness : 0;
        UnitMassScale = 1 / MathF.Sqrt(1 + ImplicitMass);
        Freedom = locked ? 0 : 1;
    }

    /// <summary>By the trapezoidal rule, β = ¼, which is stable at any stiffness.</summary>
    public static Spring Stiff(double stiffness, double damping, double step, bool locked) => new(stiffness, damping, step, 0.25, locked);

    /// <summary>A resolved mode takes β = 1/12 (Fox and Goodwin), which keeps its frequency to fourth order in the step.</summary>
    public static Spring Of(NormalMode mode, double step) =>
        new(mode.Stiffness, mode.Damping, step, Math.Sqrt(mode.Stiffness) * step <= ResolvedAngle ? 1.0 / 12 : 0.25, mode.Locked);
}

/// <summary>One item for each blade, or for each of a blade's modes.</summary>
[InlineArray(3)]
internal struct Three<T>
{
    private T _first;
}
