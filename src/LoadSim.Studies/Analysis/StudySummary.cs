using LoadSim.Climate;
using LoadSim.Fatigue;
using LoadSim.Numerics;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

/// <summary>A study's figures under one climate. Making it writes nothing, and one tally serves any number of climates.</summary>
internal sealed class StudySummary
{
    private readonly OrderedDictionary<Variant, SpeedBins[]> speeds = [];
    private readonly List<string> climateWarnings = [];
    private SetExtremes[]? extremes;

    public StudySummary(StudyTally tally, SiteClimate climate)
    {
        (Tally, Climate) = (tally, climate);
        foreach (var variant in tally.Variants)
        {
            speeds[variant] = SpeedBins.Of(variant, climate.Stability, Study.Turbine.HubHeight);
        }

        Lifetimes = LifetimeFigures.Of(Lives.Of(speeds, climate, climateWarnings), Study);
    }

    public StudyTally Tally { get; }
    public SiteClimate Climate { get; }
    public StudyRecord Study => Tally.Study;

    /// <summary>The sets in their order, then the groups, then those with jets. Empty when the climate has no wind speeds.</summary>
    public IReadOnlyList<LifetimeFigures> Lifetimes { get; }

    /// <summary>For each set.</summary>
    public IReadOnlyList<SetExtremes> Extremes => extremes ??= [.. Tally.Sets.Select(set => new SetExtremes(set, Study, Climate.Wind))];

    /// <summary>Whether any case failed or has not run.</summary>
    public bool HasFailures => !Tally.Standing.IsComplete;

    /// <summary>All that makes a figure incomplete or doubtful, the gravest first.</summary>
    public IEnumerable<string> Warnings =>
    [
        .. CaseRemarks.Lines(Tally.Sets),
        .. climateWarnings,
        .. Extremes.Where(set => set.Warning is not null).Select(set => $"set {set.Set.Name}: {set.Warning}"),
    ];

    /// <summary>Under <paramref name="climate"/>, or the study's own.</summary>
    public static StudySummary Read(ResultStore store, SiteClimate? climate = null, CancellationToken cancellation = default) =>
        new(StudyTally.Read(store, cancellation: cancellation), climate ?? OwnClimate(store));

    public static SiteClimate OwnClimate(ResultStore store) =>
        store.Study.Climate is { } text ? ClimateFile.Parse(text, Path.Combine(store.Folder, ResultStore.FileName)) : new();

    public IReadOnlyList<SpeedBins> SpeedsOf(Variant variant) => speeds[variant];

    /// <summary>A mean damage rate as a 1 Hz equivalent range; a mean power as it is.</summary>
    public double ShortTerm(int quantity, double mean) =>
        quantity == RunBin.Power ? mean : EquivalentLoad.Range(mean, Study.Fatigue[quantity].Exponent, 1);

    /// <summary>The 1 Hz equivalent range or the mean power over some speeds, which count equally; null when their runs are all lost.</summary>
    public Figure? ShortTerm(int quantity, params IReadOnlyList<SpeedBins> over)
    {
        var filled = over.Select(speed => speed.Filling(1, quantity)).Where(slices => slices.Length > 0).ToArray();
        LoadBin[] bins =
        [
            .. from slice in filled.SelectMany(slices => slices)
               select new LoadBin(slice.Bin.WindSpeed, slice.Share / filled.Length, slice.Bin.Runs(quantity)),
        ];
        if (bins.Length == 0)
        {
            return null;
        }

        // A year's damage in as many cycles as it has seconds is the 1 Hz load.
        return Figure.Of(
            quantity == RunBin.Power ? Lifetime.Mean(bins) : Lifetime.Load(bins, Study.Fatigue[quantity].Exponent, 1, Units.Year).Miner);
    }
}
