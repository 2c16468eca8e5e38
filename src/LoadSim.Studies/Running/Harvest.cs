using LoadSim.Formats.Text;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Studies.Running;

/// <summary>What is taken from a case's series beside their statistics. Channels are given by their place in the study's.</summary>
/// <param name="Counted">The channels whose cycles are counted, each with its Wöhler exponent.</param>
/// <param name="TowerDirections">Directions round the tower base in which to count cycles.</param>
/// <param name="Extremes">The channels at whose extremes all others are read.</param>
internal sealed record Harvest(IReadOnlyList<(int Channel, double Exponent)> Counted, int TowerDirections, IReadOnlyList<int> Extremes)
{
    /// <summary>Every 15° of half a turn; the other half repeats it with the sign changed.</summary>
    private const int DirectionsInDesignCases = 12;

    /// <summary>Reading all channels at every extreme triples the size of a result, so larger sets do it only as design cases.</summary>
    private const int MostCasesWithInstants = 2000;

    /// <summary>Canonical text for a case's key.</summary>
    public string Fingerprint { get; } =
        $"count {string.Join(' ', Counted.Select(c => $"{c.Channel}^{Numbers.Format(c.Exponent)}"))} round {TowerDirections} at {Extremes.Count}";

    /// <param name="study">Names the channels.</param>
    /// <param name="set">Tells what its cases are for.</param>
    /// <param name="exponent">With equivalent turbulence, the only exponent that the run serves.</param>
    public static Harvest Of(Study study, LoadSet set, double? exponent)
    {
        var channels = study.Channels.ToList();
        (int Channel, double Exponent)[] counted =
        [
            .. study.Fatigue.Channels
                .Where(fatigue => exponent is null || fatigue.Exponent == exponent)
                .Select(fatigue => (channels.FindIndex(channel => channel.Name == fatigue.Channel), fatigue.Exponent))
                .Order(),
        ];
        bool design = set.Role.Dlc is not null || set.Role.Extremes is not null;
        int directions = study.Fatigue.TowerDirections ?? (set.Role is { Dlc: not null, IsFatigue: true } ? DirectionsInDesignCases : 0);
        bool roundTower = counted.Any(c => c.Channel == (int)Signal.TwrBsMyt);
        int[] extremes = design || set.Cases.Count <= MostCasesWithInstants
            ? [.. Enumerable.Range(0, channels.Count).Where(i => channels[i].Unit is "kN" or "kN-m" or "m")]
            : [];
        return new(counted, roundTower ? directions : 0, extremes);
    }
}
