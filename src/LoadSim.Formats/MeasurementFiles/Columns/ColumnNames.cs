using System.Globalization;
using System.Text.RegularExpressions;
using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles.Columns;

/// <summary>
/// Reads what a header says of its columns, from names such as "Spd80mNStd", "40m Wind Speed (m/s)" or "Ch2_Anem_85.00m_S_Avg_m/s".
/// </summary>
internal static partial class ColumnNames
{
    private const double Foot = 0.3048;
    private const int LongestName = 200;

    private static readonly string[] Compass =
    [
        "n", "nne", "ne", "ene", "e", "ese", "se", "sse", "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw",
    ];

    // The first pattern that matches the words of a name decides. A null quantity is a column that LoadSim has no use for.
    private static readonly (Regex Pattern, Quantity? Quantity)[] Meanings =
    [
        Means(@"(max|maximum|minimum)\b|\bmin\b|(spd|speed|temp|batt)min\b|gust|\b(gst|qc|lull)\b|flag|count|packets|status|diag|error", null),
        Means(@"\b(int|internal|pod|upper|lower|panel|ptemp|logger|cell|soil|cpu|box|module|delta|diff|dt|potential|virtual|wet)\b|batt", null),
        Means("shear|veer|density|richardson|compass|tilt|wave|current|vapou?r|specific|absolute|rotor|sound|ship|difference|friction", null),
        Means(@"\b(cnr|snr|volts?|voltage|power|signal|heat\w*|chill|index|flux|ratio|corr\w*|cov\w*ance|variance|var)\b", null),
        Means(@"\bz(eta| d| ?l)\b.*|\bzet$|\bzol\b", Quantity.Zeta),
        Means(@"(inv|inverse|recip\w*) ?(l|mol|\w* ?obukhov)\b|^rmol$", Quantity.InverseObukhovLength),
        Means(@"obukhov|^(l|mol|l mo|mo length)$", Quantity.ObukhovLength),
        Means(@"vertical|\b[uvwz] wind\b|inflow", null),
        Means(@"\bti\b|intensity", Quantity.Intensity),
        Means("availab", Quantity.Availability),
        Means(@"direction|dir\b|dir(std|sd|avg)|vane|richtung|\bwd\b|^(d|dd)( avg| mean)?$", Quantity.Direction),
        Means(@"^(sf|sigma|sigma u|std|sd)$", Quantity.SpeedStd),
        Means(@"speed|spd|anem|veloc|geschwindigkeit|\b(ws|wsp|wsavg|ff|vel)\b|^(f|u|v|wind)( avg| mean| std| sd)?$|^(sigma|std|sd) u$",
            Quantity.Speed),
        Means(@"dew|taupunkt|\btd\b|\btdew\b", Quantity.DewPoint),
        Means(@"(sea|water|surface|skin|ground) ?temp|temp\w* (sea|water|surface)|\b(sst|wtmp|t ?(sea|surf\w*|skin|water))\b|^ts$",
            Quantity.SurfaceTemperature),
        Means(@"humid|feuchte|\b(rh|relhum)\b", Quantity.Humidity),
        Means(@"pressure|\b(air)?press?\b|baro|druck|\b(bar|bp)\b|^p( air| avg| mean)?$", Quantity.Pressure),
        Means(@"temp(?!t)|tmp\b|\b(ta|tair|air ?tc?)\b|^t( air| avg| mean)?$", Quantity.Temperature),
        Means(@"cloud ?(cover|fraction|amount)|^(clouds?|tcc)$", Quantity.CloudCover),
    ];

    private static readonly (Regex Pattern, Quantity? Quantity)[] SonicMeanings =
    [
        Means("^(sonic )?(u|u ?x|vx)( sonic)?$", Quantity.SonicU),
        Means("^(sonic )?(v|u ?y|vy)( sonic)?$", Quantity.SonicV),
        Means("^(sonic )?(w|u ?z|vz)( sonic)?$", Quantity.SonicW),
        Means("^(t ?s|t ?sonic|sonic t|sonic temp(erature)?|t ?v|theta ?v?|t|temp(erature)?)$", Quantity.SonicTemperature),
    ];

    /// <summary>For each column, what its name and the rows under it say. The quantity is null where they name none that LoadSim uses.</summary>
    public static ColumnSpec[] Describe(TableLayout layout)
    {
        int UnitsIn(int row) => layout.Subheads[row].Count(cell => MeasureUnit.Parse(cell) is not null);
        int unitRow = Enumerable.Range(0, layout.Subheads.Count).Where(row => UnitsIn(row) > 0).OrderByDescending(UnitsIn).FirstOrDefault(-1);
        string Under(int row, int column) => layout.Subheads.ElementAtOrDefault(row)?.ElementAtOrDefault(column) ?? "";
        var parts = layout.Names.Select((name, i) => TakeApart(name, Under(unitRow, i), Under(layout.Subheads.Count - 1, i))).ToArray();

        var sonic = parts.Select(part => MeaningOf(part.Words, SonicMeanings)).ToArray();
        if (SonicMeanings.All(meaning => sonic.Contains(meaning.Quantity)))
        {
            // Beside a sonic's own temperature, a plain "T" is another thermometer's.
            bool IsOutranked(int i) => sonic[i] == Quantity.SonicTemperature && Enumerable.Range(0, parts.Length).Any(other =>
                sonic[other] == sonic[i] && parts[other].Spec.Height == parts[i].Spec.Height && parts[other].Words.Contains('s')
                    && !parts[i].Words.Contains('s'));
            return [.. parts.Select((part, i) => part.Spec with { Quantity = IsOutranked(i) ? null : sonic[i] })];
        }

        var specs = parts.Select(part => part.Spec with { Quantity = Meaning(part.Words, part.Spec.Unit) }).ToArray();

        // A sonic's means differ from those of cups and thermometers by more than the gradients do, so the two are not mixed in one profile.
        bool IsSpare(int i) => parts[i].Words.Contains("sonic") && specs.Where((_, other) => !parts[other].Words.Contains("sonic"))
            .Any(other => other.Quantity == specs[i].Quantity);
        return [.. specs.Select((spec, i) => spec.Quantity is not null && IsSpare(i) ? spec with { Quantity = null } : spec)];
    }

    private static (ColumnSpec Spec, string Words) TakeApart(string name, string unitCell, string statisticCell)
    {
        string rest = name.Length > LongestName ? "" : Period().Replace(name, " ");
        MeasureUnit? unit = null;
        foreach (Match match in UnitInName().Matches(rest))
        {
            // A lone letter after an underscore is as likely a boom or a label as a unit.
            bool isLetter = match.Groups["unit"].Value is [var letter] && char.IsLetter(letter) && match.Value[0] is not ('(' or '[');
            if ((!isLetter || Temperatures().IsMatch(rest)) && MeasureUnit.Parse(match.Groups["unit"].Value) is { } named
                && !(named.Dimension == Dimension.Length && isLetter))
            {
                (unit, rest) = (named, rest.Remove(match.Index, match.Length));
                break;
            }
        }

        // No quantity but L is in metres, and that needs no conversion.
        var stated = MeasureUnit.Parse(unitCell) is { Dimension: not Dimension.Length } known ? known : null;
        var spec = new ColumnSpec(name) { Unit = stated ?? unit, UnknownUnit = stated is null && unitCell.Any(char.IsLetter) ? unitCell : null };
        if (Height().Match(rest) is { Success: true } height)
        {
            double metres = double.Parse(height.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
            int point = Array.IndexOf(Compass, height.Groups["boom"].Value.ToLowerInvariant());
            metres = height.Groups["feet"].Success ? Math.Round(metres * Foot, 2) : metres;
            spec = spec with { Height = metres is > 0 and <= 5000 ? metres : null, Boom = point < 0 ? null : point * 22.5 * Units.Degree };
            rest = $"{rest[..height.Index]} {rest[(height.Index + height.Length)..]}";
        }

        string statistic = statisticCell.ToLowerInvariant() is "std" or "max" or "min" ? statisticCell : "";
        rest = rest.Replace("1/L", "inverse L", StringComparison.OrdinalIgnoreCase).Replace("*", " friction");
        return (spec, string.Join(
            ' ', Word().Matches($"{rest} {statistic}").Select(word => word.Value.ToLowerInvariant()).Where(word => word != "at")));
    }

    private static Quantity? Meaning(string words, MeasureUnit? unit)
    {
        var quantity = Meanings.Any(meaning => meaning.Pattern.IsMatch(words)) ? MeaningOf(words, Meanings)
            : !words.Contains("analog") ? null
            : unit?.Dimension switch
            {
                Dimension.Temperature => Quantity.Temperature,
                Dimension.Pressure => Quantity.Pressure,
                Dimension.Share => Quantity.Humidity,
                _ => (Quantity?)null,
            };
        if (Deviation().IsMatch(words))
        {
            quantity = quantity is Quantity.Speed or Quantity.SpeedStd ? Quantity.SpeedStd : null;
        }

        return quantity is { } known && (unit is null || unit.Dimension == MeasureUnit.DimensionOf(known)) ? known : null;
    }

    private static Quantity? MeaningOf(string words, (Regex Pattern, Quantity? Quantity)[] meanings) =>
        meanings.FirstOrDefault(meaning => meaning.Pattern.IsMatch(words)).Quantity;

    private static (Regex, Quantity?) Means(string pattern, Quantity? quantity) => (new Regex(pattern), quantity);

    [GeneratedRegex(@"[(\[](?<unit>[^()\[\]]+)[)\]]|[_ ](?<unit>deg[ _][cfk]|[^_ ]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitInName();

    [GeneratedRegex("(?<![0-9a-z])(1|10|30|60)[- ]?min(utes?)?(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Period();

    [GeneratedRegex("^t|temp|analog|dew|sst", RegexOptions.IgnoreCase)]
    private static partial Regex Temperatures();

    // "80m", "85.00m_S", "Spd80mNStd", "197 ft"; but not the m of "10min" or "5 m/s". Without a unit, a number that ends a short name: "ws_80".
    [GeneratedRegex(
        @"(?<![0-9.,])(?<number>[0-9]{1,4}([.,][0-9]{1,3})?)[ _]?(m|(?<feet>ft))"
            + @"([ _]?(?<boom>[nesw]{1,3})(?=$|[^a-z]|std|sd|max|min|avg|mean)"
            + @"|(?=$|[^a-z/]|[a-d]?(std|sd|max|min|avg|mean)|[a-d]($|[^a-z])))"
            + @"|(?<=^[a-z _]+[a-z _])(?<number>[1-9][0-9]{1,2})(?=$|[ _](std|sd|max|min|avg|mean)$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Height();

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();

    [GeneratedRegex(@"std\b|\b(sd|stdev|stddev|stdv|sigma|deviation|dispersion)\b")]
    private static partial Regex Deviation();
}
