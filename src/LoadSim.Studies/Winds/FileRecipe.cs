using System.Security.Cryptography;
using LoadSim.Formats.Wind;
using LoadSim.Turbulence;

namespace LoadSim.Studies.Winds;

/// <summary>A field read from files. It is known by their contents, so moving them reruns nothing and changing them does.</summary>
/// <param name="file">The opened file.</param>
/// <param name="settings">Whatever else decides how it is read.</param>
internal sealed class FileRecipe(FieldFile file, string settings = "") : FieldRecipe(file.Grid, $"file {Digest(file.Paths)}", settings)
{
    public FieldFile File { get; } = file;

    public override WindField Make(FieldMaker maker, short[] storage) => File.Read(storage);

    public static string Digest(IEnumerable<string> paths) => string.Join(' ', paths.Select(path =>
    {
        using var stream = System.IO.File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }));
}
