using System.Text.RegularExpressions;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>What the lines above a table say about its clock and its place, in any maker's words.</summary>
internal static partial class Heading
{
    public static Clock ClockOf(string heading, string timeName) =>
        new() { UtcOffset = OffsetIn(timeName, ZoneInName()) ?? OffsetIn(heading, ZoneSetting()), Stamps = StampsIn(heading, timeName) };

    public static Place PlaceOf(string heading) =>
        new(Coordinate(heading, "latitude", 90), Coordinate(heading, "longitude", 360), Elevation(heading));

    private static StampPosition? StampsIn(string heading, string timeName)
    {
        var found = StampSetting().Match(heading) is { Success: true } said ? said : StampInName().Match(timeName);
        return found.Groups["at"].Value.ToLowerInvariant() switch
        {
            "beginning" or "start" => StampPosition.Start,
            "middle" => StampPosition.Middle,
            "end" => StampPosition.End,
            _ => null,
        };
    }

    private static TimeSpan? OffsetIn(string text, Regex setting) =>
        setting.Match(text) is { Success: true } found ? StampText.ParseOffset(found.Groups["zone"].Value.Replace(" ", "")) : null;

    private static double? Coordinate(string heading, string name, double largest)
    {
        var found = Regex.Match(
            heading, $@"^[#\s""]*{name}[\s:=,;""]+(?<side>[NSEW])?\s*(?<number>-?[0-9]+([.,][0-9]+)?)[ °]*(?<side>[NSEW])?[\s,;""]*$",
            RegexOptions.IgnoreCase | RegexOptions.Multiline);
        return Numbers.TryParse(found.Groups["number"].Value.Replace(',', '.'), out double degrees) && Math.Abs(degrees) <= largest
            ? (found.Groups["side"].Value is "S" or "W" ? -degrees : degrees)
            : null;
    }

    private static double? Elevation(string heading) =>
        Numbers.TryParse(ElevationSetting().Match(heading).Groups["number"].Value, out double metres)
            && metres is > -500 and < 6000 ? metres : null;

    [GeneratedRegex(@"time ?(zone|sync)[ \t:=,;""(]{1,9}(?<zone>(UTC|GMT)( ?[-+] ?[0-9:]{1,5})?)", RegexOptions.IgnoreCase)]
    private static partial Regex ZoneSetting();

    [GeneratedRegex("(?<zone>(UTC|GMT)( ?[-+] ?[0-9:]{1,5})?)", RegexOptions.IgnoreCase)]
    private static partial Regex ZoneInName();

    [GeneratedRegex("time ?stamps? indicates? the (?<at>beginning|middle|end)", RegexOptions.IgnoreCase)]
    private static partial Regex StampSetting();

    [GeneratedRegex("(?<![a-z])(?<at>start|end)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex StampInName();

    [GeneratedRegex(@"^""?Elevation[ \t:=,;""]+(?<number>-?[0-9.]+)( m)?[\s,;""]*$", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex ElevationSetting();
}
