using LoadSim.Atmosphere;
using LoadSim.Climate;
using LoadSim.Formats.Yaml;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Works out how a set counts. Its part of the life follows later, with those of the other sets of its group.</summary>
internal static class SetRoles
{
    private static SetKeys Keys => SetKeys.Instance;

    public static SetRole Of(CaseBlock block)
    {
        var set = block.Fields;

        // A gust or a fault is no state that lasts all the time, and an ultimate load case is not what a turbine meets every day.
        bool fatigue = set.Has(Keys.Lifetime) || !(set.Has(Keys.Dlc) || set.Has(Keys.Gust) || set.Has(Keys.Event));
        return new SetRole
        {
            Dlc = set.Find(Keys.Dlc)?.Name,
            IsFatigue = fatigue,
            Operation = set.Get(Keys.Operation),
            IsJet = set.Find(Keys.Shear)?[0].Value(new SiteClimate()) is JetProfile,
            ClassScheme = set.Find(Keys.Classes)?.Name,
            YawWeights = YawWeights(block, equalByDefault: set.Has(Keys.Dlc) || set.Has(Keys.Lifetime)),
            Extremes = set.Find(Keys.Extremes),
        };
    }

    private static YawWeight[]? YawWeights(CaseBlock block, bool equalByDefault)
    {
        var set = block.Fields;
        var yaws = set.Get(Keys.YawError, []);
        if (set.Find(Keys.YawWeights) is not { } weights)
        {
            return equalByDefault && yaws.Count > 1 ? [.. yaws.Select(yaw => new YawWeight(yaw.Value, 1.0 / yaws.Count))] : null;
        }

        if (yaws.Count < 2 || weights.Count != yaws.Count)
        {
            throw set.Error(Keys.YawWeights, yaws.Count < 2
                ? "this has no effect without a list of yaw errors"
                : $"{yaws.Count} weights are needed, one for each yaw error");
        }

        ClimateRules.RequireWhole(weights, set.NodeOf(Keys.YawWeights));
        double sum = weights.Sum();
        return [.. yaws.Zip(weights, (yaw, weight) => new YawWeight(yaw.Value, weight / sum))];
    }
}
