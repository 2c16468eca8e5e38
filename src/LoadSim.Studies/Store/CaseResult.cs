using LoadSim.Fatigue;
using LoadSim.Simulation;

namespace LoadSim.Studies.Store;

/// <summary>What is kept of a simulation, in the channels' units. A failed case has only its outcome.</summary>
internal sealed record CaseResult(CaseOutcome Outcome)
{
    public bool Failed => Outcome.Failure is not null;

    /// <summary>For each of <see cref="StudyRecord.Channels"/>.</summary>
    public SeriesStatistics[] Statistics { get; init; } = [];

    /// <summary>For each fatigue channel; with equivalent turbulence, only for those of the run's exponent.</summary>
    public ChannelCycles[] Cycles { get; init; } = [];

    /// <summary>
    /// Σ n R^m of the tower-base moment TwrBsMyt cos θ + TwrBsMxt sin θ, at θ = i × 180°/length and with TwrBsMyt's exponent.
    /// Empty unless the set asks for it and the run counts TwrBsMyt.
    /// </summary>
    public double[] TowerBaseDamage { get; init; } = [];

    /// <summary>For each load channel, in sets that seek extremes; otherwise empty.</summary>
    public ExtremeInstants[] Instants { get; init; } = [];

    /// <summary>Of the wind over the rotor disc during the analysed time.</summary>
    public DiscEnergy Energy { get; init; }

    /// <summary>The standard deviation of the field at the hub during the analysed time, m/s; 0 without a field.</summary>
    public Components AchievedSigma { get; init; }

    /// <summary>Null when the channel takes no fatigue from this run.</summary>
    public ChannelCycles? CyclesOf(int channel)
    {
        foreach (var cycles in Cycles)
        {
            if (cycles.Channel == channel)
            {
                return cycles;
            }
        }

        return null;
    }
}

/// <summary>The rainflow count of one channel.</summary>
/// <param name="Channel">Its place in <see cref="StudyRecord.Channels"/>.</param>
/// <param name="Exponent">Wöhler's m.</param>
/// <param name="Damage">Σ n R^m over the unbinned ranges.</param>
/// <param name="PackedHistogram">Unpacked only when asked for.</param>
internal sealed record ChannelCycles(int Channel, double Exponent, double Damage, byte[] PackedHistogram)
{
    public RangeHistogram Histogram() => RangeHistogram.FromBytes(PackedHistogram);
}

/// <summary>The value of every channel at the instants when one is least and greatest.</summary>
internal sealed record ExtremeInstants(int Channel, float[] AtMin, float[] AtMax);

/// <summary>The terms of Cp = P/(ρ A U (MKE + TKE)), averaged over the rotor disc and over time.</summary>
/// <param name="MeanSpeed">U, m/s.</param>
/// <param name="Mean">MKE, half the square of the mean wind, m²/s².</param>
/// <param name="Turbulent">TKE, half the sum of the three variances, m²/s².</param>
internal readonly record struct DiscEnergy(double MeanSpeed, double Mean, double Turbulent);
