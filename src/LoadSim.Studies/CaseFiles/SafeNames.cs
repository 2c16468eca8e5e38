using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Names for folders and files that every file system takes, and that cannot lead out of their folder.</summary>
internal static partial class SafeNames
{
    private const int LongestBytes = 120;

    /// <summary>
    /// A plain name is kept. Any other keeps its letters and digits and gains a hash of the whole, after a ~ that no plain name has.
    /// </summary>
    public static string Of(string name)
    {
        if (Plain().IsMatch(name) && !Device().IsMatch(name) && Encoding.UTF8.GetByteCount(name) <= LongestBytes)
        {
            return name;
        }

        string stem = Unsafe().Replace(name, "_").Trim('_', '-');
        string hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)), 0, 6);
        return $"{(stem.Length == 0 ? "set" : stem[..Math.Min(stem.Length, 80)])}~{hash}";
    }

    // Windows drops a dot or a space at the end.
    [GeneratedRegex(@"^[\p{L}\p{Nd}_]([\p{L}\p{Nd}_.+ -]*[\p{L}\p{Nd}_+-])?\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^(con|prn|aux|nul|com\d|lpt\d) *(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();

    [GeneratedRegex("[^A-Za-z0-9-]+")]
    private static partial Regex Unsafe();
}
