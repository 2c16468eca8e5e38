using System.Security.Cryptography;

namespace LoadSim.Formats.Text;

/// <summary>Finds and opens a user's files, text or binary. Every failure is an <see cref="InputException"/>.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException(path, "this is a folder, and a file is needed");
        }

        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, "the file does not exist");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, $"the file cannot be read: {e.Message}");
        }
    }

    public static byte[] ReadBytes(string path, long maxBytes)
    {
        using var stream = Open(path);
        return ReadBytes(stream, path, maxBytes);
    }

    /// <summary>Counts as it reads, because a pipe has no length.</summary>
    public static byte[] ReadBytes(Stream stream, string path, long maxBytes)
    {
        RefuseAbove(stream.CanSeek ? stream.Length : 0);
        using var bytes = new MemoryStream();
        var block = new byte[1 << 14];
        for (int read; (read = stream.Read(block)) > 0;)
        {
            RefuseAbove(bytes.Length + read);
            bytes.Write(block, 0, read);
        }

        return bytes.ToArray();

        void RefuseAbove(long length)
        {
            if (length > maxBytes)
            {
                throw new InputException(path, $"the file is larger than the limit of {maxBytes / (double)(1 << 20):0.##} MB");
            }
        }
    }

    /// <summary>The SHA-256 of a file's bytes, in hexadecimal.</summary>
    public static string Hash(string path)
    {
        using var stream = Open(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>
    /// The full path of a file that <paramref name="namingFile"/> names. As on Windows, a backslash separates folders,
    /// and letter case may differ where only one file matches. The file need not exist.
    /// </summary>
    public static string Resolve(string namingFile, string named)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(namingFile)) ?? "";
        string path = Path.GetFullPath(Path.Combine(folder, named.Replace('\\', '/').Replace('\0', '?')));
        return InAnyCase(path) ?? path;
    }

    private static string? InAnyCase(string path)
    {
        if (Path.Exists(path))
        {
            return path;
        }

        if (path.Length > 1024 || Path.GetDirectoryName(path) is not { } parent || InAnyCase(parent) is not { } folder
            || !Directory.Exists(folder))
        {
            return null;
        }

        string name = Path.GetFileName(path);
        var matches = Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions { AttributesToSkip = 0 })
            .Where(entry => Path.GetFileName(entry).Equals(name, StringComparison.OrdinalIgnoreCase))
            .ToList();
        return matches.Count == 1 ? matches[0] : matches.Find(entry => Path.GetFileName(entry) == name);
    }
}
