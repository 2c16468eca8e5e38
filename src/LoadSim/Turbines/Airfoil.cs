using LoadSim.Numerics;

namespace LoadSim.Turbines;

/// <summary>A static polar from −π to π in rising angle, linear between points.</summary>
internal sealed record Airfoil(string Name, IReadOnlyList<PolarPoint> Polar)
{
    public UnsteadyConstants Unsteady { get; init; } = new();
}

/// <summary>Coefficients at one angle of attack; the moment is about the quarter chord, positive nose up.</summary>
internal readonly record struct PolarPoint(double Angle, double Lift, double Drag, double Moment);

/// <summary>Constants of the four-state airfoil model (Risø-R-1354). A null is derived from the polar.</summary>
internal sealed record UnsteadyConstants
{
    public double? ZeroLiftAngle { get; init; }

    /// <summary>dCl/dα in attached flow, per radian.</summary>
    public double? LiftSlope { get; init; }

    public double? ZeroLiftDrag { get; init; }
    public double A1 { get; init; } = 0.3;
    public double A2 { get; init; } = 0.7;
    public double B1 { get; init; } = 0.14;
    public double B2 { get; init; } = 0.53;

    /// <summary>Tf, in units of c/2U.</summary>
    public double SeparationLag { get; init; } = 3;

    /// <summary>Tp, in units of c/2U.</summary>
    public double PressureLag { get; init; } = 1.7;

    /// <summary>The angle of attack at which the model has faded out, over the 5° before it.</summary>
    public double CutOut { get; init; } = 45 * Units.Degree;
}
