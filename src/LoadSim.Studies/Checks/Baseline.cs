using System.Globalization;
using LoadSim.Formats.Text;
using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Checks;

/// <summary>What the figures of a baseline's row are.</summary>
internal enum RowKind
{
    /// <summary>Lifetime equivalent ranges, and the annual energy.</summary>
    Lifetime,

    /// <summary>Design values.</summary>
    Extremes,

    /// <summary>One case's 1 Hz equivalent ranges and mean power.</summary>
    Case,
}

/// <summary>Names a row of a baseline. <paramref name="Case"/> is null except for a case's row.</summary>
internal readonly record struct RowKey(RowKind Kind, string Set, string? Case = null)
{
    public string Figure => Case ?? (Kind == RowKind.Lifetime ? "lifetime" : "design value");
}

/// <summary>A study's figures by row and channel, as the regression gate remembers and compares them.</summary>
internal sealed class Baseline
{
    /// <summary>These stand among the channels for the annual energy in MWh and the mean electrical power in kW.</summary>
    public const string Energy = "energy", Power = "power";

    /// <summary>Figures are rounded when they are taken, so that an unchanged study equals its file exactly.</summary>
    public const int Digits = 6;

    public OrderedDictionary<RowKey, IReadOnlyList<(string Channel, double Value)>> Rows { get; } = [];

    /// <summary>Why a case has no figures. A baseline with any is never written.</summary>
    public Dictionary<RowKey, string> Failures { get; } = [];

    public static (Baseline Figures, StudySummary Summary) Of(ResultStore store, CancellationToken cancellation = default)
    {
        var (figures, study) = (new Baseline(), store.Study);
        var tally = StudyTally.Read(store, (set, run) => figures.AddCase(study, set, run), cancellation);
        var summary = new StudySummary(tally, StudySummary.OwnClimate(store));
        foreach (var life in summary.Lifetimes)
        {
            figures.Add(
                new(RowKind.Lifetime, life.Name),
                [(Energy, life.Energy?.Value), .. study.Fatigue.Zip(life.Loads, (fatigue, load) => (fatigue.Channel, load?.Del.Value))]);
        }

        foreach (var set in DesignOverview.Sets(summary).Where(set => set.Channels.Count > 0))
        {
            // A load that is about as large both ways may change its sign without changing the design.
            figures.Add(new(RowKind.Extremes, set.Set.Name), DesignOverview.MainChannels.Select(channel => set.Channels[channel]).Select(
                extremes => (extremes.Channel.Name, extremes.Design is { } design ? Math.Abs(design) : (double?)null)));
        }

        return (figures, summary);
    }

    private void AddCase(StudyRecord study, SetRecord set, StoredCase run)
    {
        var key = new RowKey(RowKind.Case, set.Name, run.Case.Name);
        if (run.Result is not { Failed: false } result)
        {
            Failures[key] = CaseRemarks.Of(run).First().Text;
            Add(key, []);
            return;
        }

        var loads = result.Cycles.Select(cycles =>
            (study.Channels[cycles.Channel].Name, (double?)Fatigue.EquivalentLoad.Range(cycles.Damage, cycles.Exponent, run.Case.Duration)));
        Add(key, [(Power, result.Statistics[(int)Signal.GenPwr].Mean), .. loads]);
    }

    private void Add(RowKey key, IEnumerable<(string Channel, double? Value)> figures) => Rows[key] =
    [
        .. figures.Where(figure => figure.Value is not null).Select(figure => (figure.Channel, Round(figure.Value.GetValueOrDefault()))),
    ];

    private static double Round(double value) => double.Parse(Numbers.Format(value, Digits), CultureInfo.InvariantCulture);
}
