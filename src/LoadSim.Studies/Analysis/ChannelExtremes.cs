using LoadSim.Fatigue;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Studies.Analysis;

/// <summary>A value by a set's rule, before its load factor.</summary>
/// <param name="Value">In the channel's unit.</param>
/// <param name="WindSpeed">Of the runs that decide it; null for an extrapolation, to which all speeds add.</param>
/// <param name="Error">Its scatter from the seeds, as one standard error; null when there are too few to tell, and 0 without turbulence.</param>
/// <param name="Fit">The extrapolation. For a minimum, its loads have their signs changed.</param>
internal sealed record Characteristic(double Value, double? WindSpeed, double? Error, Extrapolation? Fit = null);

/// <summary>One end of a channel's range over a set.</summary>
/// <param name="Side">Which end.</param>
/// <param name="Peak">The most extreme value simulated.</param>
/// <param name="Characteristic">Null when the rule cannot be applied.</param>
/// <param name="StableCharacteristic">Without the unstable cases; null when there are none, or nothing else.</param>
internal sealed record Extreme(Side Side, Peak Peak, Characteristic? Characteristic, Characteristic? StableCharacteristic)
{
    public double BestKnown => Characteristic?.Value ?? Peak.Value;
}

/// <summary>A channel's extremes over a set.</summary>
internal sealed record ChannelExtremes(Channel Channel, ExtremeRule Rule, double LoadFactor, Extreme Min, Extreme Max)
{
    /// <summary>The end that decides a design: the least clearance, and otherwise the greater magnitude.</summary>
    public Extreme Governing => Severity(Min.BestKnown) > Severity(Max.BestKnown) ? Min : Max;

    public double? Design => Governing.Characteristic?.Value * LoadFactor;

    /// <summary>The design value of the stable cases alone; null when all are stable, or none.</summary>
    public double? StableDesign =>
        new[] { Max.StableCharacteristic, Min.StableCharacteristic }.OfType<Characteristic>().MaxBy(end => Severity(end.Value))?.Value
        * LoadFactor;

    /// <summary>The confidence interval of the governing characteristic value, where that is extrapolated.</summary>
    public (double Low, double High)? Interval =>
        Governing is { Characteristic.Fit: { } fit } end ? (end.Side == Side.Max ? (fit.Lower, fit.Upper) : (-fit.Upper, -fit.Lower)) : null;

    /// <summary>Forces, moments and deflections, to which a load factor applies.</summary>
    public static bool IsLoad(Channel channel) => channel.Unit is "kN" or "kN-m" or "m" && !IsClearance(channel);

    public static bool IsClearance(Channel channel) => channel.Name == nameof(Signal.TipClrnc);

    /// <summary>Greater for a value that asks more of the design.</summary>
    public double Severity(double value) => IsClearance(Channel) ? -value : Math.Abs(value);
}
