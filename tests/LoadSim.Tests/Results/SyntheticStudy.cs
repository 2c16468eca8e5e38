using System.Globalization;
using System.Text.Json;
using LoadSim.Fatigue;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;
using nietras.SeparatedValues;

namespace LoadSim.Tests.Results;

/// <summary>A made-up run whose fatigue channels all have the 1 Hz equivalent range <paramref name="Load"/>.</summary>
internal sealed record Run(double Speed, double Load = 100)
{
    public double Zeta { get; init; }
    public int? Seed { get; init; }
    public double YawDegrees { get; init; }
    public double? Exponent { get; init; }
    public double? JetHeight { get; init; }
    public string[] Swept { get; init; } = [];
    public double Power { get; init; } = 1000;
    public double Min { get; init; } = 1;
    public double Max { get; init; } = 2;
    public double[] TowerBaseLoads { get; init; } = [];
    public string? Series { get; init; }

    /// <summary>Null for a case that has not run.</summary>
    public CaseOutcome? Outcome { get; init; } = new(null);

    public Run Failed => this with { Outcome = new(new CaseFailure(12.5, "the blade struck the tower")) };
    public Run Unstable => this with { Outcome = new(null, Instability: "edgewise vibration grows") };
}

/// <summary>Stores made-up results as a run would, so that what is worked out from them can be checked by hand. Case i is named ci.</summary>
internal sealed class SyntheticStudy(string climate = SyntheticStudy.Exponential)
{
    /// <summary>The share of the time above the speed U is exp(−U/10).</summary>
    public const string Exponential = "wind: {weibull: {scale: 10, shape: 1}}\n";

    public const double Duration = 600, LifeSeconds = 20 * 365.25 * 86400;

    private readonly List<(SetRecord Set, IEnumerable<Run> Runs)> sets = [];

    public static SetRole Production { get; } = new() { IsFatigue = true };

    public FatigueRecord[] Fatigue { get; init; } = [new("RootMyb1", 12), new("TwrBsMyt", 4)];
    public double Years { get; init; } = 20;

    public static double Mass(double from, double to) => Math.Exp(-from / 10) - Math.Exp(-to / 10);

    /// <summary>The lifetime range at m = 4 and 1e7 cycles, from the mean over the life of the 1 Hz range to the fourth power.</summary>
    public static double TowerLoad(double meanFourthPower) => Math.Pow(meanFourthPower * LifeSeconds / 1e7, 0.25);

    public static List<Row> ReadTable(string path)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(path);
        var rows = new List<Row>();
        foreach (var row in reader)
        {
            rows.Add(new(reader.Header.ColNames.Zip(row[..].ToStringsArray()).ToDictionary()));
        }

        return rows;
    }

    public SyntheticStudy Set(string name, params IEnumerable<Run> runs) => Set(name, Production, [], runs);

    public SyntheticStudy Set(string name, SetRole role, string[] sweptKeys, params IEnumerable<Run> runs)
    {
        sets.Add((new SetRecord { Name = name, CaseCount = runs.Count(), Role = role, SweptKeys = sweptKeys }, runs));
        return this;
    }

    /// <summary>Stores the results, in an order shuffled by <paramref name="shuffle"/> when that is given.</summary>
    public string Save(string folder, int? shuffle = null)
    {
        var study = new StudyRecord
        {
            ProgramVersion = Release.Version,
            Inputs = [new("case file", "synthetic.yaml", "00", "# </pre></script> stays text")],
            Turbine = new(
                "synthetic", HubHeight: 100, RotorRadius: 50, RatedPower: 2e6, CutIn: 3, Rated: 11, CutOut: 25, ReferenceSpeed: 50),
            Climate = climate,
            LifetimeYears = Years,
            EquivalentCycles = 1e7,
            Fatigue = Fatigue,
            Channels = Channel.Standard,
            Sets = [.. sets.Select(set => set.Set)],
        };
        var runs = sets.SelectMany(set => set.Runs.Index()).Index()
            .Select(entry => (Position: entry.Index, entry.Item.Index, Run: entry.Item.Item));
        static CaseKey Key(int position) => new(0, (ulong)position);
        var random = new Random(shuffle ?? 0);

        Directory.CreateDirectory(folder);
        using var database = Database.Open(Path.Combine(folder, ResultStore.FileName), create: true);
        database.List("synthetic", study, runs.Select(entry =>
            new ListedCase(
                entry.Position,
                Key(entry.Position),
                JsonSerializer.Serialize(Describe(entry.Run, entry.Index), StoreJson.Default.CaseRecord))));
        database.Add(runs.Where(entry => entry.Run.Outcome is not null).OrderBy(entry => shuffle is null ? 0 : random.Next()).Select(entry =>
            new PackedResult(Key(entry.Position), entry.Run.Outcome!.Failure is not null, ResultCodec.Encode(ResultOf(entry.Run)))));
        return folder;
    }

    private static CaseRecord Describe(Run run, int index) => new()
    {
        Name = $"c{index}",
        WindSpeed = run.Speed,
        Zeta = run.Zeta,
        Seed = run.Seed,
        Exponent = run.Exponent,
        Swept = run.Swept,
        YawError = run.YawDegrees * Units.Degree,
        JetHeight = run.JetHeight,
        Duration = Duration,
        Transient = 60,
        AirDensity = 1.25,
        EnergyFlux = 0.729,
        TargetSigma = run.Seed is null ? null : new(2, 1.6, 1),
        Profile = [(float)(run.Speed * (0.9 - (0.01 * run.Zeta))), (float)run.Speed, (float)(run.Speed * (1.05 + (0.01 * run.Zeta)))],
        Series = run.Series,
    };

    private CaseResult ResultOf(Run run)
    {
        if (run.Outcome!.Failure is not null)
        {
            return new(run.Outcome);
        }

        byte[] histogram = RangeHistogram.Of(new(new Cycle[] { new(run.Load, 0, Duration) })).ToBytes();
        float[] Instant(double value) => [.. Channel.Standard.Select((_, i) => (float)(value + i))];
        return new(run.Outcome)
        {
            Statistics = [.. Channel.Standard.Select(c =>
                new SeriesStatistics(c.Unit == "kW" ? run.Power : run.Load / 3, run.Load / 7, run.Min, run.Max, 20, 200))],
            Cycles =
            [
                .. Fatigue.Where(f => (run.Exponent ?? f.Exponent) == f.Exponent)
                    .Select(f => new ChannelCycles((int)Enum.Parse<Signal>(f.Channel),
                        f.Exponent, Duration * Math.Pow(run.Load, f.Exponent), histogram)),
            ],
            TowerBaseDamage = [.. run.TowerBaseLoads.Select(load => Duration * Math.Pow(load, 4))],
            Instants = [new((int)Signal.TwrBsMyt, Instant(run.Min), Instant(run.Max))],
            AchievedSigma = new(1.9, 1.5, 0.9),
            Energy = new(run.Speed, run.Speed * run.Speed / 2, run.Seed is null ? 0 : 10),
        };
    }
}

/// <summary>A row of a CSV table.</summary>
internal sealed record Row(Dictionary<string, string> Cells)
{
    public string this[string column] => Cells[column];

    public double Number(string column) => double.Parse(Cells[column], CultureInfo.InvariantCulture);

    /// <summary>Asserts a number to the digits that the table holds.</summary>
    public Row Has(string column, double expected, double fraction = 1e-6)
    {
        Near.Relative(expected, Number(column), fraction, column);
        return this;
    }
}

/// <summary>A synthetic study after 'loadsim report'.</summary>
internal sealed class Reported : IDisposable
{
    private readonly TempFolder temp = new();

    public Reported(SyntheticStudy study) => Outcome = Loadsim.Run("report", study.Save(Folder));

    public string Folder => temp["out"];
    public Outcome Outcome { get; }

    public List<Row> this[string file] => SyntheticStudy.ReadTable(Path.Combine(Folder, file));

    public string Write(string name, string text) => temp.Write(name, text);

    public bool Holds(string file) => File.Exists(Path.Combine(Folder, file));

    /// <summary>The one row of a set for the tower's fore-aft moment.</summary>
    public Row Tower(string set, string file = "lifetime.csv") =>
        this[file].Single(row => row["set"] == set && row["channel"] == "TwrBsMyt");

    public void Dispose() => temp.Dispose();
}
