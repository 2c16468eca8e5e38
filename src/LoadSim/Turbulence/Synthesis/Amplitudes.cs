using LoadSim.Numerics;

namespace LoadSim.Turbulence.Synthesis;

/// <summary>The amplitude at each frequency number, for each component of each row of the grid or of all rows alike.</summary>
internal sealed unsafe class Amplitudes
{
    private readonly AlignedBuffer<float> _buffer = new();
    private float* _values;
    private int _rows, _frequencies;

    public Span<float> this[int row, int component] => new(Of(row, component), _frequencies);

    /// <summary>Starts with every amplitude zero.</summary>
    /// <param name="rows">1 where all rows are alike.</param>
    /// <param name="frequencies">How many, the mean included.</param>
    public void Begin(int rows, int frequencies)
    {
        (_rows, _frequencies) = (rows, frequencies);
        _values = _buffer.Reserve(3L * rows * frequencies);
        new Span<float>(_values, 3 * rows * frequencies).Clear();
    }

    public float* Of(int row, int component) => _values + ((long)((3 * Math.Min(row, _rows - 1)) + component) * _frequencies);

    /// <summary>The standard deviation that coefficients of mean square 1 give, in the row where it is largest.</summary>
    public double LargestSigma(int component)
    {
        double largest = 0;
        for (int row = 0; row < _rows; row++)
        {
            double variance = 0;
            foreach (float amplitude in this[row, component])
            {
                variance += 0.5 * amplitude * amplitude;
            }

            largest = Math.Max(largest, variance);
        }

        return Math.Sqrt(largest);
    }
}
