using LoadSim.Formats;
using LoadSim.Formats.Yaml;

namespace LoadSim.Studies.CaseFiles;

/// <summary>A set's <c>lifetime</c> key.</summary>
internal sealed record LifetimeChoice(YamlNode Node, string? Group)
{
    /// <summary>Of the time at each speed; null when none is given.</summary>
    public double? Share { get; init; }

    /// <summary>Whether the set takes the time that the others of its group leave.</summary>
    public bool TakesRest { get; init; }

    public double? ShareAboveCutOut { get; init; }

    /// <summary>One for each speed, or one for all.</summary>
    public IReadOnlyList<double>? PerYear { get; init; }
}

/// <summary>The keys that say how a set counts: <c>lifetime</c> and <c>extremes</c>.</summary>
internal static class RoleRules
{
    public const string ShareKey = "share", AboveCutOutKey = "share_above_cut_out", PerYearKey = "per_year";

    public static Rule<string> Name { get; } = Rules.Text
        .Where(name => name.Length <= Limits.SetNameLength, $"the name is longer than the limit of {Limits.SetNameLength} characters")
        .Where(name => !string.IsNullOrWhiteSpace(name) && !name.Any(char.IsControl), "a name must be visible text on one line");

    public static Rule<LifetimeChoice> Lifetime { get; } = Rules.Mapping<LifetimeChoice>(keys =>
    {
        var fraction = Rules.Number(0, 1);
        var shareOrRest = Rules.OneOf(fraction.Select(value => (double?)value), Rules.Choice<double?>(("rest", null)));
        var group = keys.Optional("group", Name, "The sets of one group add up to a lifetime figure of this name.");
        var share = keys.Optional(
            ShareKey, shareOrRest, "Of the time at its speeds; 1 by default. 'rest' is what the group's other sets leave.");
        var above = keys.Optional(AboveCutOutKey, fraction, "Its share at speeds above the turbine's cut-out, where that differs.");
        var perYear = keys.Optional(
            PerYearKey, Rules.OneOrMore(Rules.Number(0, 1e7), Limits.SweepValues), "In place of a share: runs a year at each of its speeds.");
        return m =>
        {
            m.AtMostOne(share, perYear);
            m.AtMostOne(above, perYear);
            return new LifetimeChoice(m.Node, m.Find(group))
            {
                Share = m.Get(share, null),
                TakesRest = m.Has(share) && m.Get(share) is null,
                ShareAboveCutOut = m.Find(above),
                PerYear = m.Find(perYear),
            };
        };
    });

    public static Rule<ExtremeSettings> Extremes { get; } = Rules.Mapping<ExtremeSettings>(keys =>
    {
        var rule = keys.Optional(
            "rule", Rules.Choice<ExtremeRule>(), "How the runs' extremes give the characteristic value.", ExtremeRule.Worst);
        var factor = keys.Optional("load_factor", Rules.Positive(max: 10), "The design value over the characteristic value.", 1);
        return m => new ExtremeSettings(m.Get(rule), m.Get(factor));
    });
}
