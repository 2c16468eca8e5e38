using LoadSim.Formats;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Reads a case file.</summary>
internal static class CaseFile
{
    public static Study Read(string path) => Parse(Formats.Text.TextFile.Read(path, Limits.YamlBytes), path);

    /// <summary>Reads text as if it stood in the file <paramref name="path"/>, which need not exist.</summary>
    public static Study Parse(string text, string path) => throw new InputException(path, "case files cannot be read yet");
}
