using LoadSim.Fatigue;
using LoadSim.Numerics;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Reports;

/// <summary>How many cycles exceed each range: over the life, or in an hour when the study has no lifetime figures.</summary>
internal static class RangeSpectra
{
    private const double Hour = 3600;

    /// <summary>The histograms are read again here, once the weights are known, so that none has to be kept.</summary>
    public static IEnumerable<Chart> Charts(Shown shown, ResultStore store)
    {
        var summary = shown.Summary;
        bool lifelong = shown.Lives.Count > 0;
        Spectrum[] spectra = lifelong
            ? [.. shown.Lives.Select(life => new Spectrum(shown, life.Life, summary.Study.LifetimeYears * Units.Year))]
            : [.. shown.Variants.Select(variant => new Spectrum(shown, EvenLife(summary, variant), Hour))];
        foreach (var set in spectra.SelectMany(spectrum => spectrum.Life.Parts)
            .Select(part => summary.Tally.Sets[part.Variant.SetIndex]).Distinct())
        {
            foreach (var (run, result) in store.Cases(set.Index).Where(run => run.Result is { Failed: false }))
            {
                var bin = set.VariantOf(run).BinOf(run);
                RangeHistogram?[] histograms = [.. summary.Tally.FatigueChannels.Select(channel => result!.CyclesOf(channel)?.Histogram())];
                Array.ForEach(spectra, spectrum => spectrum.Add(bin, histograms));
            }
        }

        return shown.Quantities.Select(quantity => Draw(shown, spectra, quantity, lifelong));
    }

    private static Life EvenLife(StudySummary summary, Variant variant)
    {
        var speeds = summary.SpeedsOf(variant);
        return new(variant.Set.Name, variant.Label, [new(variant, speeds, [.. speeds.Select(_ => 1.0 / speeds.Count)])], []);
    }

    private static Chart Draw(Shown shown, Spectrum[] spectra, int quantity, bool lifelong)
    {
        var channel = shown.Summary.Tally.ChannelOf(quantity);
        string period = lifelong ? $"in {Figures.Short(shown.Summary.Study.LifetimeYears)} years" : "in an hour";
        var chart = new Chart(
            $"{channel.Name} range spectrum", new($"Cycles at or above the range {period}", "-") { Logarithmic = true },
            new("Range", channel.Unit) { FromZero = true })
        {
            Caption = $"{channel.Description}. Rainflow cycles of the simulated runs, "
                + (lifelong ? "weighted by the climate and not extrapolated." : "with every speed counting equally."),
        };
        foreach (var spectrum in spectra)
        {
            // A bin that the climate all but never visits would stretch the axis over many empty decades.
            var points = spectrum.Totals[quantity].Exceedance().Where(point => point.Cycles >= 0.01).ToArray();
            if (points.Length > 0)
            {
                var life = spectrum.Life;
                chart.Curve(
                    Shown.Marked(life.Name, life.Standing),
                    points.Select(point => point.Cycles),
                    points.Select(point => point.Range),
                    shown.Look(life.Name));
            }
        }

        return chart;
    }

    private sealed class Spectrum
    {
        /// <summary>How often each of a bin's runs recurs, for each channel.</summary>
        private readonly Dictionary<RunBin, double[]> recurrences = [];

        public Spectrum(Shown shown, Life life, double seconds)
        {
            (Life, Totals) = (life, [.. shown.Quantities.Select(_ => new RangeHistogram())]);
            foreach (var (part, quantity) in life.Parts.SelectMany(_ => shown.Quantities, (part, quantity) => (part, quantity)))
            {
                foreach (var (bin, share) in part.Slices(quantity))
                {
                    var times = recurrences.TryGetValue(bin, out var known) ? known : recurrences[bin] = new double[Totals.Length];
                    times[quantity] = share * seconds / (part.Variant.Duration * bin.Count(quantity));
                }
            }
        }

        public Life Life { get; }
        public RangeHistogram[] Totals { get; }

        public void Add(RunBin bin, RangeHistogram?[] histograms)
        {
            var times = recurrences.GetValueOrDefault(bin, []);
            for (int quantity = 0; quantity < times.Length; quantity++)
            {
                if (histograms[quantity] is { } histogram)
                {
                    Totals[quantity].Add(histogram, times[quantity]);
                }
            }
        }
    }
}
