namespace LoadSim.Tests.Support;

internal static class Near
{
    /// <summary>Asserts that a value is within a fraction of the expected one.</summary>
    public static void Relative(double expected, double actual, double fraction, string what = "value") =>
        Assert.True(
            Math.Abs(actual - expected) <= fraction * Math.Abs(expected),
            FormattableString.Invariant($"{what}: {actual:G6} is not within {fraction:P2} of {expected:G6}"));
}
