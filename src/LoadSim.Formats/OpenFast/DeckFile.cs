using LoadSim.Formats.Text;
using LoadSim.Formats.Turbines;

namespace LoadSim.Formats.OpenFast;

/// <summary>An OpenFAST input file, read by key: releases add and drop lines, so positions mean nothing.</summary>
internal sealed class DeckFile
{
    private const int MaxIncludes = 100;

    private readonly List<DeckLine> lines;
    private readonly ILookup<string, int> byKey;

    private DeckFile(string path, List<DeckLine> lines, Reading reading)
    {
        Path = path;
        Reading = reading;
        this.lines = lines;
        byKey = Enumerable.Range(0, lines.Count).ToLookup(index => lines[index].Key);
    }

    public string Path { get; }
    public Reading Reading { get; }

    public static DeckFile Read(string path, Reading reading)
    {
        var lines = new List<DeckLine>();
        var includes = 0;
        Append(path);
        return new DeckFile(path, lines, reading);

        void Append(string file)
        {
            var texts = reading.Text(file).Split('\n');
            var banner = Array.FindIndex(texts, text => !string.IsNullOrWhiteSpace(text));
            var hasTitle = includes == 0 && banner >= 0 && texts[banner].TrimStart().StartsWith("--", StringComparison.Ordinal);
            var inOutputList = false;
            for (var index = 0; index < texts.Length; index++)
            {
                var included = texts[index].TrimStart().StartsWith('@');
                var line = new DeckLine(file, index + 1, included ? texts[index].TrimStart()[1..] : texts[index]);
                inOutputList = line.StartsOutputList || (inOutputList && !line.EndsOutputList);
                if ((hasTitle && index == banner + 1) || inOutputList || line.IsBlankOrHeading || (included && line.Key == "NUMCOORDS"))
                {
                    continue;
                }

                if (!included)
                {
                    lines.Add(line);
                }
                else if (++includes > MaxIncludes)
                {
                    throw line.Error(null, $"more than {MaxIncludes} files are included with @; does one include itself?");
                }
                else
                {
                    Append(Existing(line, null));
                }
            }
        }
    }

    /// <summary>The file that a line names in its first word.</summary>
    public static string Existing(DeckLine line, string? key) =>
        Locate(line) is var path && File.Exists(path) ? path : throw line.Error(key, $"the file '{line.Words[0]}' was not found at {path}");

    public static string Locate(DeckLine line) => InputFile.Resolve(line.File, line.Words[0]);

    /// <summary>The file that a key names.</summary>
    public DeckFile Open(string key) => Read(Existing(Line(key), key), Reading);

    /// <summary>The parts of the file that each start at a line with this key.</summary>
    public List<DeckFile> SplitAt(string key)
    {
        var starts = byKey[DeckLine.Normalise(key)].Append(lines.Count).ToList();
        return [.. starts.Zip(starts.Skip(1), (from, to) => new DeckFile(Path, lines[from..to], Reading))];
    }

    public bool Has(string key) => byKey.Contains(DeckLine.Normalise(key));

    /// <summary>Whether the key stands in the file with a value other than "default".</summary>
    public bool Gives(string key) => Has(key) && !Line(key).Words[0].Equals("default", StringComparison.OrdinalIgnoreCase);

    public DeckLine Line(string key) => lines[IndexOf(key)];

    public string Word(string key) =>
        Line(key) is var line && line.ValueCount == 1
            ? line.Words[0]
            : throw line.Error(key, "one value is expected, but there are several; write decimals with a point, not a comma");

    public double Number(string key, Interval allowed)
    {
        Word(key);
        return Line(key).NumberAt(0, key, allowed);
    }

    public double? OptionalNumber(string key, Interval allowed) => Gives(key) ? Number(key, allowed) : null;

    public int Whole(string key, int least, int most) =>
        Number(key, new(least, most)) is var value && value == Math.Round(value)
            ? (int)value
            : throw Error(key, "a whole number is expected");

    /// <summary>A numbered choice. Some were flags in older releases, so False and True count as 0 and 1.</summary>
    public int Switch(string key, int absent) => !Gives(key) ? absent : AsFlag(Word(key)) is { } flag ? (flag ? 1 : 0) : Whole(key, -1, 99);

    public bool Flag(string key) => AsFlag(Word(key)) ?? throw Error(key, $"'{Word(key)}' is neither True nor False");

    public bool Flag(string key, bool absent) => Gives(key) ? Flag(key) : absent;

    /// <summary>The line with this key and those after it.</summary>
    public IEnumerable<DeckLine> From(string key) => lines.Skip(IndexOf(key));

    public InputException Error(string key, string cause) => Line(key).Error(key, cause);

    public void Warn(string key, string text) => Reading.Warn(Line(key).File, text, Line(key).Number, key);

    /// <summary>Names a feature that a flag or switch turns on.</summary>
    public void WarnIfOn(string key, string text)
    {
        if (Switch(key, 0) != 0)
        {
            Warn(key, text);
        }
    }

    public void RefuseIfOn(string key, string cause)
    {
        if (Switch(key, 0) != 0)
        {
            throw Error(key, cause);
        }
    }

    private static bool? AsFlag(string word) => word.Trim('.').ToUpperInvariant() switch
    {
        "T" or "TRUE" => true,
        "F" or "FALSE" => false,
        _ => null,
    };

    private int IndexOf(string key)
    {
        var found = byKey[DeckLine.Normalise(key)].ToList();
        if (found.Count == 0)
        {
            throw new InputException(Path, "this key is missing; a line with its value and then its name is expected", key: key);
        }

        var first = lines[found[0]];
        var other = found.Select(index => lines[index]).FirstOrDefault(line => line.Words[0] != first.Words[0]);
        return other is null ? found[0] : throw other.Error(key, $"this key also stands on line {first.Number}, with another value");
    }
}
