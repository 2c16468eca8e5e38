using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LoadSim.Numerics;

/// <summary>A fixed array that starts on a cache line. In an ordinary array every 512-bit load would straddle two.</summary>
internal sealed unsafe class LaneBuffer<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    /// <summary>Pinned, and held here so that <see cref="Start"/> stays valid.</summary>
    private readonly Line[] _storage;

    public LaneBuffer(int length)
    {
        _storage = GC.AllocateArray<Line>(checked((int)((long)length * sizeof(T) / CacheLine) + 2), pinned: true);
        Start = (T*)(((nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_storage)) + CacheLine - 1) & -CacheLine);
        Length = length;
    }

    public int Length { get; }
    public T* Start { get; }
    public Span<T> Span => new(Start, Length);

    public ref T this[int index] => ref Span[index];

    [StructLayout(LayoutKind.Sequential, Size = CacheLine)]
    private struct Line;
}
