using LoadSim.Formats;
using LoadSim.Studies.Sites;

namespace LoadSim.Studies;

/// <summary>From a site's measurements to its stability climate.</summary>
public static class SiteStudy
{
    /// <summary>Does what <c>loadsim site</c> does: writes the site's tables, climate file and report.</summary>
    /// <param name="siteFile">The site file.</param>
    /// <param name="folder">The folder to write to, which is made if needed.</param>
    /// <param name="resultFolder">A finished run, whose lifetime loads are then worked out under each method's climate.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InputException">The site file or a measurement file is wrong, or the folder holds files that would be lost.</exception>
    /// <exception cref="IOException">The folder cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static Task<SiteResults> RunAsync(
        string siteFile, string folder, string? resultFolder = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(siteFile);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        string full = Path.GetFullPath(folder);
        return Task.Run(
            () => new SiteResults(full, SiteWriter.Write(siteFile, full, resultFolder, cancellationToken).Warnings), cancellationToken);
    }
}

/// <summary>What <see cref="SiteStudy"/> wrote.</summary>
public sealed class SiteResults
{
    internal SiteResults(string folder, IReadOnlyList<string> warnings) => (Folder, Warnings) = (folder, warnings);

    /// <summary>The full path of the folder with the tables and the report.</summary>
    public string Folder { get; }

    /// <summary>The full path of the climate file, for a study's <c>climate</c>.</summary>
    public string ClimateFile => Path.Combine(Folder, SiteWriter.ClimateName);

    /// <summary>What was assumed or passed over, and what makes the climate doubtful.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
