using LoadSim.Formats.Text;

namespace LoadSim.Studies.Checks;

/// <summary>How far a figure may move, as a fraction of its baseline. A channel's own tolerance goes before the overall one.</summary>
internal sealed record Tolerances(double? Overall, IReadOnlyDictionary<string, double> Channels)
{
    public const double Default = 0.005;

    public const string Expected = "a percentage with its sign, such as 0.5%";

    public static Tolerances None { get; } = new(null, new Dictionary<string, double>());

    /// <summary>Null unless it is a percentage or 0. A bare 0.5 could mean half a percent or a half, so it is none.</summary>
    public static double? Parse(string text)
    {
        string trimmed = text.Trim();
        bool percent = trimmed.EndsWith('%');
        return Numbers.TryParse(percent ? trimmed[..^1] : trimmed, out double value) && (percent ? value >= 0 : value == 0)
            ? value / 100
            : null;
    }

    public static string Format(double fraction) => $"{Numbers.Format(100 * fraction, 12)}%";

    public double Of(string channel) => Channels.TryGetValue(channel, out double own) ? own : Overall ?? Default;

    /// <summary>These, with whatever <paramref name="given"/> sets in their place.</summary>
    public Tolerances With(Tolerances given) =>
        new(given.Overall ?? Overall, given.Channels.UnionBy(Channels, channel => channel.Key).ToDictionary());

    /// <summary>Why a name cannot have a tolerance, or null when it can.</summary>
    public static string? FaultOf(string channel)
    {
        var stations = new double[Formats.Limits.Stations];
        string[] known = [Baseline.Energy, Baseline.Power, .. Simulation.Channel.With(new(stations, stations)).Select(c => c.Name)];
        return known.Contains(channel) ? null
            : $"{Wording.Quote(channel)} is no channel. {Wording.Suggestion(channel, known)}"
                + $"A tolerance is for a channel, for '{Baseline.Power}' or for '{Baseline.Energy}'";
    }
}
