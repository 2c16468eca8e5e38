using LoadSim.Atmosphere;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Simulation;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Refuses keys that contradict each other or have no effect, and cases that cannot be simulated.</summary>
internal static class SetChecks
{
    private static SetKeys Keys => SetKeys.Instance;

    /// <summary>What can be told from the keys alone.</summary>
    public static void CheckKeys(Fields set, StudyBuilder study)
    {
        var stability = set.AtMostOne(Keys.Zeta, Keys.ObukhovLength, Keys.Classes);
        if (set.Has(Keys.WindFile))
        {
            set.Refuse("has no effect beside wind_file, which holds the turbulence", Keys.Turbulence, Keys.Seeds, Keys.Grid);
        }

        if (set.Find(Keys.WindFile)?[0].Value is { HoldsMean: true })
        {
            set.Refuse(
                "has no effect beside wind_file, which holds the whole wind",
                Keys.WindSpeed,
                Keys.Shear,
                Keys.Veer,
                Keys.Gust,
                stability ?? Keys.Zeta);
        }
        else
        {
            CheckGeneratedWind(set, set.Get(Keys.Shear)[0].Value(study.Climate), stability);
        }

        if (set.Get(Keys.Operation) != Operation.Production)
        {
            set.Refuse("needs a turbine in production. For a start-up, leave operation out", Keys.Event);
            set.Refuse($"has no effect on a rotor that is {Rules.NameOf(set.Get(Keys.Operation))}", Keys.Controller);
        }

        if (!set.Has(Keys.Dlc) && !set.Has(Keys.Gust) && !SetDefaults.HasIecLevel(set.Node[Keys.Turbulence.Name]))
        {
            set.Refuse("has no effect without a design load case, a gust or IEC turbulence", Keys.Iec);
        }

        CheckDelay(set, Keys.Gust, EventRules.AfterEventKey, Keys.Event, EventRules.AfterGustKey);
        CheckDelay(set, Keys.Event, EventRules.AfterGustKey, Keys.Gust, EventRules.AfterEventKey);
    }

    /// <summary>Makes each case's wind, short of its field. Other seeds and exponents cannot fail where the first does not.</summary>
    public static void CheckCases(CaseBlock block, StudyBuilder study)
    {
        var set = block.Fields;
        for (int index = 0; index < block.Count; index += block.Repeats)
        {
            var loadCase = Located(block, index, study);
            CheckTimes(set, block.GustAt(index), loadCase, study);
            foreach (string warning in block.At(index, Keys.WindFile)?.Warnings(block.Turbine.Model, loadCase.Settings) ?? [])
            {
                study.Warn(set.NodeOf(Keys.WindFile), warning);
            }
        }

        double cutOut = block.Turbine.Model.Envelope.CutOut;
        if (set.Get(Keys.Operation) == Operation.Production && set.Get(Keys.WindSpeed, []).Any(speed => speed.Value > cutOut))
        {
            study.Warn(
                set.NodeOf(Keys.WindSpeed), $"the turbine is run in production above its cut-out speed of {Numbers.Format(cutOut, 4)} m/s");
        }
    }

    private static void CheckGeneratedWind(Fields set, ShearProfile profile, Key? stability)
    {
        if (profile is JetProfile { JetSpeed: not null })
        {
            set.Refuse("has no effect, as the jet is scaled to its jet_speed", Keys.WindSpeed);
        }
        else if (!set.Has(Keys.WindSpeed))
        {
            throw set.Error(Keys.WindSpeed, "this key is missing. A set needs wind_speed, wind_file or dlc");
        }

        var turbulence = set.Find(Keys.Turbulence)?[0].Value;
        if (turbulence is { IsNone: true })
        {
            set.Refuse("has no effect without turbulence", Keys.Seeds, Keys.Grid);
        }

        if (stability is not null && !profile.UsesStability && turbulence is not { UsesStability: true })
        {
            throw set.Error(
                stability,
                $"has no effect: the {profile.Name} profile and this turbulence both ignore stability. "
                + "Use shear: diabatic, boundary-layer, pena or smedman, or turbulence: stability");
        }
    }

    private static void CheckDelay(Fields set, Key key, string delayKey, Key other, string otherDelayKey)
    {
        if (set.Node[key.Name]?[delayKey] is { } delay && (!set.Has(other) || set.NodeOf(other)[otherDelayKey] is not null))
        {
            throw delay.Error(set.Has(other) ? "the gust and the event cannot each start after the other" : $"the set has no {other.Name}");
        }
    }

    private static LoadCase Located(CaseBlock block, int index, StudyBuilder study)
    {
        var set = block.Fields;
        var culprit = set.NodeOf(Keys.Shear);
        try
        {
            _ = set.Has(Keys.Shear) ? block.MeanAt(index) : null;
            culprit = set.NodeOf(set.Has(Keys.WindFile) ? Keys.WindFile : Keys.Turbulence);
            var loadCase = block.CaseAt(index);
            _ = loadCase.Wind;
            return loadCase;
        }
        catch (ModelRangeException e)
        {
            var place = set.Node[e.Parameter] ?? culprit.Search(e.Parameter) ?? study.Root["climate"]?.Search(e.Parameter);
            bool bySpeed = set.Has(Keys.WindSpeed) && (e.Parameter is "zeta" or "wind_speed");
            string at = bySpeed ? $" (at {Numbers.Format(block.At(index, Keys.WindSpeed))} m/s)" : "";
            throw place?.Error(e.Message + at) ?? culprit.Error($"{e.Parameter}: {e.Message}{at}");
        }
    }

    private static void CheckTimes(Fields set, IecEvent? gust, LoadCase loadCase, StudyBuilder study)
    {
        var settings = loadCase.Settings;
        double end = settings.Transient + settings.Duration;
        if (loadCase.Event is { } fault)
        {
            CheckStart(set.NodeOf(Keys.Event), fault.Start);
        }

        if (gust is null)
        {
            return;
        }

        var node = set.NodeOf(Keys.Gust);
        if (gust is OperatingGust or ExtremeShear && gust.Start >= 0 && gust.Start + gust.Duration <= settings.Transient)
        {
            throw Start(node).Error(
                $"the gust is over before the transient of {Seconds(settings.Transient)} is. Its start counts from the start of the run");
        }

        CheckStart(node, gust.Start);
        if (gust.Start + gust.Duration > end)
        {
            study.Warn(Start(node), $"the run ends at {Seconds(end)}, before the gust is over");
        }

        void CheckStart(YamlNode happening, double start)
        {
            if (start < 0 || start >= end)
            {
                throw Start(happening)
                    .Error($"a start at {Seconds(start)} lies outside the run, which lasts {Seconds(end)} with its transient");
            }

            if (start < settings.Transient)
            {
                study.Warn(
                    Start(happening), $"this starts within the transient, and the first {Seconds(settings.Transient)} are not analysed");
            }
        }
    }

    private static YamlNode Start(YamlNode happening) => happening[EventRules.StartKey] ?? happening;

    private static string Seconds(double time) => $"{Numbers.Format(time, 6)} s";
}
