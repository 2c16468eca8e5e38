using LoadSim.Turbines;

namespace LoadSim.Studies.Winds;

/// <summary>The circle that the undeflected blade tips describe, which a wind grid must cover.</summary>
internal sealed class RotorExtent
{
    private readonly double _radius, _upwind, _tilt;

    public RotorExtent(Turbine turbine)
    {
        var rotor = turbine.Rotor;
        var (sin, cos) = Math.SinCos(rotor.Cone);
        double prebend = turbine.Blade.Aerodynamics[^1].Prebend, aheadOfApex = (turbine.TipRadius * sin) - (prebend * cos);
        _radius = (turbine.TipRadius * cos) + (prebend * sin);
        _upwind = (rotor.Overhang + aheadOfApex) * Math.Cos(rotor.Tilt);
        _tilt = rotor.Tilt;
        double middle = turbine.HubHeight + (aheadOfApex * Math.Sin(_tilt));
        (Bottom, Top) = (middle - (_radius * Math.Cos(_tilt)), middle + (_radius * Math.Cos(_tilt)));
        Reach = double.Hypot(_radius, _upwind);
    }

    public double Bottom { get; }
    public double Top { get; }

    /// <summary>The furthest that a tip gets sideways from the tower's axis at any yaw error.</summary>
    public double Reach { get; }

    public double HalfWidth(double yaw) => Math.Abs(_upwind * Math.Sin(yaw)) + Spread(yaw);

    /// <summary>The furthest that a tip gets upwind of the tower's axis.</summary>
    public double Upwind(double yaw) => Math.Max((_upwind * Math.Cos(yaw)) + Spread(yaw + (Math.PI / 2)), 0);

    private double Spread(double yaw) => _radius * double.Hypot(Math.Cos(yaw), Math.Sin(yaw) * Math.Sin(_tilt));
}
