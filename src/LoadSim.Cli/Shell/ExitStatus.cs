namespace LoadSim.Cli.Shell;

/// <summary>What the program tells the shell.</summary>
internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A case failed, or a check found a difference.</summary>
    public const int Failed = 1;

    /// <summary>Also for a file that cannot be read or written.</summary>
    public const int WrongInput = 2;

    /// <summary>A fault in LoadSim itself; EX_SOFTWARE of sysexits.h.</summary>
    public const int Defect = 70;

    public const int Interrupted = 130;
}
