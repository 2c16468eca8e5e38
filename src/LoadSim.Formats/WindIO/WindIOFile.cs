using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;

namespace LoadSim.Formats.WindIO;

internal static class WindIOFile
{
    public static TurbineDefinition Read(YamlNode root, Reading reading) => throw root.Error("windIO files are not read yet");
}
