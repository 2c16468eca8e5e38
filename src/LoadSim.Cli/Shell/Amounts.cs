using System.Globalization;

namespace LoadSim.Cli.Shell;

/// <summary>Counts, times and sizes in the words of a progress line.</summary>
internal static class Amounts
{
    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Time(TimeSpan time) => FormattableString.Invariant(time.TotalSeconds switch
    {
        < 10 => $"{time.TotalSeconds:0.#} s",
        < 60 => $"{time.Seconds} s",
        < 3600 => $"{time.Minutes} min {time.Seconds} s",
        _ => (FormattableString)$"{(long)time.TotalHours} h {time.Minutes} min",
    });

    public static string Size(long bytes) => FormattableString.Invariant(bytes switch
    {
        < 1_000_000 => $"{bytes / 1e3:0} kB",
        < 1_000_000_000 => $"{bytes / 1e6:0.#} MB",
        _ => (FormattableString)$"{bytes / 1e9:0.#} GB",
    });
}
