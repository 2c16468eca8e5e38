using LoadSim.Atmosphere;
using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;

namespace LoadSim.Studies.CaseFiles;

/// <summary>One stability of a set, given as ζ at the hub or as 1/L.</summary>
/// <param name="Label">Its part of a case's name.</param>
/// <param name="Value">ζ, or 1/L in 1/m.</param>
/// <param name="PerMetre">Whether the value is 1/L.</param>
internal sealed record StabilityChoice(string Label, double Value, bool PerMetre = false)
{
    public static StabilityChoice Neutral { get; } = new("", 0);

    public double ZetaAt(double hubHeight) => PerMetre ? Value * hubHeight : Value;
}

/// <summary>The three ways to give a set's stabilities.</summary>
internal static class StabilityRules
{
    public static Rule<IReadOnlyList<StabilityChoice>> Zeta { get; } = Rules.Number(-100, 100).Swept()
        .Select(IReadOnlyList<StabilityChoice> (all) =>
            [.. all.Select(zeta => new StabilityChoice($"z{Numbers.Format(zeta.Value)}", zeta.Value))]);

    public static Rule<IReadOnlyList<StabilityChoice>> ObukhovLength { get; } = Rules.OneOrMore(Lengths(), Limits.SweepValues)
        .Select(IReadOnlyList<StabilityChoice> (parts, node) =>
        {
            var seen = new HashSet<double>();
            StabilityChoice[] all = [.. parts.SelectMany(part => part).Take(Limits.SweepValues + 1)];
            return all.Length > Limits.SweepValues ? throw node.Error($"there are more values than the limit of {Limits.SweepValues:N0}")
                : Array.TrueForAll(all, length => seen.Add(length.Value)) ? all
                : throw node.Error("a length stands twice in the list");
        });

    public static Rule<ClassScheme> Classes { get; } = Rules.Choice([.. ClassScheme.All.Select(scheme => (scheme.Name, scheme))]);

    public static IReadOnlyList<StabilityChoice> Of(ClassScheme scheme) =>
        [.. scheme.Classes.Select(stability => new StabilityChoice(stability.Name, stability.Typical, PerMetre: true))];

    private static Rule<IEnumerable<StabilityChoice>> Lengths()
    {
        IEnumerable<StabilityChoice> neutral = [new("neutral", 0)];
        var numbers = Rules.Number(unit: "m")
            .Where(length => Math.Abs(length) >= 1, "must be at least 1 m from 0. For neutral air, write neutral");
        return Rules.OneOf(
            numbers.Swept()
                .Select(all => all.Select(length => new StabilityChoice($"L{Numbers.Format(length.Value)}", 1 / length.Value, true))),
            Rules.Choice(("neutral", neutral), (".inf", neutral), ("inf", neutral)));
    }
}
