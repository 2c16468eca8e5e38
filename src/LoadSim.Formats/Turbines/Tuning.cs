using LoadSim.Control;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Formats.Turbines;

/// <summary>Derives what a definition leaves open from the rotor's own aerodynamics.</summary>
internal static class Tuning
{
    /// <summary>The turbine under the baseline law, tuned to some ratings.</summary>
    /// <param name="definition">The turbine.</param>
    /// <param name="ratings">What to tune to.</param>
    /// <param name="file">Where the ratings stand, for an error.</param>
    public static Turbine Tuned(TurbineDefinition definition, Ratings ratings, string file)
    {
        if (ratings.Fault(definition.TipRadius) is { } fault)
        {
            throw new InputException(file, fault);
        }

        var untuned = AutoTuner.Untuned(
            definition.Drivetrain, ratings.Power, ratings.Speed, ratings.MinSpeed, ratings.MinPitch, ratings.MaxPitchRate);
        var aim = $"no controller can be tuned to {ratings.Summary}: ";
        var (law, ratedWind) = Modelled(file, aim, () => AutoTuner.Tune(definition.Build(untuned, Estimates.CutOut)));
        return double.IsFinite(law.OptimalGain + law.ProportionalGain + law.IntegralGain + law.FilterCorner) && law.OptimalGain > 0
            ? definition.Build(law, definition.Envelope.Rated ?? ratedWind)
            : throw new InputException(file, $"{aim}the rotor has no steady state that gives power");
    }

    /// <summary>The turbine under a law whose numbers are given.</summary>
    public static Turbine Under(TurbineDefinition definition, BaselineLaw law) =>
        definition.Build(law, definition.Envelope.Rated ?? RatedWind(definition.Build(law, Estimates.CutOut), definition.File));

    // A rotor that never reaches its law's full power is rated at cut-out.
    private static double RatedWind(Turbine turbine, string file) =>
        Modelled(file, "", () => new SteadyRotor(new TurbineModel(turbine with { Physics = new() })).RatedWindSpeed())
            ?? turbine.Envelope.CutOut;

    private static T Modelled<T>(string file, string context, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (ModelRangeException refusal)
        {
            throw new InputException(file, context + refusal.Message);
        }
    }
}
