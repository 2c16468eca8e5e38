using LoadSim.Formats;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

public sealed class LimitTests
{
    private static readonly Dictionary<string, Func<string>> PastLimit = new()
    {
        ["1,000,000"] = () => Cases.Text("wind_speed: {from: 1, to: 100, step: 0.01}, seeds: 10000, yaw_error: {from: 0, to: 300}"),
        ["10,000 in one list or range"] = () => Cases.Text("wind_speed: {from: 1, to: 100, step: 1e-9}"),
        ["10,000 combinations"] = () => Cases.Text("wind_speed: 9, shear: {model: jet, height: {from: 1, to: 200}, p2: {from: 1, to: 200}}"),
        ["from 1 to 10000"] = () => Cases.Text("wind_speed: 9, seeds: 1e9"),
        ["to 14400 s"] = () => Cases.Text("wind_speed: 9", "simulation: {duration: 1e9}"),
        ["from 0.0005"] = () => Cases.Text("wind_speed: 9", "simulation: {time_step: 1e-9}"),
        ["to 256"] = () => Cases.Text("wind_speed: 9, grid: {points: 10000}"),
        ["fewer points"] = () => Cases.Text("wind_speed: 9, grid: {points: 256, time_step: 0.001}"),
        ["limit is 9"] = () => Cases.Text("wind_speed: 9", "output: {blade_stations: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]}"),
        ["limit is 1,000"] = () => Cases.Text("wind_speed: 9", Repeat("  - {}\n", Limits.Sets)),
        ["200 characters"] = () => Cases.Text("wind_speed: 9").Replace("name: a", $"name: {Repeat("a", 201)}"),
        ["32 levels"] = () => "a: " + Repeat("[", 100_000),
        ["more aliases"] = () => $"a: &a 1\nb: [{Repeat("*a, ", Limits.YamlAliases + 1)}]",
        ["with its aliases written out"] = () =>
            "a0: &a0 [x]\n" + string.Concat(Enumerable.Range(1, 9).Select(i => $"a{i}: &a{i} [{Repeat($"*a{i - 1}, ", 10)}]\n")),
        ["256 characters"] = () => Repeat("k", 300) + ": 1",
    };

    public static TheoryData<string> Names() => [.. PastLimit.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Past_a_limit_comes_a_refusal_that_names_it_before_much_is_allocated(string limit)
    {
        string text = PastLimit[limit]();
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains(limit, Assert.Throws<InputException>(() => CaseFile.Parse(text, "cases.yaml")).Cause);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000_000);
    }

    [Fact]
    public void A_huge_file_is_refused_unread()
    {
        using var folder = new TempFolder();
        using (var file = File.Create(folder["cases.yaml"]))
        {
            file.SetLength(Limits.YamlBytes + 1);
        }

        Assert.Contains("limit of 16 MB", Assert.Throws<InputException>(() => CaseFile.Read(folder["cases.yaml"])).Cause);
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
