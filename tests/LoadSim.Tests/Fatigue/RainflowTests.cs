using CsCheck;
using LoadSim.Fatigue;
using LoadSim.Numerics;

namespace LoadSim.Tests.Fatigue;

public class RainflowTests
{
    private static readonly double[] Astm = [-2, 1, -3, 5, -1, 3, -4, 4, -2];

    // Published: the example of ASTM E1049.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(37)]
    public void The_standards_example_is_counted_however_often_each_sample_repeats(int repeats)
    {
        var cycles = Count([.. Astm.SelectMany(value => Enumerable.Repeat(value, repeats))]);
        Assert.Equal([(3, 0.5), (4, 1.5), (6, 0.5), (8, 1), (9, 0.5)], ByRange(cycles));
        Assert.Equal(9.58741, EquivalentLoad.Range(cycles.Damage(4), 4, 1), 1e-5);
    }

    [Fact]
    public void Short_and_constant_series_give_what_they_hold()
    {
        Assert.Empty(ByRange(Count([])));
        Assert.Empty(ByRange(Count([7])));
        Assert.Equal([(2, 0.5)], ByRange(Count([1, 2, 3])));
        Assert.Equal(0, EquivalentLoad.Range(Count([.. Enumerable.Repeat(5.0, 200)]).Damage(4), 4, 10));
    }

    [Theory]
    [InlineData(0, float.NaN)]
    [InlineData(63, float.NaN)]
    [InlineData(64, float.PositiveInfinity)]
    [InlineData(101, float.NegativeInfinity)]
    [InlineData(197, float.NaN)]
    [InlineData(199, float.NaN)]
    public void A_sample_that_is_not_finite_is_an_error_with_its_position(int position, float bad)
    {
        float[] series = [.. Enumerable.Range(0, 200).Select(i => i == position ? bad : MathF.Sin(i))];
        Assert.Equal(position, Assert.Throws<NonFiniteSampleException>(() => new RainflowCounter().Count(series)).Position);
    }

    // Analytic.
    [Fact]
    public void A_one_hertz_sine_has_a_one_hertz_range_of_twice_its_amplitude()
    {
        var cycles = Count([.. Enumerable.Range(0, 12_001).Select(i => double.SinPi(i / 10.0))]);
        Assert.All([3.5, 4, 12], m => Assert.Equal(2, EquivalentLoad.Range(cycles.Damage(m), m, 600), 1e-3));
    }

    // Another method: the four-point rule finds the same ranges as the standard's three-point rule.
    [Fact]
    public void Any_series_in_either_precision_gives_the_ranges_of_the_four_point_rule()
    {
        var counter = new RainflowCounter();
        Gen.Int[-6, 6].Array[0, 300].Sample(
            samples =>
            {
                var expected = FourPoint(samples);
                Assert.Equal(expected, ByRange(counter.Count([.. samples.Select(value => (float)value)])));
                Assert.Equal(expected, ByRange(counter.Count([.. samples.Select(value => 100.0 - value)])));
            },
            seed: "0000000000a1", iter: 1000, threads: 1);
    }

    [Fact]
    public void Whole_exponents_give_the_same_damage_as_any_other() => Assert.All(Enumerable.Range(1, 14), m =>
        Near.Relative(ByRange(Count(Astm)).Sum(c => c.Count * Math.Pow(c.Range, m)), Count(Astm).Damage(m), 1e-14));

    [Fact]
    public void Counting_again_allocates_nothing()
    {
        float[] series = [.. Enumerable.Range(0, 12_000).Select(i => MathF.Sin(0.3f * i) + MathF.Sin(0.07f * i))];
        var counter = new RainflowCounter();
        double first = counter.Count(series).Damage(12);

        long before = GC.GetAllocatedBytesForCurrentThread();
        double second = counter.Count(series).Damage(12);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(first, second);
    }

    // Analytic: a range of 20 about ±40, against an ultimate load of 200, is 20/(1 − 0.2).
    [Fact]
    public void Goodmans_correction_widens_a_cycle_by_its_mean_or_is_refused()
    {
        Assert.Equal([(25, 1)], ByRange(Count([30, 50, 30]).AboutZero(200)));
        Assert.Equal([(25, 1)], ByRange(Count([-30, -50, -30]).AboutZero(200)));
        Assert.All([0, double.NaN, 40, 39], ultimate => Assert.Throws<ModelRangeException>(() => Count([30, 50, 30]).AboutZero(ultimate)));
    }

    [Fact]
    public void Histograms_survive_storage_and_add()
    {
        var sum = new RangeHistogram();
        sum.Add(RangeHistogram.FromBytes(RangeHistogram.Of(Count(Astm)).ToBytes()), weight: 2);
        sum.Add(RangeHistogram.FromBytes(RangeHistogram.Of(Count([])).ToBytes()));
        sum.Add(RangeHistogram.Of(Count([0, 100, 0, 1.1, 0])));

        Assert.Equal([(96, 1), (9, 2), (8, 4), (6, 5), (4, 8), (3, 9), (1, 10)], sum.Exceedance());
        Assert.Equal((96, 104, 1), sum.Bins.Last());
    }

    [Fact]
    public void A_histogram_stays_small_and_loses_no_cycle()
    {
        var histogram = RangeHistogram.Of(Count([0, 1e-30, 0, 1e5, 0]));
        Assert.InRange(histogram.ToBytes().Length, 1, 100);
        Assert.Equal(2, histogram.Bins.Sum(bin => bin.Count));
    }

    private static Cycles Count(double[] series) => new RainflowCounter().Count(series);

    private static (double Range, double Count)[] ByRange(Cycles cycles) => Merge(cycles.Items.ToArray().Select(c => (c.Range, c.Count)));

    private static (double Range, double Count)[] Merge(IEnumerable<(double Range, double Count)> cycles) =>
        [.. cycles.GroupBy(c => c.Range, (range, same) => (range, same.Sum(c => c.Count))).Order()];

    private static (double Range, double Count)[] FourPoint(int[] samples)
    {
        int[] moving = [.. samples.Where((value, i) => i == 0 || value != samples[i - 1])];
        var turns =
            moving.Where((value, i) => i == 0 || i == moving.Length - 1 || (value - moving[i - 1]) * (moving[i + 1] - value) < 0).ToList();
        var cycles = new List<(double, double)>();
        for (int i = 0; i + 3 < turns.Count; i++)
        {
            int inner = Math.Abs(turns[i + 1] - turns[i + 2]);
            if (inner <= Math.Abs(turns[i] - turns[i + 1]) && inner <= Math.Abs(turns[i + 2] - turns[i + 3]))
            {
                cycles.Add((inner, 1));
                turns.RemoveRange(i + 1, 2);
                i = -1;
            }
        }

        return Merge(cycles.Concat(turns.Zip(turns.Skip(1), (a, b) => ((double)Math.Abs(a - b), 0.5))));
    }
}
