using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Checks;
using LoadSim.Studies.Reports;
using LoadSim.Studies.Store;
using LoadSim.Studies.Tables;

namespace LoadSim.Tests.Results;

/// <summary>Keeps the manual true to the code.</summary>
public class ResultDocsTests
{
    private static readonly string Manual = File.ReadAllText(Paths.InRepository("docs/results.md"));

    [Fact]
    public void The_channel_table_is_the_programs_own()
    {
        Assert.Contains($"|---|\n{string.Concat(Channel.Standard.Select(c => $"| `{c.Name}` | {c.Unit} | {c.Description} |\n"))}\n", Manual);
        Assert.All(
            Channel.With(new([0.5], [0.5])).Skip(Channel.Standard.Count), c => Assert.Contains($"`{c.Name.Replace("1ML", "NML")}`", Manual));
    }

    [Fact]
    public void Every_file_and_column_is_described()
    {
        using var temp = new TempFolder();
        using var store = ResultStore.Open(new SyntheticStudy().Set("a", new Run(10)).Save(temp["out"]));
        (string File, string[] Columns)[] tables =
        [
            (CasesTable.FileName, new CasesTable(store.Study).Columns),
            .. ResultWriter.Tables(StudySummary.Read(store)).Select(table => (table.FileName, table.Columns)),
        ];
        Assert.Equal(ResultWriter.FileNames, [.. tables.Select(table => table.File), ResultWriter.ReportName]);

        static string Section(string heading) => Manual.Split($"# {heading}\n")[1].Split("\n#")[0];
        foreach (var (file, columns) in tables)
        {
            var names = columns.Select(column => column.StartsWith("at_m", StringComparison.Ordinal) ? $"{column[..7]}CHANNEL" : column);
            Assert.All(names, name => Assert.Contains($"`{name}`", Section("Columns") + Section(file)));
        }
    }

    [Fact]
    public void The_example_baseline_is_read()
    {
        using var temp = new TempFolder();
        string example = File.ReadAllText(Paths.InRepository("docs/regression-gate.md")).Split("```yaml\n")[1].Split("```")[0];
        Assert.Equal(0.02, BaselineFile.Read(temp.Write("b.yaml", example)).Tolerances.Of("TwrBsMxt"));
    }
}
