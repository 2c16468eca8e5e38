using LoadSim.Numerics;
using LoadSim.Turbines;
using MathNet.Numerics.LinearAlgebra;
using Vector3 = System.Numerics.Vector3;

namespace LoadSim.Structure;

/// <summary>
/// A blade's three modes (first flap, second flap, edge) in the pitched blade's axes: x flapwise, y towards the trailing edge.
/// Each bends about the sections' twisted principal axes, so it moves along both.
/// </summary>
internal sealed class BladeModes
{
    public const int Count = 3;
    public const int Edgewise = 2;

    private readonly Func<double, double>[,] _shortening = new Func<double, double>[Count, Count];

    public BladeModes(Turbine turbine, Freedoms locked)
    {
        Blade blade = turbine.Blade;
        (Length, HubRadius) = (blade.Length, turbine.Rotor.HubRadius);
        Func<double, double> Along(Func<BeamStation, double> value) =>
            span => Piecewise.Linear(blade.Structure, station => station.Span, value, span);
        Twist = Along(station => station.Twist);
        Beam = new Beam(Length, Along(station => station.Mass), Along(station => station.FlapStiffness), new EndMass(blade.TipMass));
        var edgeBeam =
            new Beam(Length, Along(station => station.Mass), Along(station => station.EdgeStiffness), new EndMass(blade.TipMass));

        BeamShape[] flap = Beam.Shapes(blade.Flap1, blade.Flap2), edge = edgeBeam.Shapes(blade.Edge);
        BeamShape[] x = [Twisted(flap[0], Math.Cos), Twisted(flap[1], Math.Cos), Twisted(edge[0], Math.Sin)];
        BeamShape[] y = [Twisted(flap[0], a => -Math.Sin(a)), Twisted(flap[1], a => -Math.Sin(a)), Twisted(edge[0], Math.Cos)];
        var (flapStiffness, flapDamping) = Beam.Restoring(flap, blade.Flap1, blade.Flap2);
        var (edgeStiffness, edgeDamping) = edgeBeam.Restoring(edge, blade.Edge);
        Modes = NormalModes.Uncouple(
            Matrix<double>.Build.Dense(Count, Count, (i, j) => Beam.ModalMass(x[i], x[j]) + Beam.ModalMass(y[i], y[j])),
            flapStiffness.DiagonalStack(edgeStiffness),
            flapDamping.DiagonalStack(edgeDamping),
            locked.HasFlag(Freedoms.Flap1), locked.HasFlag(Freedoms.Flap2), locked.HasFlag(Freedoms.Edge));

        X = [.. Modes.Select(mode => BeamShape.Combine(x, mode.Weights))];
        Y = [.. Modes.Select(mode => BeamShape.Combine(y, mode.Weights))];
        for (int i = 0; i < Count; i++)
        {
            for (int j = 0; j < Count; j++)
            {
                Func<double, double> byX = X[i].Shortening(X[j]), byY = Y[i].Shortening(Y[j]);
                _shortening[i, j] = span => byX(span) + byY(span);
            }
        }
    }

    public double Length { get; }
    public double HubRadius { get; }

    /// <summary>For integrals over the blade's mass.</summary>
    public Beam Beam { get; }

    public Func<double, double> Twist { get; }
    public NormalMode[] Modes { get; }
    public BeamShape[] X { get; }
    public BeamShape[] Y { get; }

    /// <summary>One value for each mode.</summary>
    public static Vector3 PerMode(Func<int, double> value) => new((float)value(0), (float)value(1), (float)value(2));

    /// <summary>S of a point that bending draws inwards by ½ qᵀ S q.</summary>
    public double Shortening(int i, int j, double span) => _shortening[i, j](span);

    private BeamShape Twisted(BeamShape shape, Func<double, double> share) =>
        new(Length, cell => shape.Curvature[cell] * share(Twist(BeamShape.Middle(Length, cell))));
}
