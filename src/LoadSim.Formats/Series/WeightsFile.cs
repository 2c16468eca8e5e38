using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Series;

/// <summary>A table with the columns 'file' and 'weight': the share of the life that each time series stands for.</summary>
internal static class WeightsFile
{
    /// <summary>Room for shares that were rounded.</summary>
    private const double MostTotal = 1.001;

    /// <summary>The weight of each file, in order. Every file needs one row, and every row one file.</summary>
    public static double[] Read(string path, IReadOnlyList<string> files)
    {
        string[] lines = TextFile.Read(path).Split('\n');
        var (headerLine, separator, fileColumn, weightColumn, width) = FindHeader(path, lines);
        var numbers = new CellNumbers(path, separator);
        var byPath = Enumerable.Range(0, files.Count).ToLookup(i => Path.GetFullPath(files[i]));
        var byName = Enumerable.Range(0, files.Count).ToLookup(i => Path.GetFileName(files[i]), StringComparer.OrdinalIgnoreCase);
        var weights = new double?[files.Count];
        for (int number = headerLine + 1; number <= lines.Length; number++)
        {
            string[] cells = CellSplitter.Split(lines[number - 1], separator);
            if (cells.All(string.IsNullOrEmpty) || cells[0].StartsWith('#'))
            {
                continue;
            }

            string name = cells.ElementAtOrDefault(fileColumn) ?? "", text = cells.ElementAtOrDefault(weightColumn) ?? "";
            double weight = text.EndsWith('%') ? numbers.Read(text.AsSpan()[..^1].TrimEnd(), number) / 100 : numbers.Read(text, number);
            int[] matches = [.. byPath[InputFile.Resolve(path, name)] is var exact && exact.Any() ? exact : byName[name]];
            string? problem =
                cells.Skip(width).Any(cell => cell.Length > 0)
                    ? "the row has more values than there are columns; a decimal comma needs another separator"
                : weight is not (>= 0 and <= 1) ? $"{Wording.Quote(text)} is not a share of the life, from 0 to 1"
                : matches.Length == 0 ? $"{Wording.Quote(name)} is not among the files given, and leaving it out would understate the damage"
                : matches.Length > 1 ? $"{Wording.Quote(name)} fits several of the files; give its path from this file's folder"
                : weights[matches[0]] is not null ? $"{Wording.Quote(name)} has a row already"
                : null;
            weights[problem is null ? matches[0] : throw new InputException(path, problem, number)] = weight;
        }

        numbers.RequireOneReading();
        double[] shares = [.. weights.Select((weight, i) => weight ?? throw new InputException(path, $"there is no row for {files[i]}"))];
        return shares.Sum() is > 0 and <= MostTotal
            ? shares
            : throw new InputException(
                path, $"the weights add up to {shares.Sum():G4}; as shares of the life, their sum must be above 0 and at most 1");
    }

    private static (int Line, char Separator, int File, int Weight, int Width) FindHeader(string path, string[] lines)
    {
        for (int i = 0; i < lines.Length; i++)
        {
            foreach (char separator in SeriesHeader.Separators)
            {
                string[] names = [.. CellSplitter.Split(lines[i], separator).Select(name => name.ToUpperInvariant())];
                if (names.Contains("FILE") && names.Contains("WEIGHT"))
                {
                    int width = Array.FindLastIndex(names, name => name.Length > 0) + 1;
                    return (i + 1, separator, Array.IndexOf(names, "FILE"), Array.IndexOf(names, "WEIGHT"), width);
                }
            }
        }

        throw new InputException(path, "a table of weights needs a line with the column names 'file' and 'weight'");
    }
}
