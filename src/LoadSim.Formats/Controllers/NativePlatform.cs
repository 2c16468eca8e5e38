using System.Runtime.InteropServices;
using LoadSim.Formats.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace LoadSim.Formats.Controllers;

/// <summary>What a native library was built for, from its header. The system's loader gives no such plain answer.</summary>
/// <param name="System">Linux, Windows or macOS.</param>
/// <param name="Processor">Null where the header names several, or one that is not known here.</param>
internal sealed record NativePlatform(string System, Architecture? Processor)
{
    public static NativePlatform Current { get; } =
        new(OperatingSystem.IsWindows() ? "Windows" : OperatingSystem.IsMacOS() ? "macOS" : "Linux", RuntimeInformation.ProcessArchitecture);

    public bool RunsHere => System == Current.System && (Processor ?? Current.Processor) == Current.Processor;

    /// <summary>Null when the file is not ELF, PE or Mach-O.</summary>
    public static NativePlatform? Of(string path)
    {
        Span<byte> header = stackalloc byte[4096];
        using (var stream = InputFile.Open(path))
        {
            stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        }

        var peHeader = (int)Math.Min(ReadUInt32LittleEndian(header[0x3C..]), header.Length - 6);
        return header switch
        {
            [0x7F, (byte)'E', (byte)'L', (byte)'F', ..] => new("Linux", ProcessorOf(ReadUInt16LittleEndian(header[18..]))),
            [(byte)'M', (byte)'Z', ..] => new("Windows", ProcessorOf(ReadUInt16LittleEndian(header[(peHeader + 4)..]))),
            [0xCF or 0xCE, 0xFA, 0xED, 0xFE, ..] => new("macOS", ProcessorOf(ReadUInt32LittleEndian(header[4..]))),
            [0xCA, 0xFE, 0xBA, 0xBE, ..] => new("macOS", null),
            _ => null,
        };
    }

    public override string ToString() => Processor switch
    {
        null => System,
        Architecture.X86 => $"{System} on 32-bit x86",
        _ => $"{System} on {Processor.ToString()!.ToLowerInvariant()}",
    };

    // The machine codes of ELF, PE and Mach-O, in that order.
    private static Architecture? ProcessorOf(uint code) => code switch
    {
        3 or 0x14C or 7 => Architecture.X86,
        62 or 0x8664 or 0x01000007 => Architecture.X64,
        183 or 0xAA64 or 0x0100000C => Architecture.Arm64,
        40 or 0x1C4 or 12 => Architecture.Arm,
        _ => null,
    };
}
