using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LoadSim.Numerics;

/// <summary>Work space that starts on a cache line, so that no vector straddles two. It grows and is never cleared.</summary>
internal sealed unsafe class AlignedBuffer<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private long[] _storage = [];

    /// <summary>Room for <paramref name="count"/> values, valid until a larger count is asked for, while this buffer is reachable.</summary>
    public T* Reserve(long count)
    {
        long length = ((count * sizeof(T)) + (2 * CacheLine)) / sizeof(long);
        if (_storage.Length < length)
        {
            _storage = GC.AllocateUninitializedArray<long>(checked((int)length), pinned: true);
        }

        nint start = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_storage));
        return (T*)((start + CacheLine - 1) & -CacheLine);
    }
}
