using System.Security.Cryptography;
using System.Text;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;

namespace LoadSim.Formats.Turbines;

/// <summary>Gathers the warnings, and a fingerprint of the content of every file, while a turbine or a controller is read.</summary>
internal sealed class Reading
{
    private readonly List<string> warnings = [];
    private readonly HashSet<string> warnedKeys = [];
    private readonly StringBuilder content = new();

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The same wherever the files lie.</summary>
    public string Fingerprint => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content.ToString())));

    public string Text(string path, long maxBytes = Limits.TextBytes) => Text(InputFile.ReadBytes(path, maxBytes));

    public string Text(byte[] bytes)
    {
        var text = TextFile.Decode(bytes);
        Add(Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text))));
        return text;
    }

    /// <summary>Takes something else that decides the results into the fingerprint.</summary>
    public void Add(string fact) => content.Append(fact).Append('\n');

    public void Warn(string warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    public void Warn(string file, string text, int? line = null, string? key = null) =>
        Warn(new InputException(file, text, line, key).Message);

    public void Warn(YamlNode place, string text) => Warn(place.Error(text).Message);

    /// <summary>For a key that many files of one turbine repeat.</summary>
    public void WarnOnce(string file, string key, string text)
    {
        if (warnedKeys.Add(key))
        {
            Warn(file, text, key: key);
        }
    }
}
