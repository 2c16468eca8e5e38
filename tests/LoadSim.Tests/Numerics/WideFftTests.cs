using System.Numerics;
using CsCheck;
using LoadSim.Numerics;
using LoadSim.Numerics.Fourier;
using MathNet.Numerics.IntegralTransforms;

namespace LoadSim.Tests.Numerics;

public sealed unsafe class WideFftTests
{
    // Expected values: another program, MathNet's transform in double precision.
    [Theory]
    [InlineData(2)]
    [InlineData(15)]
    [InlineData(24)]
    [InlineData(128)]
    [InlineData(900)]
    [InlineData(3375)]
    public void Transform_matches_a_library(int length)
    {
        var random = new Random(length);
        Complex[] values = [.. Enumerable.Range(0, length).Select(_ => new Complex(random.NextSingle() - 0.5f, random.NextSingle() - 0.5f))];
        var fft = WideFft.OfLength(length);
        var data = new WideComplex[length];
        for (int k = 0; k < length; k++)
        {
            data[fft.Positions[k]] = new WideComplex(new((float)values[k].Real), new((float)values[k].Imaginary));
        }

        fixed (WideComplex* start = data)
        {
            fft.Transform(start);
        }

        Fourier.Inverse(values, FourierOptions.NoScaling);
        Assert.InRange(
            values.Zip(data, (exact, found) => (exact - new Complex(found.Re[1], found.Im[1])).Magnitude).Max(), 0, 1e-6 * Math.Sqrt(length));
    }

    [Fact]
    public void Fast_lengths_waste_little() =>
        Gen.Int[100, 1_000_000].Sample(
            least => WideFft.FastLength(least) is var length && length >= least && length <= 1.12 * least, seed: "0000000000001");

    // Analytic: uniform, independent phases have zero moments; 65,536 draws leave a scatter of 0.004.
    [Fact]
    public void Random_phases_are_uniform_and_independent()
    {
        const int Side = 256;
        Func<int, int, Complex>[] moments =
        [
            (s, k) => Draw(10, 1, s, k),
            (s, k) => Complex.Pow(Draw(10, 1, s, k), 2),
            (s, k) => Draw(10, 1, s, k) / Draw(10, 1, s + 1, k),
            (s, k) => Draw(10, 1, s, k) / Draw(10, 1, s, k + 1),
            (s, k) => Draw(10, 1, s, k) / Draw(10, 2, s, k),
            (s, k) => Draw(10, 1, s, k) / Draw(11, 1, s, k),
            (s, k) => Draw(10, 1, s, k) * Draw(10, 1, s + 3, k + 1) / Draw(10, 1, s + 3, k) / Draw(10, 1, s, k + 1),
        ];
        foreach (var moment in moments)
        {
            var sum = Enumerable.Range(0, Side * Side).Aggregate(Complex.Zero, (total, i) => total + moment(i / Side, i % Side));
            Assert.InRange(sum.Magnitude / (Side * Side), 0, 0.012);
        }

        Assert.All(Enumerable.Range(0, 2000), k => Assert.InRange(Draw(10, 1, 0, k).Magnitude, 0.999, 1.001));
    }

    private static Complex Draw(double speed, int seed, int source, int frequency)
    {
        var random = new RandomPhases(speed, seed);
        var phase = RandomPhases.Draw(random.Source(source), random.Frequency(new Vector<int>(frequency)));
        return new Complex(phase.Re[0], phase.Im[0]);
    }
}
