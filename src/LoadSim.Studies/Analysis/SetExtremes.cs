using LoadSim.Climate;
using LoadSim.Fatigue;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;
using MathNet.Numerics.Statistics;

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
internal sealed record Extreme(Side Side, Peak Peak, Characteristic? Characteristic, Characteristic? StableCharacteristic);

/// <summary>A channel's extremes over a set.</summary>
internal sealed record ChannelExtremes(Channel Channel, ExtremeRule Rule, double LoadFactor, Extreme Min, Extreme Max)
{
    /// <summary>The end that decides a design: the least clearance, and otherwise the greater magnitude.</summary>
    public Extreme Governing => Severity(Min.Characteristic?.Value ?? Min.Peak.Value) > Severity(Max.Characteristic?.Value ?? Max.Peak.Value) ? Min : Max;

    public double? Design => Governing.Characteristic?.Value * LoadFactor;

    /// <summary>The design value of the stable cases alone; null when all are stable, or none.</summary>
    public double? StableDesign => new[] { Max, Min }.Select(end => end.StableCharacteristic).OfType<Characteristic>().MaxBy(c => Severity(c.Value))?.Value * LoadFactor;

    /// <summary>The confidence interval of the governing characteristic value, where that is extrapolated.</summary>
    public (double Low, double High)? Interval =>
        Governing is { Characteristic.Fit: { } fit } end ? (end.Side == Side.Max ? (fit.Lower, fit.Upper) : (-fit.Upper, -fit.Lower)) : null;

    /// <summary>Forces, moments and deflections, to which a load factor applies.</summary>
    public static bool IsLoad(Channel channel) => channel.Unit is "kN" or "kN-m" or "m" && !IsClearance(channel);

    public static bool IsClearance(Channel channel) => channel.Name == nameof(Signal.TipClrnc);

    /// <summary>Greater for a value that asks more of the design.</summary>
    public double Severity(double value) => IsClearance(Channel) ? -value : Math.Abs(value);
}

/// <summary>A set's characteristic and design values, by the rule and load factor of its design load case.</summary>
/// <param name="Tally">The set's runs.</param>
/// <param name="Channels">For each of the study's channels; empty when no run finished.</param>
/// <param name="Warning">Why the rule could not be applied.</param>
internal sealed record SetExtremes(SetTally Tally, IReadOnlyList<ChannelExtremes> Channels, string? Warning)
{
    public SetRecord Set => Tally.Record;

    /// <summary>Without the site's speeds, an extrapolation uses those of the turbine's class.</summary>
    public static SetExtremes Of(SetTally set, StudyRecord study, Weibull? siteWind)
    {
        if (set.Extremes.PeakOf(0, Side.Max) is null)
        {
            return new(set, [], null);
        }

        var settings = set.Record.Role.Extremes ?? new(ExtremeRule.Worst, 1);
        var wind = siteWind ?? Weibull.OfClass(study.Turbine.ReferenceSpeed);
        double[] speeds = [.. set.Variants.SelectMany(variant => variant.Bins).Select(bin => bin.WindSpeed).Distinct().Order()];
        var shares = speeds.Zip(wind.BinShares(speeds)).ToDictionary();
        string? warning = null;

        Characteristic? Apply(ExtremeRule rule, int channel, Side side, bool stableOnly)
        {
            if (set.Extremes.PeakOf(channel, side, stableOnly) is not { } peak)
            {
                return null;
            }

            try
            {
                var runs = set.Extremes.Runs.Where(run => !(stableOnly && run.IsUnstable));
                return rule == ExtremeRule.Worst
                    ? new(peak.Value, peak.Case.WindSpeed, set.Extremes.HasTurbulence ? null : 0)
                    : OverPools(rule, runs, channel, side, shares);
            }
            catch (ModelRangeException error)
            {
                warning ??= stableOnly ? null : $"it has no design values, because {error.Message}";
                return null;
            }
        }

        bool anyUnstable = set.Standing.Unstable > 0;
        ChannelExtremes[] channels = [.. study.Channels.Select((channel, index) =>
        {
            Extreme End(Side side) => new(
                side,
                set.Extremes.PeakOf(index, side)!,
                Apply(RuleFor(settings.Rule, channel, side), index, side, stableOnly: false),
                anyUnstable ? Apply(RuleFor(settings.Rule, channel, side), index, side, stableOnly: true) : null);
            var rule = RuleFor(settings.Rule, channel, ChannelExtremes.IsClearance(channel) ? Side.Min : Side.Max);
            return new ChannelExtremes(channel, rule, ChannelExtremes.IsLoad(channel) ? settings.LoadFactor : 1, End(Side.Min), End(Side.Max));
        })];
        return new(set, channels, warning);
    }

    // Only an unbounded tail can be extrapolated: not a controlled quantity, the least resultant or the greatest clearance.
    private static ExtremeRule RuleFor(ExtremeRule rule, Channel channel, Side side)
    {
        bool unbounded = channel.Name switch
        {
            nameof(Signal.TipClrnc) => side == Side.Min,
            nameof(Signal.RootMres) or nameof(Signal.TwrBsMres) => side == Side.Max,
            nameof(Signal.GenTq) => false,
            _ => ChannelExtremes.IsLoad(channel),
        };
        return rule == ExtremeRule.Extrapolated && !unbounded ? ExtremeRule.Worst : rule;
    }

    /// <summary>The rule pools the runs that differ only in seed and yaw error, and the worst pool decides.</summary>
    private static Characteristic OverPools(ExtremeRule rule, IEnumerable<RunExtremes> runs, int channel, Side side, Dictionary<double, double> shares)
    {
        int sign = (int)side, place = ExtremeTally.Place(channel, side);
        double[] Maxima(IEnumerable<RunExtremes> pool) => [.. pool.Select(run => (double)sign * run.Values[place]).OrderDescending()];

        Characteristic Extrapolated(IEnumerable<RunExtremes> family)
        {
            MaximaBin[] bins = [.. family.GroupBy(run => run.WindSpeed).Select(pool => new MaximaBin(shares[pool.Key], Maxima(pool)))];
            var fit = Extrapolation.Fit(bins, family.First().Duration);

            // A 95 % interval spans about four standard errors.
            return new(sign * fit.Load, null, (fit.Upper - fit.Lower) / 4, fit);
        }

        Characteristic Averaged(double[] maxima, double speed)
        {
            int used = rule == ExtremeRule.Mean ? maxima.Length : (maxima.Length + 1) / 2;
            return new(sign * maxima.Take(used).Average(), speed, maxima.Length > 1 ? maxima.StandardDeviation() / Math.Sqrt(used) : null);
        }

        var candidates = rule == ExtremeRule.Extrapolated
            ? runs.GroupBy(run => run.Family).Select(Extrapolated)
            : runs.GroupBy(run => (run.Family, run.WindSpeed)).Select(pool => Averaged(Maxima(pool), pool.Key.WindSpeed));
        return candidates.MaxBy(candidate => sign * candidate.Value)!;
    }
}
