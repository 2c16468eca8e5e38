using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>The four-state model of Hansen, Gaunaa and Madsen (Risø-R-1354): two wake lags, a pressure lag and a separation lag.</summary>
internal sealed class UnsteadyAirfoil(UnsteadyConstants constants, PolarTable polar, double chord)
{
    private const float FadeWidth = (float)(5 * Units.Degree);

    private readonly float _a1 = (float)constants.A1, _a2 = (float)constants.A2, _b1 = (float)constants.B1, _b2 = (float)constants.B2;
    private readonly float _pressureRate = (float)(1 / constants.PressureLag), _separationRate = (float)(1 / constants.SeparationLag);
    private readonly float _cutOut = (float)constants.CutOut;
    private readonly float _perChord = (float)(1 / chord), _addedAngle = (float)(Math.PI / polar.LiftSlope);
    private readonly float _zeroLift = (float)polar.ZeroLiftAngle;
    private readonly float _slope = (float)polar.LiftSlope, _zeroLiftDrag = (float)polar.ZeroLiftDrag;

    /// <summary>Lags the angle of attack: the effective angle behind the shed wake, and the one that the boundary layer feels.</summary>
    /// <param name="state">Advanced by one step.</param>
    /// <param name="flow">Its <see cref="SectionFlow.Angle"/> is the one at ¾ chord, and becomes the effective one.</param>
    /// <param name="step">Seconds; 0 to set the state to its steady value.</param>
    [MethodImpl(Inline)]
    public Wide LagAngles(ref AirfoilState state, ref SectionFlow flow, float step)
    {
        // Half the step, in units of c/2U.
        Wide travel = flow.Speed * (step * _perChord);
        Wide angle = Clamp(flow.Angle, -_cutOut, _cutOut);
        Wide fade = Min((_cutOut - Abs(angle)) * (1 / FadeWidth), 1f);

        // One division serves the four lags.
        Wide p1 = Fma(travel, _b1, 1f), p2 = Fma(travel, _b2, 1f);
        Wide p3 = Fma(travel, _pressureRate, 1f), p4 = Fma(travel, _separationRate, 1f);
        Wide p12 = p1 * p2, p34 = p3 * p4;
        Wide all = 1f / (p12 * p34);
        Wide over12 = all * p34, over34 = all * p12;

        Wide shed = Fma(Lag(ref state.Wake1, angle, over12 * p2, step), _a1, Lag(ref state.Wake2, angle, over12 * p1, step) * _a2);
        Wide potential = Fma(flow.Turning, _addedAngle, angle - shed);
        Wide felt = potential - Lag(ref state.Pressure, potential, over34 * p4, step);
        flow.Fade = fade;
        flow.Shed = shed * fade;
        flow.Angle -= flow.Shed;
        flow.SeparationGain = over34 * p3;
        return felt;
    }

    /// <summary>Turns the static coefficients at the effective angle into the dynamic ones.</summary>
    [MethodImpl(Inline)]
    public (Wide Lift, Wide Drag, Wide Moment) Coefficients(
        ref AirfoilState state, in SectionFlow flow, (Wide Lift, Wide Drag, Wide Moment, Wide Root) steady, Wide feltAttachment, float step)
    {
        Wide attachment = Clamp(feltAttachment - Lag(ref state.Separation, feltAttachment, flow.SeparationGain, step), 0f, 1f);
        Wide excess = (attachment - (steady.Root * steady.Root)) * flow.Fade;

        // Attached less fully separated lift, from Kirchhoff's relation.
        Wide attachedLift = (flow.Angle - _zeroLift) * _slope;
        Wide gap = Select(Above(steady.Root, 0f), attachedLift * ((0.5f / (steady.Root + 1f)) + 0.25f), attachedLift - steady.Lift);

        // The model's lift never exceeds the attached line, even where the static polar does.
        Wide bounded = Select(Above(attachedLift, 0f), Min(steady.Lift, attachedLift), Max(steady.Lift, attachedLift));
        Wide circulatory = Fma(excess, gap, Lerp(steady.Lift, bounded, flow.Fade));

        Wide formDrag = Fma((steady.Root - Sqrt(attachment)) * flow.Fade, 0.5f, excess * 0.25f);
        Wide turning = flow.Turning * flow.Fade, addedMass = turning * MathF.PI;

        // The shed wake and the section's turning both tilt the lift backwards. A coned or bent blade turns all the time.
        Wide drag = Fma(flow.Shed + turning, circulatory, Fma(steady.Drag - _zeroLiftDrag, formDrag, steady.Drag));
        return (circulatory + addedMass, drag, Fma(addedMass, -0.5f, steady.Moment));
    }

    /// <summary>
    /// A first-order lag by the trapezoidal rule, which keeps the delay exact at any step. Returns the input less the lagged value.
    /// The gain is 1/(1 + step/2τ).
    /// </summary>
    [MethodImpl(Inline)]
    private static Wide Lag(ref Wide memory, Wide input, Wide gain, float step)
    {
        Wide last = step == 0 ? input : memory;
        Wide deficit = (input - last) * gain;
        memory = Fma(input - deficit, 2f, -last);
        return deficit;
    }
}

internal struct AirfoilState
{
    public Wide Wake1, Wake2, Pressure, Separation;
}

/// <summary>The flow that a section meets, induction included.</summary>
internal struct SectionFlow
{
    /// <summary>Normal to the blade, and against its path.</summary>
    public Wide Axial, Tangential;

    public Wide Speed, Angle;

    /// <summary>The section's nose-up rate times c/2U.</summary>
    public Wide Turning;

    /// <summary>The unsteady model's weight, the angle that the shed wake takes away, and the gain of the separation lag.</summary>
    public Wide Fade, Shed, SeparationGain;
}
