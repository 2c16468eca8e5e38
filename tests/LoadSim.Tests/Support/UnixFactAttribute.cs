namespace LoadSim.Tests.Support;

/// <summary>A fact that needs a POSIX shell or signals, and skips on Windows.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "needs a POSIX shell" : null;
}
