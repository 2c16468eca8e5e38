namespace LoadSim.Structure;

/// <summary>A clamped beam's bent shape in one plane, from its curvature in equal cells.</summary>
internal sealed class BeamShape
{
    public const int Cells = 400;

    private readonly double[] _slope = new double[Cells + 1];
    private readonly double[] _deflection = new double[Cells + 1];

    public BeamShape(double length, Func<int, double> curvature)
    {
        Length = length;
        double step = length / Cells;
        for (int cell = 0; cell < Cells; cell++)
        {
            Curvature[cell] = curvature(cell);
            _slope[cell + 1] = _slope[cell] + (Curvature[cell] * step);
            _deflection[cell + 1] = _deflection[cell] + ((_slope[cell] + _slope[cell + 1]) * step / 2);
        }
    }

    public double Length { get; }
    public double[] Curvature { get; } = new double[Cells];

    public static double Middle(double length, int cell) => (cell + 0.5) * length / Cells;

    /// <summary>The sum of shapes, each times its weight.</summary>
    public static BeamShape Combine(IReadOnlyList<BeamShape> shapes, IReadOnlyList<double> weights) => new(shapes[0].Length, cell =>
    {
        double sum = 0;
        for (int i = 0; i < shapes.Count; i++)
        {
            sum += weights[i] * shapes[i].Curvature[cell];
        }

        return sum;
    });

    public double Deflection(double span) => Between(_deflection, span);
    public double Slope(double span) => Between(_slope, span);

    /// <summary>∫ slope × other slope up to each span: how far bending draws a point back towards the root.</summary>
    public Func<double, double> Shortening(BeamShape other)
    {
        double[] sums = new double[Cells + 1];
        for (int cell = 0; cell < Cells; cell++)
        {
            double middle = Middle(Length, cell);
            sums[cell + 1] = sums[cell] + (Slope(middle) * other.Slope(middle) * Length / Cells);
        }

        return span => Between(sums, span);
    }

    private double Between(double[] edges, double span)
    {
        double place = Math.Clamp(span / Length, 0, 1) * Cells;
        int cell = Math.Min((int)place, Cells - 1);
        return edges[cell] + ((place - cell) * (edges[cell + 1] - edges[cell]));
    }
}
