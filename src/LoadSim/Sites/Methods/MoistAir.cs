namespace LoadSim.Sites.Methods;

/// <summary>The buoyancy of moist air. Temperatures are in K and pressures in Pa.</summary>
internal static class MoistAir
{
    /// <summary>The dry adiabatic lapse rate, K/m.</summary>
    private const double LapseRate = 0.0098;

    /// <summary>The height in which the pressure falls by a factor of e, m.</summary>
    private const double ScaleHeight = 8400;

    private const double SeaLevelPressure = 101_325;

    /// <summary>θv relative to the surface. Holtslag (2016), equation 2.26.</summary>
    public static double VirtualPotentialTemperature(double temperature, double height, double mixingRatio) =>
        (temperature + LapseRate * height) * (1 + 0.61 * mixingRatio);

    /// <summary>Over water, by the Magnus formula.</summary>
    public static double SaturationPressure(double temperature) => 611.2 * Math.Exp(17.67 * (temperature - 273.15) / (temperature - 29.65));

    public static double MixingRatio(double vapourPressure, double pressure) =>
        0.622 * vapourPressure / Math.Max(pressure - vapourPressure, pressure / 2);

    public static double PressureAbove(double pressure, double rise) => pressure * Math.Exp(-rise / ScaleHeight);

    public static double StandardPressure(double altitude) => PressureAbove(SeaLevelPressure, altitude);
}
