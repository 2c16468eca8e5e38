namespace LoadSim.Studies.Store;

/// <summary>What tells this release's results from another's.</summary>
internal static class Release
{
    /// <summary>Raise this with every change that moves a simulated number: stored results are then simulated again.</summary>
    public const int NumericalRevision = 1;

    public static string Version { get; } = typeof(Release).Assembly.GetName().Version!.ToString(3);
}
