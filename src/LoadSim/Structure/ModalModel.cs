using System.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Structure;

/// <summary>A turbine's modes and masses, for one choice of locked motions. Immutable, and shared between threads.</summary>
internal sealed class ModalModel
{
    /// <summary>Standard gravity, m/s².</summary>
    public const double Gravity = 9.80665;

    public ModalModel(Turbine turbine, Freedoms locked)
    {
        Turbine = turbine;
        Locked = locked;
        Blade = new BladeModes(turbine, locked);
        BladeMass = new BladeIntegrals(Blade);
        ForeAft = TowerModes.ForeAft(turbine, BladeMass, locked);
        SideSide = TowerModes.SideSide(turbine, BladeMass, locked);
        Apex = FromNacelle(0, 0, turbine.Nacelle.ShaftHeight) - (Vector3.UnitX * (float)turbine.Rotor.Overhang);
    }

    public Turbine Turbine { get; }
    public Freedoms Locked { get; }
    public BladeModes Blade { get; }
    public BladeIntegrals BladeMass { get; }
    public TowerModes ForeAft { get; }
    public TowerModes SideSide { get; }

    /// <summary>From the tower top to the rotor's apex, in the shaft's axes.</summary>
    public Vector3 Apex { get; }

    public double RotorMass => Turbine.Rotor.HubMass + (Rotor.BladeCount * BladeMass.Mass);

    /// <summary>Of hub and blades about the shaft.</summary>
    public double RotorInertia =>
        Turbine.Rotor.HubInertia + (Rotor.BladeCount * BladeMass.SecondMoment * Math.Pow(Math.Cos(Turbine.Rotor.Cone), 2));

    /// <summary>The generator's inertia as the low-speed shaft feels it.</summary>
    public double GeneratorInertia => Turbine.Drivetrain.GeneratorInertia * Math.Pow(Turbine.Drivetrain.GearRatio, 2);

    public double TowerMass => ForeAft.Beam.BareIntegral(_ => 1);

    /// <summary>A vector given in the nacelle's axes, in the tilted shaft's.</summary>
    public Vector3 FromNacelle(double x, double y, double z)
    {
        var (sin, cos) = Math.SinCos(Turbine.Rotor.Tilt);
        return new Vector3((float)((x * cos) - (z * sin)), (float)y, (float)((x * sin) + (z * cos)));
    }
}
