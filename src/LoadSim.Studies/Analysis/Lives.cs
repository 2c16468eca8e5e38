using LoadSim.Climate;
using LoadSim.Numerics;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Analysis;

/// <summary>Works out the lives that a study has under a climate: each set alone, each group of sets, and each of those with jets.</summary>
internal static class Lives
{
    /// <param name="variants">Every variant of the study, with its bins weighted at each speed.</param>
    /// <param name="climate">It has no lives without its wind speeds.</param>
    /// <param name="warnings">Gains the reasons for which a life is missing or doubtful.</param>
    public static List<Life> Of(IEnumerable<KeyValuePair<Variant, SpeedBins[]>> variants, SiteClimate climate, List<string> warnings)
    {
        if (climate.Wind is not { } wind)
        {
            return [];
        }

        var parts = variants.Where(pair => pair.Key.Role.IsFatigue).Select(pair => Part(pair.Key, pair.Value, wind)).ToList();
        var unweighted = parts.Where(part => climate.Stability is null && part.Speeds.Any(speed => speed.HasSeveralStabilities)).ToList();
        warnings.AddRange(unweighted.Select(part => part.Variant.Set.Name).Distinct().Select(
            set => $"set {set} has several stabilities and the climate has no 'stability' to weigh them by, so it has no lifetime figures"));

        var usable = parts.Except(unweighted).ToList();
        var groups = parts.Where(part => part.Variant.Role.Lifetime?.Group is not null).GroupBy(part => part.Variant.Role.Lifetime!.Group!);
        List<Life> lives =
        [
            .. usable.Select(part => new Life(part.Variant.Set.Name, part.Variant.Label, [part], [.. YawNotes([part])])),
            .. groups.Where(group => !group.Intersect(unweighted).Any()).Select(group => Group(group.Key, [.. group], warnings)),
        ];
        return climate.Jets is { } jets ? [.. lives, .. JetLives.Of(lives, usable, wind, jets, warnings)] : lives;
    }

    private static LifePart Part(Variant variant, SpeedBins[] speeds, Weibull wind)
    {
        double[] masses = wind.BinShares([.. speeds.Select(speed => speed.WindSpeed)]);
        return new(variant, speeds, [.. speeds.Select((speed, i) => variant.Role.Lifetime switch
        {
            null => masses[i],
            { Counted: true } runsPerYear => runsPerYear.At(speed.WindSpeed) * variant.Duration / Units.Year,
            var share => share.At(speed.WindSpeed) * masses[i],
        })]);
    }

    private static Life Group(string name, List<LifePart> members, List<string> warnings)
    {
        var sets = members.GroupBy(part => part.Variant.Set.Name).ToList();
        LifePart[] parts =
            [.. sets.SelectMany(set => set.Select(part => part with { Shares = [.. part.Shares.Select(share => share / set.Count())] }))];
        double time = parts.Where(part => !part.Counted).Sum(part => part.Shares.Sum());
        if (time > 1.001)
        {
            warnings.Add($"the sets of the group {name} fill {Figures.Percent(time)} of the time, so its loads and energy are overstated");
        }

        return new(name, "", parts,
        [
            $"the sum of {string.Join(", ", sets.Select(set => set.Key))}",
            .. sets.Where(set => set.Count() > 1).Select(set => $"the {set.Count()} variants of {set.Key} count equally"),
            .. YawNotes(parts),
        ]);
    }

    private static IEnumerable<string> YawNotes(IEnumerable<LifePart> parts) => parts
        .Where(part => part.Variant.Role.YawWeights is null && part.Variant.Bins.DistinctBy(bin => bin.YawError).Skip(1).Any())
        .Select(part => $"the yaw errors of {part.Variant.Set.Name} count equally")
        .Distinct();
}
