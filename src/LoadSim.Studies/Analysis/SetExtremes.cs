using LoadSim.Climate;
using LoadSim.Fatigue;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;
using MathNet.Numerics.Statistics;

namespace LoadSim.Studies.Analysis;

/// <summary>A set's characteristic and design values, by the rule and load factor of its design load case.</summary>
internal sealed class SetExtremes
{
    private readonly ExtremeSettings settings;
    private readonly Dictionary<double, double> speedShares;

    /// <summary>Without the site's speeds, an extrapolation uses those of the turbine's class.</summary>
    public SetExtremes(SetTally tally, StudyRecord study, Weibull? siteWind)
    {
        (Tally, settings) = (tally, tally.Record.Role.Extremes ?? new(ExtremeRule.Worst, 1));
        double[] speeds = [.. tally.Variants.SelectMany(variant => variant.Bins).Select(bin => bin.WindSpeed).Distinct().Order()];
        speedShares = speeds.Zip((siteWind ?? Weibull.OfClass(study.Turbine.ReferenceSpeed)).BinShares(speeds)).ToDictionary();
        Channels = tally.Extremes.PeakOf(0, Side.Max) is null ? [] : [.. study.Channels.Select(OfChannel)];
    }

    public SetTally Tally { get; }
    public SetRecord Set => Tally.Record;

    /// <summary>For each of the study's channels; empty when no run finished.</summary>
    public IReadOnlyList<ChannelExtremes> Channels { get; }

    /// <summary>Why the rule could not be applied.</summary>
    public string? Warning { get; private set; }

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

    /// <summary>The runs' extremes with the sign that makes them maxima, from the largest down.</summary>
    private static double[] Maxima(IEnumerable<RunExtremes> pool, int channel, Side side) =>
        [.. pool.Select(run => (double)side * run.Values[ExtremeTally.Place(channel, side)]).OrderDescending()];

    private static Characteristic Averaged(ExtremeRule rule, double[] maxima, Side side, double speed)
    {
        int used = rule == ExtremeRule.Mean ? maxima.Length : (maxima.Length + 1) / 2;
        double? error = maxima.Length > 1 ? maxima.StandardDeviation() / Math.Sqrt(used) : null;
        return new((int)side * maxima.Take(used).Average(), speed, error);
    }

    private Characteristic Extrapolated(IEnumerable<RunExtremes> family, int channel, Side side)
    {
        var bins = family.GroupBy(run => run.WindSpeed).Select(pool => new MaximaBin(speedShares[pool.Key], Maxima(pool, channel, side)));
        var fit = Extrapolation.Fit([.. bins], family.First().Duration);

        // A 95 % interval spans about four standard errors.
        return new((int)side * fit.Load, null, (fit.Upper - fit.Lower) / 4, fit);
    }

    private ChannelExtremes OfChannel(Channel channel, int index)
    {
        Extreme End(Side side)
        {
            var rule = RuleFor(settings.Rule, channel, side);
            var stable = Tally.Standing.Unstable > 0 ? Apply(rule, index, side, stableOnly: true) : null;
            return new(side, Tally.Extremes.PeakOf(index, side)!, Apply(rule, index, side, stableOnly: false), stable);
        }

        var named = RuleFor(settings.Rule, channel, ChannelExtremes.IsClearance(channel) ? Side.Min : Side.Max);
        return new(channel, named, ChannelExtremes.IsLoad(channel) ? settings.LoadFactor : 1, End(Side.Min), End(Side.Max));
    }

    /// <summary>A rule pools the runs that differ only in seed and yaw error, and the worst pool decides.</summary>
    private Characteristic? Apply(ExtremeRule rule, int channel, Side side, bool stableOnly)
    {
        if (Tally.Extremes.PeakOf(channel, side, stableOnly) is not { } peak)
        {
            return null;
        }

        var runs = Tally.Extremes.Runs.Where(run => !(stableOnly && run.IsUnstable));
        var candidates = rule switch
        {
            ExtremeRule.Worst => [new(peak.Value, peak.Case.WindSpeed, Tally.Extremes.HasTurbulence ? null : 0)],
            ExtremeRule.Extrapolated => runs.GroupBy(run => run.Family).Select(family => Extrapolated(family, channel, side)),
            _ => runs.GroupBy(run => (run.Family, run.WindSpeed))
                .Select(pool => Averaged(rule, Maxima(pool, channel, side), side, pool.Key.WindSpeed)),
        };
        try
        {
            return candidates.MaxBy(candidate => (int)side * candidate.Value);
        }
        catch (ModelRangeException error)
        {
            Warning ??= stableOnly ? null : $"it has no design values, because {error.Message}";
            return null;
        }
    }
}
