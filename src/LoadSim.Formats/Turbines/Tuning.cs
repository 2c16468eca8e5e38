using LoadSim.Control;
using LoadSim.Turbines;

namespace LoadSim.Formats.Turbines;

/// <summary>Derives what a definition leaves open from the rotor's own aerodynamics.</summary>
internal static class Tuning
{
    /// <param name="definition">The turbine.</param>
    /// <param name="ratings">What to tune to.</param>
    /// <param name="file">Where the ratings stand, for an error.</param>
    public static BaselineLaw Tune(TurbineDefinition definition, Ratings ratings, string file)
    {
        if (ratings.Fault(definition.TipRadius) is { } fault)
        {
            throw new InputException(file, fault);
        }

        throw new InputException(file, "the tuner is not available yet; give 'controller: nrel-5mw'");
    }

    public static Turbine Build(TurbineDefinition definition, BaselineLaw law) =>
        definition.Build(law, definition.Envelope.Rated ?? Math.Cbrt(law.MechanicalPower / (0.5 * definition.AirDensity * Math.PI * Math.Pow(definition.TipRadius, 2) * 0.47)));
}
