using LoadSim.Formats.Text;
using LoadSim.Numerics;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Reports;

/// <summary>report.html: the answer first, then why, then what made it. Charts show bins and never runs, so any study opens at once.</summary>
internal static class RunReport
{
    private const int SetsToATable = 6;

    public static HtmlPage Of(StudySummary summary, ResultStore store, OtherClimate? other)
    {
        var (study, shown) = (summary.Study, new Shown(summary));
        var page = new HtmlPage(
            $"LoadSim report: {(study.Inputs is [var caseFile, ..] ? caseFile.Name : study.Turbine.Name)}",
            $"{study.Turbine.Name} · {Figures.Count(summary.Tally.Standing.Cases, "case")} in {Figures.Count(study.Sets.Count, "set")}"
                + (other is null ? "" : $" · weighted by {other.Name}"));

        Answer(page, shown, other);
        page.SectionOf(
            "Power", [LoadCharts.Power(shown, againstEquivalentSpeed: false)], [LoadCharts.Power(shown, againstEquivalentSpeed: true)]);
        page.SectionOf("Loads", LoadCharts.AgainstSpeed(shown), LoadCharts.AgainstStability(shown));
        page.SectionOf(
            "Damage",
            DamageCharts.Maps(shown),
            DamageCharts.BySpeed(shown),
            DamageCharts.EquivalentStability(shown),
            RangeSpectra.Charts(shown, store),
            [DamageCharts.BySet(shown)],
            [DamageCharts.TowerBase(shown)]);
        ExtremesSection.Add(page, summary);
        page.SectionOf("Wind", [ProfileCharts.OfSets(shown, store)], ProfileCharts.ByStability(shown, store));
        SeriesSection.Add(page, shown, store);
        Remarks(page, summary);
        Inputs(page, summary, other);
        return page;
    }

    public static HtmlPage Table(this HtmlPage page, TextTable table, bool folded = false) => folded
        ? page.Table(table.Columns, table.Rows, table.TextColumns, foldedUnder: table.Title)
        : page.Heading(table.Title).Table(table.Columns, table.Rows, table.TextColumns);

    /// <summary>A section of charts, unless the study has nothing to draw in it.</summary>
    private static void SectionOf(this HtmlPage page, string heading, params IEnumerable<Chart>[] places)
    {
        Chart[][] charts = [.. places.Select(place => place.Where(chart => !chart.IsEmpty).ToArray())];
        if (charts.Any(place => place.Length > 0))
        {
            page.Section(heading).Choices(charts);
        }
    }

    private static void Answer(HtmlPage page, Shown shown, OtherClimate? other)
    {
        var summary = shown.Summary;
        page.Section("Summary").Warnings([.. summary.Warnings, .. other?.Warnings ?? [], .. summary.Study.Warnings]);
        foreach (var table in Overview.Lifetimes(summary, SetsToATable))
        {
            page.Table(WithMeanings(table, shown));
        }

        foreach (string note in Overview.Notes(summary))
        {
            page.Paragraph(note);
        }

        foreach (var table in Overview.Lifetimes(summary, Overview.MostSets, linear: true))
        {
            page.Table(table, folded: true);
        }

        page.Charts(LoadCharts.AgainstFirst(shown));
        foreach (var table in new[] { Overview.ShortTerm(summary), DesignOverview.Table(summary) }.OfType<TextTable>())
        {
            page.Table(table);
        }

        foreach (string note in new[] { DesignOverview.Caution(summary), shown.Omission }.OfType<string>())
        {
            page.Paragraph(note);
        }
    }

    /// <summary>The page has room to say under each channel's name what it is.</summary>
    private static TextTable WithMeanings(TextTable lifetimes, Shown shown) => lifetimes with
    {
        Rows =
        [
            .. lifetimes.Rows.Select((row, quantity) =>
                shown.Quantities.Contains(quantity)
                    ? [$"{row[0]}\n{shown.Summary.Tally.ChannelOf(quantity).Description}", .. row.Skip(1)]
                    : row),
        ],
    };

    private static void Remarks(HtmlPage page, StudySummary summary)
    {
        const int MostRows = 500;
        var groups = summary.Tally.Sets.SelectMany(
            set => set.Remarks.ByKind, (set, group) => (Set: set.Record.Name, group.Kind, group.Count, group.Kept))
            .GroupBy(group => group.Kind).OrderBy(kind => kind.Key).ToList();
        if (groups.Count > 0)
        {
            page.Section("Flagged cases");
        }

        foreach (var kind in groups)
        {
            string[][] rows =
                [.. kind.SelectMany(group => group.Kept, (group, remark) => new[] { group.Set, remark.Case, remark.Text }).Take(MostRows)];
            int count = kind.Sum(group => group.Count);
            string listed = rows.Length < count ? $" ({rows.Length} listed; cases.csv names them all)" : "";
            page.Table(
                ["Set", "Case", "Remark"], rows, 3, foldedUnder: $"{Figures.Count(count, "case")} {CaseRemarks.Describe(kind.Key)}{listed}");
        }
    }

    private static void Inputs(HtmlPage page, StudySummary summary, OtherClimate? other)
    {
        var (study, turbine) = (summary.Study, summary.Study.Turbine);
        static string Show(double value) => Numbers.Format(value, 4);
        page.Section("Inputs")
            .Paragraph(
                $"Simulated by LoadSim {study.ProgramVersion}; this page is by LoadSim {Release.Version}. {turbine.Name}: "
                + $"{Show(turbine.RatedPower / Units.Kilo)} kW, rotor diameter {Show(2 * turbine.RotorRadius)} m, "
                + $"hub height {Show(turbine.HubHeight)} m; "
                + $"cut-in, rated and cut-out at {Show(turbine.CutIn)}, {Show(turbine.Rated)} and {Show(turbine.CutOut)} m/s.")
            .Table(["Input", "File", "SHA-256"], study.Inputs.Select(input => new[] { input.Role, input.Name, input.Sha256 }), 3);
        foreach (var input in study.Inputs.Where(input => input.Text is not null))
        {
            page.Listing(input.Name, input.Text!);
        }

        page.Listing($"The climate that weighs the runs{(other is null ? "" : $", from {other.Name}")}", ClimateFile.ToText(summary.Climate))
            .Table(
                ["Channel", "Unit", "Meaning"],
                study.Channels.Select(channel => new[] { channel.Name, channel.Unit, channel.Description }), 3,
                foldedUnder: "What the channels mean");
    }
}
