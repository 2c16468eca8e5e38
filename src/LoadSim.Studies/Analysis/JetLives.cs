using LoadSim.Climate;
using LoadSim.Simulation;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Studies.Analysis;

/// <summary>Gives the climate's share of jets to the sets that simulate them, and takes it from production in ordinary wind.</summary>
internal static class JetLives
{
    /// <summary>A further life for each life and set of jets, unless that set has its own share of the life.</summary>
    public static List<Life> Of(List<Life> lives, List<LifePart> parts, Weibull wind, JetClimate jets, List<string> warnings)
    {
        var families = parts
            .Where(part => part.Variant is { Role: { IsJet: true, Lifetime: null, Operation: Operation.Production }, JetHeight: not null })
            .GroupBy(part => (part.Variant.Set.Name, Label: part.Variant.LabelWithoutJetHeight))
            .ToList();
        if (!parts.Any(part => part.Variant.Role.IsJet) && jets.Shares.Any(row => row.Share > 0) && lives.Count > 0)
        {
            warnings.Add("the climate gives jets a share of the time, but no set has 'shear: jet': that time counts as ordinary wind");
        }

        return
        [
            .. from life in lives
               where life.Parts.Any(GivesWay) && !life.Parts.Any(part => part.Variant.Role.IsJet)
               from family in families
               select Blend(life, family.Key.Name, family.Key.Label, [.. family.OrderBy(part => part.Variant.JetHeight)], wind, jets),
        ];
    }

    private static bool GivesWay(LifePart part) => !part.Counted && part.Variant.Role.Operation == Operation.Production;

    private static Life Blend(Life life, string set, string label, LifePart[] heights, Weibull wind, JetClimate jets)
    {
        double[] heightShares = jets.HeightShares([.. heights.Select(part => part.Variant.JetHeight.GetValueOrDefault())]);
        double[][] gained = [.. heights.Select(part => new double[part.Speeds.Count])];
        double[][] jetEdges = [.. heights.Select(Edges)];
        double wanted = 0;

        // The two sets need not have the same speeds: time moves between their bins where those overlap.
        LifePart Reduced(LifePart part)
        {
            double[] edges = Edges(part), kept = [.. part.Shares];
            for (int i = 0; i < kept.Length; i++)
            {
                double jetTime = part.Shares[i] * jets.ShareAt(part.Speeds[i].WindSpeed), mass = Mass(wind, edges[i], edges[i + 1]);
                wanted += jetTime;
                for (int h = 0; h < heights.Length && mass > 0; h++)
                {
                    for (int j = 0; j < gained[h].Length; j++)
                    {
                        double overlap = Mass(wind, Math.Max(edges[i], jetEdges[h][j]), Math.Min(edges[i + 1], jetEdges[h][j + 1]));
                        double moved = jetTime * heightShares[h] * overlap / mass;
                        (kept[i], gained[h][j]) = (Math.Max(0, kept[i] - moved), gained[h][j] + moved);
                    }
                }
            }

            return part with { Shares = kept };
        }

        LifePart[] ordinary = [.. life.Parts.Select(part => GivesWay(part) ? Reduced(part) : part)];
        double taken = gained.Sum(shares => shares.Sum());
        string note = $"jets take {Figures.Percent(taken)} of the time"
            + (wanted - taken < 5e-4 ? ""
                : $", and a further {Figures.Percent(wanted - taken)} at speeds that {set} lacks counts as ordinary wind");
        return new(
            $"{life.Set} + {set}", $"{life.Variant} {label}".Trim(),
            [.. ordinary, .. heights.Zip(gained, (part, shares) => part with { Shares = shares })],
            [.. life.Notes, note]);
    }

    private static double[] Edges(LifePart part) => Weibull.BinEdges([.. part.Speeds.Select(speed => speed.WindSpeed)]);

    private static double Mass(Weibull wind, double from, double to) => from < to ? wind.Exceedance(from) - wind.Exceedance(to) : 0;
}
