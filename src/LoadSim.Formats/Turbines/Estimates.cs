using LoadSim.Numerics;

namespace LoadSim.Formats.Turbines;

/// <summary>Round figures for a modern turbine, taken where a source is silent. docs/turbines.md lists them.</summary>
internal static class Estimates
{
    public const double GeneratorEfficiency = 0.95;

    /// <summary>Kinematic, m²/s.</summary>
    public const double AirViscosity = 1.464e-5;

    /// <summary>At rated speed, m/s.</summary>
    public const double TipSpeed = 80;

    /// <summary>Rated electrical power over the swept area, W/m².</summary>
    public const double SpecificPower = 400;

    /// <summary>The least rotor speed as a share of the rated one.</summary>
    public const double MinSpeedShare = 0.57;

    public const double PitchRate = 8 * Units.Degree;
    public const double CutIn = 3;
    public const double CutOut = 25;
    public const double ReferenceSpeed = 50;
    public const double ReferenceIntensity = 0.14;

    /// <summary>The slope of a curve at each of its points, from the neighbours on both sides.</summary>
    public static double[] SlopeAngles(IReadOnlyList<double> along, IReadOnlyList<double> across) =>
    [
        .. Enumerable.Range(0, along.Count)
            .Select(i => (Before: Math.Max(i - 1, 0), After: Math.Min(i + 1, along.Count - 1)))
            .Select(ends => Math.Atan2(across[ends.After] - across[ends.Before], along[ends.After] - along[ends.Before])),
    ];
}
