using LoadSim.Formats.Text;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Checks;

/// <summary>One figure now and in the baseline; either is null where only the other has it.</summary>
internal sealed record Movement(string Channel, double? Before, double? Now, double Tolerance)
{
    /// <summary>As a fraction of the baseline; infinite from 0, and for a figure that came or went.</summary>
    public double Change => Before == Now ? 0 : (Now - Before) / Math.Abs(Before.GetValueOrDefault()) ?? double.PositiveInfinity;

    public bool Exceeds => Math.Abs(Change) > Tolerance;

    public string ChangeText =>
        Before is null ? "added" : Now is null ? "missing" : Before == 0 && Now != 0 ? "from 0" : Figures.Change(Change, 3);

    public static string Show(double? value) => value is { } number ? Numbers.Format(number) : Figures.None;
}

/// <summary>How one row compares. <paramref name="Fault"/> says that it is missing, added or failed, and then it has no figures.</summary>
internal sealed record RowVerdict(RowKey Key, string? Fault, IReadOnlyList<Movement> Figures)
{
    public bool Differs => Fault is not null || Figures.Any(figure => figure.Exceeds);

    public IEnumerable<string> Differences => Fault is not null ? [Fault] : Figures.Where(figure => figure.Exceeds).Select(figure =>
        $"{figure.Channel}: {Movement.Show(figure.Before)} to {Movement.Show(figure.Now)} "
        + $"({figure.ChangeText}; tolerance {Tolerances.Format(figure.Tolerance)})");
}

/// <summary>A study's figures against its baseline.</summary>
internal sealed record Verdict(IReadOnlyList<RowVerdict> Rows)
{
    private const int MostRowsShown = 40;

    public bool Passed => !Rows.Any(row => row.Differs);

    /// <summary>One sentence.</summary>
    public string Conclusion
    {
        get
        {
            var figures = Rows.SelectMany(row => row.Figures).ToList();
            var (moved, faults) = (figures.Count(figure => figure.Exceeds), Rows.Count(row => row.Fault is not null));
            double largest = figures.Select(figure => Math.Abs(figure.Change)).DefaultIfEmpty().Max();
            string cases = Figures.Count(Rows.Count(row => row.Key.Kind == RowKind.Case), "case");
            return Passed
                ? $"Passed: {Figures.Count(figures.Count, "figure")} of {cases} "
                    + (largest == 0 ? "equal the baseline." : $"are within tolerance; the largest change is {Figures.Percent(largest, 3)}.")
                : $"Failed: {moved:N0} of {Figures.Count(figures.Count, "figure")} moved beyond tolerance"
                    + (faults == 0 ? "." : $"; cases and sets that are missing, added or failed: {faults:N0}.");
        }
    }

    public static Verdict Of(Baseline before, Baseline now, Tolerances tolerances) =>
        new([.. now.Rows.Keys.Union(before.Rows.Keys).OrderBy(key => key.Kind).Select(key => Compare(key, before, now, tolerances))]);

    /// <summary>What is missing, added or failed, and what moved: whole sets first, then cases from the largest change down.</summary>
    public IEnumerable<TextTable> Tables()
    {
        string[][] faults = [.. Rows.Where(row => row.Fault is not null).Select(row => new[] { row.Key.Set, row.Key.Figure, row.Fault! })];
        string[][] moves =
        [
            .. from row in Rows
               from figure in row.Figures
               where figure.Exceeds
               orderby row.Key.Kind, row.Key.Kind == RowKind.Case ? Math.Abs(figure.Change) : 0 descending
               select new[]
               {
                   row.Key.Set, row.Key.Figure, figure.Channel, Movement.Show(figure.Before), Movement.Show(figure.Now), figure.ChangeText,
                   Tolerances.Format(figure.Tolerance),
               },
        ];
        TextTable[] tables =
        [
            Shortened("Missing, added or failed", ["Set", "Case", "Difference"], faults),
            Shortened("Moved beyond tolerance", ["Set", "Figure of", "Channel", "Baseline", "Now", "Change", "Tolerance"], moves),
        ];
        return tables.Where(table => table.Rows.Count > 0);
    }

    private static TextTable Shortened(string title, string[] columns, string[][] rows) =>
        new(
            rows.Length > MostRowsShown ? $"{title}: the first {MostRowsShown} of {rows.Length:N0}" : title,
            columns,
            [.. rows.Take(MostRowsShown)],
            3);

    private static RowVerdict Compare(RowKey key, Baseline before, Baseline now, Tolerances tolerances)
    {
        var (old, current) = (before.Rows.GetValueOrDefault(key)?.ToDictionary(), now.Rows.GetValueOrDefault(key)?.ToDictionary());
        if (now.Failures.TryGetValue(key, out string? failure))
        {
            return new(key, failure, []);
        }

        if (old is null || current is null)
        {
            return new(key, old is null ? "added: it is not in the baseline" : "missing: it is only in the baseline", []);
        }

        static double? Find(Dictionary<string, double> row, string channel) => row.TryGetValue(channel, out double value) ? value : null;
        Movement Move(string channel) => new(channel, Find(old, channel), Find(current, channel), tolerances.Of(channel));
        return new(key, null, [.. current.Keys.Union(old.Keys).Select(Move)]);
    }
}
