using System.Numerics;
using static LoadSim.Structure.BladeModes;

namespace LoadSim.Structure;

/// <summary>
/// Integrals over the mass of a blade, or of its part outside a span, so that a time step needs no loop over the beam.
/// A point lies at p = (φx·q, φy·q, r − ½ qᵀ S q) from the apex. A vector here has one value for each mode.
/// </summary>
internal sealed class BladeIntegrals
{
    public BladeIntegrals(BladeModes blade, double fromSpan = 0)
    {
        double Integral(Func<double, double> f) => blade.Beam.MassIntegral(f, fromSpan);
        double Radius(double span) => blade.HubRadius + span;
        Vector3 Products(BeamShape[] all, BeamShape one) => PerMode(j => Integral(s => all[j].Deflection(s) * one.Deflection(s)));
        Vector3 Coriolis(BeamShape[] shape, int i, int j) => PerMode(k =>
            Integral(s => (shape[i].Deflection(s) * blade.Shortening(j, k, s)) - (shape[j].Deflection(s) * blade.Shortening(i, k, s))));

        Mass = (float)Integral(_ => 1);
        FirstMoment = (float)Integral(Radius);
        SecondMoment = (float)Integral(s => Radius(s) * Radius(s));
        Modes = [.. Enumerable.Range(0, Count).Select(i => new ModeIntegrals
        {
            X = (float)Integral(blade.X[i].Deflection),
            Y = (float)Integral(blade.Y[i].Deflection),
            Z = -PerMode(j => Integral(s => blade.Shortening(i, j, s))),
            XX = Products(blade.X, blade.X[i]),
            XY = Products(blade.X, blade.Y[i]),
            YX = Products(blade.Y, blade.X[i]),
            YY = Products(blade.Y, blade.Y[i]),
            ZX = (float)Integral(s => Radius(s) * blade.X[i].Deflection(s)),
            ZY = (float)Integral(s => Radius(s) * blade.Y[i].Deflection(s)),
            ZZ = -PerMode(j => Integral(s => Radius(s) * blade.Shortening(i, j, s))),
            CoriolisX = Coriolis(blade.Y, (i + 1) % Count, i),
            CoriolisY = -Coriolis(blade.X, (i + 1) % Count, i),
            CoriolisZ = (Products(blade.Y, blade.X[i]) - Products(blade.X, blade.Y[i]))[(i + 1) % Count],
        })];
    }

    public float Mass { get; }

    /// <summary>∫ m r and ∫ m r² of the straight blade, with r from the apex.</summary>
    public float FirstMoment { get; }

    public float SecondMoment { get; }
    public ModeIntegrals[] Modes { get; }
}

/// <summary>The integrals of one mode i, with p′ = ∂p/∂qᵢ. Those that are vectors are dotted with q.</summary>
internal struct ModeIntegrals
{
    /// <summary>∫ m p′.</summary>
    public float X, Y;
    public Vector3 Z;

    /// <summary>∫ m p p′ᵀ, to first order in q: the first letter is p's component, the second is that of p′.</summary>
    public Vector3 XX, XY, YX, YY, ZZ;
    public float ZX, ZY;

    /// <summary>∫ m p′ × ∂p/∂qⱼ for the next mode j, in a ring.</summary>
    public Vector3 CoriolisX, CoriolisY;
    public float CoriolisZ;
}
