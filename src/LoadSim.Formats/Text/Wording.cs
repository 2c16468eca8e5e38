namespace LoadSim.Formats.Text;

/// <summary>Parts of error messages.</summary>
internal static class Wording
{
    /// <summary>A user's text in quotes, on one line and cut short.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(60).Select(c => char.IsControl(c) ? '?' : c))}{(text.Length > 60 ? "..." : "")}'";

    /// <summary>"a, b or c".</summary>
    public static string Alternatives(IEnumerable<string> names)
    {
        string[] all = [.. names];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} or {all[^1]}";
    }

    /// <summary>"Did you mean 'x'? " for the nearest name, or nothing when none is near.</summary>
    public static string Suggestion(string typed, IEnumerable<string> names)
    {
        string plain = Plain(typed);
        if (plain.Length is 0 or > 64)
        {
            return "";
        }

        string? nearest = names
            .Select(name => (Name: name, Plain: Plain(name), Distance: Distance(plain, Plain(name))))
            .Where(n => n.Distance <= (Math.Min(plain.Length, n.Plain.Length) + 1) / 3 || Overlap(plain, n.Plain))
            .OrderBy(n => n.Distance)
            .Select(n => n.Name)
            .FirstOrDefault();
        return nearest is null ? "" : $"Did you mean '{nearest}'? ";
    }

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static bool Overlap(string a, string b) =>
        Math.Min(a.Length, b.Length) >= 3 && (a.Contains(b, StringComparison.Ordinal) || b.Contains(a, StringComparison.Ordinal));

    // Edits that turn one text into the other; swapping two neighbours counts as one.
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
