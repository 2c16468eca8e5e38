using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Reports;

/// <summary>The part of a study that fits in charts, and the look that each of its sets keeps throughout a report.</summary>
internal sealed class Shown
{
    private const int MostSeries = 10, MostPoints = 100;

    private readonly List<string> names;

    public Shown(StudySummary summary)
    {
        Summary = summary;

        // Gusts and faults have their own section. Every set gets a place before any gets a second.
        var sets = summary.Tally.Sets.Where(set => set.Record.Role.IsFatigue).ToList() is { Count: > 0 } steady
            ? steady
            : summary.Tally.Sets;
        var candidates = sets.SelectMany(set => set.Variants.Index()).ToList();
        Variants =
            [.. candidates.OrderBy(pair => pair.Index).Take(MostSeries).OrderBy(pair => pair.Item.SetIndex).Select(pair => pair.Item)];
        Omission = candidates.Count > MostSeries
            ? $"The charts show {MostSeries} of {candidates.Count:N0} sets and variants; the CSV files hold them all."
            : null;
        var shared = summary.Lifetimes.Where(figures => figures.Life.Parts.Count > 1).Take(MostSeries).ToList();
        Lives = [.. summary.Lifetimes.Where(figures => figures.Life.Parts is [var only] && Variants.Contains(only.Variant)), .. shared];
        names = [.. Variants.Select(variant => variant.Name), .. shared.Select(figures => figures.Name)];
    }

    public static Axis SpeedAxis { get; } = new("Mean wind speed at the hub", "m/s");
    public static Axis ZetaAxis { get; } = new("Stability ζ, hub height over Obukhov length", "-");

    public StudySummary Summary { get; }
    public IReadOnlyList<Variant> Variants { get; }
    public IReadOnlyList<LifetimeFigures> Lives { get; }

    /// <summary>Says what the charts leave out; null when they show all.</summary>
    public string? Omission { get; }

    /// <summary>The fatigue channels.</summary>
    public IEnumerable<int> Quantities => Enumerable.Range(0, Summary.Study.Fatigue.Count);

    /// <summary>At most so many of some items, evenly spread and with both ends.</summary>
    public static T[] Spread<T>(IReadOnlyList<T> items, int most = MostPoints) => items.Count <= most
        ? [.. items]
        : [.. Enumerable.Range(0, most).Select(i => items[(int)Math.Round(i * (items.Count - 1.0) / (most - 1))])];

    /// <summary>A name in a legend, which carries the mark of a doubtful figure.</summary>
    public static string Legend(Variant variant) => Marked(variant.Name, variant.Standing);

    public static string Legend(LifetimeFigures figures) => Marked(figures.Name, figures.Life.Standing);

    public static string Marked(string name, Standing standing) => standing.Mark is { } mark ? $"{name} ({mark})" : name;

    public int Look(string name) => Math.Max(0, names.IndexOf(name));

    public string ChannelName(int quantity) => Summary.Tally.ChannelOf(quantity).Name;

    public Axis RangeAxis(int quantity, string title) =>
        new($"{title}, m = {Figures.Short(Summary.Study.Fatigue[quantity].Exponent)}", Summary.Tally.ChannelOf(quantity).Unit);

    /// <summary>The variant's speed that is nearest to rated, where a rotor is loaded most.</summary>
    public SpeedBins NearRated(Variant variant) =>
        Summary.SpeedsOf(variant).MinBy(speed => Math.Abs(speed.WindSpeed - Summary.Study.Turbine.Rated))!;

    /// <summary>The most frequent bin at that speed; of equals, the nearest to neutral air and no yaw error.</summary>
    public RunBin Typical(Variant variant) =>
        NearRated(variant).Slices.MinBy(slice => (-slice.Share, Math.Abs(slice.Bin.Zeta), Math.Abs(slice.Bin.YawError))).Bin;
}
