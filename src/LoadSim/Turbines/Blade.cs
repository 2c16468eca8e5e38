namespace LoadSim.Turbines;

/// <summary>One of three equal blades. Spans run from 0 at the root to <see cref="Length"/>; values are linear between stations.</summary>
internal sealed record Blade
{
    public required double Length { get; init; }
    public required IReadOnlyList<AeroStation> Aerodynamics { get; init; }
    public required IReadOnlyList<BeamStation> Structure { get; init; }
    public required BendingMode Flap1 { get; init; }
    public required BendingMode Flap2 { get; init; }
    public required BendingMode Edge { get; init; }
    public double TipMass { get; init; }
}

/// <summary>The blade's outer shape at one span.</summary>
/// <param name="Span">From the root, m.</param>
/// <param name="Chord">m.</param>
/// <param name="Twist">Positive towards feather.</param>
/// <param name="Airfoil">The section's polar.</param>
/// <param name="Prebend">Offset of the aerodynamic centre from the pitch axis at zero pitch, positive downwind.</param>
/// <param name="Sweep">The same in the rotor plane, positive towards the trailing edge.</param>
/// <param name="Curve">Slope of the prebent axis, positive when the blade bends downwind.</param>
internal sealed record AeroStation(
    double Span, double Chord, double Twist, Airfoil Airfoil, double Prebend = 0, double Sweep = 0, double Curve = 0);

/// <summary>The blade as a beam at one span.</summary>
/// <param name="Span">From the root, m.</param>
/// <param name="Mass">kg/m.</param>
/// <param name="FlapStiffness">N m².</param>
/// <param name="EdgeStiffness">N m².</param>
/// <param name="Twist">Of the principal axes, positive towards feather.</param>
internal sealed record BeamStation(double Span, double Mass, double FlapStiffness, double EdgeStiffness, double Twist);

/// <summary>One bending mode of a blade or the tower.</summary>
/// <param name="Damping">Share of critical damping for the bare part: no top mass, gravity or rotation.</param>
/// <param name="Shape">Coefficients of x² to x⁶, x the share of the length; null to compute the shape from the beam.</param>
/// <param name="StiffnessFactor">Multiplies the mode's elastic stiffness.</param>
internal sealed record BendingMode(double Damping, IReadOnlyList<double>? Shape = null, double StiffnessFactor = 1);
