using System.Text;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;

namespace LoadSim.Formats.Turbines;

/// <summary>Writes indented YAML with units in comments and tables in aligned columns. A key whose value is null is left out.</summary>
internal sealed class YamlOutline
{
    private const int Digits = 12;
    private const int CommentColumn = 40;

    private readonly StringBuilder text = new();
    private int depth;

    public static string Figure(double value) =>
        Math.Abs(value) >= 1e8
            ? value.ToString("0.###########e0", System.Globalization.CultureInfo.InvariantCulture)
            : Numbers.Format(value, Digits);

    public static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Figure))}]";

    public void Comment(string comment) => Line($"# {OneLine(comment)}");

    public void Gap() => text.Append('\n');

    /// <summary>A value that is YAML already.</summary>
    public void Value(string key, string? value, string comment = "")
    {
        if (value is not null)
        {
            var entry = $"{key}: {value}".TrimEnd();
            Line(comment.Length == 0 ? entry : $"{entry.PadRight(Math.Max(0, CommentColumn - (2 * depth)))} # {comment}");
        }
    }

    public void Text(string key, string? value) => Value(key, string.IsNullOrEmpty(value) ? null : YamlText.Quote(value));

    public void Number(string key, double? value, string unit = "") => Value(key, value is { } number ? Figure(number) : null, unit);

    public void Flag(string key, bool value) => Value(key, value ? "true" : "false");

    /// <summary>A mapping, which is left out when it gets no keys.</summary>
    public void Section(string key, Action write)
    {
        var before = text.Length;
        if (depth == 0)
        {
            Gap();
        }

        Line($"{key}:");
        var empty = text.Length;
        depth++;
        write();
        depth--;
        text.Length = text.Length == empty ? before : text.Length;
    }

    public void Table(string key, string columns, string units, IEnumerable<IEnumerable<string>> rows) => Section(key, () =>
    {
        var cells = rows.Select(row => row.ToList()).ToList();
        if (cells.Count == 0)
        {
            return;
        }

        var widths = cells[0].Select((_, column) => cells.Max(row => row[column].Length)).ToList();
        Value("columns", $"[{columns}]", units);
        Line("rows:");
        cells.ForEach(row => Line($"  - [{string.Join(", ", row.Select((cell, column) => cell.PadLeft(widths[column])))}]"));
    });

    public override string ToString() => text.ToString();

    private static string OneLine(string comment) =>
        string.Concat(comment.ReplaceLineEndings(" ").Select(letter => char.IsControl(letter) ? ' ' : letter));

    private void Line(string line) => text.Append(' ', 2 * depth).Append(line).Append('\n');
}
