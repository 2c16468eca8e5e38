using LoadSim.Studies.Running;

namespace LoadSim.Cli.Shell;

/// <summary>Shows a dry run: what each set expands to, and what running it would take.</summary>
internal static class ForecastView
{
    public static void Print(Terminal terminal, Forecast forecast)
    {
        foreach (var set in forecast.Sets.Select(set => set.Set))
        {
            terminal.Line($"{set.Name}: {Amounts.Count(set.Cases.Count, "case")}");
            int width = set.Listing.Select(line => line.Key.Length).DefaultIfEmpty().Max();
            foreach (var (key, value) in set.Listing)
            {
                terminal.Line($"  {key.PadRight(width)}  {value}");
            }

            terminal.Line();
        }

        terminal.Table(
            null,
            ["Set", "Cases", "To simulate", "Disk"],
            forecast.Sets.Select(set =>
                new[] { set.Set.Name, Amounts.Count(set.Cases), Amounts.Count(set.Simulations), Amounts.Size(set.Bytes) }));
        terminal.Line(
            $"{Amounts.Count(forecast.Sets.Sum(set => set.Cases), "case")}, "
            + $"{Amounts.Count(forecast.Sets.Sum(set => set.Simulations))} to simulate. "
            + $"Time: roughly {Amounts.Time(forecast.Time)} on {Amounts.Count(forecast.Threads, "thread")}. "
            + $"Disk: about {Amounts.Size(forecast.Sets.Sum(set => set.Bytes))}. Nothing was written.");
    }
}
