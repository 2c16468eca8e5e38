using System.Globalization;
using LoadSim.Formats.Series;
using LoadSim.Simulation;
using LoadSim.Studies;
using LoadSim.Studies.Store;

namespace LoadSim.Tests.Running;

// Stored/v1/results was written by release 1.0.0, and every later release must open it: never make it again.
// Expected values are that release's own lifetime.csv and time series, which lie in the folder.
public sealed class StoredResultTests : IDisposable
{
    private static readonly string Original = Paths.InRepository("tests/LoadSim.Tests/Stored/v1/results");
    private readonly TempFolder copy = new();

    public StoredResultTests()
    {
        foreach (string file in Directory.GetFiles(Original, "*", SearchOption.AllDirectories))
        {
            File.Copy(file, copy.Write(Path.GetRelativePath(Original, file), ""), overwrite: true);
        }
    }

    public void Dispose() => copy.Dispose();

    [Fact]
    public void Its_lifetime_loads_are_made_again_without_its_case_file()
    {
        string[][] rows = [.. File.ReadLines(Path.Combine(Original, "lifetime.csv")).Skip(1).Select(line => line.Split(','))];
        var loads = StudyResults.Open(copy.Root).LifetimeLoads;
        Assert.Equal(12, rows.Count(row => row[5] != ""));
        Assert.All(rows.Where(row => row[5] != ""), row => Near.Relative(
            double.Parse(row[5], CultureInfo.InvariantCulture),
            loads.Single(load => (load.Set, load.Channel) == (row[0], row[1])).Del!.Value, 1e-6));

        Assert.Contains("diverged", Loadsim.Run("report", copy.Root).Exits(1).Error);
        Assert.True(File.Exists(copy["report.html"]));
    }

    [Fact]
    public void Every_part_of_a_result_is_read()
    {
        using var store = ResultStore.Open(copy.Root);
        var stored = store.Case(0, 0);
        var result = stored.Result!;
        Assert.Equal(("1.0.0", "1.2", 12), (store.Study.ProgramVersion, store.Study.Sets[0].Role.Dlc, result.TowerBaseDamage.Length));
        Assert.NotEmpty(result.Cycles[0].Histogram().Bins);
        Assert.InRange(result.Energy.MeanSpeed, 8, 16);

        var series = SeriesFile.Read(store.SeriesPath(stored)!);
        var flap = result.Statistics[(int)Signal.RootMyb1];
        Near.Relative(series["RootMyb1"].Values[flap.MaxSample], flap.Max, 1e-4);
        var instants = result.Instants.Single(at => at.Channel == (int)Signal.RootMyb1);
        Near.Relative(series["GenPwr"].Values[flap.MaxSample], instants.AtMax[(int)Signal.GenPwr], 1e-4);
    }
}
