using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Numerics.Fourier;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Turbulence.Synthesis;

/// <summary>
/// Correlates random phases so that points r apart have the coherence exp(−rate × r), one frequency in each lane.
/// The grid, of as many rows as columns, is a corner of a larger periodic one, whose covariance a Fourier transform diagonalises.
/// </summary>
/// <remarks>
/// Wrapping the exponential itself gives negative eigenvalues at low frequencies. So beyond the grid's diagonal, where no two points
/// lie, a parabola takes it to a constant, and that constant becomes one phase shared by all points. This is the cut-off embedding of
/// Gneiting et al. (2006), with the constant added to keep the periodic grid under four widths.
/// </remarks>
internal sealed unsafe class CirculantEmbedding
{
    /// <summary>A coherence below this is neglected, between neighbours and round the periodic grid.</summary>
    public const double Tolerance = 1e-3;

    private readonly AlignedBuffer<Wide> _kernel = new();
    private readonly PlaneTransform _eigenvalues = new(), _field = new();
    private int _points, _size;

    /// <summary>Whether even neighbours are independent at this rate, in 1/m.</summary>
    public static bool IsIndependent(WindGrid grid, double rate) => Range(rate) <= Math.Min(grid.ColumnSpacing, grid.RowSpacing);

    /// <summary>The points along a side of the periodic grid that serves this rate and every higher one.</summary>
    public static int SizeFor(WindGrid grid, double rate)
    {
        double diagonal = Diagonal(grid), reach = Math.Min(diagonal + Math.Min(diagonal, 2 / rate), Range(rate));
        return WideFft.FastLength(grid.Columns - 1 + (int)Math.Ceiling(reach / Math.Min(grid.ColumnSpacing, grid.RowSpacing)));
    }

    /// <summary>Finds the weight of each mode for these rates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factorise(WindGrid grid, int size, Wide rate)
    {
        (_points, _size) = (grid.Columns, size);
        Wide* kernel = _kernel.Reserve((size + 1) * (size + 1));
        Wide constant = FillKernel(kernel, grid, rate);
        _eigenvalues.Begin(size, (size / 2) + 1);
        for (int row = 0; row <= size / 2; row++)
        {
            // Each point also feels the images of the origin in the other three corners.
            Wide* near = kernel + (row * (size + 1)), far = kernel + ((size - row) * (size + 1));
            for (int column = 0; column < size; column++)
            {
                _eigenvalues.Input(column) = new WideComplex(near[column] + near[size - column] + (far[column] + far[size - column]), Wide.Zero);
            }

            _eigenvalues.EndRow(row);
            _eigenvalues.RepeatRow((size - row) % size);
        }

        _eigenvalues.Finish();
        TakeRoots(constant);
    }

    /// <summary>The root of the share of the variance that a mode carries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide Weight(int row, int column) => _eigenvalues[Math.Min(row, _size - row), Math.Min(column, _size - column)].Re;

    /// <summary>Coefficients of mean square 1 for one component, valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PlaneTransform Draw(RandomPhases random, int component, WideInt frequencyNumbers)
    {
        WideInt frequencies = random.Frequency(frequencyNumbers);
        _field.Begin(_size, _points);
        for (int row = 0; row < _size; row++)
        {
            for (int column = 0; column < _size; column++)
            {
                // Negative sources, so that no mode draws the phase of a point.
                WideInt source = random.Source(~((3 * ((row * _size) + column)) + component));
                _field.Input(column) = RandomPhases.Draw(source, frequencies) * Weight(row, column);
            }

            _field.EndRow(row);
        }

        _field.Finish();
        return _field;
    }

    /// <summary>The distance at which the coherence has fallen to the tolerance.</summary>
    private static double Range(double rate) => -Math.Log(Tolerance) / rate;

    private static double Diagonal(WindGrid grid) => double.Hypot(grid.Width, grid.Top - grid.Bottom);

    /// <summary>1 − e⁻ˣ, without the cancellation that would swamp the eigenvalues of a very coherent field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Lost(Wide x) =>
        Select(Below(x, 0.25f), x * Fma(Fma(Fma(Fma(x, 1f / 120, -1f / 24), x, 1f / 6), x, -0.5f), x, 1f), 1f - Exp(-x));

    /// <summary>Writes the coherence less the constant at every offset up to the periodic grid's side, and returns the constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Wide FillKernel(Wide* kernel, WindGrid grid, Wide rate)
    {
        float diagonal = (float)Diagonal(grid), across = (float)grid.ColumnSpacing, up = (float)grid.RowSpacing;
        Wide lostAtDiagonal = Lost(rate * diagonal), atDiagonal = 1f - lostAtDiagonal;
        Wide tail = Min(2f / rate, diagonal);
        Wide tailHeight = rate * atDiagonal * tail * 0.5f, perTail = 1f / tail;
        for (int row = 0; row <= _size; row++)
        {
            for (int column = 0; column <= _size; column++)
            {
                if (column < row && across == up)
                {
                    kernel[(row * (_size + 1)) + column] = kernel[(column * (_size + 1)) + row];
                    continue;
                }

                float y = column * across, z = row * up, distance = MathF.Sqrt((y * y) + (z * z));
                Wide left = Max(Fma(perTail, diagonal - distance, 1f), 0f);
                kernel[(row * (_size + 1)) + column] =
                    distance <= diagonal ? lostAtDiagonal - Lost(rate * distance) + tailHeight : tailHeight * left * left;
            }
        }

        return atDiagonal - tailHeight;
    }

    /// <summary>Turns eigenvalues into weights. Only rounding may have made one negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeRoots(Wide constant)
    {
        Wide dropped = Wide.Zero;
        float perMode = 1f / (_size * _size);
        for (int column = 0; column <= _size / 2; column++)
        {
            for (int row = 0; row <= _size / 2; row++)
            {
                Wide share = Fma(_eigenvalues[row, column].Re, perMode, row + column == 0 ? constant : Wide.Zero);
                dropped -= Min(share, 0f);
                _eigenvalues[row, column] = new WideComplex(Sqrt(Max(share, 0f)), Wide.Zero);
            }
        }

        // Each weight stands for up to four modes.
        if (!Vector.LessThanAll(dropped, new Wide((float)Tolerance / 4)))
        {
            throw new ModelRangeException("coherence", $"cannot be met on {_points} × {_points} points; raise its decay or use fewer points");
        }
    }
}
