using CsCheck;
using LoadSim.Studies.Tables;

namespace LoadSim.Tests.Results;

public class CsvTests
{
    // What starts a formula is as OWASP lists it under "CSV injection".
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("  =1+1", "'  =1+1")]
    [InlineData("a;=1+1", "a;'=1+1")]
    [InlineData("-10", "-10")]
    [InlineData("-1.5e-3", "-1.5e-3")]
    [InlineData("kN-m", "kN-m")]
    [InlineData("iec + jets", "iec + jets")]
    public void Text_that_a_spreadsheet_would_compute_is_kept_as_text(string text, string written) =>
        Assert.Equal(written, ((Cell)text).Text);

    [Fact]
    public void Text_with_separators_and_quotes_reads_back() =>
        Gen.String[Gen.Char["ab,\" é\n"], 1, 12].Sample(
            text =>
            {
                using var temp = new TempFolder();
                CsvTable.Write(temp["t.csv"], ["a", "b"], table => table.Row(text, 1.5));
                Assert.Equal([text, "1.5"], SyntheticStudy.ReadTable(temp["t.csv"]).Single().Cells.Values);
            },
            seed: "0000000000A2", iter: 30, threads: 1);

    [Fact]
    public void A_table_is_replaced_whole_or_not_at_all()
    {
        using var temp = new TempFolder();
        CsvTable.Write(temp["t.csv"], ["a", "b", "c", "d"], table => table.Row(1.0 / 3, double.NaN, -0.0, 12_345_678));
        Assert.Throws<ArgumentOutOfRangeException>(() => CsvTable.Write(temp["t.csv"], ["a"], table => table.Row(1, 2)));
        Assert.Equal("a,b,c,d\n0.3333333,,0,12345678\n", File.ReadAllText(Assert.Single(Directory.GetFiles(temp.Root))));
    }

    [Fact]
    public void A_set_named_as_a_formula_stays_text_in_every_table()
    {
        using var report = new Reported(new SyntheticStudy().Set("=1+1", new Run(10)));
        var cells = Directory.GetFiles(report.Folder, "*.csv").SelectMany(SyntheticStudy.ReadTable).ToList();
        Assert.All(cells, row => Assert.Equal("'=1+1", row["set"]));
        Assert.DoesNotContain(cells.SelectMany(row => row.Cells.Values), cell => cell.StartsWith('='));
    }

    [Fact]
    public void Cases_table_has_the_promised_columns_and_the_rotors_performance()
    {
        using var report = new Reported(new SyntheticStudy().Set(
            "a", SyntheticStudy.Production, ["yaw_error"], new Run(10, 70) { Seed = 3, Zeta = -0.5, YawDegrees = -10, Swept = ["-10"] }));

        var row = report.Tower("a", "cases.csv");
        Assert.Equal(
            "set,case,wind_speed,zeta,seed,channel,unit,mean,std,min,max,m,del_1hz,yaw_error", string.Join(',', row.Cells.Keys.Take(14)));
        Assert.Equal("a,c0,10,-0.5,3,TwrBsMyt,kN-m,23.33333,10,1,2,4,70,-10", string.Join(',', row.Cells.Values.Take(14)));

        // Analytic: 1 MW over ρ A U = 1.25 × 2500π × 10, with MKE = 50 and TKE = 10; the flux is 0.9³.
        double perEnergy = 1e6 / (1.25 * 2500 * Math.PI * 10);
        row.Has("cp", perEnergy / 50, 1e-4).Has("cp_turbulent", perEnergy / 60, 1e-4).Has("equivalent_wind_speed", 9);
        row.Has("target_sigma_u", 2).Has("achieved_sigma_u", 1.9);
    }
}
