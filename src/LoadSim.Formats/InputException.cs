namespace LoadSim.Formats;

/// <summary>A mistake in a user's input. The message names the file, the line and key where known, and the cause.</summary>
public sealed class InputException : Exception
{
    internal InputException(string file, string cause, int? line = null, string? key = null)
        : base($"{file}{(line is null ? "" : $":{line}")}: {(key is null ? "" : $"{key}: ")}{cause}")
    {
        File = file;
        Line = line;
        Key = key;
        Cause = cause;
    }

    /// <summary>The file or folder at fault.</summary>
    public string File { get; }

    /// <summary>The line, counted from 1, where there is one.</summary>
    public int? Line { get; }

    /// <summary>The key or column, where there is one.</summary>
    public string? Key { get; }

    /// <summary>What is wrong, and what is allowed.</summary>
    public string Cause { get; }
}
