namespace LoadSim.Sites.Statistics;

internal static class Samples
{
    /// <summary>
    /// At most so many of the items, in their order and spread over all of them. Each comes from a scattered place within its stretch,
    /// so that the choice does not lock on to an hour of the day.
    /// </summary>
    public static T[] Evenly<T>(T[] items, int most)
    {
        const double GoldenRatio = 0.6180339887498949;
        double stretch = items.Length / (double)most;
        int Place(int i) => (int)(i * stretch) + (int)(i * GoldenRatio % 1 * ((int)((i + 1) * stretch) - (int)(i * stretch)));
        return items.Length <= most ? items : [.. Enumerable.Range(0, most).Select(i => items[Math.Min(Place(i), items.Length - 1)])];
    }
}
