using LoadSim.Formats.Text;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

internal enum RemarkKind { Failed, Missing, Unstable, Tripped, OutOfRange, ReversedFlow }

/// <summary>Something that a reader must know about one case.</summary>
internal sealed record Remark(RemarkKind Kind, string Case, string Text);

/// <summary>A set's remarks: all are counted, and the first of each kind are kept.</summary>
internal sealed class CaseRemarks
{
    private const int MostKept = 100;

    private readonly SortedDictionary<RemarkKind, (int Count, List<Remark> Kept)> kinds = [];

    public IEnumerable<(RemarkKind Kind, int Count, IReadOnlyList<Remark> Kept)> ByKind =>
        kinds.Select(kind => (kind.Key, kind.Value.Count, (IReadOnlyList<Remark>)kind.Value.Kept));

    /// <summary>At most one of each kind, the gravest first.</summary>
    public static IEnumerable<Remark> Of(StoredCase run)
    {
        var (name, outcome) = (run.Case.Name, run.Result?.Outcome);
        if (outcome is null)
        {
            yield return new(RemarkKind.Missing, name, "not run");
        }
        else if (outcome.Failure is { } failure)
        {
            yield return new(RemarkKind.Failed, name, $"failed at {Numbers.Format(failure.Time, 6)} s: {failure.Cause}");
        }
        else if (outcome.Instability is { } instability)
        {
            yield return new(RemarkKind.Unstable, name, $"unstable: {instability}");
        }

        if (outcome?.TripTime is { } trip)
        {
            yield return new(RemarkKind.Tripped, name, $"overspeed trip at {Numbers.Format(trip, 6)} s");
        }

        if (run.Case.Flags.Count > 0)
        {
            yield return new(RemarkKind.OutOfRange, name, string.Join("; ", run.Case.Flags));
        }

        if (outcome is { ReversedFlowShare: > 0 })
        {
            yield return new(
                RemarkKind.ReversedFlow, name, $"reversed flow {Figures.Number(100 * outcome.ReversedFlowShare, 2)} % of the time");
        }
    }

    public void Add(StoredCase run)
    {
        foreach (var remark in Of(run))
        {
            var (count, kept) = kinds.GetValueOrDefault(remark.Kind);
            kept ??= [];
            kinds[remark.Kind] = (count + 1, kept);
            if (kept.Count < MostKept)
            {
                kept.Add(remark);
            }
        }
    }

    /// <summary>To follow a count of cases.</summary>
    public static string Describe(RemarkKind kind) => kind switch
    {
        RemarkKind.Failed => "failed",
        RemarkKind.Missing => "not run yet",
        RemarkKind.Unstable => "went unstable",
        RemarkKind.Tripped => "stopped by the overspeed trip",
        RemarkKind.OutOfRange => "flagged",
        _ => "met reversed flow",
    };

    /// <summary>A line for each set and kind, the gravest first. Reversed flow is common in light wind, and gets one line in all.</summary>
    public static IEnumerable<string> Lines(IEnumerable<SetTally> sets)
    {
        var groups = (
            from set in sets
            from found in set.Remarks.ByKind
            orderby found.Kind
            select (Set: set.Record, found.Kind, found.Count, found.Kept)).ToLookup(found => found.Kind == RemarkKind.ReversedFlow);
        foreach (var (set, kind, count, kept) in groups[false])
        {
            int named = kind is RemarkKind.Failed or RemarkKind.Unstable ? 3 : 1;
            string effect = kind is RemarkKind.Failed or RemarkKind.Missing ? ", so its figures are incomplete" : "";
            string examples = string.Join("; ", kept.Take(named).Select(remark => $"{remark.Case} ({remark.Text})"));
            yield return $"set {set.Name}: {count:N0} of {Figures.Count(set.CaseCount, "case")} {Describe(kind)}{effect}: {examples}"
                + (count > named ? $", and {count - named:N0} more that cases.csv names" : "");
        }

        if (groups[true].Sum(found => found.Count) is > 0 and var reversed)
        {
            yield return $"{Figures.Count(reversed, "case")} of {string.Join(", ", groups[true].Select(found => found.Set.Name))} "
                + $"{Describe(RemarkKind.ReversedFlow)}, which is kept; cases.csv says for how long";
        }
    }
}
