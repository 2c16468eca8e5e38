namespace LoadSim.Formats.Text;

/// <summary>Streams the lines of a text file of any size without allocating. A line ends at LF, CR or CRLF.</summary>
internal sealed class LineReader(string path) : IDisposable
{
    private readonly StreamReader reader = TextFile.Open(path);
    private char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private bool afterCarriageReturn;

    /// <summary>The number of the line last returned, counted from 1.</summary>
    public int LineNumber { get; private set; }

    /// <summary>Gives the next line, which is valid until the next call; false at the end of the file.</summary>
    public bool Next(out ReadOnlySpan<char> line)
    {
        while (true)
        {
            if (afterCarriageReturn && start < end)
            {
                start += buffer[start] == '\n' ? 1 : 0;
                afterCarriageReturn = false;
            }

            int length = buffer.AsSpan(start..end).IndexOfAny('\r', '\n');
            if (length >= 0)
            {
                line = buffer.AsSpan(start, length);
                afterCarriageReturn = buffer[start + length] == '\r';
                start += length + 1;
                LineNumber++;
                return true;
            }

            if (!Fill())
            {
                line = buffer.AsSpan(start..end).TrimEnd("\u001a\0");
                start = end;
                LineNumber += line.IsEmpty ? 0 : 1;
                return !line.IsEmpty;
            }
        }
    }

    public void Dispose() => reader.Dispose();

    private bool Fill()
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end >= Limits.LineLength)
        {
            throw new InputException(path, $"the line is longer than the limit of {Limits.LineLength:N0} characters", LineNumber + 1);
        }

        if (end == buffer.Length)
        {
            Array.Resize(ref buffer, 2 * end);
        }

        int read = reader.Read(buffer.AsSpan(end));
        end += read;
        return read > 0;
    }
}
