using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Reports;

/// <summary>The mean wind from the rotor's lowest point to its highest.</summary>
internal static class ProfileCharts
{
    private const int MostStabilities = 7, SpeedsOffered = 3;

    /// <summary>Each set's most frequent profile at its speed nearest to rated, over the hub speed so that they compare.</summary>
    public static Chart OfSets(Shown shown, ResultStore store)
    {
        var chart = Empty(
            "Wind profiles over the rotor",
            new("Mean wind speed over the hub's", "-"),
            store,
            "Each set at its speed nearest to rated, in its most frequent stability.");
        foreach (var variant in shown.Variants)
        {
            var bin = shown.Typical(variant);
            string name = $"{variant.Name}, {Figures.Short(bin.WindSpeed)} m/s{(bin.Zeta == 0 ? "" : $", ζ = {Figures.Short(bin.Zeta)}")}";
            Add(chart, store, variant, bin, name, bin.WindSpeed, shown.Look(variant.Name));
        }

        return chart;
    }

    public static IEnumerable<Chart> ByStability(Shown shown, ResultStore store) =>
        from variant in shown.Variants
        from speed in Shown.Spread(shown.Summary.SpeedsOf(variant), SpeedsOffered).Prepend(shown.NearRated(variant)).Distinct()
        where speed.HasSeveralStabilities
        select ByStability(store, variant, speed);

    private static Chart ByStability(ResultStore store, Variant variant, SpeedBins speed)
    {
        var chart = Empty(
            $"Profiles by stability at {Figures.Short(speed.WindSpeed)} m/s: {variant.Name}", new("Mean wind speed", "m/s"), store,
            "Air is unstable where ζ is below 0, and stable where it is above.");
        foreach (var bin in Shown.Spread([.. speed.Slices.Select(slice => slice.Bin).DistinctBy(bin => bin.Zeta)], MostStabilities))
        {
            Add(chart, store, variant, bin, $"ζ = {Figures.Short(bin.Zeta)}", 1, null);
        }

        return chart;
    }

    private static Chart Empty(string title, Axis speed, ResultStore store, string caption) =>
        new Chart(title, speed, new("Height", "m")) { Caption = caption }.Level(store.Study.Turbine.HubHeight, "hub");

    private static void Add(Chart chart, ResultStore store, Variant variant, RunBin bin, string name, double scale, int? look)
    {
        var (turbine, profile) = (store.Study.Turbine, store.Case(variant.SetIndex, bin.FirstCase).Case.Profile);
        if (profile.Count > 1)
        {
            var heights = profile.Select((_, i) => turbine.HubHeight + (turbine.RotorRadius * ((2.0 * i / (profile.Count - 1)) - 1)));
            chart.Line(name, profile.Select(speed => speed / scale), heights, look);
        }
    }
}
