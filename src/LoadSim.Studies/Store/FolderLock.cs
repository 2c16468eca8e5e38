using LoadSim.Formats;

namespace LoadSim.Studies.Store;

/// <summary>
/// Keeps two processes from writing the same results. The operating system holds the lock, and drops it when its process ends in
/// any way, so the file that stays behind blocks nothing.
/// </summary>
internal static class FolderLock
{
    public const string FileName = ".loadsim-lock";

    // A process that was killed a moment ago may still be closing its files.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300);

    /// <summary>For a run or a merge.</summary>
    public static IDisposable Exclusive(string folder) => Take(Path.Combine(folder, FileName), exclusive: true, folder, "this folder");

    /// <summary>For a shard, which tolerates other shards and readers.</summary>
    public static IDisposable Shared(string folder) => Take(Path.Combine(folder, FileName), exclusive: false, folder, "this folder");

    /// <summary>Makes no file, so that a folder that cannot be written can still be read.</summary>
    public static IDisposable? ForReading(string folder) => HasLocked(folder) ? Shared(folder) : null;

    /// <summary>Whether a run has ever worked in the folder.</summary>
    public static bool HasLocked(string folder) => File.Exists(Path.Combine(folder, FileName));

    /// <summary>For one file of the folder, such as a shard's store.</summary>
    public static IDisposable OfFile(string file, string folder, string what) => Take(file + FileName, exclusive: true, folder, what);

    private static FileStream Take(string file, bool exclusive, string folder, string what)
    {
        long deadline = Environment.TickCount64 + (long)Patience.TotalMilliseconds;
        while (true)
        {
            try
            {
                return exclusive
                    ? new FileStream(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None)
                    : new FileStream(file, FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read);
            }
            catch (IOException error) when (IsHeld(error))
            {
                if (Environment.TickCount64 >= deadline)
                {
                    throw new InputException(folder, $"{what} is in use by another LoadSim run. Wait for it to end, or choose another folder");
                }

                Thread.Sleep(20);
            }
        }
    }

    // EWOULDBLOCK on Linux and macOS; a sharing violation on Windows.
    private static bool IsHeld(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
