using LoadSim.Studies.Analysis;
using LoadSim.Studies.Store;
using LoadSim.Studies.Tables;

namespace LoadSim.Studies.Reports;

/// <summary>Makes a result folder's tables and report from its store. The same results always give the same bytes.</summary>
internal static class ResultWriter
{
    public const string ReportName = "report.html";

    /// <summary>Every file that this writes, or deletes when the study no longer has its rows.</summary>
    public static IReadOnlyList<string> FileNames { get; } =
        [CasesTable.FileName, "lifetime.csv", "energy.csv", "damage.csv", "equivalent_stability.csv", "extremes.csv", ReportName];

    public static StudySummary Write(ResultStore store, string folder, OtherClimate? other = null, CancellationToken cancellation = default)
    {
        var climate = other?.Climate ?? StudySummary.OwnClimate(store);
        var cases = new CasesTable(store.Study);
        StudyTally tally = null!;
        CsvTable.Write(Path.Combine(folder, CasesTable.FileName), cases.Columns, table =>
            tally = StudyTally.Read(store, (set, run) => cases.Add(table, set, run), cancellation));

        var summary = new StudySummary(tally, climate);
        foreach (var table in Tables(summary))
        {
            string path = Path.Combine(folder, table.FileName);
            if (table.Rows.Any())
            {
                CsvTable.Write(path, table.Columns, csv =>
                {
                    foreach (var row in table.Rows)
                    {
                        csv.Row(row);
                    }
                });
            }
            else
            {
                File.Delete(path);
            }
        }

        RunReport.Of(summary, store, other).Save(Path.Combine(folder, ReportName));
        return summary;
    }

    public static SummaryTable[] Tables(StudySummary summary) =>
    [
        LifetimeTables.Loads(summary), LifetimeTables.Energy(summary), LifetimeTables.Damage(summary), LifetimeTables.Stability(summary),
        ExtremesTable.Of(summary),
    ];
}
