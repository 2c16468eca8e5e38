using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>Fits speeds into 16 bits.</summary>
internal static class Packing
{
    /// <summary>A component that barely varies is given this span, in m/s, so that its offset stays exact in single precision.</summary>
    private const double LeastSpan = 0.25;

    public static Quantisation Spanning(double least, double most) =>
        new((float)(Math.Max(most - least, LeastSpan) / 65534), (float)((least + most) / 2));

    public static short Encode(this Quantisation packing, double speed) => Round((speed - packing.Offset) / packing.Step);

    public static short Round(double value) => (short)Math.Clamp(Math.Round(value), short.MinValue, short.MaxValue);
}
