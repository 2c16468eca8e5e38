using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>Finds the files of a source, opens them, and settles what only all of them together can show.</summary>
internal static class DataFiles
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>
    /// The files that a full path names, in order of name. * and ? stand for any text and any character, and ** for any folders.
    /// </summary>
    public static IEnumerable<string> Matching(string pattern) =>
        File.Exists(pattern) ? [pattern] : Entries(pattern).Where(File.Exists).Take(Limits.MeasurementFiles + 1).Order(StringComparer.Ordinal);

    /// <summary>The files that hold a column in use, with the order of their dates settled.</summary>
    public static IReadOnlyList<MeasurementFile> Open(DataSource source, ReadingNotes notes, CancellationToken cancellation)
    {
        var description = source.Description is null ? null : Task43File.Read(source.Description);
        var files = new List<MeasurementFile>();
        foreach (string path in source.Files)
        {
            cancellation.ThrowIfCancellationRequested();
            files.Add(MeasurementFile.Open(path, source, description));
        }

        if (source.Columns.FirstOrDefault(column => files.All(file => file.Layout.Find(column.Name).Length == 0)) is { } absent)
        {
            string[] names = [.. files.SelectMany(file => file.Layout.Names).Where(name => name.Length > 0).Distinct()];
            throw new InputException(
                source.ListedIn,
                $"{(files.Count == 1 ? Path.GetFileName(files[0].Path) + " has no" : "no file has a")} column {Wording.Quote(absent.Name)}. "
                    + $"{Wording.Suggestion(absent.Name, names)}The columns are "
                    + $"{string.Join(", ", names.Take(12).Select(Wording.Quote))}{(names.Length > 12 ? " and more" : "")}",
                absent.Line,
                "columns");
        }

        if (files.All(file => file.Columns.Count == 0))
        {
            throw new InputException(
                files[0].Path, "no column is known as a measurement. List them under 'columns'; 'loadsim init site FILE' drafts the list",
                files[0].Layout.HeaderLine);
        }

        foreach (var file in files.Where(file => file.Columns.Count == 0))
        {
            notes.Add("unused", file.Path, "none of its columns is in use, so it is left out.");
        }

        return [.. SettleDates([.. files.Where(file => file.Columns.Count > 0)], notes)];
    }

    /// <summary>What the rows of a file show about the order of its dates; null when that is known or not needed.</summary>
    public static DateOrders? Orders(MeasurementFile file) =>
        file is { Clock.Order: null, Time.Spelling: TimeSpelling.Text } ? DateOrders.Of(file.Path, file.Layout, file.Time) : null;

    // A day's file cannot show its order, but another file of the same logger may.
    private static IEnumerable<MeasurementFile> SettleDates(MeasurementFile[] files, ReadingNotes notes)
    {
        static string Logger(MeasurementFile file) => string.Join('\n', file.Layout.Names.Select(TableLayout.Key));
        var evidence = files.Select(file => (File: file, Orders: Orders(file))).ToArray();
        var shown = evidence.Where(e => e.Orders?.Possible.Length == 1).GroupBy(e => Logger(e.File), e => e.Orders!.Possible[0])
            .ToDictionary(logger => logger.Key, logger => logger.Distinct().ToArray());
        foreach (var (file, orders) in evidence)
        {
            if (orders is null)
            {
                yield return file;
                continue;
            }

            var order = orders.Possible is [var own] ? own
                : shown.GetValueOrDefault(Logger(file)) is [var shared] && orders.Possible.Contains(shared) ? shared
                : file.UsualOrder is { } usual && orders.Possible.Contains(usual) ? usual
                : throw orders.Ambiguous(file.Path);
            if (orders.ByMidnight && order != file.UsualOrder)
            {
                notes.Add("date order", file.Path, $"dates such as {Wording.Quote(orders.Example.Text)} are ambiguous alone. They are read "
                    + $"{DateOrders.Name(order)}, the only order in which the rows run on through midnight; 'date_order' states it.");
            }

            yield return file with { Clock = file.Clock with { Order = order } };
        }
    }

    private static IEnumerable<string> Entries(string pattern)
    {
        if (Path.Exists(pattern))
        {
            return [pattern];
        }

        if (pattern.Length > 4096 || Path.GetDirectoryName(pattern) is not { } parent)
        {
            return [];
        }

        string name = Path.GetFileName(pattern);
        var below = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 8,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
        };
        return Entries(parent).Where(Directory.Exists).SelectMany(folder => name == "**"
            ? Directory.EnumerateDirectories(folder, "*", below).Prepend(folder)
            : Directory.EnumerateFileSystemEntries(folder, name, AnyCase));
    }
}
