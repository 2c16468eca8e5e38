using LoadSim.Atmosphere;
using LoadSim.Formats.MeasurementFiles;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Sites;
using LoadSim.Sites.Jets;
using LoadSim.Sites.Records;
using LoadSim.Sites.Statistics;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Studies.Sites;

/// <summary>A site file, read and checked as far as that can be done without the measurements.</summary>
/// <param name="Node">The whole file, for messages about what only the measurements can show.</param>
/// <param name="Sources">The measurement files.</param>
/// <param name="Methods">The first one makes the climate.</param>
/// <param name="Settings">The hub height is NaN where the file gives none.</param>
internal sealed record SiteFile(YamlNode Node, IReadOnlyList<DataSource> Sources, IReadOnlyList<NamedMethod> Methods, SiteSettings Settings)
{
    public const int Version = 1;

    public TimeSpan? Averaging { get; init; }

    /// <summary>Null when jets are not looked for.</summary>
    public JetRule? Jets { get; init; }

    public required ProfileTrial Trial { get; init; }

    /// <summary>The method that the others are compared with, where the user names one.</summary>
    public string? Reference { get; init; }

    public static Rule<double> Height => Rules.Number(0.01, 5000, "m");

    public static Rule<SiteFile> Rule => Rules.Mapping<SiteFile>(keys =>
    {
        keys.Version("site file", Version);
        var latitude = keys.Optional("latitude", ClimateRules.Latitude, "North of the equator. By default as the measurement files say.");
        var longitude = keys.Optional("longitude", Rules.Degrees(-180, 360), "East of Greenwich, for the sun in Pasquill's method.");
        var elevation = keys.Optional(
            "elevation", Rules.Number(-500, 6000, "m"), "Above the sea. It gives the pressure where none is measured.", 0);
        var surface = keys.Optional("surface", ClimateRules.Surface, "sea, or land of a given roughness.", Surface.Sea);
        var hub = keys.Optional(
            "hub_height", Rules.Number(1, 1000, "m"), "The height of the climate. By default that of the top anemometer.", double.NaN);
        var data = keys.Required("data", Rules.OneOrMore(DataRules.Source, max: 100), "The measurement files.");
        var averaging = keys.Optional("averaging", DataRules.Seconds(60), "The length of a record. By default that of the wind files' rows.");
        var humidity = keys.Optional(
            "assumed_humidity", Rules.Number(1, 100, "%", 0.01), "Of the air over the sea, in records without a measured one.");
        var filters = keys.Optional("filters", FilterRule, "The tests that a record must pass, or none.", new Filters());
        var schemes = Rules.Choice([.. ClassScheme.All.Select(scheme => (scheme.Name, scheme))]);
        var classes = keys.Optional("classes", schemes, "The class scheme of records.csv and the report.", ClassScheme.Five);
        var methods = keys.Optional("methods", MethodRules.List, "The ways to the Obukhov length. The first one makes the climate.", []);
        var reference = keys.Optional("reference", Rules.Text, "The method that the report compares the others with. By default the sonic.");
        var jets = keys.Optional("jets", Switched(JetKeys, new JetRule()), "What counts as a jet, or none.", new JetRule());
        var trial = keys.Optional("extrapolation", TrialKeys, "The levels between which the report tries each profile.", new ProfileTrial());
        return m =>
        {
            string[] names = [.. m.Get(methods).Select(method => method.Name)];
            if (m.Find(reference) is { } name && !names.Contains(name))
            {
                throw m.Error(reference, $"no method is named {Wording.Quote(name)}. {Wording.Suggestion(name, names)}".TrimEnd());
            }

            if (!m.Get(surface).IsSea)
            {
                m.Refuse("this has no effect on land, where a humidity that is not measured is left out", humidity);
            }

            var settings = new SiteSettings(m.Get(hub), m.Get(surface))
            {
                Latitude = m.Find(latitude),
                Longitude = m.Find(longitude),
                Elevation = m.Get(elevation),
                AssumedHumidity = m.Find(humidity),
                Filters = m.Get(filters),
                Classes = m.Get(classes),
            };
            return new SiteFile(m.Node, m.Get(data), m.Get(methods), settings)
            {
                Averaging = m.Find(averaging),
                Jets = m.Get(jets),
                Trial = m.Get(trial),
                Reference = m.Find(reference),
            };
        };
    });

    private static Rule<Filters> FilterRule => Rules.OneOf(Rules.Choice(("none", Filters.None)), Rules.Mapping<Filters>(keys =>
    {
        var usual = new Filters();
        var range = keys.Optional("range", Switched(RangeKeys, usual.Ranges!), "Sensor ranges: true, false, or other bounds.", usual.Ranges);
        var width = Rules.Mapping<Tuple<double>>(keys =>
        {
            var degrees = keys.Required("width", Rules.Degrees(1, 180), "Of the sector behind the mast.");
            return m => Tuple.Create(m.Get(degrees));
        });
        var usualWidth = Tuple.Create(Filters.UsualShadowWidth);
        var shadow = keys.Optional("mast_shadow", Switched(width, usualWidth), "Passes over an anemometer that is behind the mast.", usualWidth);
        var availability = keys.Optional("availability", Rules.Number(0, 100, "%", 0.01), "The least availability of a lidar's speed.");
        var stationarity = keys.Optional(
            "stationarity", Switched(StationarityKeys, new Stationarity()), "Drops sudden changes.", usual.Stationarity);
        var surfaceLayer = keys.Optional("surface_layer", Rules.Bool, "Drops records whose top level is above the surface layer.", false);
        return m => new Filters
        {
            Ranges = m.Get(range),
            ShadowWidth = m.Get(shadow)?.Item1,
            Availability = m.Find(availability),
            Stationarity = m.Get(stationarity),
            SurfaceLayer = m.Get(surfaceLayer),
        };
    }));

    private static Rule<IReadOnlyDictionary<Quantity, SensorRange>> RangeKeys => Rules.Mapping<IReadOnlyDictionary<Quantity, SensorRange>>(keys =>
    {
        Key<SensorRange> Bounds(string name, Quantity quantity, string unit, double scale = 1, double zero = 0)
        {
            var possible = SensorRange.Possible(quantity);
            var bound = Rules.Number(Math.Ceiling((possible.Low - zero) / scale), Math.Floor((possible.High - zero) / scale), unit, scale);
            var pair = Rules.List(bound, 2, 2).Where(ends => ends[0] < ends[1], "give the lower bound first");
            return keys.Optional(name, pair.Select(ends => new SensorRange(ends[0] + zero, ends[1] + zero)), "The lowest and the highest value.");
        }

        (Quantity Quantity, Key<SensorRange> Key)[] all =
        [
            (Quantity.Speed, Bounds("speed", Quantity.Speed, "m/s")),
            (Quantity.SpeedStd, Bounds("speed_std", Quantity.SpeedStd, "m/s")),
            (Quantity.Temperature, Bounds("temperature", Quantity.Temperature, "degC", zero: 273.15)),
            (Quantity.SurfaceTemperature, Bounds("surface_temperature", Quantity.SurfaceTemperature, "degC", zero: 273.15)),
            (Quantity.Humidity, Bounds("humidity", Quantity.Humidity, "%", 0.01)),
            (Quantity.Pressure, Bounds("pressure", Quantity.Pressure, "hPa", 100)),
        ];
        return m => all.Where(entry => m.Has(entry.Key)).ToDictionary(entry => entry.Quantity, entry => m.Get(entry.Key));
    });

    private static Rule<Stationarity> StationarityKeys => Rules.Mapping<Stationarity>(keys =>
    {
        var usual = new Stationarity();
        var speed = keys.Optional("speed", Rules.Number(1, 1000, "%", 0.01), "The largest change from the record before.", usual.Speed);
        var direction = keys.Optional("direction", Rules.Degrees(0, 180), "The largest turn.", usual.Direction);
        var temperature = keys.Optional("temperature", Rules.Positive("K", 100), "The largest change: 0.5 on land and 0.2 at sea by default.");
        return m => new Stationarity(m.Get(speed), m.Get(direction), m.Find(temperature));
    });

    private static Rule<JetRule> JetKeys => Rules.Mapping<JetRule>(keys =>
    {
        var usual = new JetRule();
        var heights = keys.Optional(
            "heights", Rules.List(Height, JetSurvey.LeastLevels, 1000), "By default those of the instrument with most levels.");
        var falloff = keys.Optional("falloff", Rules.Number(0, 50, "m/s"), "The least fall above the maximum.", usual.Falloff);
        var relative = keys.Optional("relative_falloff", Rules.Number(0, 100, "%", 0.01), "The same, of the maximum.", usual.RelativeFalloff);
        var rise = keys.Optional("rise", Rules.Number(0, 50, "m/s"), "The rise above a minimum that makes it count.", usual.Rise);
        return m => new JetRule(m.Get(falloff), m.Get(relative), m.Get(rise)) { Heights = m.Find(heights) };
    });

    private static Rule<ProfileTrial> TrialKeys => Rules.Mapping<ProfileTrial>(keys =>
    {
        var usual = new ProfileTrial();
        var from = keys.Optional("from", Height, "The low level; by default the one nearest 10 m.");
        var to = keys.Optional("to", Height, "The high level; by default the one nearest the hub.");
        var cutIn = keys.Optional("cut_in", Rules.Number(0, 50, "m/s"), "Of the idealised turbine.", usual.CutIn);
        var rated = keys.Optional("rated", Rules.Number(1, 50, "m/s"), "Its rated wind speed.", usual.Rated);
        var cutOut = keys.Optional("cut_out", Rules.Number(1, 100, "m/s"), "Its cut-out speed.", usual.CutOut);
        return m => m.Get(cutIn) < m.Get(rated) && m.Get(rated) < m.Get(cutOut)
            ? new ProfileTrial(m.Find(from), m.Find(to)) { CutIn = m.Get(cutIn), Rated = m.Get(rated), CutOut = m.Get(cutOut) }
            : throw new ModelRangeException("rated", "must lie between cut_in and cut_out");
    });

    public static SiteFile Read(string path) => Rule.ReadFile(path);

    /// <summary>true for the usual settings, false or none for off, or a mapping of settings.</summary>
    private static Rule<T?> Switched<T>(Rule<T> settings, T usual)
        where T : class =>
        Rules.OneOf(Rules.Bool.Select(on => on ? usual : null), Rules.Choice<T?>(("none", null)), settings.Select(T? (value) => value));
}
