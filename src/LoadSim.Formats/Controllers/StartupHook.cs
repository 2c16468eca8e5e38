using LoadSim.Formats.Controllers;

/// <summary>
/// Turns a second start of a self-contained program into a controller's host. The runtime looks for this name, outside any namespace.
/// </summary>
internal static class StartupHook
{
    public static void Initialize() => Environment.Exit(ControllerHost.Main());
}
