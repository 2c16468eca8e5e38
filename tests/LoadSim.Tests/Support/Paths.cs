namespace LoadSim.Tests.Support;

internal static class Paths
{
    public static string Repository { get; } = FindRepository();

    /// <summary>The reason to skip a test that needs the reference data, or null when it is there.</summary>
    public static string? SharedMissing => Directory.Exists(Shared("reference")) ? null : "needs the reference data in ../shared";

    public static string InRepository(string path) => Path.Combine(Repository, path);

    public static string Shared(string path) => Path.GetFullPath(Path.Combine(Repository, "..", "shared", path));

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "LoadSim.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
