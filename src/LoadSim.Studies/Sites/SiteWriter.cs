using LoadSim.Climate;
using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Sites.Report;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Sites;

/// <summary>What <c>loadsim site</c> found and wrote.</summary>
internal sealed record SiteOutcome(SiteAnalysis Analysis, SiteClimate Climate, ImpliedLoads? Loads, IReadOnlyList<string> Warnings);

/// <summary>From a site file to its folder of tables, climate and report.</summary>
internal static class SiteWriter
{
    public const string RecordsName = "records.csv";
    public const string ClimateName = "climate.yaml";

    private const string JetsName = "jets.csv", FluxesName = "fluxes.csv", LoadsName = "loads.csv";

    /// <summary>Nothing is written until all is read. <paramref name="runFolder"/> is a finished run to weigh by each method's climate.</summary>
    public static SiteOutcome Write(string siteFile, string folder, string? runFolder, CancellationToken cancellation)
    {
        var file = SiteFile.Read(siteFile);
        Check(folder);
        using var store = runFolder is null ? null : ResultStore.Open(runFolder);
        var analysis = new SiteAnalysis(WithoutOwnTables(file, folder), cancellation);
        var loads = store is null ? null : ImpliedLoads.Of(analysis, store, cancellation);
        var climate = analysis.Fit.Climate with { Source = SiteRemarks.Source(analysis) };
        var outcome = new SiteOutcome(analysis, climate, loads, [.. SiteRemarks.Warnings(analysis), .. loads?.Warnings ?? []]);
        var report = Task.Run(() => SiteReport.Of(outcome), cancellation);

        string In(string name) => Path.Combine(folder, name);
        Directory.CreateDirectory(folder);
        SiteTables.Records(In(RecordsName), analysis, cancellation);
        SiteTables.Jets(In(JetsName), analysis);
        ClimateFile.Write(In(ClimateName), climate);
        WriteOrDelete(In(FluxesName), analysis.Data.Fluxes.Count == 0 ? null : path => SiteTables.Fluxes(path, analysis), "time,height,samples,");
        WriteOrDelete(In(LoadsName), loads is null ? null : path => SiteTables.Loads(path, loads), "method,set,channel,");
        report.GetAwaiter().GetResult().Save(In(ResultWriter.ReportName));
        return outcome;
    }

    /// <summary>Refuses a folder in which this would write over files that it did not make.</summary>
    private static void Check(string folder)
    {
        string[] names = [RecordsName, JetsName, FluxesName, LoadsName, ClimateName, ResultWriter.ReportName];
        string? cause = File.Exists(folder) ? "this is a file; give a folder for the site's tables"
            : File.Exists(Path.Combine(folder, ResultStore.FileName))
                ? "it holds a run's results, whose report would be lost. Choose another folder"
            : IsSiteFolder(folder) || names.FirstOrDefault(name => Path.Exists(Path.Combine(folder, name))) is not { } foreign ? null
            : $"it holds a {foreign} that 'loadsim site' did not write, which is left as it is. Choose another folder";
        if (cause is not null)
        {
            throw new InputException(folder, cause);
        }
    }

    private static bool IsSiteFolder(string folder) => Begins(Path.Combine(folder, RecordsName), string.Join(',', SiteTables.RecordColumns));

    private static bool Begins(string path, string header) =>
        File.Exists(path) && TextFile.ReadLines(path).FirstOrDefault("").StartsWith(header, StringComparison.Ordinal);

    // A table that no longer applies would pass for a current one.
    private static void WriteOrDelete(string path, Action<string>? write, string header)
    {
        if (write is not null)
        {
            write(path);
        }
        else if (Begins(path, header))
        {
            File.Delete(path);
        }
    }

    // A pattern such as *.csv also matches the tables of the time before, when they are written beside the measurements.
    private static SiteFile WithoutOwnTables(SiteFile file, string folder)
    {
        string[] own = IsSiteFolder(folder)
            ? [.. new[] { RecordsName, JetsName, FluxesName, LoadsName }.Select(name => Path.GetFullPath(Path.Combine(folder, name)))]
            : [];
        return file with
        {
            Sources = [.. file.Sources.Select(source => source.Files.Except(own).ToArray() is [_, ..] others
                ? source with { Files = others }
                : throw new InputException(source.Files[0], "this is a table that the command writes; give another folder for the output"))],
        };
    }
}
