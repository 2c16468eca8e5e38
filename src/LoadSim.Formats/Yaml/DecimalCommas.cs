using System.Text.RegularExpressions;
using LoadSim.Formats.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace LoadSim.Formats.Yaml;

/// <summary>
/// Between brackets, YAML reads 0,5 as two values. The spacing tells a decimal comma from a separator: [4,6,8] is three numbers,
/// but [0,5, 1,5], [0,05] and {exponent: 0,14} are mistakes.
/// </summary>
internal sealed partial class DecimalCommas
{
    private ParsingEvent? previous;
    private string? firstJoined;
    private bool spaced;
    private bool leadingZero;
    private bool point;

    public static string Message(string number) =>
        $"{Wording.Quote(number)} has a decimal comma. Write numbers with a decimal point and no thousands separator";

    public static string ListMessage(string number) => $"{Message(number)}; if these are two numbers, put a space after the comma";

    /// <summary>The number that two values make when only a comma stands between their digits.</summary>
    public static string? Joined(ParsingEvent? first, ParsingEvent? second) =>
        first is Scalar { Style: ScalarStyle.Plain } whole && second is Scalar { Style: ScalarStyle.Plain } fraction
        && fraction.Start.Index == whole.End.Index + 1 && Whole().IsMatch(whole.Value) && Fraction().IsMatch(fraction.Value)
            ? $"{whole.Value},{fraction.Value}"
            : null;

    /// <summary>Takes the next item of a list.</summary>
    public void Add(ParsingEvent? item)
    {
        point |= item is Scalar scalar && scalar.Value.Contains('.', StringComparison.Ordinal);
        if (!point && Joined(previous, item) is { } number)
        {
            firstJoined ??= number;
            leadingZero |= ((Scalar)item!).Value is ['0', >= '0' and <= '9', ..];
            spaced |= number.Contains(';', StringComparison.Ordinal);
        }
        else if (previous is Scalar && item is Scalar)
        {
            spaced |= item.Start.Line == previous.End.Line && item.Start.Index > previous.End.Index + 1;
        }

        previous = item;
    }

    /// <summary>The list's first number with a decimal comma, where that can be told.</summary>
    public string? InList() => !point && (spaced || leadingZero) ? firstJoined : null;

    [GeneratedRegex(@"^[-+]?[0-9]+$")]
    private static partial Regex Whole();

    [GeneratedRegex(@"^[0-9]+([eEdD][-+]?[0-9]+)?(;.*)?$")]
    private static partial Regex Fraction();
}
