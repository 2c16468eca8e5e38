using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

/// <summary>How many cases stand behind a figure, and how many of them are lost or doubtful.</summary>
internal readonly record struct Standing(int Cases, int Failed, int Missing, int Unstable)
{
    public bool IsComplete => Failed + Missing == 0;

    /// <summary>The word in the tables.</summary>
    public string Status => IsComplete ? "complete" : "incomplete";

    /// <summary>What to write beside the figure, or null when nothing is wrong.</summary>
    public string? Mark =>
        IsComplete && Unstable == 0 ? null
        : IsComplete ? $"with {Figures.Count(Unstable, "unstable case")}"
        : Unstable == 0 ? "incomplete" : $"incomplete, with {Figures.Count(Unstable, "unstable case")}";

    public static Standing Of(CaseResult? result) => new(
        1, result is { Failed: true } ? 1 : 0, result is null ? 1 : 0, result is { Failed: false, Outcome.Instability: not null } ? 1 : 0);

    public static Standing Sum(IEnumerable<Standing> parts) => parts.Aggregate(default(Standing), (sum, part) => sum + part);

    public static Standing operator +(Standing a, Standing b) =>
        new(a.Cases + b.Cases, a.Failed + b.Failed, a.Missing + b.Missing, a.Unstable + b.Unstable);
}
