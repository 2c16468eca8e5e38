using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Numerics;

/// <summary>
/// Table look-ups for lanes, and the only code that knows the vector width. Each lane loads 16 bytes, and the loads are transposed
/// within 128-bit blocks: .NET has no 512-bit gather, and four gathers of single values would be slower.
/// </summary>
internal static unsafe class Gather
{
    /// <summary>The lanes of a block, as <see cref="Spread"/> names them.</summary>
    public const byte First = 0x00, Second = 0x55, Third = 0xAA, Fourth = 0xFF;

    /// <summary>In each lane, the four floats from its offset on. The caller keeps the offsets inside the table.</summary>
    [MethodImpl(Inline)]
    public static (Wide A, Wide B, Wide C, Wide D) Four(float* table, int* offsets) =>
        Transpose(Blocks(table, offsets), Blocks(table, offsets + 1), Blocks(table, offsets + 2), Blocks(table, offsets + 3));

    /// <summary>
    /// Reads two rows of four floats from each lane's offset on, and goes a share of the way from the first to the second.
    /// </summary>
    [MethodImpl(Inline)]
    public static (Wide A, Wide B, Wide C, Wide D) Between(float* table, int* offsets, Wide share)
    {
        Vector<short> shares = Vector.AsVectorInt16(share);
        return Transpose(
            Between(table, offsets, Spread(shares, First)), Between(table, offsets + 1, Spread(shares, Second)),
            Between(table, offsets + 2, Spread(shares, Third)), Between(table, offsets + 3, Spread(shares, Fourth)));
    }

    /// <summary>Block j of the result is 16 bytes from table j at offset 4j: the loads of every fourth lane.</summary>
    [MethodImpl(Inline)]
    public static Vector<short> Blocks(short** tables, int* offsets) => Vector.AsVectorInt16(
        Wide.Count == 16 ? Join(
            tables[0] + (uint)offsets[0], tables[4] + (uint)offsets[4], tables[8] + (uint)offsets[8], tables[12] + (uint)offsets[12])
        : Wide.Count == 8 ? Join(tables[0] + (uint)offsets[0], tables[4] + (uint)offsets[4])
        : Vector.Load((float*)(tables[0] + (uint)offsets[0])));

    /// <summary>Swaps rows and columns within each block of four lanes.</summary>
    [MethodImpl(Inline)]
    public static (Wide A, Wide B, Wide C, Wide D) Transpose(Wide row0, Wide row1, Wide row2, Wide row3)
    {
        Wide low02 = ZipLow(row0, row2), low13 = ZipLow(row1, row3), high02 = ZipHigh(row0, row2), high13 = ZipHigh(row1, row3);
        return (ZipLow(low02, low13), ZipHigh(low02, low13), ZipLow(high02, high13), ZipHigh(high02, high13));
    }

    /// <summary>Fills each block with one of its four lanes.</summary>
    [MethodImpl(Inline)]
    public static Vector<short> Spread(Vector<short> values, [ConstantExpected] byte lane) => Vector.AsVectorInt16(
        Wide.Count == 16 ? Avx512F.Shuffle(values.AsVector512().AsInt32(), lane).AsVector()
        : Wide.Count == 8 ? Avx2.Shuffle(values.AsVector256().AsInt32(), lane).AsVector()
        : new WideInt(Vector.AsVectorInt32(values)[lane & 3]));

    /// <summary>a b / 2¹⁵, rounded.</summary>
    [MethodImpl(Inline)]
    public static Vector<short> MultiplyFraction(Vector<short> a, Vector<short> b)
    {
        if (Wide.Count == 16 && Avx512BW.IsSupported)
        {
            return Avx512BW.MultiplyHighRoundScale(a.AsVector512(), b.AsVector512()).AsVector();
        }

        if (Wide.Count == 8 && Avx2.IsSupported)
        {
            return Avx2.MultiplyHighRoundScale(a.AsVector256(), b.AsVector256()).AsVector();
        }

        var half = new WideInt(1 << 14);
        return Vector.Narrow(
            ((Vector.WidenLower(a) * Vector.WidenLower(b)) + half) >> 15, ((Vector.WidenUpper(a) * Vector.WidenUpper(b)) + half) >> 15);
    }

    [MethodImpl(Inline)]
    private static Wide Blocks(float* table, int* offsets) =>
        Wide.Count == 16 ? Join(table + (uint)offsets[0], table + (uint)offsets[4], table + (uint)offsets[8], table + (uint)offsets[12])
        : Wide.Count == 8 ? Join(table + (uint)offsets[0], table + (uint)offsets[4])
        : Vector.Load(table + (uint)offsets[0]);

    /// <summary>The two rows of every fourth lane, blended before they are transposed.</summary>
    [MethodImpl(Inline)]
    private static Wide Between(float* table, int* offsets, Vector<short> shares)
    {
        if (Wide.Count != 16)
        {
            return Lerp(Blocks(table, offsets), Blocks(table + 4, offsets), Vector.AsVectorSingle(shares));
        }

        Vector512<float> low =
            Vector256.Load(table + (uint)offsets[0]).ToVector512Unsafe().WithUpper(Vector256.Load(table + (uint)offsets[4]));
        Vector512<float> high =
            Vector256.Load(table + (uint)offsets[8]).ToVector512Unsafe().WithUpper(Vector256.Load(table + (uint)offsets[12]));
        Wide first = Avx512F.Shuffle4x128(low, high, 0x88).AsVector(), second = Avx512F.Shuffle4x128(low, high, 0xDD).AsVector();
        return Lerp(first, second, Vector.AsVectorSingle(shares));
    }

    [MethodImpl(Inline)]
    private static Wide Join(void* a, void* b) =>
        Avx.InsertVector128(Vector128.Load((float*)a).ToVector256Unsafe(), Vector128.Load((float*)b), 1).AsVector();

    [MethodImpl(Inline)]
    private static Wide Join(void* a, void* b, void* c, void* d) => Avx512F.InsertVector128(
        Avx512F.InsertVector128(
            Avx512F.InsertVector128(Vector128.Load((float*)a).ToVector256Unsafe().ToVector512Unsafe(), Vector128.Load((float*)b), 1),
            Vector128.Load((float*)c), 2),
        Vector128.Load((float*)d), 3).AsVector();

    [MethodImpl(Inline)]
    private static Wide ZipLow(Wide a, Wide b) =>
        Wide.Count == 16 ? Avx512F.UnpackLow(a.AsVector512(), b.AsVector512()).AsVector()
        : Wide.Count == 8 ? Avx.UnpackLow(a.AsVector256(), b.AsVector256()).AsVector()
        : Vector128.Create(a[0], b[0], a[1], b[1]).AsVector();

    [MethodImpl(Inline)]
    private static Wide ZipHigh(Wide a, Wide b) =>
        Wide.Count == 16 ? Avx512F.UnpackHigh(a.AsVector512(), b.AsVector512()).AsVector()
        : Wide.Count == 8 ? Avx.UnpackHigh(a.AsVector256(), b.AsVector256()).AsVector()
        : Vector128.Create(a[2], b[2], a[3], b[3]).AsVector();

    /// <summary>
    /// Splits a place on a uniform grid into a cell from 0 to <paramref name="lastCell"/> and the share of the way across it.
    /// The cell is valid whatever the place, NaN included, so a lane that has diverged still reads inside its table.
    /// </summary>
    [MethodImpl(Inline)]
    public static (WideInt Cell, Wide Share) Locate(Wide place, Wide lastCell)
    {
        Wide cell = Min(Max(Vector.Floor(place), 0f), lastCell);
        return (Vector.ConvertToInt32Native(cell), Clamp(place - cell, 0f, 1f));
    }
}
