using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace LoadSim.Studies.Store;

/// <summary>The first 128 bits of the SHA-256 of a text, such as the one that holds all that decides a case's result.</summary>
internal readonly record struct CaseKey(ulong High, ulong Low)
{
    private const int Length = 16;

    public static CaseKey Of(string text)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(Encoding.UTF8.GetBytes(text), hash);
        return FromBytes(hash);
    }

    public static CaseKey FromBytes(ReadOnlySpan<byte> bytes) => bytes.Length < Length
        ? throw new InvalidDataException("a key is cut short")
        : new(BinaryPrimitives.ReadUInt64BigEndian(bytes), BinaryPrimitives.ReadUInt64BigEndian(bytes[8..]));

    public byte[] ToBytes()
    {
        var bytes = new byte[Length];
        BinaryPrimitives.WriteUInt64BigEndian(bytes, High);
        BinaryPrimitives.WriteUInt64BigEndian(bytes.AsSpan(8), Low);
        return bytes;
    }

    public override string ToString() => $"{High:x16}{Low:x16}";
}
