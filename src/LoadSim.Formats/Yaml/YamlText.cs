using System.Text;
using System.Text.RegularExpressions;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Yaml;

/// <summary>Values for the YAML files that LoadSim writes.</summary>
internal static partial class YamlText
{
    /// <summary>Text that reads back unchanged as a key or a value, also between brackets. Plain words get no quotes.</summary>
    public static string Quote(string text)
    {
        if (PlainWord().IsMatch(text) && !Reserved().IsMatch(text))
        {
            return text;
        }

        var quoted = new StringBuilder("\"");
        foreach (char c in text)
        {
            bool hidden = char.IsControl(c) || c is '\u2028' or '\u2029' or '\ufeff' or '\ufffe' or '\uffff';
            quoted.Append(c is '"' or '\\' ? $"\\{c}" : hidden ? $"\\u{(int)c:x4}" : c.ToString());
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>Numbers between brackets, rounded to so many significant digits.</summary>
    public static string List(IEnumerable<double> values, int digits = 17) =>
        $"[{string.Join(", ", values.Select(value => Numbers.Format(value, digits)))}]";

    /// <summary>A value on one line, for reading by people.</summary>
    public static string Flow(YamlNode node) => node switch
    {
        YamlList list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
        YamlMapping mapping => $"{{{string.Join(", ", mapping.Entries.Select(entry => $"{entry.Key}: {Flow(entry.Value)}"))}}}",
        _ => ((YamlScalar)node).Text,
    };

    [GeneratedRegex(@"^[A-Za-z_][A-Za-z0-9_./-]*\z")]
    private static partial Regex PlainWord();

    [GeneratedRegex("^(null|true|false|yes|no|on|off|y|n)$", RegexOptions.IgnoreCase)]
    private static partial Regex Reserved();
}
