using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Studies.Tables;

namespace LoadSim.Studies.Counting;

/// <summary>The tables of counted series. Their first columns are those of a run's, so one script reads both.</summary>
internal static class SeriesTables
{
    private const string CasesName = "cases.csv", LifetimeName = "lifetime.csv";

    private static readonly string[] CaseColumns =
    [
        "set", "case", "wind_speed", "zeta", "seed", "channel", "unit", "mean", "std", "min", "max", "m", "del_1hz",
        "seconds", "ultimate_load", "file",
    ];

    private static readonly string[] LifetimeColumns =
        ["set", "channel", "unit", "m", "equivalent_cycles", "del", "del_linear", "total_weight", "ultimate_load"];

    /// <summary>Refuses a folder whose tables came from anything else, such as a run.</summary>
    public static void RequireOwnFolder(string folder)
    {
        if (File.Exists(folder))
        {
            throw new InputException(folder, "this is a file; give a folder for the tables");
        }

        foreach (var (name, columns) in new[] { (CasesName, CaseColumns), (LifetimeName, LifetimeColumns) })
        {
            string path = Path.Combine(folder, name);
            if (File.Exists(path)
                && TextFile.ReadLines(path).FirstOrDefault()?.StartsWith(string.Join(',', columns), StringComparison.Ordinal) != true)
            {
                throw new InputException(path, "'loadsim fatigue' did not write this table and will not replace it; choose another folder");
            }
        }
    }

    /// <summary>Without lifetime figures, an earlier count's are removed.</summary>
    public static void Write(string folder, IEnumerable<SeriesLoad> loads, IReadOnlyList<SeriesLifetime> lifetimes)
    {
        const string Set = "series";
        CsvTable.Write(Path.Combine(folder, CasesName), CaseColumns, table =>
        {
            foreach (var load in loads)
            {
                table.Row(
                    Set, Path.GetFileNameWithoutExtension(load.File), Cell.Empty, Cell.Empty, Cell.Empty, load.Channel.Name, load.Unit,
                    load.Mean, load.Deviation, load.Min, load.Max, Cell.Exact(load.Channel.Exponent), load.OneHertzLoad,
                    load.Seconds, Cell.Exact(load.Channel.UltimateLoad), load.File);
            }
        });

        if (lifetimes.Count == 0)
        {
            File.Delete(Path.Combine(folder, LifetimeName));
            return;
        }

        CsvTable.Write(Path.Combine(folder, LifetimeName), LifetimeColumns, table =>
        {
            foreach (var (channel, unit, cycles, load) in lifetimes)
            {
                table.Row(
                    Set, channel.Name, unit, Cell.Exact(channel.Exponent), Cell.Exact(cycles), load.Del, load.DelLinear,
                    load.CoveredShare, Cell.Exact(channel.UltimateLoad));
            }
        });
    }
}
