using LoadSim.Formats.Text;
using LoadSim.Formats.Turbines;

namespace LoadSim.Formats.Controllers;

/// <summary>The few values that LoadSim takes from ROSCO's DISCON.IN, whose lines read "value ! Name - description".</summary>
internal sealed class RoscoInput
{
    private readonly Dictionary<string, double> values = new(StringComparer.OrdinalIgnoreCase);

    public bool PitchesIndividually => Value("IPC_ControlMode") > 0 || Value("AWC_Mode") > 0 || Value("Y_ControlMode") == 2;

    /// <summary>Null when the file is absent, or is another controller's.</summary>
    public static RoscoInput? Read(string? path, Reading reading)
    {
        if (!File.Exists(path) || new FileInfo(path).Length > Limits.TextBytes)
        {
            return null;
        }

        var input = new RoscoInput();
        foreach (var parts in reading.Text(path).Split('\n').Select(line => line.Split('!', 2)).Where(parts => parts.Length == 2))
        {
            if (Numbers.TryParse(parts[0], out var value)
                && parts[1].Split([' ', '\t', '-'], 2, StringSplitOptions.RemoveEmptyEntries) is [var name, ..])
            {
                input.values.TryAdd(name, value);
            }
        }

        return input.Value("PC_RefSpd") > 0 && input.Value("VS_RtPwr") > 0 ? input : null;
    }

    /// <summary>ROSCO's speeds are the generator's.</summary>
    public KnownRatings Ratings(double gearRatio) => new()
    {
        Power = Value("VS_RtPwr"),
        Speed = Value("PC_RefSpd") / gearRatio,
        MinSpeed = Value("VS_MinOMSpd") is { } least && least < Value("PC_RefSpd") ? least / gearRatio : null,
        MinPitch = Value("PC_FinePit") ?? Value("PC_MinPit"),
        MaxPitchRate = Value("PC_MaxRat"),
    };

    private double? Value(string name) => values.TryGetValue(name, out var value) ? value : null;
}
