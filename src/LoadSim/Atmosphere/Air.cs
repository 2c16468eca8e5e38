namespace LoadSim.Atmosphere;

/// <summary>The constants of boundary-layer meteorology.</summary>
internal static class Air
{
    public const double VonKarman = 0.4;

    /// <summary>m/s², as the similarity relations were fitted with it.</summary>
    public const double Gravity = 9.81;

    /// <summary>rad/s.</summary>
    private const double EarthRotation = 7.2921e-5;

    /// <summary>The size of the Coriolis parameter, 1/s.</summary>
    public static double Coriolis(double latitude) => 2 * EarthRotation * Math.Abs(Math.Sin(latitude));
}
