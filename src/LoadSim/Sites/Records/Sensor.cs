namespace LoadSim.Sites.Records;

/// <summary>A named quantity and where it was measured.</summary>
/// <param name="Name">The column's name in its file.</param>
/// <param name="Quantity">What it measures.</param>
/// <param name="Height">Metres above the surface, where known.</param>
internal sealed record Sensor(string Name, Quantity Quantity, double? Height)
{
    /// <summary>The bearing of the boom from the mast.</summary>
    public double? Boom { get; init; }

    /// <summary>Wind directions in which the sensor is not to be used. It replaces the sector behind the boom.</summary>
    public Sector? Shadow { get; init; }

    public bool IsAt(double height) => Height is { } own && Math.Abs(own - height) < 0.005;

    /// <summary>Whether another sensor stands near enough to serve a level: within 2 m or a quarter of its height.</summary>
    public static bool AreOneLevel(double level, double other) => Math.Abs(other - level) <= Math.Max(2, level / 4);

    /// <summary>
    /// The anemometer that a deviation, intensity or availability belongs to: the one at its height and on its boom, and among
    /// several, the one in the same place in the order of columns.
    /// </summary>
    public static int AnemometerOf(IReadOnlyList<Sensor> sensors, int index)
    {
        var own = sensors[index];
        int[] Alike(Quantity quantity, bool sameBoom) =>
        [
            .. Enumerable.Range(0, sensors.Count).Where(i =>
                sensors[i].Quantity == quantity && sensors[i].Height == own.Height && (!sameBoom || sensors[i].Boom == own.Boom)),
        ];

        bool byBoom = Alike(Quantity.Speed, sameBoom: true).Length > 0;
        var anemometers = Alike(Quantity.Speed, byBoom);
        int place = Array.IndexOf(Alike(own.Quantity, byBoom), index);
        return anemometers.Length == 0 ? -1 : anemometers[Math.Min(place, anemometers.Length - 1)];
    }
}
