using System.Runtime.CompilerServices;
using LoadSim.Turbines;

namespace LoadSim.Aerodynamics;

/// <summary>The balance between one blade element's forces and the momentum of the air in its annulus.</summary>
internal sealed class Momentum(Turbine turbine, AeroStation station, PolarTable polar)
{
    private readonly AerodynamicOptions _options = turbine.Aerodynamics;
    private readonly double _radius = turbine.Rotor.HubRadius + station.Span;

    /// <summary>True at the tip and at the root, where Prandtl's factor is zero. The axial induction is then taken as 1.</summary>
    public bool IsEnd => (_options.TipLoss && station == turbine.Blade.Aerodynamics[^1]) || (_options.HubLoss && station.Span == 0);

    /// <summary>The blades' share of the circle, on the radius about the shaft.</summary>
    private double Solidity { get; } = Rotor.BladeCount * station.Chord / (Math.Tau * Math.Max(
        ((turbine.Rotor.HubRadius + station.Span) * Math.Cos(turbine.Rotor.Cone)) + (station.Prebend * Math.Sin(turbine.Rotor.Cone)),
        1e-3));

    /// <summary>Prandtl's tip and hub loss factor.</summary>
    public double Loss(double phi)
    {
        double Prandtl(double distance, double radius) =>
            2 / Math.PI * Math.Acos(Math.Exp(-Rotor.BladeCount * distance / (2 * radius * Math.Sin(phi))));
        double tip = _options.TipLoss ? Prandtl(Math.Max(turbine.TipRadius - _radius, 0), _radius) : 1;
        double hub = _options.HubLoss && turbine.Rotor.HubRadius > 0 ? Prandtl(station.Span, turbine.Rotor.HubRadius) : 1;
        return Math.Max(tip * hub, 1e-4);
    }

    /// <summary>
    /// The undisturbed flow that gives an inflow angle, at a relative speed of 1. Turned round like this the balance needs no iteration
    /// (Ning, Wind Energy 17, 2014).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Axial, double Tangential) FreeFlow(double phi, double sin, double cos, double loss, double pitch)
    {
        var (lift, drag) = polar.Static(phi - station.Twist - pitch);
        double loading = Solidity / (4 * loss * sin);
        double normal = loading * ((lift * cos) + (_options.DragInAxialInduction ? drag * sin : 0));
        double swirl = _options.TangentialInduction ? loading * ((lift * sin) - (_options.DragInTangentialInduction ? drag * cos : 0)) : 0;
        if (normal <= 2.0 / 3 * sin)
        {
            return (sin + normal, cos - swirl);
        }

        // Above a = 0.4, Buhl's thrust (NREL/TP-500-36834) replaces momentum theory's. Solved for 1/(1 − a).
        double half = (5.0 / 3) - loss;
        return (sin * (half + Math.Sqrt((loss * (loss - (4.0 / 3))) + (2 * loss * normal / sin))), cos - swirl);
    }
}
