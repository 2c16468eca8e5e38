using LoadSim.Formats.Text;
using LoadSim.Formats.Turbines;

namespace LoadSim.Formats.OpenFast;

/// <summary>One line of an OpenFAST input file, split into words as Fortran's list input splits it.</summary>
internal sealed class DeckLine
{
    public DeckLine(string file, int number, string text)
    {
        File = file;
        Number = number;
        Words = Split(text);
        var numbers = Words.TakeWhile(word => Numbers.TryParse(word, out _)).Count();
        IsRow = numbers > 0;
        ValueCount = Math.Max(1, numbers);
        Key = ValueCount < Words.Count ? Normalise(Words[ValueCount]) : "";
    }

    public string File { get; }
    public int Number { get; }
    public IReadOnlyList<string> Words { get; }

    /// <summary>Whether the line starts with a number.</summary>
    public bool IsRow { get; }

    /// <summary>The words that stand before the key.</summary>
    public int ValueCount { get; }

    public string Key { get; }

    public bool IsBlankOrHeading => Words is [] or [['-', '-', ..] or ['=', '=', ..], ..];

    /// <summary>Channels have names that are also keys, such as RotSpeed, so their list is skipped.</summary>
    public bool StartsOutputList => Words is [var first, ..] && first.StartsWith("OutList", StringComparison.OrdinalIgnoreCase);

    public bool EndsOutputList => Words is [var first, ..] && first.StartsWith("END", StringComparison.OrdinalIgnoreCase);

    /// <summary>Releases spell one key as BldFile(1) and as BldFile1, in any letter case.</summary>
    public static string Normalise(string key) => key.Replace("(", "").Replace(")", "").ToUpperInvariant();

    public InputException Error(string? key, string cause) => new(File, cause, Number, key);

    public double NumberAt(int word, string key, Interval allowed) =>
        !Numbers.TryParse(Words[word], out var value) ? throw Error(key, $"{Wording.Quote(Words[word])} is not a number")
        : !allowed.Contains(value) ? throw Error(key, $"{Words[word]} is out of range: it must be {allowed}")
        : value;

    private static List<string> Split(string text)
    {
        var words = new List<string>();
        for (var at = 0; at < text.Length && text[at] is not ('!' or '#' or '%');)
        {
            if (IsSeparator(text[at]))
            {
                at++;
                continue;
            }

            var quote = text[at] switch { '"' or '\'' => text[at], '“' => '”', '‘' => '’', _ => '\0' };
            var close = quote == '\0' ? -1 : text.IndexOf(quote, at + 1);
            var end = at + 1;
            while (close < 0 && end < text.Length && !IsSeparator(text[end]) && text[end] != '!')
            {
                end++;
            }

            words.Add(close < 0 ? text[at..end] : text[(at + 1)..close]);
            at = close < 0 ? end : close + 1;
        }

        return words;
    }

    private static bool IsSeparator(char letter) => char.IsWhiteSpace(letter) || letter is ',' or ';';
}
