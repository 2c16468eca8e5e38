using System.Collections.Concurrent;
using LoadSim.Atmosphere;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;
using LoadSim.Studies.Winds;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Every combination of a set's values. A case's index is a number with one digit for each axis, so no case is stored.</summary>
internal sealed class CaseBlock
{
    /// <summary>The column that tells the blocks of a design load case with several faults apart.</summary>
    public const string FaultKey = "fault";

    private readonly StudyBuilder study;
    private readonly IReadOnlyList<StabilityChoice> stabilities;
    private readonly IReadOnlyList<int> seeds;
    private readonly IReadOnlyList<double> exponents;
    private readonly OrderedDictionary<Key, (double Stride, int Count)> axes = [];
    private readonly ConcurrentDictionary<SimulationSettings, (double? Speed, int Seed)[]> replays = [];

    public CaseBlock(LoadSet set, Fields fields, string fault, CaseTurbine turbine, StudyBuilder study)
    {
        (Set, Fields, Fault, Turbine, this.study) = (set, fields, fault, turbine, study);
        stabilities = fields.Find(Keys.Zeta) ?? fields.Find(Keys.ObukhovLength)
            ?? (fields.Find(Keys.Classes) is { } scheme ? StabilityRules.Of(scheme) : [StabilityChoice.Neutral]);
        seeds = fields.Get(Keys.Seeds, []) switch
        {
            [{ Values: [] } count] => [.. Enumerable.Range(1, count.Value)],
            var listed => [.. listed.Select(seed => seed.Value)],
        };
        exponents = fields.Find(Keys.Turbulence)?[0].Value.IsEquivalent == true ? study.Fatigue.Exponents : [];

        Count = Repeats = Math.Max(seeds.Count, 1) * Math.Max(exponents.Count, 1);
        foreach (var key in Keys.All.Reverse().Where(key => key != Keys.Seeds))
        {
            if ((key == Keys.Zeta ? stabilities.Count : fields.Combinations(key)?.Count) is { } length)
            {
                axes.Insert(0, key, (Count, length));
                Count *= length;
            }
        }
    }

    public LoadSet Set { get; }

    /// <summary>The set's keys, defaults included.</summary>
    public Fields Fields { get; }

    /// <summary>Empty unless the set has several blocks.</summary>
    public string Fault { get; }

    public CaseTurbine Turbine { get; }

    /// <summary>Not a whole type, because it is worked out before it is known to be within the limit.</summary>
    public double Count { get; }

    /// <summary>How many neighbouring cases differ only in seed and exponent.</summary>
    public int Repeats { get; }

    public IEnumerable<string> SweptKeys => SweptAt(0).Select(value => value.Name);

    private static SetKeys Keys => SetKeys.Instance;

    public SimulationSettings SettingsAt(int index)
    {
        var physics = Turbine.Model.Physics;
        var settings = At(index, Keys.Simulation)?.Invoke(study.Settings) ?? study.Settings;
        return settings with { Physics = Fields.Find(Keys.Physics)?.Invoke(physics) ?? physics };
    }

    /// <summary>The case's gust, with its start.</summary>
    public IecEvent? GustAt(int index) => At(index, Keys.Gust) is { } gust
        ? gust.Make(Turbine.Model.Envelope) with { Start = gust.Timing.StartIn(SettingsAt(index), At(index, Keys.Event)?.Timing) }
        : null;

    /// <exception cref="Numerics.ModelRangeException">A jet scaled to its own speed does not exist.</exception>
    public LoadCase CaseAt(int index)
    {
        var settings = SettingsAt(index);
        var file = At(index, Keys.WindFile);
        var stability = stabilities[Digit(index, Keys.Zeta)];
        var replay = file is null ? default : replays.GetOrAdd(settings, Replays)[Digit(index, Keys.WindFile)];
        double? givenSpeed = Fields.Has(Keys.WindSpeed) ? At(index, Keys.WindSpeed) : replay.Speed;
        double speed = givenSpeed ?? Math.Round(MeanAt(index).HubSpeed, 6);
        int? seed = seeds.Count > 0 ? seeds[index % Repeats / Math.Max(exponents.Count, 1)] : null;
        double? exponent = exponents.Count > 0 ? exponents[index % exponents.Count] : null;
        SweptValue[] swept = [.. SweptAt(index)];
        string?[] name =
        [
            givenSpeed is null ? "jet" : $"u{Numbers.Format(speed, Fields.Has(Keys.WindSpeed) ? 17 : 4)}",
            stability.Label,
            HasSeveralFiles ? Path.GetFileNameWithoutExtension(file!.Path) : null,
            .. swept.Select(NamePart),
            seed is null ? null : $"s{seed}",
            exponent is { } m ? $"m{Numbers.Format(m)}" : null,
        ];
        return new LoadCase
        {
            Set = Set,
            Name = SafeNames.Of(string.Join('_', name.Where(part => !string.IsNullOrEmpty(part)))),
            WindSpeed = speed,
            Zeta = file is { HoldsMean: true } ? null : stability.ZetaAt(Turbine.Model.HubHeight),
            Seed = HasSeveralFiles ? replay.Seed : seed,
            Exponent = exponent,
            Swept = [.. Set.SweptKeys.Select(key => Array.Find(swept, value => value.Name == key).Text ?? "")],
            Turbine = Turbine,
            Settings = settings,
            Stations = study.Stations,
            YawError = At(index, Keys.YawError),
            Azimuth = At(index, Keys.Azimuth),
            Operation = Fields.Get(Keys.Operation),
            Event = At(index, Keys.Event) is { } fault ? new(fault.Kind, fault.Timing.StartIn(settings, At(index, Keys.Gust)?.Timing)) : null,
            Inclination = At(index, Keys.Inclination),
            AirDensity = Fields.Has(Keys.AirDensity) ? At(index, Keys.AirDensity) : Turbine.Model.AirDensity,
            Air = new(() => AirAt(index, settings, seed ?? 1, exponent), LazyThreadSafetyMode.PublicationOnly),
        };
    }

    /// <summary>The case's value of a swept key; 0 or null when the key is absent.</summary>
    public T? At<T>(int index, Key<IReadOnlyList<Swept<T>>> key) => Fields.Has(key) ? Fields.Get(key)[Digit(index, key)].Value : default;

    /// <exception cref="Numerics.ModelRangeException">The profile does not exist in this case.</exception>
    public MeanWind MeanAt(int index)
    {
        // A jet that is scaled to its own speed ignores the hub's.
        var turbine = Turbine.Model;
        var profile = At(index, Keys.Shear)!(study.Climate) with { Veer = At(index, Keys.Veer) };
        return profile.Solve(new WindConditions(Fields.Has(Keys.WindSpeed) ? At(index, Keys.WindSpeed) : 1, turbine.HubHeight)
        {
            Zeta = stabilities[Digit(index, Keys.Zeta)].ZetaAt(turbine.HubHeight),
            Surface = study.Climate.Surface,
            Latitude = study.Climate.Latitude,
            RotorRadius = turbine.TipRadius,
        });
    }

    private bool HasSeveralFiles => Fields.Get(Keys.WindFile, []) is [{ Values: [] }, _, ..];

    private static string NamePart(SweptValue value)
    {
        string key = value.Name[(value.Name.LastIndexOf('.') + 1)..];
        return !Numbers.TryParse(value.Text, out _) ? value.Text : char.IsDigit(key[^1]) ? $"{key}_{value.Text}" : key + value.Text;
    }

    private int Digit(int index, Key key) => index / (int)axes[key].Stride % axes[key].Count;

    private IEnumerable<SweptValue> SweptAt(int index)
    {
        var values = axes.Keys.Where(key => key != Keys.WindSpeed && key != Keys.Zeta)
            .SelectMany(key => Fields.Combinations(key)![Digit(index, key)].Values);
        return Fault.Length == 0 ? values : values.Prepend(new SweptValue(FaultKey, Fault));
    }

    // Listed files of one speed are realisations of it, and count as its seeds.
    private (double? Speed, int Seed)[] Replays(SimulationSettings settings)
    {
        var seen = new Dictionary<double, int>();
        var speeds = Fields.Get(Keys.WindFile).Select(file => file.Value.Speed(settings));
        return [.. speeds.Select(speed => (speed, seen[speed ?? 0] = seen.GetValueOrDefault(speed ?? 0) + 1))];
    }

    private CaseAir AirAt(int index, SimulationSettings settings, int seed, double? exponent)
    {
        var turbine = Turbine.Model;
        var file = At(index, Keys.WindFile);
        if (file is { HoldsMean: true })
        {
            return file.Air(turbine, settings, At(index, Keys.YawError));
        }

        var mean = MeanAt(index);
        var context = new WindContext(turbine, mean, settings)
        {
            Seed = seed,
            Exponent = exponent,
            Grid = At(index, Keys.Grid) ?? GridChoice.Default,
            Constants = study.Climate.Turbulence,
        };
        var air = file?.Air(turbine, settings, At(index, Keys.YawError), mean) ?? new CaseAir(mean, At(index, Keys.Turbulence)!.For(context));
        return GustAt(index) is { } gust
            ? air with { Gust = gust.History(context.Speed, turbine.HubHeight, 2 * turbine.TipRadius), GustText = gust.ToString() }
            : air;
    }
}
