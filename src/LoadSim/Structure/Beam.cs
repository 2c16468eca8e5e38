using LoadSim.Turbines;
using MathNet.Numerics.LinearAlgebra;

namespace LoadSim.Structure;

/// <summary>What a beam carries at its free end: mass, and its first and second moments along the beam about that end.</summary>
internal readonly record struct EndMass(double Mass, double Moment = 0, double Inertia = 0);

/// <summary>A clamped Euler-Bernoulli beam that bends in one plane.</summary>
internal sealed class Beam(double length, Func<double, double> mass, Func<double, double> stiffness, EndMass end)
{
    /// <summary>Ritz terms. Ten give the first two frequencies of a uniform beam to better than 1e-4.</summary>
    private const int Terms = 10;

    private readonly double[] _mass = InCells(length, mass);
    private readonly double[] _stiffness = InCells(length, stiffness);

    /// <summary>The shapes of the first modes: the turbine's own polynomials where it has them, the beam's otherwise.</summary>
    public BeamShape[] Shapes(params BendingMode[] modes)
    {
        BeamShape[] computed = modes.Any(mode => mode.Shape is null) ? ComputeShapes(modes.Length) : [];
        return [.. modes.Select((mode, i) => mode.Shape is null ? computed[i] : Polynomial(mode.Shape))];
    }

    /// <summary>∫ m f ds from a span to the end, the end mass included.</summary>
    public double MassIntegral(Func<double, double> f, double from = 0) => BareIntegral(f, from) + (end.Mass * f(length));

    /// <summary>∫ m f ds from a span to the end.</summary>
    public double BareIntegral(Func<double, double> f, double from = 0)
    {
        double sum = 0, step = length / BeamShape.Cells;
        for (int cell = (int)(from / step); cell < BeamShape.Cells; cell++)
        {
            double start = Math.Max(cell * step, from), stop = (cell + 1) * step;
            sum += _mass[cell] * (stop - start) * f((start + stop) / 2);
        }

        return sum;
    }

    public double ModalMass(BeamShape a, BeamShape b) =>
        MassIntegral(s => a.Deflection(s) * b.Deflection(s))
        + (end.Moment * ((a.Deflection(length) * b.Slope(length)) + (a.Slope(length) * b.Deflection(length))))
        + (end.Inertia * a.Slope(length) * b.Slope(length));

    /// <summary>
    /// The stiffness and damping matrices of given shapes. A mode's damping ratio is for the bare beam: C = ζ K/(π f), with f its
    /// frequency without end mass, gravity or rotation.
    /// </summary>
    public (Matrix<double> Stiffness, Matrix<double> Damping) Restoring(BeamShape[] shapes, params BendingMode[] modes)
    {
        var k = Matrix<double>.Build.Dense(shapes.Length, shapes.Length, (i, j) =>
            Math.Sqrt(modes[i].StiffnessFactor * modes[j].StiffnessFactor) * ModalStiffness(shapes[i], shapes[j]));
        double[] bareFrequency = [.. shapes.Select((shape, j) => Math.Sqrt(k[j, j] / BareIntegral(s => Math.Pow(shape.Deflection(s), 2))))];
        return (k, k.MapIndexed((_, j, value) => 2 * modes[j].Damping * value / bareFrequency[j]));
    }

    private static double[] InCells(double length, Func<double, double> f) =>
        [.. Enumerable.Range(0, BeamShape.Cells).Select(cell => f(BeamShape.Middle(length, cell)))];

    private double ModalStiffness(BeamShape a, BeamShape b)
    {
        double sum = 0;
        for (int cell = 0; cell < BeamShape.Cells; cell++)
        {
            sum += _stiffness[cell] * a.Curvature[cell] * b.Curvature[cell];
        }

        return sum * length / BeamShape.Cells;
    }

    private BeamShape Polynomial(IReadOnlyList<double> coefficients) => new(length, cell =>
        coefficients.Select((c, k) => c * (k + 2) * (k + 1) * Math.Pow(BeamShape.Middle(1, cell), k)).Sum() / (length * length));

    /// <summary>Rayleigh-Ritz on the bending moment, which stays smooth where the stiffness jumps.</summary>
    private BeamShape[] ComputeShapes(int count)
    {
        BeamShape[] basis = [.. Enumerable.Range(0, Terms).Select(k => new BeamShape(length, cell =>
        {
            double x = BeamShape.Middle(1, cell);
            double chebyshev = Math.Cos(k * Math.Acos((2 * x) - 1));

            // Without an end mass the moment vanishes at the tip, where a blade has hardly any stiffness to divide by.
            return chebyshev * (end.Mass > 0 ? 1 : 1 - x) * _stiffness[0] / _stiffness[cell];
        }))];
        var modes = NormalModes.Of(
            Matrix<double>.Build.Dense(Terms, Terms, (i, j) => ModalMass(basis[i], basis[j])),
            Matrix<double>.Build.Dense(Terms, Terms, (i, j) => ModalStiffness(basis[i], basis[j])));
        return [.. modes.Take(count).Select(mode =>
        {
            double tip = BeamShape.Combine(basis, mode.Weights).Deflection(length);
            return BeamShape.Combine(basis, [.. mode.Weights.Select(weight => weight / tip)]);
        })];
    }
}
