using LoadSim.Simulation;
using LoadSim.Turbulence;

namespace LoadSim.Studies.Winds;

/// <summary>The field of one case and how it is scaled. Generated fields have unit σ, so cases that differ in level share one.</summary>
internal sealed record CaseWind(FieldRecipe Field)
{
    /// <summary>Whether the field holds the mean wind too, so that no profile is added.</summary>
    public bool HoldsMean { get; init; }

    /// <summary>Multiplies the field's components.</summary>
    public (double U, double V, double W) Scale { get; init; } = (1, 1, 1);

    /// <summary>The model's σ at the hub, m/s; null for a file, which states none.</summary>
    public (double U, double V, double W)? TargetSigma { get; init; }

    /// <summary>Whether each component is scaled to meet <see cref="TargetSigma"/> exactly, in place of <see cref="Scale"/>.</summary>
    public bool Rescale { get; init; }

    /// <summary>Canonical text of all that decides this wind.</summary>
    public string Fingerprint =>
        FormattableString.Invariant($"{Field.Fingerprint} mean={HoldsMean} scale={Scale} sigma={TargetSigma} rescale={Rescale}");

    /// <summary>The factors for <see cref="Inflow.Scale"/>, and the σ they give at the node nearest the hub over the analysed time.</summary>
    public ((double U, double V, double W) Scale, (double U, double V, double W) AchievedSigma) Realise(
        WindField field, double hubHeight, SimulationSettings settings)
    {
        var sigma = FieldStatistics.HubSigma(field, hubHeight, settings.Transient, settings.Duration);
        var scale = Rescale && TargetSigma is { } target
            ? (U: Ratio(target.U, sigma.U), V: Ratio(target.V, sigma.V), W: Ratio(target.W, sigma.W))
            : Scale;
        return (scale, (scale.U * sigma.U, scale.V * sigma.V, scale.W * sigma.W));
    }

    private static double Ratio(double target, double achieved) => achieved > 0 ? target / achieved : 0;
}
