using System.Security.Cryptography;
using System.Text;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Turbines;

/// <summary>Writes any turbine as one turbine file, with the warnings of its reading as comments at the top.</summary>
internal static class TurbineImport
{
    /// <param name="nameOrPath">The turbine.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="force">Whether to replace a file that is not an unedited import.</param>
    /// <returns>The warnings.</returns>
    public static IReadOnlyList<string> Write(string nameOrPath, string path, bool force)
    {
        var source = TurbineSource.Load(nameOrPath);
        if (!force && File.Exists(path) && new FileInfo(path).Length > 0 && !IsUneditedImport(TextFile.Read(path)))
        {
            throw new InputException(
                path, "this file exists and holds more than an earlier import; choose another name, or give --force to replace it");
        }

        var warnings = WarningsOf(source);
        var turbine = source.Definition is { Controller: null, Law: null }
            ? source.Definition with { Controller = new ControllerChoice.Auto() }
            : source.Definition;

        // The comments travel with the file, so they name the source's files without their folder.
        var folder = Path.GetDirectoryName(Path.GetFullPath(turbine.File)) + Path.DirectorySeparatorChar;
        var notes = warnings.Select(warning => warning.Replace(turbine.File, Path.GetFileName(turbine.File)))
            .Select(warning => $"Note: {(folder.Length > 2 ? warning.Replace(folder, "") : warning)}");
        var body = TurbineWriter.ToText(turbine, path, notes);
        AtomicFile.WriteText(path, $"{Heading(body)}\n{body}");
        return warnings;
    }

    private static IReadOnlyList<string> WarningsOf(TurbineSource source)
    {
        try
        {
            var loaded = source.With(null);
            return loaded.EnvelopeWarning is null ? loaded.Warnings : [.. loaded.Warnings, loaded.EnvelopeWarning];
        }
        catch (InputException untuned)
        {
            // The written file is the place to mend the ratings.
            string?[] causes = [source.Definition.MissingController, source.Definition.EstimatedRatings];
            return [.. source.Warnings, .. causes.OfType<string>(),
                $"{untuned.Message}. Mend 'ratings' in the turbine file before you run it"];
        }
    }

    private static bool IsUneditedImport(string text) => text.Split('\n', 2) is [var heading, var body] && heading == Heading(body);

    private static string Heading(string body) =>
        $"# Written by 'loadsim turbine import' (checksum {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(body)))[..8]}).";
}
