using LoadSim.Formats;
using LoadSim.Formats.Series;
using LoadSim.Simulation;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Reports.Pages;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Reports;

/// <summary>A kept time series of each of the first few sets, beside its spectrum.</summary>
internal static class SeriesSection
{
    private const int MostCases = 4, MostStretches = 1500;

    public static void Add(HtmlPage page, Shown shown, ResultStore store)
    {
        string[] channels =
        [
            .. shown.Quantities.Select(shown.ChannelName)
                .Union([nameof(Signal.Wind1VelX), nameof(Signal.GenPwr), nameof(Signal.RotSpeed), nameof(Signal.BldPitch1)]),
        ];
        var kept = shown.Summary.Tally.Sets.SelectMany(set => set.Variants.Take(1))
            .Select(variant => (variant.Set, Run: store.Case(variant.SetIndex, shown.Typical(variant).FirstCase)))
            .Select(found => (Name: $"{found.Set.Name}, {found.Run.Case.Name}", Path: store.SeriesPath(found.Run)))
            .Where(found => found.Path is not null)
            .Take(MostCases);
        List<Chart> series = [], spectra = [];
        List<string> unread = [];
        foreach (var (name, path) in kept)
        {
            try
            {
                var file = SeriesFile.Read(path!, channels);
                series.AddRange(channels.Select(channel => Series(name, file.Times, file[channel])));
                spectra.AddRange(channels.Select(channel => Spectrum(name, file[channel])));
            }
            catch (InputException error)
            {
                // No figure depends on a series, so a damaged one must not cost the whole report.
                unread.Add($"The series of {name} cannot be read: {error.Cause}");
            }
        }

        if (series.Count + unread.Count > 0)
        {
            page.Section("Time series").Warnings(unread).Choices(series, spectra);
        }
    }

    private static Chart Series(string name, double[] times, SeriesChannel channel)
    {
        int length = (int)Math.Ceiling(times.Length / (double)MostStretches);
        int[] samples = length <= 2 ? [.. Enumerable.Range(0, times.Length)] :
        [
            .. Enumerable.Range(0, times.Length).Chunk(length)
                .SelectMany(
                    stretch => new[] { stretch.MinBy(i => channel.Values[i]), stretch.MaxBy(i => channel.Values[i]) }.Distinct().Order()),
        ];
        var chart = new Chart($"{channel.Name}: {name}", new("Time", "s"), new(channel.Name, channel.Unit))
        {
            Caption = length <= 2 ? null : $"The least and the greatest of every {length} samples, so that no peak is lost.",
        };
        return chart.Curve(channel.Name, samples.Select(i => times[i]), samples.Select(i => channel.Values[i]));
    }

    private static Chart Spectrum(string name, SeriesChannel channel)
    {
        var chart = new Chart(
            $"{channel.Name} spectrum: {name}",
            new("Frequency", "Hz") { Logarithmic = true },
            new("Power spectral density", $"({channel.Unit})²/Hz") { Logarithmic = true })
        {
            Caption = "Welch's estimate with Hann windows. Peaks lie at multiples of the rotor's speed and at the natural frequencies.",
        };
        var points = PowerSpectrum.Of(channel.Values, SimulationSettings.OutputStep).Where(point => point.Density > 0).ToArray();
        return points.Length == 0
            ? chart
            : chart.Curve(channel.Name, points.Select(point => point.Frequency), points.Select(point => point.Density));
    }
}
