using System.Text.RegularExpressions;
using LoadSim.Formats.Text;
using LoadSim.Formats.Turbines;

namespace LoadSim.Formats.Controllers;

/// <summary>A Bladed-style controller library and its own input file, both as full paths.</summary>
internal sealed partial record ControllerLibrary(string Path, string? Input)
{
    public const string UsualProcedure = "DISCON";
    public const double UsualTimeout = 60;

    public string Procedure { get; init; } = UsualProcedure;

    /// <summary>Whether the library is told to pitch the blades together.</summary>
    public bool Collective { get; init; }

    /// <summary>Seconds that one call may take.</summary>
    public double Timeout { get; init; } = UsualTimeout;

    /// <summary>Why it cannot run here, as far as that shows without loading it; null when nothing stands against it.</summary>
    public string? Fault()
    {
        if (!File.Exists(Path))
        {
            return $"the controller library {Path} was not found";
        }

        return NativePlatform.Of(Path) switch
        {
            null => $"the controller library {Path} is not a shared library",
            var built when !built.RunsHere =>
                $"the controller library {Path} was built for another platform: {built}, and this is {NativePlatform.Current}",
            _ => null,
        };
    }

    /// <summary>Takes the library, its input, and the files that the input names, such as ROSCO's rotor table, into a fingerprint.</summary>
    public void AddTo(Reading reading)
    {
        reading.Add($"{Procedure} {Collective}");
        foreach (var file in new[] { Path, Input }.Concat(NamedFiles()))
        {
            reading.Add(File.Exists(file) ? InputFile.Hash(file) : "absent");
        }
    }

    private IEnumerable<string> NamedFiles() => !File.Exists(Input) || new FileInfo(Input).Length > Limits.TextBytes
        ? []
        : FileName().Matches(TextFile.Read(Input)).Select(match => InputFile.Resolve(Input, match.Groups["name"].Value)).Distinct()
            .Where(file => File.Exists(file) && new FileInfo(file).Length > 0);

    // The first word of a line, when it is in quotes or has an extension.
    [GeneratedRegex("""^[ \t]*(?:["'](?<name>[^"'\n]{1,1000})["']|(?<name>[^\s!]{1,1000}\.[A-Za-z]{2,8})(?=\s|$))""", RegexOptions.Multiline)]
    private static partial Regex FileName();
}
