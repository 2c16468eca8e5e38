namespace LoadSim.Cli.Shell;

/// <summary>How this program was started, so that it can be started again.</summary>
internal static class ThisProgram
{
    /// <summary>Its own executable, or dotnet and its assembly. Null where the system does not tell.</summary>
    public static string[]? Command() => Environment.ProcessPath switch
    {
        null => null,
        var host when Path.GetFileName(host) is "dotnet" or "dotnet.exe" => [host, typeof(ThisProgram).Assembly.Location],
        var executable => [executable],
    };
}
