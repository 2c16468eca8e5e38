namespace LoadSim.Numerics;

/// <summary>The SI size of each unit used at the edges: multiply on the way in, divide on the way out.</summary>
internal static class Units
{
    public const double Degree = Math.PI / 180;
    public const double Rpm = Math.PI / 30;
    public const double Kilo = 1000;
    public const double Year = 365.25 * 24 * 3600;
}
