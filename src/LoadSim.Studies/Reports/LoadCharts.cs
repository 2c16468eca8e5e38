using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Reports;

/// <summary>Power and short-term loads against speed and stability, and lifetime figures against the first set's.</summary>
internal static class LoadCharts
{
    private const int SpeedsInAChart = 5;

    public static Chart AgainstFirst(Shown shown)
    {
        string first = shown.Summary.Lifetimes is [var reference, ..] ? reference.Name : "";
        var chart = new Chart($"Lifetime loads and energy against {first}", new("", null), new("Change", "%"))
        {
            Caption = "Whiskers are one standard error from the seeds. The scatter that sets share through their eddies cancels here.",
            FullWidth = true,
        };
        foreach (var life in shown.Lives.Where(life => life.Life.IsAlternativeTo(shown.Summary.Lifetimes[0].Life)))
        {
            Figure?[] ratios = [.. life.Loads.Select(load => load?.Del.OverFirst), life.Energy?.OverFirst];
            chart.Bars(
                Shown.Legend(life),
                [.. shown.Quantities.Select(shown.ChannelName), "Energy"],
                ratios.Select(ratio => 100 * (ratio?.Value - 1) ?? double.NaN),
                shown.Look(life.Name),
                ratios.Select(ratio => 100 * ratio?.Error ?? double.NaN));
        }

        return chart;
    }

    public static Chart Power(Shown shown, bool againstEquivalentSpeed)
    {
        var chart = new Chart(
            againstEquivalentSpeed ? "Power against the rotor-equivalent speed" : "Power curves",
            againstEquivalentSpeed ? new("Rotor-equivalent wind speed", "m/s") : Shown.SpeedAxis,
            new("Mean electrical power", "kW") { FromZero = true })
        {
            Caption = againstEquivalentSpeed
                ? "The equivalent speed carries the profile's energy through the rotor. What still differs here is not due to that energy."
                : Weighting(shown),
        };

        // The mean power of a start, a stop or a fault is no point of a power curve.
        foreach (var variant in shown.Variants.Where(variant =>
            variant.Role is { IsFatigue: true, Operation: Operation.Production, Lifetime: not { Counted: true } }))
        {
            if (!againstEquivalentSpeed || variant.Bins.All(bin => bin.EquivalentSpeed is not null))
            {
                AddLine(chart, shown, variant, RunBin.Power, speed =>
                    againstEquivalentSpeed
                        ? speed.Slices.Sum(slice => slice.Share * slice.Bin.EquivalentSpeed.GetValueOrDefault())
                        : speed.WindSpeed);
            }
        }

        return chart;
    }

    public static IEnumerable<Chart> AgainstSpeed(Shown shown) => shown.Quantities.Select(quantity =>
    {
        var chart = new Chart($"{shown.ChannelName(quantity)} against wind speed", Shown.SpeedAxis, LoadAxis(shown, quantity))
        {
            Caption = $"{shown.Summary.Tally.ChannelOf(quantity).Description}. {Weighting(shown)}",
        };
        foreach (var variant in shown.Variants)
        {
            AddLine(chart, shown, variant, quantity, speed => speed.WindSpeed);
        }

        return chart;
    });

    public static IEnumerable<Chart> AgainstStability(Shown shown) =>
        from variant in shown.Variants
        let speeds = Shown.Spread([.. shown.Summary.SpeedsOf(variant).Where(speed => speed.HasSeveralStabilities)], SpeedsInAChart)
        from quantity in shown.Quantities.Append(RunBin.Power)
        select AgainstStability(shown, variant, speeds, quantity);

    private static Chart AgainstStability(Shown shown, Variant variant, SpeedBins[] speeds, int quantity)
    {
        var axis = quantity == RunBin.Power ? new("Mean electrical power", "kW") : LoadAxis(shown, quantity);
        var chart = new Chart($"{shown.ChannelName(quantity)} against stability: {Shown.Legend(variant)}", Shown.ZetaAxis, axis)
        {
            Caption = $"{shown.Summary.Tally.ChannelOf(quantity).Description}. Air is unstable to the left of 0, and stable to the right.",
        };
        foreach (var speed in speeds)
        {
            var points = Shown.Spread([.. speed.ByStability(quantity)]);
            chart.Line(
                $"{Figures.Short(speed.WindSpeed)} m/s", points.Select(point => point.Zeta),
                points.Select(point => shown.Summary.ShortTerm(quantity, point.Mean)));
        }

        return chart;
    }

    private static void AddLine(Chart chart, Shown shown, Variant variant, int quantity, Func<SpeedBins, double> position)
    {
        var speeds = Shown.Spread(shown.Summary.SpeedsOf(variant));
        Figure?[] figures = [.. speeds.Select(speed => shown.Summary.ShortTerm(quantity, speed))];
        chart.Line(
            Shown.Legend(variant),
            speeds.Select(position),
            figures.Select(figure => figure?.Value ?? double.NaN),
            shown.Look(variant.Name),
            figures.Select(figure => figure?.Error is > 0 and var error ? error : double.NaN));
    }

    private static Axis LoadAxis(Shown shown, int quantity) => shown.RangeAxis(quantity, "1 Hz equivalent range") with { FromZero = true };

    private static string Weighting(Shown shown) => "Whiskers are one standard error from the seeds."
        + (!shown.Variants.Any(variant => shown.Summary.SpeedsOf(variant).Any(speed => speed.HasSeveralStabilities)) ? ""
            : shown.Summary.Climate.Stability is null ? " Stabilities count equally." : " Stabilities are weighted by the climate.");
}
