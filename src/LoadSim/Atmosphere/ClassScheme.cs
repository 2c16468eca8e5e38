namespace LoadSim.Atmosphere;

/// <summary>A division of stability into named classes, from the most unstable to the most stable.</summary>
internal sealed record ClassScheme(string Name, IReadOnlyList<StabilityClass> Classes)
{
    /// <summary>As in Hutschemaekers (2014), Fechner (2015), and Argyle and Watson.</summary>
    public static ClassScheme Five { get; } =
        FromLengths("five", ["very-unstable", "unstable", "neutral", "stable", "very-stable"], [-0.0, -200, -1000, 1000, 200, 0]);

    /// <summary>Holtslag (2016), table 5.3. It leaves out −50 &lt; L &lt; 10 m.</summary>
    public static ClassScheme Seven { get; } = FromLengths("seven", SevenNames, [-50, -100, -200, -500, 500, 200, 50, 10]);

    /// <summary>Holtslag (2016), table 3.1. It leaves out −50 &lt; L &lt; 50 m.</summary>
    public static ClassScheme SevenSymmetric { get; } =
        FromLengths("seven-symmetric", SevenNames, [-50, -100, -200, -500, 500, 200, 100, 50]);

    /// <summary>Holtslag (2016), table 2.2.</summary>
    public static ClassScheme Ijmuiden { get; } =
        FromLengths("ijmuiden", [.. Five.Classes.Select(c => c.Name)], [-0.0, -20, -80, 480, 80, 0]);

    public static IReadOnlyList<ClassScheme> All { get; } = [Five, Seven, SevenSymmetric, Ijmuiden];

    private static string[] SevenNames =>
        ["very-unstable", "unstable", "weakly-unstable", "neutral", "weakly-stable", "stable", "very-stable"];

    public static ClassScheme? Find(string name) =>
        All.FirstOrDefault(scheme => scheme.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The class of 1/L, or null where the scheme has none. +∞, for air too stable to have an L, is in the last class.</summary>
    public StabilityClass? Classify(double inverseLength)
    {
        int index = IndexOf(inverseLength);
        return index < 0 ? null : Classes[index];
    }

    /// <summary>As <see cref="Classify"/>, with −1 for no class. A value on a bound belongs to the class further from neutral.</summary>
    public int IndexOf(double inverseLength)
    {
        if (double.IsPositiveInfinity(inverseLength))
        {
            return Classes.Count - 1;
        }

        int found = -1;
        for (int i = 0; i < Classes.Count; i++)
        {
            if (inverseLength >= Classes[i].Lower && inverseLength <= Classes[i].Upper && (found < 0 || inverseLength > 0))
            {
                found = i;
            }
        }

        return found;
    }

    /// <summary>Each class is simulated at the middle of its range of L, and the neutral one at 1/L = 0.</summary>
    private static ClassScheme FromLengths(string name, string[] names, double[] bounds) => new(
        name,
        [.. names.Select((className, i) =>
            new StabilityClass(className, 1 / bounds[i], 1 / bounds[i + 1], className == "neutral" ? 0 : 2 / (bounds[i] + bounds[i + 1])))]);
}

/// <summary>A range of 1/L in 1/m, which may be open, and the value that stands for it in a simulation.</summary>
internal sealed record StabilityClass(string Name, double Lower, double Upper, double Typical);
