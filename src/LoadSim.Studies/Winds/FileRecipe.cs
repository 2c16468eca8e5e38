using LoadSim.Formats.Wind;
using LoadSim.Turbulence;
using LoadSim.Turbulence.Synthesis;

namespace LoadSim.Studies.Winds;

/// <summary>A field read from files. It is known by their contents, so moving them reruns nothing and changing them does.</summary>
/// <param name="file">The opened file.</param>
/// <param name="hashes">Of the contents of its <see cref="FieldFile.Paths"/>.</param>
/// <param name="settings">Whatever else decides how it is read.</param>
internal sealed class FileRecipe(FieldFile file, IEnumerable<string> hashes, string settings = "")
    : FieldRecipe(file.Grid, $"file {string.Join(' ', hashes)}", settings)
{
    public override WindField Make(Synthesiser synthesiser, short[] storage) => file.Read(storage);
}
