using System.Text;

namespace LoadSim.Formats.Text;

/// <summary>
/// The one place that decodes text input: UTF-8, UTF-16 and UTF-32 by their byte-order mark, UTF-16 without one,
/// Windows-1252 for bytes that are not UTF-8, and any line end.
/// </summary>
internal static class TextFile
{
    private const int BufferSize = 1 << 16;

    // DOS programs end a file with Ctrl-Z, and loggers pad one with zeros.
    private static readonly char[] Padding = ['\u001a', '\0'];

    /// <summary>The whole text, with \n for every line end.</summary>
    public static string Read(string path, long maxBytes = Limits.TextBytes) => Decode(InputFile.ReadBytes(path, maxBytes));

    /// <summary>The text of a file's bytes, with \n for every line end.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var (encoding, mark) = Detect(bytes);
        return encoding.GetString(bytes[mark..]).TrimEnd(Padding).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    /// <summary>A reader for a file of any size. Line ends stay as they are.</summary>
    public static StreamReader Open(string path)
    {
        Stream stream = InputFile.Open(path);
        if (!stream.CanSeek)
        {
            using Stream pipe = stream;
            stream = new MemoryStream(InputFile.ReadBytes(pipe, path, Limits.TextBytes));
        }

        Span<byte> start = stackalloc byte[512];
        var (encoding, mark) = Detect(start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)]);
        stream.Position = mark;
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, BufferSize);
    }

    /// <summary>The lines of a file of any size, one at a time.</summary>
    public static IEnumerable<string> ReadLines(string path)
    {
        using var lines = new LineReader(path);
        while (lines.Next(out var line))
        {
            yield return line.ToString();
        }
    }

    private static (Encoding Encoding, int MarkLength) Detect(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Windows1252Fallback.Utf8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        _ when IsUtf16(start, highByte: 1) => (Encoding.Unicode, 0),
        _ when IsUtf16(start, highByte: 0) => (Encoding.BigEndianUnicode, 0),
        _ => (Windows1252Fallback.Utf8, 0),
    };

    // Digits, spaces and Latin letters have a zero high byte in UTF-16; no 8-bit text has zeros between its characters.
    private static bool IsUtf16(ReadOnlySpan<byte> start, int highByte)
    {
        int pairs = Math.Min(start.Length, 512) / 2;
        int latin = 0;
        for (int i = 0; i < pairs; i++)
        {
            latin += start[(2 * i) + highByte] == 0 && start[(2 * i) + 1 - highByte] != 0 ? 1 : 0;
        }

        return latin > pairs / 8;
    }
}
