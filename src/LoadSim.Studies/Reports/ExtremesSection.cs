using LoadSim.Fatigue;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Reports;

/// <summary>The report's part on design values: which set governs, what else acts at that instant, and how good an extrapolation is.</summary>
internal static class ExtremesSection
{
    private const int MostSets = 40, MostObserved = 400;

    private static readonly Signal[] Contemporaneous =
    [
        Signal.Wind1VelX, Signal.RotSpeed, Signal.BldPitch1, Signal.RootMyb1, Signal.RootMxb1, Signal.RotThrust,
        Signal.YawBrMyp, Signal.TwrBsMyt, Signal.TwrBsMxt,
    ];

    public static void Add(HtmlPage page, StudySummary summary)
    {
        var designed = DesignOverview.Sets(summary);
        var sets = (designed.Count > 0 ? designed : [.. summary.Extremes]).Where(set => set.Channels.Count > 0).ToList();
        if (sets.Count == 0)
        {
            return;
        }

        page.Section("Extremes");
        if (designed.Count == 0)
        {
            page.Paragraph("No set is a design load case, so these are the most extreme values simulated, without a load factor."
                + (sets.Any(set => set.Tally.Extremes.HasEquivalentTurbulence)
                    ? " Equivalent turbulence is scaled for fatigue, and inflates them." : ""));
        }

        page.Choices(
            DesignOverview.MainChannels.Select(channel => BySet(sets, channel, designed.Count > 0)),
            sets.SelectMany(_ => DesignOverview.MainChannels, (set, channel) => Fit(set, set.Channels[channel])).OfType<Chart>());
        page.Table(AtTheSameInstant(summary, sets), folded: designed.Count == 0);
        if (designed.Count > 0)
        {
            page.Table(new TextTable(
                "Rules and load factors",
                ["Set", "DLC", "Characteristic value", "Load factor", "Cases"],
                [
                    .. sets.Take(MostSets).Select(string[] (set) =>
                    [
                        set.Set.Name, set.Set.Role.Dlc ?? Figures.None, Rules.NameOf(set.Channels[(int)Signal.TwrBsMyt].Rule),
                        Figures.Short(set.Channels[(int)Signal.TwrBsMyt].LoadFactor), Overview.Describe(set.Tally.Standing),
                    ]),
                ],
                3), folded: true);
        }
    }

    private static Chart BySet(List<SetExtremes> all, int channel, bool designed)
    {
        var first = all[0].Channels[channel];
        double Size(double? value) => ChannelExtremes.IsClearance(first.Channel) ? value ?? double.NaN : Math.Abs(value ?? double.NaN);
        var worst = all.OrderByDescending(set => first.Severity(set.Channels[channel].Governing.Peak.Value)).Take(MostSets).ToHashSet();
        var sets = all.Where(worst.Contains).ToList();
        string[] names = [.. sets.Select(set => set.Set.Name + (set.Tally.Standing.Mark is null ? "" : " *"))];
        string marks = string.Concat(
            sets.Where(set => set.Tally.Standing.Mark is not null).Select(set => $" * {set.Set.Name}: {set.Tally.Standing.Mark}."));
        var axis = new Axis(ChannelExtremes.IsClearance(first.Channel) ? "Least value" : "Greatest magnitude", first.Channel.Unit);
        var chart = new Chart($"{first.Channel.Name} by set", new("", null), axis)
        {
            Caption = $"{first.Channel.Description}.{marks}",
            FullWidth = sets.Count > 10,
        };
        chart.Bars("simulated", names, sets.Select(set => Size(set.Channels[channel].Governing.Peak.Value)));
        return designed ? chart.Bars("design value", names, sets.Select(set => Size(set.Channels[channel].Design))) : chart;
    }

    private static Chart? Fit(SetExtremes set, ChannelExtremes extremes)
    {
        if (extremes.Governing is not { Characteristic.Fit: { } fit, Side: var side } || extremes.Interval is not var (low, high))
        {
            return null;
        }

        var (channel, sign, observed) = (extremes.Channel, (int)side, Shown.Spread(fit.Observed, MostObserved));
        string interval = $"{Figures.Percent(Extrapolation.Confidence, 0)} interval";
        var chart = new Chart(
            $"{channel.Name} extrapolated to 50 years: {Shown.Marked(set.Set.Name, set.Tally.Standing)}",
            new(side == Side.Max ? "Greatest value of a run" : "Least value of a run", channel.Unit),
            new("Chance that a run goes beyond it", "-") { Logarithmic = true })
        {
            Caption = $"The 50-year value is {Figures.Number(sign * fit.Load)} {channel.Unit}, "
                + $"with a {interval} from {Figures.Number(low)} to {Figures.Number(high)}. "
                + "The interval holds the seeds' scatter, and not the choice of a Gumbel distribution at each speed: "
                + "judge that by the points.",
        };
        return chart
            .Curve("fit", fit.Fitted.Select(point => sign * point.Load), fit.Fitted.Select(point => point.Probability))
            .Points("simulated", observed.Select(point => sign * point.Load), observed.Select(point => point.Probability))
            .Line($"50 years, {interval}", [low, sign * fit.Load, high], [fit.Probability, fit.Probability, fit.Probability]);
    }

    private static TextTable AtTheSameInstant(StudySummary summary, List<SetExtremes> sets)
    {
        var channels = summary.Study.Channels;
        List<string[]> rows = [];
        foreach (int channel in DesignOverview.MainChannels)
        {
            if (DesignOverview.Governing(sets, channel) is { } set)
            {
                var (extremes, peak) = (set.Channels[channel], set.Channels[channel].Governing.Peak);
                rows.Add(
                [
                    $"{extremes.Channel.Name} = {Figures.Number(peak.Value)} {extremes.Channel.Unit}\n"
                        + $"{Shown.Marked(set.Set.Name, set.Tally.Standing)}, {peak.Case.Name}, {Figures.Number(peak.Time, 5)} s",
                    .. Contemporaneous.Select(
                        signal => Figures.Number(peak.Others?[(int)signal] is { } value ? Math.Round(value, 2) : null, 3)),
                ]);
            }
        }

        return new(
            "Other channels at the instant of each governing set's extreme, without load factors",
            ["Extreme", .. Contemporaneous.Select(signal => $"{channels[(int)signal].Name}\n[{channels[(int)signal].Unit}]")],
            rows);
    }
}
