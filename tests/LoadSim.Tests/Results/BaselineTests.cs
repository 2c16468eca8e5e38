using System.Xml.Linq;
using LoadSim.Formats;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Checks;
using LoadSim.Studies.Store;

namespace LoadSim.Tests.Results;

/// <summary>The gate's rules, on made-up runs.</summary>
public class BaselineTests
{
    private static readonly Tolerances Exact = Tolerances.None with { Overall = 0 };

    [Theory]
    [InlineData("plain")]
    [InlineData("1.3")]
    [InlineData("a: \"b\" # <c>\u0001")]
    public void A_baseline_reads_back_exactly_whatever_its_sets_are_called(string name)
    {
        using var temp = new TempFolder();
        var figures = Figures(new SyntheticStudy()
            .Set(name, new Run(10, 100 / 3.0), new Run(20, 1e-7))
            .Set("gust", new SetRole { Extremes = new(ExtremeRule.Worst, 1.35) }, [], new Run(10)));
        new BaselineFile(figures, new(0.001, new Dictionary<string, double> { ["TwrBsMyt"] = 0.07 })).Write(temp["b.yaml"]);

        var read = BaselineFile.Read(temp["b.yaml"]);
        Assert.True(Verdict.Of(read.Figures, figures, Exact).Passed);
        Assert.Equal(0.001, read.Tolerances.Of("RootMyb1"), 1e-15);
        Assert.Equal(0.07, read.Tolerances.Of("TwrBsMyt"), 1e-15);
    }

    [Fact]
    public void A_channels_tolerance_goes_before_the_overall_one()
    {
        var (before, now) =
            (Figures(new SyntheticStudy().Set("a", new Run(10, 100))), Figures(new SyntheticStudy().Set("a", new Run(10, 99))));
        Assert.False(Verdict.Of(before, now, Tolerances.None).Passed);
        Assert.True(Verdict.Of(before, now, Tolerances.None with { Overall = 0.011 }).Passed);

        var moved = Verdict.Of(before, now, new(0.011, new Dictionary<string, double> { ["TwrBsMyt"] = 0.009 })).Tables().Single().Rows;
        Assert.Equal(["lifetime", "c0"], moved.Select(row => row[1]));
        Assert.Equal(["a", "c0", "TwrBsMyt", "100", "99", "-1.000 %", "0.9%"], moved[1]);
    }

    [Fact]
    public void A_missing_added_or_failed_case_differs_at_any_tolerance()
    {
        var (one, two) =
            (Figures(new SyntheticStudy().Set("a", new Run(10))), Figures(new SyntheticStudy().Set("a", new Run(10), new Run(20))));
        var failed = Figures(new SyntheticStudy().Set("a", new Run(10), new Run(20).Failed));
        static string Fault(Baseline before, Baseline now) =>
            Verdict.Of(before, now, Tolerances.None with { Overall = 100 }).Rows.Single(row => row.Differs).Fault!;

        Assert.StartsWith("added", Fault(one, two));
        Assert.StartsWith("missing", Fault(two, one));
        Assert.StartsWith("failed at 12.5 s", Fault(two, failed));
    }

    [Fact]
    public void A_figure_that_comes_or_leaves_zero_differs()
    {
        Assert.True(new Movement("power", 0, 1e-9, 100).Exceeds);
        Assert.True(new Movement("power", 1, null, 100).Exceeds);
        Assert.True(new Movement("power", null, 0, 100).Exceeds);
        Assert.False(new Movement("power", 0, 0, 0).Exceeds);
    }

    [Fact]
    public void JUnit_has_a_test_for_each_row_and_keeps_names_as_text()
    {
        using var temp = new TempFolder();
        static Baseline With(double load) => Figures(new SyntheticStudy("surface: sea").Set("<a>\u0001", new Run(10), new Run(20, load)));
        JUnitFile.Write(temp["j.xml"], Verdict.Of(With(100), With(110), Tolerances.None), "study");

        var suite = XDocument.Load(temp["j.xml"]).Root!.Element("testsuite")!;
        Assert.Equal(["<a>?", "2", "1", "0"], suite.Attributes().Select(attribute => attribute.Value));
        Assert.Contains("TwrBsMyt: 100 to 110 (+10.000 %", suite.Descendants("failure").Single().Value);
    }

    [Theory]
    [InlineData("version: 2\nlater: 1", "format version 2")]
    [InlineData("tolerance: 0.5\ncases: {}", "such as 0.5%")]
    [InlineData("tolerance: 0,5%\ncases: {}", "decimal")]
    [InlineData("channel_tolerances: {TwrBsMy: 1%}\ncases: {a: {b: {power: 1}}}", "Did you mean 'TwrBsMyt'")]
    [InlineData("turbine: nrel-5mw", "turbine")]
    public void A_wrong_baseline_is_refused_with_its_cause(string text, string cause)
    {
        using var temp = new TempFolder();
        Assert.Contains(cause, Assert.Throws<InputException>(() => BaselineFile.Read(temp.Write("b.yaml", text))).Message);
    }

    [Fact]
    public void Mutations_of_a_baseline_give_a_result_or_a_clear_error()
    {
        using var temp = new TempFolder();
        var figures = Figures(new SyntheticStudy().Set("a", new Run(10), new Run(20)));
        new BaselineFile(figures, new(0.001, new Dictionary<string, double> { ["TwrBsMyt"] = 0.07 })).Write(temp["b.yaml"]);
        Fuzz.File(temp["b.yaml"], path =>
        {
            var read = BaselineFile.Read(path);
            Assert.All(Verdict.Of(read.Figures, figures, read.Tolerances).Tables(), table => Assert.NotEmpty(table.Rows));
        });
    }

    private static Baseline Figures(SyntheticStudy study)
    {
        using var temp = new TempFolder();
        using var store = ResultStore.Open(study.Save(temp["out"]));
        return Baseline.Of(store).Figures;
    }
}
