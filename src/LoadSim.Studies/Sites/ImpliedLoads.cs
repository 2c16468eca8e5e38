using LoadSim.Studies.Analysis;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Sites;

/// <summary>The lifetime loads of a finished run under each method's climate. Only the weights of its cases change.</summary>
internal sealed record ImpliedLoads(
    IReadOnlyList<(string Name, string Unit)> Channels, IReadOnlyList<(string Method, LifetimeFigures Figures)> Rows,
    IReadOnlyList<string> Warnings)
{
    /// <summary>Whether cases of the run failed or are missing.</summary>
    public bool IsIncomplete { get; init; }

    public IReadOnlyList<string> Columns(string joint) =>
        ["set", "method", .. Channels.Select(channel => $"{channel.Name}{joint}[{channel.Unit}]"), $"energy{joint}[MWh/year]"];

    /// <summary>Each set's methods together, with each one's change from the first after <paramref name="joint"/>.</summary>
    public IEnumerable<IReadOnlyList<string>> Table(string joint) =>
        Rows.GroupBy(row => row.Figures.Name).SelectMany(set => set.Index(), (set, row) =>
    {
        static double?[] Values(LifetimeFigures figures) => [.. figures.Loads.Select(load => load?.Del.Value), figures.Energy?.Value];
        var cells = Values(row.Item.Figures).Zip(Values(set.First().Figures), (value, first) =>
            Figures.Number(value) + (row.Index == 0 || value is null ? "" : joint + Figures.Change(value / first - 1)));
        return (IReadOnlyList<string>)[set.Key + (row.Item.Figures.IsComplete ? "" : " (incomplete)"), row.Item.Method, .. cells];
    });

    public static ImpliedLoads Of(SiteAnalysis analysis, ResultStore store, CancellationToken cancellation)
    {
        var tally = StudyTally.Read(store, cancellation: cancellation);
        var (rows, warnings, own) = (new List<(string, LifetimeFigures)>(), new List<string?>(), StudySummary.OwnClimate(store));
        foreach (var method in analysis.Methods)
        {
            var climate = (method == analysis.Main ? analysis.Fit : analysis.ClimateOf(method)).Climate;
            if (climate is not { Wind: not null, Stability: not null })
            {
                warnings.Add($"{method.Name} has too few records for a climate, and so implies no loads");
                continue;
            }

            var summary = new StudySummary(tally, climate);
            rows.AddRange(summary.Lifetimes.Select(figures => (method.Name, figures)));
            warnings.AddRange([.. summary.Warnings, ClimateFile.HeightWarning(climate, store.Study.Turbine.HubHeight)]);
        }

        if (own.Surface != analysis.Fit.Climate.Surface || own.Turbulence != analysis.Fit.Climate.Turbulence)
        {
            warnings.Add("the run was simulated with another surface or other turbulence constants than this site's, and keeps them");
        }

        var channels = Enumerable.Range(0, tally.FatigueChannels.Count).Select(tally.ChannelOf).Select(channel => (channel.Name, channel.Unit));
        return new([.. channels], rows, [.. warnings.OfType<string>().Distinct().Select(warning => $"Lifetime loads: {warning.TrimEnd('.')}.")])
        {
            IsIncomplete = !tally.Standing.IsComplete,
        };
    }
}
