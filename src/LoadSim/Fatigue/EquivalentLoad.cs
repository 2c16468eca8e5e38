namespace LoadSim.Fatigue;

internal static class EquivalentLoad
{
    /// <summary>The range that does the damage Σ n R^m in so many cycles. With the seconds analysed as cycles, it is the 1 Hz load.</summary>
    public static double Range(double damage, double exponent, double equivalentCycles) => Math.Pow(damage / equivalentCycles, 1 / exponent);
}
