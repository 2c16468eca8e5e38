using System.Runtime.CompilerServices;

namespace LoadSim.Formats.MeasurementFiles.Tables;

/// <summary>
/// Finds the cells of a line. It stands in for a CSV library because logger files are not CSV: they have preambles, ragged rows and
/// columns aligned with spaces. A separator of ' ' means any run of blanks.
/// </summary>
internal sealed class CellSplitter(char separator)
{
    private (int Start, int Length)[] cells = new (int, int)[64];

    public int Count { get; private set; }

    public static string[] Split(string line, char separator)
    {
        var splitter = new CellSplitter(separator);
        splitter.Split(line);
        return [.. Enumerable.Range(0, splitter.Count).Select(i => splitter.Cell(line, i).ToString().Replace("\"\"", "\""))];
    }

    /// <summary>A cell without its quotes and padding; empty beyond the end of the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Cell(ReadOnlySpan<char> line, int index)
    {
        if (index >= Count)
        {
            return [];
        }

        var cell = line.Slice(cells[index].Start, cells[index].Length).Trim();
        return cell is ['"', .. var inner, '"'] ? inner.Trim() : cell;
    }

    /// <summary>The number of cells up to the last one that is not empty.</summary>
    public int Filled(ReadOnlySpan<char> line)
    {
        int count = Count;
        while (count > 0 && Cell(line, count - 1).IsEmpty)
        {
            count--;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(ReadOnlySpan<char> line)
    {
        Count = 0;
        bool aligned = separator == ' ';
        for (int start = 0; start <= line.Length;)
        {
            while (start < line.Length && (line[start] == ' ' || (aligned && line[start] is '\t' or '\u00a0')))
            {
                start++;
            }

            if (aligned && start == line.Length)
            {
                break;
            }

            int end = start < line.Length && line[start] == '"' ? AfterQuotes(line, start) : start;
            int length = aligned ? line[end..].IndexOfAny(' ', '\t', '\u00a0') : line[end..].IndexOf(separator);
            end = length < 0 ? line.Length : end + length;
            if (Count == cells.Length)
            {
                Array.Resize(ref cells, 2 * Count);
            }

            cells[Count++] = (start, end - start);
            start = end + 1;
        }
    }

    private static int AfterQuotes(ReadOnlySpan<char> line, int at)
    {
        while (at < line.Length && line[at] == '"' && line[(at + 1)..].IndexOf('"') is >= 0 and var length)
        {
            at += length + 2;
        }

        return at;
    }
}
