using LoadSim.Formats.Text;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Reports;

/// <summary>A table as people read it. What follows a line break in a cell is a remark on it.</summary>
internal sealed record TextTable(
    string Title, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<string>> Rows, int TextColumns = 1);

/// <summary>The answer in a few tables, for the console and the top of the report.</summary>
internal static class Overview
{
    /// <summary>Sets shown; the CSV files hold them all.</summary>
    public const int MostSets = 24;

    /// <summary>Lifetime loads and energy, with the sets side by side and <paramref name="width"/> of them to a table.</summary>
    public static IEnumerable<TextTable> Lifetimes(StudySummary summary, int width, bool linear = false)
    {
        var study = summary.Study;
        string title = $"Lifetime equivalent loads: ranges for {study.EquivalentCycles:#,0.###} cycles "
            + $"in {Numbers.Format(study.LifetimeYears)} years, " + (linear ? "averaged linearly" : "by Miner's rule");
        return summary.Lifetimes.Take(MostSets).Chunk(width).Select((lives, index) =>
        {
            string[] Row(string name, string unit, Func<LifetimeFigures, string> cell) => [name, unit, .. lives.Select(cell)];
            List<string[]> rows =
            [
                .. study.Fatigue.Select((fatigue, quantity) => Row(
                    ChannelName(summary, quantity),
                    summary.Tally.ChannelOf(quantity).Unit,
                    life => Describe(linear ? life.Loads[quantity]?.DelLinear : life.Loads[quantity]?.Del))),
            ];
            if (!linear)
            {
                if (lives.Any(life => life.TowerBase is not null))
                {
                    rows.Add(Row("Tower base, worst direction", "kN-m", life =>
                        life.TowerBase?.Worst is var (degrees, del)
                            ? $"{Figures.Number(del)}\n(at {Figures.Short(degrees)} deg)"
                            : Figures.None));
                }

                rows.Add(Row("Annual energy", "MWh", life => Describe(life.Energy)));
                rows.Add(Row("Capacity factor", "", life => Figures.Percent(life.CapacityFactor(study.Turbine))));
                rows.Add(Row("Time covered", "", life => life.Life.TimedParts.Any() ? Figures.Percent(LeastCovered(life)) : "by count"));
            }

            rows.Add(Row("Cases", "", life => Describe(life.Life.Standing)));
            return new TextTable(index == 0 ? title : "continued", ["Channel", "Unit", .. lives.Select(life => life.Name)], rows, 2);
        });
    }

    /// <summary>How to read the lifetime tables, and the rules behind each figure.</summary>
    public static IEnumerable<string> Notes(StudySummary summary)
    {
        if (summary.Lifetimes is not [var first, ..])
        {
            if (summary.Climate.Wind is null && summary.Study.Sets.Any(set => set.Role.IsFatigue))
            {
                yield return "There are no lifetime figures, because the climate has no 'wind'.";
            }

            yield break;
        }

        var rivals = summary.Lifetimes.Take(MostSets).Where(figures => figures.Life.IsAlternativeTo(first.Life)).ToList();
        yield return "± is one standard error from the seeds."
            + (rivals.Count > 0 ? $" In brackets: the change from {first.Name}." : "");
        foreach (var life in summary.Lifetimes.Take(MostSets).Select(figures => figures.Life))
        {
            string[] leftOut = life.LeftOut >= 5e-4
                ? [$"{Figures.Percent(life.LeftOut)} of the time lies in none of its classes, and is shared out among them"]
                : [];
            if (life.Notes.Count + leftOut.Length > 0)
            {
                yield return $"{life.Name}: {string.Join("; ", life.Notes.Concat(leftOut))}.";
            }
        }

        if (rivals.Any(life => ResolvesStability(life) != ResolvesStability(first)))
        {
            yield return "IEC turbulence levels are 90 % quantiles: a comparison with stability-resolved loads includes that margin.";
        }

        if (rivals.Any(life => Math.Abs(LeastCovered(life) - LeastCovered(first)) > 0.02))
        {
            yield return "The sets cover different shares of the time, and time that is not covered adds neither damage nor energy.";
        }

        if (summary.Lifetimes.Count > MostSets)
        {
            yield return $"lifetime.csv and energy.csv hold {summary.Lifetimes.Count - MostSets:N0} more.";
        }
    }

    /// <summary>For the sets that have neither lifetime figures nor design values; null when there are none.</summary>
    public static TextTable? ShortTerm(StudySummary summary)
    {
        var shown = summary.Lifetimes.SelectMany(figures => figures.Life.Parts).Select(part => part.Variant).ToHashSet();
        var variants = summary.Tally.Variants.Where(variant => !shown.Contains(variant) && variant.Role.Extremes is null).ToList();
        int[] quantities = [RunBin.Power, .. Enumerable.Range(0, summary.Study.Fatigue.Count)];
        string more = variants.Count > MostSets ? $"; the first {MostSets} of {variants.Count:N0}" : "";
        return variants.Count == 0 ? null : new(
            $"Mean power and 1 Hz equivalent ranges, with every speed counting equally{more}",
            ["Set", "Cases", .. quantities.Select(quantity =>
                $"{ChannelName(summary, quantity)}\n[{summary.Tally.ChannelOf(quantity).Unit}]")],
            [
                .. variants.Take(MostSets).Select(string[] (variant) =>
                [
                    variant.Name, Describe(variant.Standing),
                    .. quantities.Select(quantity => Figures.Number(summary.ShortTerm(quantity, summary.SpeedsOf(variant))?.Value)),
                ]),
            ]);
    }

    public static string ChannelName(StudySummary summary, int quantity) =>
        summary.Tally.ChannelOf(quantity).Name
            + (quantity == RunBin.Power ? "" : $" (m = {Figures.Short(summary.Study.Fatigue[quantity].Exponent)})");

    public static string Describe(Standing standing) => $"{standing.Cases:N0}{(standing.Mark is { } mark ? $", {mark}" : "")}";

    private static string Describe(Figure? figure)
    {
        if (figure is null)
        {
            return Figures.None;
        }

        string text = Figures.Number(figure.Value)
            + (figure is { Error: > 0, Value: not 0 } ? $" ± {Scatter(figure.Error / Math.Abs(figure.Value))}" : "");
        return figure.OverFirst is not { } ratio ? text
            : $"{text}\n({Figures.Change(ratio.Value - 1)}{(ratio.Error > 0 ? $" ± {Scatter(ratio.Error)}" : "")})";
    }

    private static string Scatter(double? share) => Figures.Percent(share, share < 0.001 ? 2 : 1);

    private static bool ResolvesStability(LifetimeFigures figures) =>
        figures.Life.Parts.Any(part => part.Speeds.Any(speed => speed.HasSeveralStabilities));

    private static double LeastCovered(LifetimeFigures figures) =>
        Enumerable.Range(0, figures.Loads.Count).Append(RunBin.Power).Min(figures.Life.Covered);
}
