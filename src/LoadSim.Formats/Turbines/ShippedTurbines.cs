using LoadSim.Formats.Text;

namespace LoadSim.Formats.Turbines;

/// <summary>The turbine files of the repository's turbines/ folder, embedded in the assembly.</summary>
internal static class ShippedTurbines
{
    public const string MainFile = "turbine.yaml";
    private const string Prefix = "turbines/";

    // Resources are named by their path, with the separator of the machine that built them.
    private static readonly Dictionary<string, string> Resources = typeof(ShippedTurbines).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    public static IReadOnlyList<string> Names { get; } =
        [.. Resources.Keys.Select(path => path.Split('/')[0]).Distinct().Order(StringComparer.Ordinal)];

    public static string? Find(string name) => Names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static byte[] Read(string name, string file)
    {
        using var stream = typeof(ShippedTurbines).Assembly.GetManifestResourceStream(Resources[$"{name}/{file}"])!;
        return InputFile.ReadBytes(stream, name, Limits.YamlBytes);
    }
}
