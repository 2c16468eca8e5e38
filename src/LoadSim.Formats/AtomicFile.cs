using System.Text;

namespace LoadSim.Formats;

/// <summary>Replaces a file whole or not at all: a reader, a crash or a full disk never leaves half of it.</summary>
internal static class AtomicFile
{
    /// <summary>Ends the name of a file that is still being written. Only a killed process leaves one behind.</summary>
    private const string DraftSuffix = ".loadsim-draft";

    private const int BufferSize = 1 << 16;
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Makes the file's folder if needed. If <paramref name="write"/> throws, the old file stays.</summary>
    /// <param name="path">The file to make or replace.</param>
    /// <param name="write">Writes the content.</param>
    /// <param name="durable">Whether to wait for the disk, so that a power cut cannot leave an empty file either.</param>
    public static void Write(string path, Action<Stream> write, bool durable = true)
    {
        string target = Target(path);
        string folder = Path.GetDirectoryName(target)!;
        Directory.CreateDirectory(folder);
        string draft = Path.Combine(folder, $".{Guid.NewGuid():N}{DraftSuffix}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read, BufferSize))
            {
                write(stream);
                if (stream.CanWrite)
                {
                    stream.Flush(flushToDisk: durable);
                }
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && error.Message.Contains(draft))
        {
            throw new IOException(error.Message.Replace(draft, path, StringComparison.Ordinal), error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>UTF-8 without a byte-order mark, with line feeds on every platform.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, Utf8, BufferSize, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void WriteText(string path, string text) => WriteText(path, writer => writer.Write(text));

    /// <summary>Deletes what killed processes left in a folder that nothing else is writing to. Tells whether there was any.</summary>
    public static bool DeleteDrafts(string folder)
    {
        string[] drafts = Directory.GetFiles(folder, $".*{DraftSuffix}");
        Array.ForEach(drafts, File.Delete);
        return drafts.Length > 0;
    }

    // A link keeps pointing at its file, which is the one replaced.
    private static string Target(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException(path, "this is a folder; give the name of a file");
        }

        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }
}
