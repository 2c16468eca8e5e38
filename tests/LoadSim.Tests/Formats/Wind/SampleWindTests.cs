using LoadSim.Formats.Wind;
using LoadSim.Tests.Turbulence;

namespace LoadSim.Tests.Formats.Wind;

/// <summary>Files written by TurbSim and by openfast_toolbox. The expected values were decoded by another program.</summary>
public sealed class SampleWindTests
{
    [SharedFact]
    public void A_bts_file_gives_its_header_and_first_point()
    {
        var file = BtsFile.Open(Paths.Shared("samples/TurbSim_FAST.bts"));
        var grid = file.Grid;
        Assert.Equal((3, 3, 100, 0.05, 15, true), (grid.Columns, grid.Rows, grid.Steps, grid.TimeStep, grid.Bottom, grid.Periodic));
        Assert.Equal((8, 90), (file.HubSpeed, file.HubHeight));
        var (u, v, w) = file.Read().At(0, 0, 0);
        Assert.Equal([4.9977, 0.0170, -0.7593], [Math.Round(u, 4), Math.Round(v, 4), Math.Round(w, 4)]);
    }

    [SharedFact]
    public void Tower_points_become_rows_below_the_grid()
    {
        var field = BtsFile.Open(Paths.Shared("samples/TurbSim_WithTwr.bts")).Read();
        Assert.Equal((3, 7, 3, 25), (field.Grid.Columns, field.Grid.Rows, field.Grid.TowerRows, field.Grid.ColumnSpacing));
        Assert.Equal(5.7492, field.At(0, 3, 1).U, 1e-4);
        Assert.Equal(10.1446, field.At(0, 4, 0).U, 1e-4);
        Assert.Equal(field.Series(0, 0, 0), field.Series(0, 0, 2));
        Assert.InRange(field.Series(0, 0, 1).Average(), 1, field.Series(0, 3, 1).Average());
    }

    [SharedFact]
    public void One_field_in_both_formats_is_the_same_wind()
    {
        var (bts, wnd) = (BtsFile.Open(Paths.Shared("samples/twin.bts")).Read(), WndFile.Open(Paths.Shared("samples/twin.wnd")).Read());
        Assert.Equal(bts.Grid with { TimeStep = 0, RowSpacing = 0, Bottom = 0 }, wnd.Grid with { TimeStep = 0, RowSpacing = 0, Bottom = 0 });
        Assert.Equal(bts.Grid.Period, wnd.Grid.Period, 1e-4);
        Assert.Equal(bts.Grid.Bottom, wnd.Grid.Bottom, 1e-4);

        // The .wnd file resolves a thousandth of σ.
        Assert.InRange(bts.LargestDifference(wnd), 0, 1e-3);
    }

    [SharedFact]
    public void A_Mann_box_runs_upwards_then_from_left_to_right_then_in_time()
    {
        string path = Paths.Shared("samples/MannBox_2x4x8.bin");
        var layout = new MannLayout([path, path, path], (2, 4, 8), (1, 1, 1), BoxEnd.FirstPlane);
        layout.Check();
        var field = MannFile.Place(layout, 10, 90).Read();
        Assert.Equal(-4.48696, field.At(0, 0, 3).U, 1e-4);
        Assert.Equal(-3.66550, field.At(1, 5, 3).W, 1e-4);
        Assert.Equal(-4.48696, MannFile.Place(layout with { ArrivesFirst = BoxEnd.LastPlane }, 10, 90).Read().At(1, 0, 3).U, 1e-4);
    }

    [SharedFact]
    public void A_text_wnd_file_steps_from_6_to_8()
    {
        string path = Paths.Shared("samples/FASTWnd.wnd");
        var file = new HubHeightFile(path, File.ReadAllText(path));
        Assert.False(BladedHeader.IsBinary(path));
        Assert.Equal([6, 7, 8, 8], new[] { 20.05, 20.075, 20.1, 5000 }.Select(time => Math.Round(file.SpeedAt(time), 9)));
    }
}
