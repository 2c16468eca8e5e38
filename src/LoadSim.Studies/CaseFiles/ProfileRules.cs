using LoadSim.Atmosphere;
using LoadSim.Climate;
using LoadSim.Formats.Yaml;
using Profile = System.Func<LoadSim.Climate.SiteClimate, LoadSim.Atmosphere.ShearProfile>;

namespace LoadSim.Studies.CaseFiles;

/// <summary>The <c>shear</c> key. A profile is made from the climate, which may hold defaults for it.</summary>
internal static class ProfileRules
{
    private const int MostHeights = 10_000;

    public static Rule<Profile> Shear { get; } = Rules.Models(
        Plain(new UniformProfile(), "The same speed at every height."),
        new("power-law", "The hub speed times (height / hub height) to a power.", PowerLaw),
        Plain(new LogarithmicProfile(), "The neutral surface layer."),
        new("diabatic", "The surface layer at any stability.", Diabatic),
        Plain(new BoundaryLayerProfile(), "The whole boundary layer at any stability. It needs the climate's latitude."),
        new("pena", "The surface layer, with a correction that fades towards the boundary layer's top.", Pena),
        new("smedman", "A power law whose exponent follows from roughness and stability class.", Smedman),
        new("jet", "A low-level jet on a logarithmic profile.", Jet),
        new("table", "Your own profile, scaled to the hub speed.", Table));

    private static Model<Profile> Plain(ShearProfile profile, string description) => new(profile.Name, description, _ => _ => Fixed(profile));

    private static Profile Fixed(ShearProfile profile) => _ => profile;

    private static Func<Fields, Profile> PowerLaw(Keys keys)
    {
        var exponent = keys.Optional("exponent", Rules.Number(-1, 2), "By default 0.14 at sea and 0.2 on land.");
        return m => Fixed(new PowerLawProfile(m.Find(exponent)));
    }

    private static Func<Fields, Profile> Diabatic(Keys keys)
    {
        var profile = new DiabaticProfile();
        var (unstable, stable) = Corrections(keys, profile.Unstable, profile.Stable);
        return m => Fixed(profile with { Unstable = m.Get(unstable), Stable = m.Get(stable) });
    }

    private static Func<Fields, Profile> Pena(Keys keys)
    {
        var profile = new PenaProfile();
        var depth = keys.Optional("depth", Rules.Number(1, 10_000, "m"), "Of the boundary layer. By default it follows from the latitude.");
        var (unstable, stable) = Corrections(keys, profile.Unstable, profile.Stable);
        return m => Fixed(profile with { Depth = m.Find(depth), Unstable = m.Get(unstable), Stable = m.Get(stable) });
    }

    private static Func<Fields, Profile> Smedman(Keys keys)
    {
        var stability = keys.Optional("class", Rules.Listed(Rules.Choice<SmedmanClass>()), "By default it follows from the set's stability.");
        return m => Fixed(new SmedmanProfile(m.Find(stability)));
    }

    private static Func<Fields, Profile> Jet(Keys keys)
    {
        var height = keys.Required("height", Rules.Positive("m", 5000), "Of the speed's maximum.");
        var p1 = keys.Optional("p1", ClimateRules.JetP1, "The nearer to 1, the stronger. By default the climate's, or 0.86.");
        var p2 = keys.Optional("p2", ClimateRules.JetP2, "The larger, the narrower. By default the climate's, or 2.");
        var speed = keys.Optional("jet_speed", SetKeys.Speed, "The speed at the maximum. It takes the place of the set's wind_speed.");
        return m => (SiteClimate climate) => new JetProfile(m.Get(height))
        {
            P1 = m.Get(p1, climate.Jets?.P1 ?? JetProfile.DefaultP1),
            P2 = m.Get(p2, climate.Jets?.P2 ?? JetProfile.DefaultP2),
            JetSpeed = m.Find(speed),
        };
    }

    private static Func<Fields, Profile> Table(Keys keys)
    {
        var heights = keys.Required(
            "heights", Rules.List(Rules.Number(0, 10_000, "m"), 2, MostHeights), "Rising, from below to above the hub.");
        var speeds = keys.Required("speeds", Rules.List(Rules.Number(0, 200, "m/s"), 2, MostHeights), "Only their ratios matter.");
        var directions = keys.Optional(
            "directions", Rules.List(Rules.Degrees(), 2, MostHeights), "Clockwise; only their differences matter.");
        return m => Fixed(new TableProfile(m.Get(heights), m.Get(speeds), m.Find(directions)));
    }

    private static (Key<StabilityCorrection> Unstable, Key<StabilityCorrection> Stable) Corrections(
        Keys keys, StabilityCorrection unstable, StabilityCorrection stable)
    {
        var (linear, convection) = (new BusingerDyer(), new FreeConvection());
        var forUnstable = Rules.Models<StabilityCorrection>(
            new(convection.Name, "With the right limit as convection takes over.", keys =>
            {
                var gamma = keys.Optional("gamma", Rules.Positive(max: 100), "In (1 - gamma zeta)^(1/3).", convection.Gamma);
                return m => convection with { Gamma = m.Get(gamma) };
            }),
            new(linear.Name, "The Businger-Dyer relation.", keys =>
            {
                var gamma = keys.Optional("gamma", Rules.Positive(max: 100), "In (1 - gamma zeta)^(1/4).", linear.Gamma);
                return m => linear with { Gamma = m.Get(gamma) };
            }));
        var forStable = Rules.Models<StabilityCorrection>(
            new(new Holtslag().Name, "It holds in very stable air too.", _ => _ => new Holtslag()),
            new(linear.Name, "The linear law.", keys =>
            {
                var beta = keys.Optional("beta", Rules.Positive(max: 100), "In -beta zeta.", linear.Beta);
                return m => linear with { Beta = m.Get(beta) };
            }));
        return (
            keys.Optional("unstable", forUnstable, $"The correction in unstable air; by default {unstable.Name}.", unstable),
            keys.Optional("stable", forStable, $"The correction in stable air; by default {stable.Name}.", stable));
    }
}
