using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Lists a set's keys with its defaults filled in, as a user could type them.</summary>
internal static class SetListing
{
    private const int LongestValue = 200;

    public static IReadOnlyList<(string Key, string Value)> Of(CaseBlock[] blocks)
    {
        var keys = SetKeys.Instance;
        var lines = new List<(string, string)>();
        if (blocks[0].Fields.Find(keys.Dlc) is { } dlc)
        {
            var design = blocks[0].Turbine.Model.Envelope;
            lines.Add((keys.Dlc.Name, $"\"{dlc.Name}\"  # {dlc.Situation}"));
            var (speed, intensity) = (Numbers.Format(design.ReferenceSpeed), Numbers.Format(design.ReferenceIntensity));
            lines.Add((keys.Iec.Name, $"{{reference_speed: {speed}, reference_intensity: {intensity}}}"));
        }

        foreach (var block in blocks)
        {
            if (block.Fault.Length > 0)
            {
                lines.Add((CaseBlock.FaultKey, $"{block.Fault}  # {block.Count:N0} cases"));
            }

            foreach (var key in keys.All.Except(block.Fields.Has(keys.Dlc) ? [keys.Name, keys.Dlc, keys.Iec] : [keys.Name]))
            {
                if (Value(block, key) is { } value)
                {
                    lines.Add((key.Name, value.Length > LongestValue ? $"{value[..LongestValue]} ..." : value));
                }
            }
        }

        return lines;
    }

    private static string? Value(CaseBlock block, Key key)
    {
        var typed = block.Fields.Node[key.Name];
        if (key != SetKeys.Instance.Simulation || block.Fields.Combinations(key)?.Count > 1)
        {
            return typed is null ? null : YamlText.Flow(typed);
        }

        var settings = block.SettingsAt(0);
        string step = settings.TimeStep is { } given ? $", time_step: {Numbers.Format(given)}" : "";
        return $"{{duration: {Numbers.Format(settings.Duration)}, transient: {Numbers.Format(settings.Transient)}{step}}}";
    }
}
