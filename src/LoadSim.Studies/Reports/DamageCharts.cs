using LoadSim.Formats.Text;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Reports;

/// <summary>Where a life's damage comes from.</summary>
internal static class DamageCharts
{
    private const int MostCells = 10_000;

    private static readonly Axis DamageShare = new("Share of the damage", "%") { FromZero = true };

    public static IEnumerable<Chart> Maps(Shown shown) =>
        from life in shown.Lives
        where life.Life.Parts is [var only]
            && only.Speeds.Any(speed => speed.HasSeveralStabilities) && only.Variant.Bins.Count() <= MostCells
        from quantity in shown.Quantities
        select Map(shown, life, quantity);

    public static IEnumerable<Chart> BySpeed(Shown shown) => shown.Quantities.Select(quantity =>
    {
        var chart = new Chart($"{shown.ChannelName(quantity)} damage by wind speed", Shown.SpeedAxis, DamageShare)
        {
            Caption = "Each point is a speed bin's share of that set's lifetime damage, so each line adds up to 100 %.",
        };
        foreach (var life in shown.Lives.Where(life => life.Life.Parts.Count == 1 && life.Loads[quantity] is not null))
        {
            var speeds = life.DamageShares(quantity).GroupBy(share => share.Bin.WindSpeed).ToList();
            var points = Shown.Spread(speeds);
            chart.Line(
                Shown.Legend(life), points.Select(speed => speed.Key),
                points.Select(speed => 100 * speed.Sum(share => share.Damage)), shown.Look(life.Name));
        }

        return chart;
    });

    /// <summary>For the last life that several sets share, which is the most inclusive.</summary>
    public static Chart BySet(Shown shown)
    {
        var life = shown.Lives.LastOrDefault(life => life.Life.Parts.Count > 1);
        var chart = new Chart(life is null ? "" : $"Damage by set: {Shown.Legend(life)}", new("", null), DamageShare) { Stacked = true };
        var shares = shown.Quantities.Select(
            quantity => life?.DamageShares(quantity).ToLookup(share => share.Variant.Set.Name, share => share.Damage)).ToList();
        foreach (string set in life?.Life.Parts.Select(part => part.Variant.Set.Name).Distinct() ?? [])
        {
            chart.Bars(set, shown.Quantities.Select(shown.ChannelName), shares.Select(bySet => 100 * bySet![set].Sum()));
        }

        return chart;
    }

    public static IEnumerable<Chart> EquivalentStability(Shown shown) => shown.Variants.Select(variant =>
    {
        var chart = new Chart($"Equivalent stability: {Shown.Legend(variant)}", Shown.SpeedAxis, new("Stability ζ", "-"))
        {
            Caption = "The one stability that gives the load of the whole distribution. Where none does, the line has a gap.",
        };
        StabilityEquivalent[] points = [];
        foreach (int quantity in shown.Quantities)
        {
            points = Shown.Spread([.. StabilityEquivalent.Of(shown.Summary, variant, quantity)]);
            if (points.Length > 0)
            {
                chart.Line(
                    shown.ChannelName(quantity), points.Select(point => point.WindSpeed), points.Select(point => point.Zeta ?? double.NaN));
            }
        }

        return points.Length == 0
            ? chart
            : chart.Curve("the climate's mean", points.Select(point => point.WindSpeed), points.Select(point => point.MeanZeta));
    });

    public static Chart TowerBase(Shown shown)
    {
        var chart = new Chart(
            "Lifetime load round the tower base",
            new("Direction of bending", "deg"),
            new("Lifetime equivalent range", "kN-m") { FromZero = true })
        {
            Caption = "The moment TwrBsMyt cos θ + TwrBsMxt sin θ: 0° is fore-aft and 90° is side-side. "
                + "The wind keeps one direction all life long.",
        };
        foreach (var life in shown.Lives)
        {
            if (life.TowerBase?.Directions is { } directions)
            {
                chart.Line(Shown.Legend(life), directions.Select(at => at.Degrees), directions.Select(at => at.Del), shown.Look(life.Name));
            }
        }

        return chart;
    }

    private static Chart Map(Shown shown, LifetimeFigures life, int quantity)
    {
        var cells = life.DamageShares(quantity).ToLookup(share => (share.Bin.WindSpeed, share.Bin.Zeta), share => share.Damage);
        var bins = life.Life.Parts[0].Variant.Bins;
        double[] speeds = [.. bins.Select(bin => bin.WindSpeed).Distinct().Order()];
        double[] zetas = [.. bins.Select(bin => bin.Zeta).Distinct().Order()];
        var chart = new Chart(
            $"{shown.ChannelName(quantity)} damage over speed and stability: {Shown.Legend(life)}", Shown.SpeedAxis, new("Stability ζ", "-"))
        {
            Caption =
                "Each cell is a simulated bin. The outer rows take the tails of the distribution, and a wider bin holds more of the time.",
        };
        return chart.Map(
            DamageShare,
            speeds.Select(speed => Numbers.Format(speed, 6)),
            zetas.Select(zeta => Numbers.Format(zeta, 4)),
            zetas.Select(zeta => speeds.Select(speed => cells.Contains((speed, zeta)) ? 100 * cells[(speed, zeta)].Sum() : double.NaN)));
    }
}
