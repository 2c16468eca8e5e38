using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Reports;

/// <summary>One figure of two runs.</summary>
/// <param name="Set">With the mark of a doubtful figure.</param>
/// <param name="Name">What the figure is.</param>
/// <param name="Unit">Of both values.</param>
/// <param name="A">The first run's.</param>
/// <param name="B">The second run's.</param>
internal sealed record FigurePair(string Set, string Name, string Unit, Figure A, Figure B)
{
    /// <summary>Two standard errors of the difference, had the runs drawn other seeds than each other; null when either is unknown.</summary>
    public double? Scatter => A.Error is { } a && B.Error is { } b ? 2 * double.Hypot(a, b) : null;

    public bool IsSame => A.Value == B.Value;
    public bool Exceeds => Math.Abs(B.Value - A.Value) > Scatter;

    public string Judgement => IsSame ? "same" : Scatter switch
    {
        null => "too few seeds to tell",
        0 => "differs (no scatter)",
        _ => Exceeds ? "exceeds the scatter" : "within the scatter",
    };
}

/// <summary>Two finished runs side by side. Sets are paired by name.</summary>
internal sealed class Comparison
{
    private readonly StudySummary a, b;
    private readonly List<string> notes = [];

    /// <summary>The places in each run of the channels that both count with the same exponent.</summary>
    private readonly (int A, int B)[] channels;

    public Comparison(StudySummary a, StudySummary b)
    {
        (this.a, this.b) = (a, b);
        channels =
        [
            .. from one in a.Study.Fatigue.Index()
               join other in b.Study.Fatigue.Index() on one.Item equals other.Item
               select (one.Index, other.Index),
        ];
        static string Describe(FatigueRecord fatigue) => $"{fatigue.Channel} with m = {Figures.Short(fatigue.Exponent)}";
        Unpaired(a.Study.Fatigue.Select(Describe), b.Study.Fatigue.Select(Describe));

        var variants = Pair([.. a.Tally.Variants], [.. b.Tally.Variants], variant => variant.Name);
        Unpaired(
            a.Tally.Variants.Except(variants.Select(pair => pair.A)).Select(v => v.Name),
            b.Tally.Variants.Except(variants.Select(pair => pair.B)).Select(v => v.Name));
        var lives = Pair(a.Lifetimes, b.Lifetimes, life => life.Name);
        var lifelong = lives.SelectMany(pair => pair.A.Life.Parts).Select(part => part.Variant).ToHashSet();
        Pairs =
        [
            .. lives.SelectMany(pair => OfLives(pair.A, pair.B)),
            .. variants.Where(pair => !lifelong.Contains(pair.A) && (pair.A.Role.Extremes is null || pair.B.Role.Extremes is null))
                .SelectMany(pair => OfVariants(pair.A, pair.B)),
            .. Pair(DesignOverview.Sets(a), DesignOverview.Sets(b), set => set.Set.Name).SelectMany(pair => OfExtremes(pair.A, pair.B)),
        ];
        if (lives.Count > 0 && (a.Study.LifetimeYears, a.Study.EquivalentCycles) != (b.Study.LifetimeYears, b.Study.EquivalentCycles))
        {
            notes.Add("B has another lifetime or count of equivalent cycles; its loads are converted to A's.");
        }

        if (lives.Count > 0 && CaseFiles.ClimateFile.ToText(a.Climate) != CaseFiles.ClimateFile.ToText(b.Climate))
        {
            notes.Add("The runs have different climates, and each is weighted by its own.");
        }
    }

    public IReadOnlyList<FigurePair> Pairs { get; }

    /// <summary>What could not be compared, or not like with like.</summary>
    public IReadOnlyList<string> Notes => notes;

    public TextTable Table(string title) => new(
        title,
        ["Set", "Figure", "Unit", "A", "B", "Change", "Seed scatter", "The change"],
        [
            .. Pairs.Select(string[] (pair) =>
            [
                pair.Set, pair.Name, pair.Unit, Figures.Number(pair.A.Value, 5), Figures.Number(pair.B.Value, 5),
                Figures.Change(Relative(pair.B.Value - pair.A.Value, pair), 2),
                Figures.Percent(Relative(pair.Scatter, pair), 2), pair.Judgement,
            ]),
        ],
        3);

    private static double? Relative(double? amount, FigurePair pair) => pair.A.Value == 0 ? null : amount / Math.Abs(pair.A.Value);

    // Two runs of one set each are meant to be compared, whatever their sets are called.
    private List<(T A, T B)> Pair<T>(IReadOnlyList<T> ofA, IReadOnlyList<T> ofB, Func<T, string> name) =>
        a.Tally.Variants.Count() == 1 && b.Tally.Variants.Count() == 1
            ? [.. ofA.Zip(ofB)]
            : [.. ofA.Join(ofB, name, name, (one, other) => (one, other))];

    private static string Label(string nameA, Standing ofA, string nameB, Standing ofB) =>
        (nameA == nameB ? nameA : $"{nameA} / {nameB}")
            + (ofA.Mark is { } markA ? $" (A {markA})" : "") + (ofB.Mark is { } markB ? $" (B {markB})" : "");

    private void Unpaired(IEnumerable<string> ofA, IEnumerable<string> ofB)
    {
        void Note(string run, List<string> only)
        {
            string more = only.Count > Overview.MostSets ? " and more" : "";
            notes.AddRange(only.Count == 0 ? [] : [$"Only in {run}: {string.Join(", ", only.Take(Overview.MostSets))}{more}."]);
        }

        Note("A", [.. ofA.Except(ofB)]);
        Note("B", [.. ofB.Except(ofA)]);
    }

    private IEnumerable<FigurePair> OfLives(LifetimeFigures one, LifetimeFigures other)
    {
        string set = Label(one.Name, one.Life.Standing, other.Name, other.Life.Standing);
        var (coveredA, coveredB) = (one.Life.Covered(RunBin.Power), other.Life.Covered(RunBin.Power));
        if (Math.Abs(coveredA - coveredB) > 1e-3)
        {
            notes.Add($"{one.Name} covers {Figures.Percent(coveredA)} of the time in A and {Figures.Percent(coveredB)} in B.");
        }

        double cycles = a.Study.LifetimeYears / a.Study.EquivalentCycles / (b.Study.LifetimeYears / b.Study.EquivalentCycles);
        foreach (var (inA, inB) in channels)
        {
            if (one.Loads[inA]?.Del is { } loadA && other.Loads[inB]?.Del is { } loadB)
            {
                double factor = Math.Pow(cycles, 1 / a.Study.Fatigue[inA].Exponent);
                yield return new(
                    set,
                    $"{Overview.ChannelName(a, inA)}, lifetime",
                    a.Tally.ChannelOf(inA).Unit,
                    loadA,
                    new(factor * loadB.Value, factor * loadB.Error));
            }
        }

        if (one.Energy is { } energyA && other.Energy is { } energyB)
        {
            yield return new(set, "Annual energy", "MWh", energyA, energyB);
        }
    }

    /// <summary>Without lifetime figures: over the speeds that both have, each counting equally.</summary>
    private IEnumerable<FigurePair> OfVariants(Variant one, Variant other)
    {
        var speeds = a.SpeedsOf(one)
            .Join(b.SpeedsOf(other), speed => speed.WindSpeed, speed => speed.WindSpeed, (inA, inB) => (A: inA, B: inB)).ToList();
        if (speeds.Count < Math.Max(a.SpeedsOf(one).Count, b.SpeedsOf(other).Count))
        {
            notes.Add($"{one.Name} is compared at the {Figures.Count(speeds.Count, "speed")} that both runs have.");
        }

        foreach (var (inA, inB) in channels.Append((RunBin.Power, RunBin.Power)))
        {
            if (a.ShortTerm(inA, [.. speeds.Select(speed => speed.A)]) is { } ofA
                && b.ShortTerm(inB, [.. speeds.Select(speed => speed.B)]) is { } ofB)
            {
                string name = $"{Overview.ChannelName(a, inA)}, {(inA == RunBin.Power ? "mean" : "1 Hz")}";
                yield return new(Label(one.Name, one.Standing, other.Name, other.Standing), name, a.Tally.ChannelOf(inA).Unit, ofA, ofB);
            }
        }
    }

    private static IEnumerable<FigurePair> OfExtremes(SetExtremes one, SetExtremes other) =>
        from channel in DesignOverview.MainChannels
        let ofA = Design(one, channel)
        let ofB = Design(other, channel)
        where ofA is not null && ofB is not null
        let described = one.Channels[channel].Channel
        select new FigurePair(
            Label(one.Set.Name, one.Tally.Standing, other.Set.Name, other.Tally.Standing),
            $"{described.Name}, design",
            described.Unit,
            ofA,
            ofB);

    private static Figure? Design(SetExtremes set, int channel) =>
        set.Channels.ElementAtOrDefault(channel) is { Design: { } design } extremes
            ? new(Math.Abs(design), extremes.Governing.Characteristic?.Error * extremes.LoadFactor)
            : null;
}
