using System.Numerics;
using LoadSim.Numerics;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Structure.BladeModes;

namespace LoadSim.Aerodynamics;

/// <summary>The tables of a turbine's blade stations. They depend on the blade's shape alone, so every run shares them.</summary>
internal sealed class BladeTables
{
    public BladeTables(Turbine turbine)
    {
        IReadOnlyList<AeroStation> stations = turbine.Blade.Aerodynamics;
        var polars = stations.Select(station => station.Airfoil)
            .Distinct().ToDictionary(airfoil => airfoil, airfoil => new PolarTable(airfoil));
        Polars = [.. stations.Select(station => polars[station.Airfoil])];
        Induction = [.. stations.Select((station, i) => new Momentum(turbine, station, Polars[i]))
            .Select(momentum => momentum.IsEnd ? null : new InductionTable(momentum))];
    }

    public PolarTable[] Polars { get; }

    /// <summary>Null at the blade's ends: see <see cref="Momentum.IsEnd"/>.</summary>
    public InductionTable?[] Induction { get; }
}

/// <summary>
/// The constants of one aerodynamic station. Loads are linear between stations. A vector has one value for each blade mode.
/// </summary>
internal sealed class BladeElement
{
    public readonly PolarTable Polar;
    public readonly InductionTable? Induction;

    /// <summary>Null where the airfoil is steady.</summary>
    public readonly UnsteadyAirfoil? Unsteady;

    /// <summary>From the apex along the pitch axis, and that over the tip radius.</summary>
    public readonly float Radius, RadiusShare;

    public readonly float Prebend, Sweep, Curve, Chord, Twist;
    public readonly Vector3 ShapeX, ShapeY, SlopeX, SlopeY;

    /// <summary>The change in radius for each mode's square, and for the product of each mode with the next.</summary>
    public readonly Vector3 DrawnBySquares, DrawnByProducts;

    /// <summary>The length of blade that the station's load stands for, and how far outwards of the station that load acts.</summary>
    public readonly float Length, LoadOffset;

    /// <summary>The modes' deflections, integrated over that length.</summary>
    public readonly Vector3 WorkX, WorkY;

    /// <summary>The station's share of the whole rotor's area.</summary>
    public readonly float AreaShare;

    /// <summary>Øye's τ1/τ2.</summary>
    public readonly float WakeRatio;

    /// <summary>The tower where the station passes it.</summary>
    public readonly TowerPassage Tower;

    public BladeElement(ModalModel model, BladeTables tables, int index, bool unsteady)
    {
        var (turbine, blade) = (model.Turbine, model.Blade);
        AeroStation station = turbine.Blade.Aerodynamics[index];
        double span = station.Span, radius = turbine.Rotor.HubRadius + span, share = radius / turbine.TipRadius;
        (Polar, Induction) = (tables.Polars[index], tables.Induction[index]);
        (Radius, RadiusShare, Chord, Twist) = ((float)radius, (float)share, (float)station.Chord, (float)station.Twist);
        (Prebend, Sweep, Curve) = ((float)station.Prebend, (float)station.Sweep, (float)Math.Sin(station.Curve));
        (ShapeX, ShapeY) = (PerMode(i => blade.X[i].Deflection(span)), PerMode(i => blade.Y[i].Deflection(span)));
        (SlopeX, SlopeY) = (PerMode(i => blade.X[i].Slope(span)), PerMode(i => blade.Y[i].Slope(span)));
        DrawnBySquares = PerMode(i => -blade.Shortening(i, i, span) / 2);
        DrawnByProducts = PerMode(i => -blade.Shortening(i, (i + 1) % Count, span));

        double Integral(Func<double, double> f) => LoadIntegral(turbine.Blade, index, f);
        double length = Integral(_ => 1);
        (Length, LoadOffset) = ((float)length, (float)(Integral(s => s - span) / length));
        (WorkX, WorkY) = (PerMode(i => Integral(blade.X[i].Deflection)), PerMode(i => Integral(blade.Y[i].Deflection)));
        double area = Enumerable.Range(0, tables.Polars.Length).Sum(j => LoadIntegral(turbine.Blade, j, s => turbine.Rotor.HubRadius + s));
        AreaShare = (float)(Integral(s => turbine.Rotor.HubRadius + s) / area / Rotor.BladeCount);
        WakeRatio = (float)(1 / (0.39 - (0.26 * share * share)));
        Tower = new TowerPassage(model, turbine.HubHeight - (radius * Math.Cos(turbine.Rotor.Cone + turbine.Rotor.Tilt)));

        var (from, to) = turbine.Aerodynamics.UnsteadySpan;
        Unsteady = unsteady && Polar.HasLift && share >= from && share <= to + 1e-9
            ? new UnsteadyAirfoil(station.Airfoil.Unsteady, Polar, station.Chord)
            : null;
    }

    /// <summary>∫ f ds outside a span, weighted by the station's share of the load at each place.</summary>
    public static double LoadIntegral(Blade blade, int index, Func<double, double> f, double fromSpan = 0)
    {
        AeroStation station = blade.Aerodynamics[index];
        double Towards(int other)
        {
            if (other < 0 || other == blade.Aerodynamics.Count)
            {
                return 0;
            }

            AeroStation next = blade.Aerodynamics[other];
            double gap = next.Span - station.Span;
            double low = Math.Max(Math.Min(station.Span, next.Span), fromSpan);
            double high = Math.Max(Math.Max(station.Span, next.Span), fromSpan);
            double arc = Math.Sqrt(
                1 + Math.Pow((next.Prebend - station.Prebend) / gap, 2) + Math.Pow((next.Sweep - station.Sweep) / gap, 2));
            double Weighted(double s) => f(s) * (next.Span - s) / gap;

            // Simpson's rule.
            return arc * (high - low) / 6 * (Weighted(low) + (4 * Weighted((low + high) / 2)) + Weighted(high));
        }

        return Towards(index - 1) + Towards(index + 1);
    }
}

/// <summary>
/// The tower at the height where a point of the blade passes it. Elsewhere on its circle the point is too far away for it to matter.
/// </summary>
internal readonly struct TowerPassage
{
    public readonly float Radius, Drag;

    /// <summary>The tower's deflection there, as a share of the top's.</summary>
    public readonly float Deflection;

    public TowerPassage(ModalModel model, double height)
    {
        IReadOnlyList<TowerOutline> outline = model.Turbine.Tower.Outline;
        if (outline.Count > 0)
        {
            Radius = (float)(Piecewise.Linear(outline, ring => ring.Height, ring => ring.Diameter, height) / 2);
            Drag = (float)Piecewise.Linear(outline, ring => ring.Height, ring => ring.Drag, height);
        }

        BeamShape shape = model.ForeAft.Shapes[0];
        Deflection = model.ForeAft.Modes[0].Locked
            ? 0
            : (float)(shape.Deflection(height - model.Turbine.Tower.BaseHeight) / shape.Deflection(shape.Length));
    }
}
