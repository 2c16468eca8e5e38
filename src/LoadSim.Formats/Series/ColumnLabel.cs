using System.Text.RegularExpressions;

namespace LoadSim.Formats.Series;

/// <summary>A column's name and unit, from headings such as "RootMyb1", "Load (kN)" and "Time_[s]".</summary>
internal sealed partial record ColumnLabel(string Name, string Unit)
{
    public static ColumnLabel Of(string heading) => WithUnit().Match(heading) is { Success: true } match
        ? new(match.Groups["name"].Value, match.Groups["unit"].Value.Trim())
        : new(heading, "");

    public static string WithoutBrackets(string unit) => (unit is ['(' or '[', .. var rest] ? rest.TrimEnd(')', ']') : unit).Trim();

    public bool IsTime => TimeName().IsMatch(Name);

    /// <summary>The seconds in a time column's unit, or null when it is not a unit of time.</summary>
    public double? Seconds => (Unit.Length > 0 ? Unit : TimeName().Match(Name).Groups["unit"].Value).ToUpperInvariant() switch
    {
        "" or "-" or "S" or "SEC" or "SECS" or "SECOND" or "SECONDS" => 1,
        "MS" => 1e-3,
        "MIN" or "MINUTES" => 60,
        "H" or "HOURS" => 3600,
        _ => null,
    };

    [GeneratedRegex(@"^(?<name>.*[^\s_])[\s_]*[(\[](?<unit>[^(\[]*)[)\]]$", RegexOptions.NonBacktracking)]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^(t|time|timestamp|datetime|seconds)([\s_/]+(?<unit>s|sec|seconds|ms|min|h))?$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();
}
