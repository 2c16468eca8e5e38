using LoadSim.Formats;
using LoadSim.Sites.Records;
using LoadSim.Studies.Sites;

namespace LoadSim.Tests.Sites;

/// <summary>A folder with a site file and its measurements.</summary>
internal sealed class TestSite : IDisposable
{
    public const string Land = "surface: {roughness: 0.03}\nhub_height: 80\n";

    public TempFolder Folder { get; } = new();

    public string Out => Folder["out"];

    public TestSite With(string name, string text)
    {
        Folder.Write(name, text);
        return this;
    }

    public SiteAnalysis Analyse(string yaml) => new(SiteFile.Read(Folder.Write("site.yaml", yaml)));

    /// <summary>Reads the files of a <c>data</c> mapping, given without its braces, with no filter and no method.</summary>
    public SiteAnalysis Read(string data, string more = "") => Analyse($"{Land}filters: none\ndata: {{{data}}}\n{more}");

    public Outcome Run(string yaml, params string[] options) => Loadsim.Run(["site", Folder.Write("site.yaml", yaml), "--out", Out, .. options]);

    public string[][] Table(string name) => [.. File.ReadLines(Path.Combine(Out, name)).Select(line => line.Split(','))];

    public static void Refuses(Action read, params string[] words)
    {
        string message = Assert.Throws<InputException>(read).Message;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }

    public void Dispose() => Folder.Dispose();
}

internal static class SiteAnalysisExtensions
{
    public static double[] Values(this SiteAnalysis analysis, Quantity quantity, double? height = null) =>
        analysis.Site.Record.Series.First(
            series => series.Sensor.Quantity == quantity && (height is null || series.Sensor.Height == height)).Values;

    public static string[] Times(this SiteAnalysis analysis) =>
        [.. Enumerable.Range(0, analysis.Site.Count)
            .Select(record => SiteTables.Iso(analysis.Site.Record.Stamp(record, analysis.Main.Estimator.Source)))];
}
