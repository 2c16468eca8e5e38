using System.Diagnostics;

namespace LoadSim.Tests.Controllers;

/// <summary>controller.c, compiled once for all tests.</summary>
internal static class TestLibrary
{
    private static readonly Lazy<string> Built = new(Compile);

    /// <summary>The reason to skip a test that needs it, or null.</summary>
    public static string? Missing { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(System.IO.Path.PathSeparator)
            .Any(folder => File.Exists(System.IO.Path.Combine(folder, "cc")))
            ? null
            : "needs a C compiler, cc";

    public static string Path => Built.Value;

    private static string Compile()
    {
        var library = System.IO.Path.Combine(AppContext.BaseDirectory, "test-controller.so");
        var source = Paths.InRepository("tests/LoadSim.Tests/Controllers/controller.c");
        var start = new ProcessStartInfo("cc", ["-shared", "-fPIC", "-o", library, source, "-lm"]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var compiler = Process.Start(start)!;
        Loadsim.Finish(compiler).Succeeds();
        return library;
    }
}

/// <summary>A fact that needs the test controller, and skips without a C compiler.</summary>
public sealed class LibraryFactAttribute : FactAttribute
{
    public LibraryFactAttribute() => Skip = TestLibrary.Missing;
}

/// <summary>A theory that needs the test controller, and skips without a C compiler.</summary>
public sealed class LibraryTheoryAttribute : TheoryAttribute
{
    public LibraryTheoryAttribute() => Skip = TestLibrary.Missing;
}
