using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbulence;
using Vector3 = System.Numerics.Vector3;

namespace LoadSim.Tests.Simulation;

/// <summary>Expected values are analytic: linear interpolation gives back a field that is linear along each axis.</summary>
public class WindSamplerTests
{
    private static readonly WindGrid Grid = new()
    {
        Columns = 5,
        Rows = 4,
        Steps = 10,
        ColumnSpacing = 10,
        RowSpacing = 20,
        TimeStep = 0.5,
        Bottom = 50,
        AdvectionSpeed = 8,
    };

    [Fact]
    public void Every_lane_reads_its_own_field_at_its_own_place()
    {
        var random = new Random(1);
        static double Value(int lane, double step, double row, double column, int component) =>
            (0.1 * lane) - component + (0.2 * step) + (0.3 * row * (component - 1)) - (0.4 * column) + (0.02 * step * row * column);
        Inflow[] inflows = [.. Enumerable.Range(0, BatchSolver.Lanes).Select(lane => new Inflow
        {
            Field = Rig.Field(Grid with { Columns = 5 + (2 * (lane % 2)) }, (s, r, c, k) => Value(lane, s, r, c, k)),
            Scale = (1, 2, 3),
        })];
        for (int draw = 0; draw < 50; draw++)
        {
            Vector3[] places = [.. inflows.Select(_ =>
                new Vector3(random.Next(-80, 80) / 10f, random.Next(-200, 200) / 10f, random.Next(500, 1100) / 10f))];
            Wide3 wind = Sample(inflows, 2.2, places);
            for (int lane = 0; lane < inflows.Length; lane++)
            {
                var (step, row, column) =
                    ((2.2 - (places[lane].X / 8)) / 0.5, (places[lane].Z - 50) / 20, (places[lane].Y / 10) + 2 + (lane % 2));
                Assert.Equal(Value(lane, step, row, column, 0), wind.X[lane], 0.001);
                Assert.Equal(2 * Value(lane, step, row, column, 1), wind.Y[lane], 0.002);
                Assert.Equal(3 * Value(lane, step, row, column, 2), wind.Z[lane], 0.003);
            }
        }
    }

    [Theory]
    [InlineData(true, 0, 4.75, 2.25)]
    [InlineData(true, 0, 5.5, 0.5)]
    [InlineData(true, 0, -0.5, 4.5)]
    [InlineData(false, 20, 0, 2.5)]
    [InlineData(false, 0, 9, 4.5)]
    public void A_periodic_field_wraps_and_another_starts_at_its_lead(bool periodic, double lead, double time, double expected)
    {
        var field = Rig.Field(Grid with { Periodic = periodic, Lead = lead }, (step, _, _, _) => step / 2.0);
        Assert.Equal(expected, Sample([new Inflow { Field = field }], time, new Vector3(0, 0, 90)).X[0], 0.001);
    }

    [Fact]
    public void Below_the_grid_the_lowest_row_holds() =>
        Assert.Equal(1, Sample([new Inflow { Field = Rig.Field(Grid, (_, row, _, _) => row + 1) }], 0, new Vector3(0, 0, 1)).X[0], 0.001);

    [Fact]
    public void A_gust_changes_and_turns_the_mean_and_the_inclination_tilts_it()
    {
        var change = new WindChange { Factor = 2, Exponent = 0.5, AddedSpeed = 1, VerticalShear = 0.1, LateralShear = 0.2, Direction = Math.PI / 6 };
        Wide3 wind = Sample(
            [new Inflow { Mean = height => (height / 10, 0), Gust = _ => change, Inclination = 0.1 }], 0, new Vector3(0, 5, 40));
        double speed = (4 * 2 * Math.Sqrt(40.0 / 90)) + 1 - 5 + 1;
        Assert.Equal(speed * Math.Cos(Math.PI / 6) * Math.Cos(0.1), wind.X[0], 1e-4);
        Assert.Equal(speed / 2, wind.Y[0], 1e-4);
        Assert.Equal(speed * Math.Cos(Math.PI / 6) * Math.Sin(0.1), wind.Z[0], 1e-4);
    }

    private static Wide3 Sample(Inflow[] inflows, double time, params Vector3[] places)
    {
        var sampler = new WindSampler(1, hubHeight: 90, highest: 160);
        sampler.Reset(inflows);
        sampler.SetTime(time);
        var wind = new Wide3[1];
        sampler.Sample([new Wide3(Lanes.Of(places, p => p.X), Lanes.Of(places, p => p.Y), Lanes.Of(places, p => p.Z))], wind);
        return wind[0];
    }
}
