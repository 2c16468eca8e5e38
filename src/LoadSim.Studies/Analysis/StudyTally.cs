using LoadSim.Simulation;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

/// <summary>
/// What one pass over a store gathers, before any climate is applied: a few numbers for each run.
/// Cases come in the study's order, so no sum depends on the order in which they were run.
/// </summary>
internal sealed class StudyTally
{
    private readonly List<SetTally> sets = [];

    private StudyTally(StudyRecord study)
    {
        Study = study;
        FatigueChannels = [.. study.Fatigue.Select(fatigue => study.Channels.Index().First(c => c.Item.Name == fatigue.Channel).Index)];
    }

    public StudyRecord Study { get; }

    /// <summary>The place of each fatigue channel among all channels.</summary>
    public IReadOnlyList<int> FatigueChannels { get; }

    public IReadOnlyList<SetTally> Sets => sets;
    public IEnumerable<Variant> Variants => sets.SelectMany(set => set.Variants);
    public Standing Standing => Standing.Sum(sets.Select(set => set.Standing));

    /// <param name="store">The results.</param>
    /// <param name="visit">Sees every case on the way, so that its caller needs no pass of its own.</param>
    /// <param name="cancellation">Checked at every case.</param>
    public static StudyTally Read(ResultStore store, Action<SetRecord, StoredCase>? visit = null, CancellationToken cancellation = default)
    {
        var tally = new StudyTally(store.Study);
        foreach (var (setIndex, record) in store.Study.Sets.Index())
        {
            var set = new SetTally(record, setIndex, store.Study.Channels);
            tally.sets.Add(set);
            foreach (var (index, run) in store.Cases(setIndex).Index())
            {
                cancellation.ThrowIfCancellationRequested();
                var bin = set.Enter(run, index);
                if (run.Result is { Failed: false } result)
                {
                    tally.Add(bin, run.Case, result);
                }

                visit?.Invoke(record, run);
            }
        }

        return tally;
    }

    public Channel ChannelOf(int quantity) => Study.Channels[quantity == RunBin.Power ? (int)Signal.GenPwr : FatigueChannels[quantity]];

    private void Add(RunBin bin, CaseRecord run, CaseResult result)
    {
        // A lone turbulent wind file is one draw of many: its scatter is unknown, not nil.
        int? seed = run.Seed ?? (result.Energy.Turbulent > 0 ? 1 : null);

        // Equivalent turbulence is made for fatigue. The lowest exponent inflates it least.
        if (run.Exponent is not { } exponent || Study.Fatigue.All(fatigue => fatigue.Exponent >= exponent))
        {
            bin.Add(RunBin.Power, seed, result.Statistics[(int)Signal.GenPwr].Mean);
        }

        for (int quantity = 0; quantity < FatigueChannels.Count; quantity++)
        {
            if (result.CyclesOf(FatigueChannels[quantity]) is { } cycles)
            {
                bin.Add(quantity, seed, cycles.Damage / run.Duration);
            }
        }

        if (result.TowerBaseDamage.Length > 0)
        {
            bin.AddTowerBase(result.TowerBaseDamage, run.Duration);
        }
    }
}

/// <summary>One set's part of a <see cref="StudyTally"/>.</summary>
internal sealed class SetTally(SetRecord record, int index, IReadOnlyList<Channel> channels)
{
    private readonly OrderedDictionary<string, Variant> variants = [];

    public SetRecord Record { get; } = record;
    public int Index { get; } = index;
    public IReadOnlyList<Variant> Variants => variants.Values;
    public CaseRemarks Remarks { get; } = new();
    public ExtremeTally Extremes { get; } = new(record, channels.Count);
    public Standing Standing => Standing.Sum(Variants.Select(variant => variant.Standing));

    public Variant VariantOf(CaseRecord run) => variants[Variant.LabelOf(Record, run)];

    public RunBin Enter(StoredCase run, int caseIndex)
    {
        string label = Variant.LabelOf(Record, run.Case);
        if (!variants.TryGetValue(label, out var variant))
        {
            variants[label] = variant = new(Record, Index, run.Case);
        }

        Remarks.Add(run);
        Extremes.Add(run, label);
        return variant.Enter(run, caseIndex);
    }
}
