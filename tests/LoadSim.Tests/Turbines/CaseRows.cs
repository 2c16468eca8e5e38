using System.Globalization;
using nietras.SeparatedValues;

namespace LoadSim.Tests.Turbines;

/// <summary>The rows of a run's cases.csv.</summary>
internal sealed class CaseRows
{
    private readonly List<Dictionary<string, string>> rows = [];

    public CaseRows(string resultFolder)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(Path.Combine(resultFolder, "cases.csv"));
        foreach (var row in reader)
        {
            rows.Add(reader.Header.ColNames.Zip(row[..].ToStringsArray()).ToDictionary());
        }
    }

    /// <summary>One column of one channel, for each case of a set.</summary>
    public double[] this[string set, string channel, string column] =>
        [.. rows.Where(row => row["set"] == set && row["channel"] == channel)
            .Select(row => double.Parse(row[column], CultureInfo.InvariantCulture))];
}
