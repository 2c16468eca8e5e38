using System.Collections;
using System.Globalization;
using LoadSim.Formats.Yaml;

namespace LoadSim.Studies;

/// <summary>
/// A mapping of a case file, built in code. The keys and units are the case file's, and so are the checks. A value is a number,
/// a <see cref="bool"/>, a <see cref="string"/>, another <see cref="CaseKeys"/>, or a list of those; in a set, a list is a sweep.
/// </summary>
/// <example><code>new CaseKeys { ["model"] = "power-law", ["exponent"] = new[] { 0.1, 0.2 } }</code></example>
public sealed class CaseKeys
{
    private readonly OrderedDictionary<string, object> values = [];

    /// <summary>Makes a mapping without keys.</summary>
    public CaseKeys()
    {
    }

    /// <summary>A key's value. Null stands for a key that is not given.</summary>
    public object? this[string key]
    {
        get => values.GetValueOrDefault(key);
        set
        {
            if (value is null)
            {
                values.Remove(key);
            }
            else
            {
                values[key] = value;
            }
        }
    }

    /// <summary>A line of YAML for each key.</summary>
    internal IEnumerable<string> Lines(int depth = 0) => values.Select(entry => $"{YamlText.Quote(entry.Key)}: {Write(entry.Value, depth + 1)}");

    internal static string Write(object? value, int depth = 0) => value switch
    {
        _ when depth > Formats.Limits.YamlDepth => throw new ArgumentException("The keys nest too deeply, or hold themselves.", nameof(value)),
        string text => YamlText.Quote(text),
        bool flag => flag ? "true" : "false",
        double.PositiveInfinity or float.PositiveInfinity => ".inf",
        double or float or decimal or int or long => ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
        CaseKeys keys => $"{{{string.Join(", ", keys.Lines(depth))}}}",
        IEnumerable list => $"[{string.Join(", ", list.Cast<object?>().Select(item => Write(item, depth + 1)))}]",
        _ => throw new ArgumentException(
            $"A case file cannot hold {value?.GetType().Name ?? "null"}: give a number, a bool, a string, CaseKeys or a list.", nameof(value)),
    };
}
