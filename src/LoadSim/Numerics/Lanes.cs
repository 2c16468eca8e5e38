using System.Numerics;
using System.Runtime.CompilerServices;

namespace LoadSim.Numerics;

/// <summary>Writes scalar descriptions into lanes.</summary>
internal static class Lanes
{
    /// <summary>Lane i takes item i. Spare lanes repeat the last item, so that they compute something harmless.</summary>
    public static Wide Of<T>(IReadOnlyList<T> items, Func<T, double> value)
    {
        Span<float> lanes = stackalloc float[Wide.Count];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = (float)value(items[Math.Min(lane, items.Count - 1)]);
        }

        return new Wide(lanes);
    }

    public static void Set(ref Wide lanes, int lane, double value) =>
        Unsafe.Add(ref Unsafe.As<Wide, float>(ref lanes), lane) = (float)value;

    public static WideInt Where<T>(IReadOnlyList<T> items, Func<T, bool> condition) =>
        Vector.Equals(Of(items, item => condition(item) ? 1 : 0), Wide.One);
}
