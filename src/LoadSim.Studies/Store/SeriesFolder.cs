using System.Text;
using System.Text.RegularExpressions;
using LoadSim.Formats;

namespace LoadSim.Studies.Store;

/// <summary>
/// The time series of a result folder. Each file's description ends in a stamp of its case's key and its own path. The file itself
/// so tells whether it is current, and whether LoadSim put it there, whichever shard wrote it and whenever that was killed.
/// </summary>
internal sealed partial class SeriesFolder(string resultFolder)
{
    public const string Name = "series";

    // Holds the scales of all channels, and the description that follows them.
    private const int HeaderBytes = 4096;

    public static string Stamp(string series, CaseKey key) => $"[key {key} at {Place(series):x16}]";

    /// <summary>Stands for a series' path from the result folder.</summary>
    public static ulong Place(string series) => CaseKey.Of(series.ToUpperInvariant()).High;

    public string PathOf(string series) => Path.Combine(resultFolder, series);

    public bool Holds(string series, CaseKey key) => StampOf(PathOf(series)) == Stamp(series, key);

    /// <summary>Deletes the series that LoadSim wrote and no case wants any more, and leaves all other files.</summary>
    /// <param name="wanted">The key that belongs at each <see cref="Place"/>.</param>
    public void Sweep(IReadOnlyDictionary<ulong, CaseKey> wanted)
    {
        string root = Path.Combine(resultFolder, Name);
        if (!Directory.Exists(root))
        {
            return;
        }

        foreach (string set in Directory.GetDirectories(root))
        {
            bool swept = AtomicFile.DeleteDrafts(set);
            foreach (string file in Directory.EnumerateFiles(set, "*.outb"))
            {
                string series = $"{Name}/{Path.GetFileName(set)}/{Path.GetFileName(file)}";
                ulong place = Place(series);
                if (StampOf(file) is { } stamp && stamp.EndsWith($"{place:x16}]", StringComparison.Ordinal)
                    && !(wanted.TryGetValue(place, out var key) && stamp == Stamp(series, key)))
                {
                    File.Delete(file);
                    swept = true;
                }
            }

            if (swept)
            {
                ResultFolder.DeleteIfEmpty(set);
            }
        }

        ResultFolder.DeleteIfEmpty(root);
    }

    private static string? StampOf(string file)
    {
        if (!File.Exists(file))
        {
            return null;
        }

        using var handle = File.OpenHandle(file, share: FileShare.ReadWrite | FileShare.Delete);
        Span<byte> header = stackalloc byte[HeaderBytes];
        var found = StampPattern().Match(Encoding.Latin1.GetString(header[..RandomAccess.Read(handle, header, 0)]));
        return found.Success ? found.Value : null;
    }

    [GeneratedRegex(@"\[key [0-9a-f]{32} at [0-9a-f]{16}\]", RegexOptions.RightToLeft)]
    private static partial Regex StampPattern();
}
