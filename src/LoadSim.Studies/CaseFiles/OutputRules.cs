using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Gives the settings, once the channels that the study records are known.</summary>
internal delegate FatigueSettings FatigueChoice(IReadOnlyList<Channel> recorded);

/// <summary>The <c>output</c> and <c>fatigue</c> keys.</summary>
internal static class OutputRules
{
    private const string SeriesKey = "time_series";
    private const string SeriesDescription = "Whether to keep each case's series, at 20 Hz in OpenFAST's binary format.";

    public static Rule<(bool KeepsSeries, OutputStations Stations)> OfStudy { get; } = Rules.Mapping<(bool, OutputStations)>(keys =>
    {
        var shares = Rules.OneOrMore(Rules.Number(0, 1), Limits.Stations)
            .Where(all => all.Distinct().Count() == all.Count, "a station stands twice");
        var series = keys.Optional(SeriesKey, Rules.Bool, SeriesDescription, false);
        var blade = keys.Optional("blade_stations", shares, "Shares of the blade's length. The N-th gives SpnNMLxb1 and SpnNMLyb1.", []);
        var tower = keys.Optional("tower_stations", shares, "Shares of the tower's length. The N-th gives TwHtNMLxt and TwHtNMLyt.", []);
        return m => (m.Get(series), new OutputStations(m.Get(blade), m.Get(tower)));
    });

    public static Rule<bool?> OfSet { get; } = Rules.Mapping<bool?>(keys =>
    {
        var series = keys.Optional(SeriesKey, Rules.Bool, SeriesDescription);
        return m => m.Find(series);
    });

    public static Rule<FatigueChoice> Fatigue { get; } = Rules.Mapping<FatigueChoice>(keys =>
    {
        var defaults = new FatigueSettings();
        var years = keys.Optional(
            "lifetime_years", Rules.Positive(max: 1000), "The turbine's life, in years of 365.25 days.", defaults.LifetimeYears);
        var cycles = keys.Optional(
            "equivalent_cycles",
            Rules.Number(1, 1e15),
            "The number of cycles that a lifetime equivalent load refers to.",
            defaults.EquivalentCycles);
        var exponents = Rules.Named(Rules.Number(1, 30)).Where(all => all.Count > 0, "name at least one channel with its Wöhler exponent");
        var channels = keys.Optional("channels", exponents, "Each channel whose cycles are counted, with its Wöhler exponent.");
        var directions = keys.Optional(
            "tower_directions",
            Rules.Integer(0, Limits.TowerDirections),
            "Directions over half a turn round the tower base in which to count cycles. By default 12 in design load cases, and otherwise 0.");
        return m => recorded =>
        {
            string[] names = [.. recorded.Select(channel => channel.Name)];
            var counted = m.Find(channels) ?? [.. defaults.Channels];
            if (counted.Select(channel => channel.Name).Except(names).FirstOrDefault() is { } unknown)
            {
                throw m.NodeOf(channels)[unknown]!.Error(
                    $"unknown channel. {Wording.Suggestion(unknown, names)}Allowed: {string.Join(", ", names)}");
            }

            if (m.Get(directions, 0) > 0 && counted.All(channel => channel.Name != nameof(Signal.TwrBsMyt)))
            {
                throw m.Error(directions, $"this has no effect unless {Signal.TwrBsMyt} is among the channels, to give the Wöhler exponent");
            }

            return new FatigueSettings
            {
                LifetimeYears = m.Get(years),
                EquivalentCycles = m.Get(cycles),
                Channels = counted,
                TowerDirections = m.Find(directions),
            };
        };
    });
}
