using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

/// <summary>
/// The cases of a set that share their swept values. Speed, stability, yaw error and seed have shares of the time, so a variant holds
/// them all; any other sweep makes a different turbine or site, which gets figures of its own.
/// </summary>
internal sealed class Variant
{
    private const string YawKey = "yaw_error", JetHeightKey = "shear.height";

    private readonly Dictionary<(double, double, double), RunBin> bins = [];

    public Variant(SetRecord set, int setIndex, CaseRecord first)
    {
        (Set, SetIndex, Duration, JetHeight) = (set, setIndex, first.Duration, first.JetHeight);
        Label = LabelOf(set, first);
        LabelWithoutJetHeight = Describe(set, first, key => key is not (YawKey or JetHeightKey));
    }

    public SetRecord Set { get; }
    public int SetIndex { get; }
    public SetRole Role => Set.Role;

    /// <summary>Such as "air_density=1.1 shear.exponent=0.2"; empty when the set sweeps nothing further.</summary>
    public string Label { get; }

    public string LabelWithoutJetHeight { get; }
    public string Name => Join(Set.Name, Label);

    /// <summary>Seconds analysed in each run.</summary>
    public double Duration { get; }

    public double? JetHeight { get; }
    public Standing Standing { get; private set; }
    public IEnumerable<RunBin> Bins => bins.Values;

    public static string LabelOf(SetRecord set, CaseRecord run) => Describe(set, run, key => key != YawKey);

    public static string Join(string set, string label) => label.Length == 0 ? set : $"{set} [{label}]";

    public RunBin BinOf(CaseRecord run) => bins[Key(run)];

    /// <summary>Counts a case, and returns its bin. A lost case has a bin too, so that its share of the time is known.</summary>
    public RunBin Enter(StoredCase run, int index)
    {
        Standing += Standing.Of(run.Result);
        return bins.TryGetValue(Key(run.Case), out var bin) ? bin : bins[Key(run.Case)] = new(run.Case, index);
    }

    private static (double, double, double) Key(CaseRecord run) => (run.WindSpeed, run.Zeta ?? 0, run.YawError);

    private static string Describe(SetRecord set, CaseRecord run, Func<string, bool> shown) => set.SweptKeys.Count == 0
        ? ""
        : string.Join(' ', set.SweptKeys.Zip(run.Swept)
            .Where(pair => shown(pair.First) && pair.Second != "").Select(pair => $"{pair.First}={pair.Second}"));
}
