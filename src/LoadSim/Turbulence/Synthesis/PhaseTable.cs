using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Numerics.Fourier;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Turbulence.Synthesis;

/// <summary>
/// The complex Fourier coefficients of every series (a component at a point, in the field's order), before the spectrum scales them.
/// Only the lowest frequencies are stored, as two 16-bit halves; above them the series are independent and phases are drawn afresh.
/// </summary>
internal sealed unsafe class PhaseTable
{
    /// <summary>Frequencies are treated alike in groups of this many, whatever the vector width, so that the width changes no bit.</summary>
    public const int Group = 16;

    /// <summary>Coefficients are stored up to this size. With a mean square of 1, a larger one has a chance of 1e-29.</summary>
    private const float Range = 8;

    private const float Resolution = Range / 32768;

    private readonly AlignedBuffer<WideInt> _buffer = new();
    private WideInt* _packed;
    private int _points;

    public RandomPhases Random { get; private set; }

    /// <summary>Frequency numbers below this are stored.</summary>
    public int Stored { get; private set; }

    private int Blocks => ((3 * _points * _points) + Wide.Count - 1) / Wide.Count;

    /// <param name="random">The phases of this speed and seed.</param>
    /// <param name="grid">Of as many rows as columns.</param>
    /// <param name="frequencies">How many to store, at least.</param>
    public void Begin(RandomPhases random, WindGrid grid, int frequencies)
    {
        (Random, _points, Stored) = (random, grid.Columns, (frequencies + Group - 1) / Group * Group);

        // Room for every frequency, so that a higher speed needs no new table. Pages that stay untouched cost nothing.
        _packed = _buffer.Reserve((long)Blocks * ((grid.Steps / 2) + Group));
    }

    /// <summary>The stored frequencies of the series from block × lanes on, one series in each lane.</summary>
    public WideInt* Block(int block) => _packed + ((long)block * Stored);

    public WideInt SourcesOf(int block) => Random.Source(WideInt.Indices + new WideInt(block * Wide.Count));

    /// <summary>Stores phases that no two series share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillIndependent()
    {
        for (int block = 0; block < Blocks; block++)
        {
            WideInt sources = SourcesOf(block);
            WideInt* packed = Block(block);
            for (int k = 0; k < Stored; k++)
            {
                packed[k] = Pack(RandomPhases.Draw(sources, Random.Frequency(new WideInt(k))), Wide.One);
            }
        }
    }

    /// <summary>Stores a plane of one component whose lanes are the frequencies from <paramref name="first"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Store(int component, int first, PlaneTransform plane, Wide factor)
    {
        uint series = (uint)component;
        for (int row = 0; row < _points; row++)
        {
            for (int column = 0; column < _points; column++, series += 3)
            {
                WideInt packed = Pack(plane[row, column], factor);
                int* source = (int*)&packed, target = (int*)(Block((int)(series / (uint)Wide.Count)) + first) + (series % (uint)Wide.Count);
                for (nint lane = 0; lane < Wide.Count; lane++)
                {
                    target[lane * Wide.Count] = source[lane];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideComplex Unpack(WideInt packed, Wide factor) =>
        new WideComplex(Vector.ConvertToSingle(packed << 16), Vector.ConvertToSingle(packed & new WideInt(-65536)))
            * (factor * (Resolution / 65536));

    /// <summary>The nearest 16-bit integer, in the low half of each lane; the high half is not defined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideInt Round16(Wide value) => Vector.AsVectorInt32(Clamp(value, -32767f, 32767f) + 12582912f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideInt Pack(WideComplex value, Wide factor)
    {
        value *= factor * (1 / Resolution);
        return (Round16(value.Re) & new WideInt(65535)) | (Round16(value.Im) << 16);
    }
}
