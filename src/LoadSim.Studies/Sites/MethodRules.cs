using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Sites.Methods;

namespace LoadSim.Studies.Sites;

/// <summary>A method, the user's name for it, and where it stands in the site file.</summary>
internal sealed record NamedMethod(string Name, StabilityMethod Method, YamlNode Node);

/// <summary>The keys under <c>methods</c> in a site file.</summary>
internal static class MethodRules
{
    private const int MostMethods = 24;

    public static Rule<IReadOnlyList<NamedMethod>> List => Rules.List(Method, 0, MostMethods).Select(methods =>
        methods.GroupBy(method => method.Name).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw twice.Last().Node.Error($"two methods are named {Wording.Quote(twice.Key)}; give each its own 'name'")
            : methods);

    private static Rule<(double Lower, double Upper)> Pair => Rules.List(SiteFile.Height, 2, 2)
        .Where(heights => Math.Abs(heights[0] - heights[1]) >= 0.01, "two different heights are needed")
            .Select(heights => (heights.Min(), heights.Max()));

    private static Rule<NamedMethod> Method => Rules.Models(
        Model("bulk-richardson", "From the wind at one level and the temperature of the surface.", keys =>
        {
            var (height, thermometer) = OneLevel(keys);
            var half = keys.Optional("half_height", Rules.Bool, "Whether zeta holds at half the height.", false);
            return m => new BulkRichardson(m.Get(height)) { TemperatureHeight = m.Find(thermometer), AtHalfHeight = m.Get(half) };
        }),
        Model("gradient-richardson", "From wind and temperature at two levels.", keys =>
        {
            var (heights, thermometers) = TwoLevels(keys);
            return m => new GradientRichardson(m.Get(heights).Lower, m.Get(heights).Upper) { TemperatureHeights = m.Find(thermometers) };
        }),
        Model("profile-two-level", "The L whose profiles pass through two levels.", keys =>
        {
            var (heights, thermometers) = TwoLevels(keys);
            return m => new TwoLevelProfile(m.Get(heights).Lower, m.Get(heights).Upper) { TemperatureHeights = m.Find(thermometers) };
        }),
        Model("profile-surface", "The L whose profiles pass through the surface and one level.", keys =>
        {
            var (height, thermometer) = OneLevel(keys);
            return m => new SurfaceProfile(m.Get(height)) { TemperatureHeight = m.Find(thermometer) };
        }),
        Model("eddy-covariance", "From raw sonic samples.", keys =>
        {
            var height = keys.Optional("height", SiteFile.Height, "Of the sonic.");
            return m => new EddyCovariance(m.Find(height));
        }),
        Model("shear-turbulence", "From the wind alone.", keys =>
        {
            var heights = keys.Required("heights", Pair, "The two levels of the shear.");
            var height = keys.Optional("height", SiteFile.Height, "The level of sigma; by default the one nearest the upper level.");
            return m => new ShearTurbulence(m.Get(heights).Lower, m.Get(heights).Upper) { Height = m.Find(height) };
        }),
        Model("pasquill", "From the wind, the cloud and the sun; on land only.", keys =>
        {
            var height = keys.Optional("height", SiteFile.Height, "Of the anemometer; by default the one nearest 10 m.");
            return m => new Pasquill(m.Find(height));
        }),
        Model("given", "A column of L, 1/L or z/L.", keys =>
        {
            var height = keys.Optional("height", SiteFile.Height, "Picks the column by its height.");
            var column = keys.Optional("column", Rules.Text, "Picks it by its name.");
            return m => new GivenStability(m.Find(height), m.Find(column));
        }));

    private static Model<NamedMethod> Model(string model, string description, Func<Keys, Func<Fields, StabilityMethod>> declare) =>
        new(model, description, keys =>
        {
            var name = keys.Optional(
                "name", Rules.Text.Where(text => text.Length <= 100, "must be at most 100 characters"), "In the tables.", model);
            var build = declare(keys);
            return m => new NamedMethod(m.Get(name), build(m), m.Node);
        });

    private static (Key<double> Height, Key<double> Thermometer) OneLevel(Keys keys) => (
        keys.Required("height", SiteFile.Height, "Of the anemometer."),
        keys.Optional("temperature_height", SiteFile.Height, "Of the thermometer; by default the one beside the anemometer."));

    private static (Key<(double Lower, double Upper)> Heights, Key<(double Lower, double Upper)> Thermometers) TwoLevels(Keys keys) => (
        keys.Required("heights", Pair, "Of the two anemometers."),
        keys.Optional("temperature_heights", Pair, "Of the two thermometers; by default those beside the anemometers."));
}
