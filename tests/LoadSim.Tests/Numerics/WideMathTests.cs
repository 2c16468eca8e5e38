using CsCheck;
using LoadSim.Numerics;
using Wide = System.Numerics.Vector<float>;

namespace LoadSim.Tests.Numerics;

/// <summary>The error bounds that the functions state. Expected values: the runtime's double-precision functions.</summary>
public class WideMathTests
{
    private const string Seed = "0000LoadSim1";
    private const int Draws = 20_000;

    [Fact]
    public void Sine_and_cosine_hold_their_bound() => Gen.Float[-100, 100].Sample(
        x =>
        {
            var (sin, cos) = WideMath.SinCos(new Wide(x));
            return Math.Abs(sin[0] - Math.Sin(x)) < 3e-7 && Math.Abs(cos[0] - Math.Cos(x)) < 3e-7;
        },
        seed: Seed, iter: Draws, threads: 1);

    [Fact]
    public void The_angle_holds_its_bound_in_every_quadrant() => Gen.Select(Gen.Float[-3.14f, 3.14f], Gen.Float[0.001f, 1000]).Sample(
        (angle, size) => Math.Abs(WideMath.Atan2(new Wide(size * MathF.Sin(angle)), new Wide(size * MathF.Cos(angle)))[0] - angle) < 2e-5,
        seed: Seed, iter: Draws, threads: 1);

    [Fact]
    public void The_angle_of_no_flow_is_zero() => Assert.Equal(0, WideMath.Atan2(Wide.Zero, Wide.Zero)[0]);

    [Fact]
    public void The_exponential_holds_its_bound() => Gen.Float[-87, 87].Sample(
        x => Math.Abs((WideMath.Exp(new Wide(x))[0] / Math.Exp(x)) - 1) < 5e-6, seed: Seed, iter: Draws, threads: 1);

    [Fact]
    public void The_logarithm_holds_its_bound() => Gen.Float[-80, 80].Select(MathF.Exp).Sample(
        x => Math.Abs(WideMath.Log(new Wide(x))[0] - Math.Log(x)) < 2e-7 * (1 + Math.Abs(Math.Log(x))), seed: Seed, iter: Draws, threads: 1);

    [Theory]
    [InlineData(float.NaN, 0)]
    [InlineData(float.NegativeInfinity, 0)]
    [InlineData(float.PositiveInfinity, 9)]
    [InlineData(4.25f, 4)]
    public void A_look_up_stays_inside_its_table(float place, int cell) => Assert.Equal(cell, Gather.Locate(new Wide(place), new Wide(9)).Cell[0]);
}
