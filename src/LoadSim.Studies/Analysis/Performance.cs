using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

/// <summary>How much of the wind's energy a case turned into power.</summary>
internal static class Performance
{
    /// <summary>The uniform speed that carries the same energy through the rotor. Holtslag (2016), equation 6.29.</summary>
    public static double? EquivalentSpeed(CaseRecord run) => run.EnergyFlux is { } flux ? run.WindSpeed * Math.Cbrt(flux) : null;

    /// <summary>Shaft power over ρ A U MKE, and over ρ A U (MKE + TKE). Holtslag (2016), equation 7.8.</summary>
    public static (double? Classical, double? WithTurbulence) PowerCoefficients(StoredCase run, TurbineRecord turbine)
    {
        if (run.Result is not { Failed: false, Energy: { MeanSpeed: > 0, Mean: > 0 } disc } result)
        {
            return (null, null);
        }

        double power = result.Statistics[(int)Signal.RotPwr].Mean * Units.Kilo;
        double massFlow = run.Case.AirDensity * Math.PI * turbine.RotorRadius * turbine.RotorRadius * disc.MeanSpeed;
        return (power / (massFlow * disc.Mean), power / (massFlow * (disc.Mean + disc.Turbulent)));
    }
}
