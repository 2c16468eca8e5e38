namespace LoadSim.Sites.Jets;

/// <summary>What counts as a low-level jet. Holtslag (2016), section 4.3.2.</summary>
/// <param name="Falloff">The least fall from the maximum to a minimum above it, m/s.</param>
/// <param name="RelativeFalloff">The same as a share of the maximum.</param>
/// <param name="Rise">How far the speed must rise above a minimum, unless that is the top level, m/s.</param>
internal sealed record JetRule(double Falloff = 2, double RelativeFalloff = 0.2, double Rise = 1)
{
    private const double Rounding = 1e-9;

    /// <summary>The levels of the profile. By default those of the instrument that has most.</summary>
    public IReadOnlyList<double>? Heights { get; init; }

    /// <summary>The levels of the fastest jet in a profile given from the bottom up, and of the first minimum that makes it one.</summary>
    public (int Maximum, int Minimum)? Find(ReadOnlySpan<double> speeds)
    {
        (int Maximum, int Minimum)? fastest = null;
        for (int level = 1; level < speeds.Length - 1; level++)
        {
            bool isMaximum = speeds[level] > speeds[level - 1] && speeds[level] >= speeds[level + 1];
            if (isMaximum && (fastest is null || speeds[level] > speeds[fastest.Value.Maximum]) && MinimumAbove(speeds, level) is { } minimum)
            {
                fastest = (level, minimum);
            }
        }

        return fastest;
    }

    private int? MinimumAbove(ReadOnlySpan<double> speeds, int maximum)
    {
        double peak = speeds[maximum], needed = Math.Max(Falloff, RelativeFalloff * peak) - Rounding;
        for (int level = maximum + 1; level < speeds.Length && speeds[level] <= peak; level++)
        {
            bool counts = level == speeds.Length - 1 || (speeds[level] <= speeds[level - 1] && RisesAgain(speeds[level..]));
            if (counts && speeds[level] < peak && peak - speeds[level] >= needed)
            {
                return level;
            }
        }

        return null;
    }

    private bool RisesAgain(ReadOnlySpan<double> fromMinimum)
    {
        foreach (double speed in fromMinimum[1..])
        {
            if (speed < fromMinimum[0] || speed - fromMinimum[0] >= Rise - Rounding)
            {
                return speed >= fromMinimum[0];
            }
        }

        return false;
    }
}
