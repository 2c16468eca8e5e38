using System.Runtime.CompilerServices;

namespace LoadSim.Numerics.Fourier;

/// <summary>
/// A square two-dimensional <see cref="WideFft"/> of which only a corner is wanted. It takes its input row by row, so the whole
/// square is never stored: <see cref="Begin"/>, then <see cref="Input"/> and <see cref="EndRow"/> for every row, then <see cref="Finish"/>.
/// </summary>
internal sealed unsafe class PlaneTransform
{
    private readonly AlignedBuffer<WideComplex> _buffer = new();
    private WideFft _fft = WideFft.OfLength(2);
    private WideComplex* _row, _columns;
    private int _kept, _pitch;

    public ref WideComplex this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _columns[(column * _pitch) + row];
    }

    public WideComplex* Column(int column) => _columns + (column * _pitch);

    /// <param name="size">The side of the square.</param>
    /// <param name="kept">The side of the corner.</param>
    public void Begin(int size, int kept)
    {
        _fft = WideFft.OfLength(size);
        _kept = kept;

        // An odd pitch keeps the columns out of each other's cache sets.
        _pitch = size | 1;
        _row = _buffer.Reserve((long)_pitch * (kept + 1));
        _columns = _row + _pitch;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref WideComplex Input(int column) => ref _row[_fft.Positions[column]];

    /// <param name="row">Any that has not been given yet.</param>
    /// <param name="empty">Whether it is all zeros, and so needs no input.</param>
    public void EndRow(int row, bool empty = false)
    {
        if (empty)
        {
            new Span<WideComplex>(_row, _kept).Clear();
        }
        else
        {
            _fft.Transform(_row);
        }

        RepeatRow(row);
    }

    /// <summary>Gives another row the input of the one just ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RepeatRow(int row)
    {
        WideComplex* target = _columns + _fft.Positions[row];
        for (int column = 0; column < _kept; column++, target += _pitch)
        {
            *target = _row[column];
        }
    }

    public void Finish()
    {
        for (int column = 0; column < _kept; column++)
        {
            _fft.Transform(Column(column));
        }
    }
}
