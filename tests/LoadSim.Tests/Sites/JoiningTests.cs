using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Tests.Sites;

/// <summary>Files on different clocks. The expected values are worked out by hand.</summary>
public sealed class JoiningTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Each_file_keeps_its_own_interval_offset_stamps_and_codes()
    {
        site.With("wind.csv", "time,speed_80m\n2021-06-01 12:40,5\n2021-06-01 12:50,6\n2021-06-01 13:00,7\n2021-06-01 13:10,-1\n")
            .With("sea.csv", "time,sst\n2021-06-01T11:00Z,10\n2021-06-01T12:00Z,11\n2021-06-01T13:00Z,12\n")
            .With("air.csv", "time,temp_4m\n2021-06-01 05:45,1\n2021-06-01 05:50,3\n2021-06-01 05:55,4\n2021-06-01 06:00,bad\n");
        var read = site.Analyse(TestSite.Land + """
            data:
              - {files: sea.csv, stamps: end}
              - {files: wind.csv, utc_offset: 2, missing: -1}
              - {files: air.csv, utc_offset: "-05:00", stamps: end, missing: [bad]}
            """);
        Assert.Equal("2021-06-01T12:40:00+02:00", read.Times()[0]);
        Assert.Equal([5, 6, 7, double.NaN], read.Values(Quantity.Speed));
        Assert.Equal([10, 10, 11, 11], read.Values(Quantity.SurfaceTemperature).Select(Celsius));
        Assert.Equal([2, 4, double.NaN, double.NaN], read.Values(Quantity.Temperature).Select(Celsius));
        Assert.Contains(read.ReadingNotes, note => note.StartsWith("sea.csv: 1 of its 3 rows fall in no record", StringComparison.Ordinal));
    }

    [Fact]
    public void Averaging_pools_deviations_and_turns_directions_the_short_way()
    {
        var read = site.With("a.csv", SyntheticMast.Table("speed_80m,sigma_80m,dir_80m,L", [[4, 3, 350, 100], [12, 3, 20, -100]]))
            .Read("files: a.csv", "averaging: 1200");
        Assert.Equal([8, 5, 5, 0],
            new[] { read.Values(Quantity.Speed)[0], read.Values(Quantity.SpeedStd)[0], read.Values(Quantity.Direction)[0] / Units.Degree,
            read.Values(Quantity.InverseObukhovLength)[0] }.Select(value => Math.Round(value, 9)));
    }

    [Fact]
    public void Overlapping_files_count_each_time_once_and_say_when_they_differ()
    {
        site.With("2021/b.csv", SyntheticMast.Table("speed_80m", [[5], [9], [7]]))
            .With("2021/06/a.CSV", SyntheticMast.Table("SPEED 80M", [[5], [6]]));
        var read = site.Read("files: '**/*.csv'");
        Assert.Equal([5, 6, 7], read.Values(Quantity.Speed));
        Assert.Contains(
            read.ReadingNotes, note => note.Contains("2 rows repeat an earlier time, 1 of them with other values", StringComparison.Ordinal));
    }

    [Fact]
    public void A_clock_on_daylight_saving_tells_the_repeated_hour_by_the_order_of_the_rows()
    {
        site.With(
            "a.csv", "time,speed_80m\n2021-10-31 02:00,1\n2021-10-31 02:30,2\n2021-10-31 02:00,3\n2021-10-31 02:30,4\n2021-10-31 03:00,5\n");
        Assert.Equal(
            ["02:00:00+02:00", "02:30:00+02:00", "02:00:00+01:00", "02:30:00+01:00", "03:00:00+01:00"],
            site.Read("files: a.csv, time_zone: Europe/Amsterdam").Times().Select(time => time[11..]));
    }

    [Fact]
    public void Sonic_blocks_run_on_across_files_and_a_short_one_is_dropped()
    {
        string[] lines = LoggerSamples.Files["raw sonic"].Split('\n');
        site.With("b.dat", string.Join('\n', lines[..9]))
            .With("a.dat", string.Join('\n', [lines[0], .. lines[9..^1], "2020-05-01 12:00:31.0,8,0,0,20"]));
        var read = site.Read("files: '*.dat', block: 10", "methods: [eddy-covariance]");
        Assert.Equal([20, 1], read.Data.Fluxes.Select(flux => flux.Samples));
        Assert.Equal(Math.Sqrt(0.125), read.Data.Fluxes[0].FrictionVelocity, 1e-9);
        Assert.Equal([Drop.None, Drop.Missing], read.Main.Drops);
    }

    [Fact]
    public void A_file_without_times_is_refused_until_it_is_given_a_clock()
    {
        site.With("a.csv", "speed_80m,dir_80m\n5,10\n6,20\n");
        TestSite.Refuses(() => site.Read("files: a.csv"), "no column holds a date", "'start'");
        Assert.Equal(["2021-06-01T00:00:00+01:00", "2021-06-01T01:00:00+01:00"],
            site.Read("files: a.csv, start: 2021-06-01T00:00+01:00, interval: 3600").Times());
    }

    private static double Celsius(double kelvin) => Math.Round(kelvin - 273.15, 9);
}
