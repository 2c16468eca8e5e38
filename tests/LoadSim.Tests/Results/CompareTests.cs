namespace LoadSim.Tests.Results;

public class CompareTests
{
    // The loads 98, 100 and 102 have a standard error of 1.15 %, so two of a difference are 3.3 %.
    [Theory]
    [InlineData(1.00, "+0.00 %", "same")]
    [InlineData(1.02, "+2.00 %", "within the scatter")]
    [InlineData(0.95, "-5.00 %", "exceeds the scatter")]
    public void A_change_is_judged_against_the_seed_scatter(double factor, string change, string judgement)
    {
        string row = TowerRow(Compare(new SyntheticStudy().Set("a", Seeds(1)), new SyntheticStudy().Set("a", Seeds(factor))).Succeeds());
        Assert.Contains(change, row);
        Assert.Contains(judgement, row);
    }

    [Fact]
    public void Without_a_climate_the_short_term_loads_are_compared()
    {
        string row = TowerRow(
            Compare(new SyntheticStudy("surface: sea").Set("a", Seeds(1)), new SyntheticStudy().Set("b", Seeds(1.1))).Succeeds());
        Assert.Matches(@"a / b.*1 Hz.*\+10\.00 %.*exceeds", row);
    }

    [Fact]
    public void Another_lifetime_alone_is_no_difference()
    {
        var outcome = Compare(new SyntheticStudy().Set("a", Seeds(1)), new SyntheticStudy { Years = 30 }.Set("a", Seeds(1)));
        Assert.Contains("0.00 %", TowerRow(outcome));
        Assert.Contains("converted", outcome.Output);
    }

    [Fact]
    public void Unpaired_sets_and_failed_cases_are_named()
    {
        var outcome = Compare(
            new SyntheticStudy().Set("a", Seeds(1)).Set("old", Seeds(1)),
            new SyntheticStudy().Set("a", [.. Seeds(1), new Run(10) { Seed = 4 }.Failed]));
        Assert.Contains("Only in A: old.", outcome.Exits(1).Output);
        Assert.Contains("B incomplete", TowerRow(outcome));
    }

    [Fact]
    public void Runs_with_nothing_in_common_are_refused() =>
        Compare(new SyntheticStudy().Set("a", Seeds(1)).Set("b", Seeds(1)), new SyntheticStudy().Set("c", Seeds(1)))
            .IsRefused("paired by name");

    private static Run[] Seeds(double factor) =>
        [.. Enumerable.Range(1, 3).Select(seed => new Run(10, factor * (96 + (2 * seed))) { Seed = seed })];

    private static string TowerRow(Outcome outcome) => outcome.Output.Split('\n').Single(line => line.Contains("TwrBsMyt"));

    private static Outcome Compare(SyntheticStudy a, SyntheticStudy b)
    {
        using var temp = new TempFolder();
        return Loadsim.Run("compare", a.Save(temp["a"]), b.Save(temp["b"]));
    }
}
