using System.Text.RegularExpressions;
using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;
using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>What a file's maker adds to a plain table: its clock, its place, its codes for "no value" and the meaning of its columns.</summary>
/// <param name="Name">The format's name.</param>
/// <param name="Columns">One entry for each column.</param>
internal sealed partial record Dialect(string Name, ColumnSpec[] Columns)
{
    public Clock Clock { get; init; } = new();
    public Place Place { get; init; } = new();
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>How the maker writes dates. A file that shows another order was saved again by a spreadsheet.</summary>
    public DateOrder? UsualOrder { get; init; }

    /// <summary>Whether the maker fixes the column names, so that reading them is no inference.</summary>
    public bool DescribesColumns { get; init; }

    public static Dialect Of(TableLayout layout, TimeColumns? time)
    {
        string heading = string.Join('\n', layout.Heading);
        string timeName = time is null ? "" : layout.Names[time.Indices[0]];
        bool Says(string words) => heading.Contains(words, StringComparison.OrdinalIgnoreCase);
        bool HasColumn(string name) => layout.Find(name).Length > 0;
        var plain = new Dialect("table", ColumnNames.Describe(layout))
        {
            Clock = Heading.ClockOf(heading, timeName),
            Place = Heading.PlaceOf(heading),
        };

        return HasColumn("WSPD") && HasColumn("GST") && (HasColumn("WDIR") || HasColumn("WD")) ? Ndbc(plain)
            : layout.Heading.Any(line => line.TrimStart('"', ' ').StartsWith("TOA5", StringComparison.OrdinalIgnoreCase))
                ? plain with { Name = "Campbell TOA5", Clock = plain.Clock.Or(new() { Stamps = StampPosition.End }) }
            : Says("Windographer") ? Windographer(plain)
            : Says("Sensor History") || Says("SymphoniePRO") ? Symphonie(plain, heading)
            : Says("HeaderSize=") || Says("Windcube") ? Windcube(plain, heading)
            : Says("ZephIR") || (HasColumn("Time and Date") && Says("Packets in Average"))
                ? plain with { Name = "ZephIR", DescribesColumns = true, UsualOrder = DateOrder.DayFirst, Missing = ["9998"] }
            : Says("file_info") && HasColumn("u*") ? EddyPro(plain)
            : plain;
    }

    // The files do not hold the sensors' heights, which differ from station to station.
    private static Dialect Ndbc(Dialect plain)
    {
        static ColumnSpec Column(ColumnSpec named)
        {
            (Quantity Quantity, string Unit, string[] Missing)? known = TableLayout.Key(named.Name) switch
            {
                "wd" or "wdir" => (Quantity.Direction, "deg", ["999"]),
                "wspd" => (Quantity.Speed, "m/s", ["99"]),
                "bar" or "pres" => (Quantity.Pressure, "hPa", ["9999"]),
                "atmp" => (Quantity.Temperature, "degC", ["99", "999"]),
                "wtmp" => (Quantity.SurfaceTemperature, "degC", ["99", "999"]),
                "dewp" => (Quantity.DewPoint, "degC", ["99", "999"]),
                _ => null,
            };
            return known is var (quantity, unit, missing)
                ? named with { Quantity = quantity, Unit = named.Unit ?? MeasureUnit.Named(unit), Missing = missing }
                : named with { Quantity = null, Missing = ["99", "999"] };
        }

        return new("NDBC", [.. plain.Columns.Select(Column)])
        {
            DescribesColumns = true,
            Clock = new() { UtcOffset = TimeSpan.Zero, Stamps = StampPosition.End },
            Place = new(IsAtSea: true),
        };
    }

    // The first Windcubes number their levels (Vhm1, Vhm2), and list the heights above the table.
    private static Dialect Windcube(Dialect plain, string heading)
    {
        string[] altitudes = Altitudes().Match(heading).Groups["list"].Value.Split(['\t', ' ', ';', ','], StringSplitOptions.RemoveEmptyEntries);
        ColumnSpec Column(ColumnSpec named)
        {
            var parts = NumberedLevel().Match(named.Name).Groups;
            if (!int.TryParse(parts["level"].Value, out int level)
                || !Numbers.TryParse(altitudes.ElementAtOrDefault(level - 1), out double height)
                || height is <= 0 or > 5000)
            {
                return named;
            }

            var quantity = parts["kind"].Value.ToLowerInvariant() switch
            {
                "vhm" => Quantity.Speed,
                "dvh" => Quantity.SpeedStd,
                "azim" => Quantity.Direction,
                _ => Quantity.Availability,
            };
            return new(named.Name) { Quantity = quantity, Height = height };
        }

        return plain with
        {
            Name = "Windcube",
            DescribesColumns = true,
            UsualOrder = DateOrder.DayFirst,
            Clock = plain.Clock.Or(new() { Stamps = StampPosition.End }),
            Columns = [.. plain.Columns.Select(Column)],
        };
    }

    // Windographer writes zeros for a place that was never entered.
    private static Dialect Windographer(Dialect plain) =>
        plain with { Name = "Windographer", Place = plain.Place is { Latitude: 0, Longitude: 0 } ? new() : plain.Place };

    private static Dialect Symphonie(Dialect plain, string heading)
    {
        var bearings = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase);
        string channel = "";
        foreach (Match setting in ChannelSetting().Matches(heading))
        {
            if (setting.Groups["channel"].Success)
            {
                channel = $"Ch{setting.Groups["number"].Value}";
            }
            else if (Numbers.TryParse(setting.Groups["number"].Value.Replace(',', '.'), out double bearing))
            {
                bearings[channel] = bearing * Units.Degree;
            }
        }

        return plain with
        {
            Name = "NRG SymphoniePRO",
            DescribesColumns = true,
            Missing = ["-1000"],
            Clock = plain.Clock.Or(new() { Stamps = StampPosition.Start }),
            Columns = [.. plain.Columns.Select(
                c => bearings.TryGetValue(c.Name.Split('_', ' ')[0], out double boom) ? c with { Boom = boom } : c)],
        };
    }

    private static Dialect EddyPro(Dialect plain) => plain with
    {
        Name = "EddyPro",
        DescribesColumns = true,
        Clock = plain.Clock.Or(new() { Stamps = StampPosition.End }),
        Columns =
        [
            .. plain.Columns.Select(column =>
                column.Name.ToLowerInvariant() is "wind_speed" or "wind_dir" or "air_temperature" or "air_pressure" or "rh" or "l"
                    ? column
                    : column with { Quantity = null }),
        ],
    };

    [GeneratedRegex(@"Altitudes ?\(m\)=(?<list>.*)", RegexOptions.IgnoreCase)]
    private static partial Regex Altitudes();

    [GeneratedRegex("^(?<kind>Vhm|dVh|Azim|Avail)(?<level>[0-9]{1,2})$", RegexOptions.IgnoreCase)]
    private static partial Regex NumberedLevel();

    [GeneratedRegex(
        @"^""?((?<channel>Channel)|Bearing):[ \t,;""]+(?<number>[0-9]+([.,][0-9]+)?)", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex ChannelSetting();
}
