using LoadSim.Atmosphere;
using LoadSim.Climate;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Studies.CaseFiles;

/// <summary>The keys of a climate, in a case file or in a file of its own.</summary>
internal static class ClimateRules
{
    /// <summary>Rounded probabilities miss 1 by a little, and mistyped ones by more.</summary>
    public const double SumTolerance = 0.02;

    private const int MostRows = 1000;

    public static Rule<double> Latitude { get; } = Rules.Degrees(-90, 90);

    public static Rule<Surface> Surface { get; } = Rules.OneOf(
        Rules.Choice(("sea", Atmosphere.Surface.Sea)),
        Rules.Mapping<Surface>(keys =>
        {
            var roughness = keys.Required("roughness", Rules.Number(1e-8, 10, "m"), "The roughness length of the land.");
            return m => new Surface(m.Get(roughness));
        }));

    /// <summary>Vref, from the name of an IEC class.</summary>
    public static Rule<double> WindClass { get; } = Rules.Choice([.. Iec.Classes.Select(pair => (pair.Key, pair.Value))]);

    /// <summary>Iref, from the name of an IEC category.</summary>
    public static Rule<double> Category { get; } = Rules.Choice([.. Iec.Categories.Select(pair => (pair.Key, pair.Value))]);

    public static Rule<double> JetP1 { get; } = Rules.Number(-100, 1).Where(p1 => p1 < 1, "must be below 1");

    public static Rule<double> JetP2 { get; } = Rules.Positive(max: 10_000);

    /// <summary>The constants of the stability-dependent turbulence. Those left out keep their values at IJmuiden.</summary>
    public static Rule<StabilityConstants> Constants { get; } = Rules.Mapping<StabilityConstants>(keys =>
    {
        var fit = StabilityConstants.Ijmuiden;
        var u = keys.Optional("u", Component(fit.U), "Along the wind.", fit.U);
        var v = keys.Optional("v", Component(fit.V), "Across the wind.", fit.V);
        var w = keys.Optional("w", Component(fit.W), "Upwards.", fit.W);
        return m => new StabilityConstants(m.Get(u), m.Get(v), m.Get(w));
    });

    public static Rule<SiteClimate> Climate { get; } = Rules.Mapping<SiteClimate>(keys =>
    {
        keys.Version("climate file", ClimateFile.Version);
        var latitude = keys.Optional("latitude", Latitude, "North of the equator. The boundary layer's depth needs it.");
        var surface = keys.Optional(
            "surface", Surface, "sea, with Charnock's roughness, or land of a given roughness.", Atmosphere.Surface.Sea);
        var wind = keys.Optional("wind", Wind(), "The distribution of speeds at hub height. Without it there are no lifetime figures.");
        var stability = keys.Optional("stability", Stability(), "The distribution of stability at each speed.");
        var jets = keys.Optional("jets", Jets(), "How often a low-level jet blows, and its shape.");
        var turbulence = keys.Optional("turbulence", Constants, "The site's own constants for the turbulence model 'stability'.");
        var source = keys.Optional("source", Rules.Named(Rules.Text), "Where the figures come from, and how much data lies behind them.", []);
        return m => new SiteClimate
        {
            Latitude = m.Find(latitude),
            Surface = m.Get(surface),
            Wind = m.Find(wind),
            Stability = m.Find(stability),
            Jets = m.Find(jets),
            Turbulence = m.Find(turbulence),
            Source = new OrderedDictionary<string, string>(m.Get(source).Select(note => KeyValuePair.Create(note.Name, note.Value))),
        };
    });

    private static Rule<double> Speed => Rules.Number(0, 150, "m/s");

    private static Rule<double> Height => Rules.Positive("m", 5000);

    private static Rule<double> Share => Rules.Number(0, 1);

    /// <summary>Refuses shares that do not add up to 1.</summary>
    public static void RequireWhole(IEnumerable<double> shares, YamlNode node)
    {
        double sum = shares.Sum();
        if (Math.Abs(sum - 1) > SumTolerance)
        {
            throw node.Error($"these shares add up to {Numbers.Format(sum, 4)}, and must add up to 1");
        }
    }

    private static Rule<Weibull> Wind() => Rules.Mapping<Weibull>(keys =>
    {
        var weibull = keys.Optional("weibull", Rules.Mapping<Weibull>(keys =>
        {
            var scale = keys.Required("scale", Rules.Number(0.1, 50, "m/s"), "The Weibull scale, A.");
            var shape = keys.Required("shape", Rules.Number(0.1, 100), "The Weibull shape, k.");
            var height = keys.Optional("height", Height, "The height it holds for. A turbine with another hub height gets a warning.");
            return m => new Weibull(m.Get(scale), m.Get(shape)) { Height = m.Find(height) };
        }), "A Weibull distribution.");
        var windClass = keys.Optional("class", WindClass, "The Rayleigh distribution of an IEC class.");
        return m => m.ExactlyOne(weibull, windClass) == weibull ? m.Get(weibull) : Weibull.OfClass(m.Get(windClass));
    });

    private static Rule<StabilityDistribution> Stability() => Rules.Mapping<StabilityDistribution>(keys =>
    {
        var height = keys.Required("height", Height, "Zeta here is this height over the Obukhov length.");
        var gaussian = keys.Optional("gaussian", Rising(row => row.WindSpeed, Rules.Table<GaussianRow>(keys =>
        {
            var speed = keys.Required("wind_speed", Speed, "At hub height.");
            var mean = keys.Required("mean", Rules.Number(-1000, 1000), "The mean of zeta.");
            var deviation = keys.Required("std", Rules.Number(0, 1000), "The standard deviation of zeta.");
            return m => new GaussianRow(m.Get(speed), m.Get(mean), m.Get(deviation));
        }, max: MostRows)), "A normal distribution of zeta at each speed, interpolated between speeds.");
        var table = keys.Optional("table", Table(), "Probabilities of zeta at each speed, interpolated between speeds.");
        return m => m.ExactlyOne(gaussian, table) == gaussian
            ? new GaussianStability(m.Get(height), m.Get(gaussian))
            : m.Get(table) with { Height = m.Get(height) };
    });

    private static Rule<StabilityDistribution> Table() => Rules.Mapping<StabilityDistribution>(keys =>
    {
        var values = Rules.List(Rules.Number(-1e6, 1e6), max: MostRows)
            .Where(list => list.Zip(list.Skip(1)).All(pair => pair.First < pair.Second), "the values must rise");
        var zeta = keys.Optional("zeta", values, "The value of each column. Each counts towards the nearest simulated value.");
        var edges = keys.Optional("edges", values, "The edges between the columns; the first and last column are open.");
        var rows = keys.Required("rows", Rising(row => row.Value.WindSpeed, Rules.Table<(ProbabilityRow Value, YamlNode Node)>(keys =>
        {
            var speed = keys.Required("wind_speed", Speed, "At hub height.");
            var probabilities = keys.Required("probabilities", Rules.List(Share, max: MostRows + 1), "One for each column, adding up to 1.");
            return m => (new ProbabilityRow(m.Get(speed), m.Get(probabilities)), m.NodeOf(probabilities));
        }, max: MostRows)), "A row for each speed.");
        return m =>
        {
            bool points = m.ExactlyOne(zeta, edges) == zeta;
            int columns = points ? m.Get(zeta).Count : m.Get(edges).Count + 1;
            foreach (var (row, node) in m.Get(rows))
            {
                string reason = points ? "one for each zeta" : "one more than the edges";
                RequireWhole(
                    row.Probabilities.Count == columns ? row.Probabilities : throw node.Error($"{columns} values are needed: {reason}"),
                    node);
            }

            ProbabilityRow[] table = [.. m.Get(rows).Select(row => row.Value)];
            return points ? new StabilityTable(0, m.Get(zeta), table) : new StabilityHistogram(0, m.Get(edges), table);
        };
    });

    private static Rule<JetClimate> Jets() => Rules.Mapping<JetClimate>(keys =>
    {
        var bySpeed = Rising(row => row.WindSpeed, Rules.Table<JetShare>(keys =>
        {
            var speed = keys.Required("wind_speed", Speed, "At hub height.");
            var share = keys.Required("share", Share, "Of the time at this speed.");
            return m => new JetShare(m.Get(speed), m.Get(share));
        }, max: MostRows));
        var everySpeed = Share.Select(IReadOnlyList<JetShare> (share) => [new JetShare(0, share)]);
        var shares = keys.Required(
            "share", Rules.OneOf(everySpeed, bySpeed), "The share of the time with a jet: one number, or rows by speed.");
        var heights = keys.Optional("heights", Rising(row => row.Height, Rules.Table<JetHeightShare>(keys =>
        {
            var height = keys.Required("height", Height, "Of the jet's maximum.");
            var share = keys.Required("share", Share, "Of all jets.");
            return m => new JetHeightShare(m.Get(height), m.Get(share));
        }, max: MostRows)), "How the jets divide among heights. By default the simulated heights count equally.", []);
        var p1 = keys.Optional("p1", JetP1, "The strength, for jet profiles that give none.", JetProfile.DefaultP1);
        var p2 = keys.Optional("p2", JetP2, "The narrowness, for jet profiles that give none.", JetProfile.DefaultP2);
        return m =>
        {
            RequireWhole(m.Get(heights).Select(row => row.Share).DefaultIfEmpty(1), m.NodeOf(heights));
            return new JetClimate(m.Get(shares), m.Get(heights)) { P1 = m.Get(p1), P2 = m.Get(p2) };
        };
    });

    private static Rule<ComponentConstants> Component(ComponentConstants fit) => Rules.Mapping<ComponentConstants>(keys =>
    {
        var growth = Rules.Number(0, 1000);
        var a = keys.Optional("a", Rules.Positive(max: 100), "Sigma over the friction velocity in neutral air.", fit.A);
        var b = keys.Optional("b", growth, "Its growth in unstable air.", fit.B);
        var c = keys.Optional("c", growth, "Its fall in stable air.", fit.C);
        var d = keys.Optional("d", Rules.Number(1e-6, 100), "The scaling frequency in neutral air.", fit.D);
        var e = keys.Optional("e", growth, "Its fall in unstable air.", fit.E);
        var f = keys.Optional("f", growth, "Its growth in stable air.", fit.F);
        var epsilon = keys.Optional("epsilon", Rules.Number(0, 10), "The scatter of sigma about the fit, as a share of it.", fit.Epsilon);
        return m => new ComponentConstants(m.Get(a), m.Get(b), m.Get(c), m.Get(d), m.Get(e), m.Get(f), m.Get(epsilon));
    });

    // Rows may be typed in any order.
    private static Rule<IReadOnlyList<T>> Rising<T>(Func<T, double> first, Rule<IReadOnlyList<T>> rows) =>
        rows.Select(IReadOnlyList<T> (all, node) => all.GroupBy(first).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw node.Error($"two rows are for {Numbers.Format(twice.Key)}")
            : [.. all.OrderBy(first)]);
}
