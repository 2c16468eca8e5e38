using LoadSim.Atmosphere;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics.Fourier;
using LoadSim.Studies.CaseFiles;
using LoadSim.Turbulence;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Studies.Winds;

/// <summary>The keys of <c>turbulence</c>.</summary>
internal static class TurbulenceRules
{
    private enum IecType { Ntm, Etm, Ewm }

    public static Rule<TurbulenceChoice> Rule { get; } = Rules.Models(
        new Model<TurbulenceChoice>("none", "Steady wind.", _ => _ => TurbulenceChoice.None),
        new("iec", "The Kaimal model of IEC 61400-1.", keys => Spectral(keys, IecLevel(keys))),
        new("iec-offshore", "The Kaimal model at the offshore level of IEC 61400-3.", keys => Spectral(keys, OffshoreLevel(keys))),
        new("stability", "Levels and lengths that follow the atmosphere's stability.", Stability),
        new("von-karman", "A box of isotropic, divergence-free turbulence.", keys => Box(keys, _ => 0)),
        new("mann", "A box of sheared, divergence-free turbulence.", keys =>
        {
            var gamma = keys.Optional("gamma", Rules.Number(0, 10), "How far the shear has stretched the eddies.", 3.9);
            return Box(keys, m => m.Get(gamma));
        }));

    private static Func<Fields, Func<WindContext, TurbulenceLevel>> IecLevel(Keys keys)
    {
        var type = keys.Optional(
            "type", Rules.Choice<IecType>(), "Normal turbulence, extreme turbulence, or the extreme wind's 11 %.", IecType.Ntm);
        var category = keys.Optional("category", Rules.Listed(ClimateRules.Category), "The turbulence category. By default the turbine's.");
        var referenceIntensity = keys.Optional("reference_intensity", Rules.Positive(max: 1), "Iref, in place of a category.");
        var windClass = keys.Optional("class", Rules.Listed(ClimateRules.WindClass), "For etm. By default the turbine's.");
        var referenceSpeed = keys.Optional("reference_speed", Rules.Positive("m/s", 100), "Vref, in place of a class.");
        var intensity = keys.Optional("intensity", Rules.Positive(max: 1), "A fixed sigma of u over the hub speed, as a fraction.");
        return m =>
        {
            m.AtMostOne(intensity, type);
            var chosen = m.Has(intensity) ? IecType.Ewm : m.Get(type);
            if (chosen != IecType.Etm)
            {
                m.Refuse("only the type etm depends on the class", windClass, referenceSpeed);
            }

            if (chosen == IecType.Ewm)
            {
                m.Refuse("has no effect, as the intensity is fixed", category, referenceIntensity);
            }

            double? iref = m.AtMostOne(category, referenceIntensity) is Key<double> level ? m.Get(level) : null;
            double? vref = m.AtMostOne(windClass, referenceSpeed) is Key<double> speed ? m.Get(speed) : null;
            double fixedIntensity = m.Get(intensity, Iec.StormIntensity);
            return context => chosen switch
            {
                IecType.Ntm => new IecNormalLevel(iref ?? context.Turbine.Envelope.ReferenceIntensity),
                IecType.Etm => new IecExtremeLevel(
                    iref ?? context.Turbine.Envelope.ReferenceIntensity, vref ?? context.Turbine.Envelope.ReferenceSpeed),
                _ => new IecStormLevel(fixedIntensity),
            };
        };
    }

    private static Func<Fields, Func<WindContext, TurbulenceLevel>> OffshoreLevel(Keys keys)
    {
        var i15 = keys.Optional("i15", Rules.Number(0, 1), "The mean intensity at 15 m/s, as a fraction.", new IecOffshoreLevel().I15);
        return m => _ => new IecOffshoreLevel(m.Get(i15));
    }

    private static Func<Fields, TurbulenceChoice> Stability(Keys keys)
    {
        var equivalent = keys.Optional("equivalent", Rules.Bool, "Raise sigma for its scatter, in one run for each Wöhler exponent.", false);
        var constants = keys.Optional("constants", ClimateRules.Constants, "By default the climate's, or else those fitted at IJmuiden.");
        var byHeight = keys.Optional("vary_with_height", Rules.Bool, "Give each row its own level and length, in place of the hub's.", false);
        var spectral = Spectral(keys, m => context => new StabilityLevel(m.Find(constants) ?? context.Constants ?? StabilityConstants.Ijmuiden));
        return m => spectral(m) with { UsesStability = true, IsEquivalent = m.Get(equivalent), VariesWithHeight = m.Get(byHeight) };
    }

    private static Func<Fields, SpectralChoice> Spectral(Keys keys, Func<Fields, Func<WindContext, TurbulenceLevel>> level)
    {
        var shapes = Rules.Listed(Rules.Choice([.. Spectrum.All.Select(shape => (shape.Name, shape))]));
        var spectrum = keys.Optional("spectrum", shapes, "The shape of the spectra.", Spectrum.Kaimal);
        var coherence = keys.Optional("coherence", CoherenceRule(), "How alike the wind is at two points. By default that of IEC 61400-1.");
        var rescale = RescaleKey(keys);
        return m => new SpectralChoice(level(m))
        {
            Spectrum = m.Get(spectrum),
            Coherence = m.Get(coherence, new CoherenceChoice()),
            Rescale = m.Get(rescale),
        };
    }

    private static Rule<CoherenceChoice> CoherenceRule() => Rules.Mapping<CoherenceChoice>(keys =>
    {
        var decay = keys.Optional("decay", Rules.Number(0, 1e6), "Lower is more coherent.", Coherence.StandardDecay);
        var length = keys.Optional(
            "length", Rules.Number(0.01, 1e9, "m"), "By default 8.1 times the turbulence scale: 340.2 m for hubs from 60 m.");
        var names = Rules.OneOrMore(Rules.Choice(("u", 'u'), ("v", 'v'), ("w", 'w')), max: 3);
        var components = keys.Optional("components", names, "Those that are coherent; the others are independent at every point.", ['u']);
        return m => new CoherenceChoice(
            m.Get(decay), m.Find(length), m.Get(components).Contains('u'), m.Get(components).Contains('v'), m.Get(components).Contains('w'));
    });

    private static Func<Fields, TurbulenceChoice> Box(Keys keys, Func<Fields, double> gamma)
    {
        var level = IecLevel(keys);
        var length = keys.Optional(
            "length_scale", Rules.Number(0.1, 10_000, "m"), "By default 0.8 times the turbulence scale: 33.6 m for hubs from 60 m.");
        var sizes = Rules.Integer(8, BoxChoice.MostPoints).Select((points, node) => points == WideFft.FastLength(points)
            ? points
            : throw node.Error($"may have no prime factor above 5. The next such number is {WideFft.FastLength(points)}"));
        var points = keys.Optional("box_points", sizes, "Along each side of the box that the grid is cut from. By default twice the grid's.");
        var cutoff = keys.Optional("cutoff", Rules.Positive("1/m", 1e6), "Eddies of a higher wave number are left out.");
        var energy = keys.Optional("scale_energy", Rules.Bool, "Scale a filtered box to the spectrum's energy up to the cut-off.", true);
        var rescale = RescaleKey(keys);
        return m =>
        {
            if (!m.Has(cutoff))
            {
                m.Refuse("has no effect without a cutoff", energy);
            }

            if (m.Get(rescale))
            {
                m.Refuse("has no effect with rescale", energy);
            }

            return new BoxChoice(level(m), gamma(m))
            {
                LengthScale = m.Find(length),
                Points = m.Find(points),
                Cutoff = m.Get(cutoff, double.PositiveInfinity),
                ScalesEnergy = m.Has(cutoff) && m.Get(energy),
                Rescale = m.Get(rescale),
            };
        };
    }

    private static Key<bool> RescaleKey(Keys keys) =>
        keys.Optional("rescale", Rules.Bool, "Scale each component to meet its sigma exactly at the hub, over the analysed time.", false);
}
