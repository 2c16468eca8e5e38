using System.Text.Json;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;
using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles.Columns;

/// <summary>A mast or lidar as the IEA Wind Task 43 WRA data model describes it.</summary>
internal sealed record Task43File(IReadOnlyList<ColumnSpec> Columns, Clock Clock, Place Place)
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static Task43File Read(string path)
    {
        try
        {
            using var document = JsonDocument.Parse(TextFile.Read(path), Lenient);
            var locations = Items(document.RootElement, "measurement_location").ToArray();
            var columns = locations.Select(location => Items(location, "measurement_point").SelectMany(ColumnsOf).ToArray()).ToArray();
            if (columns.All(found => found.Length == 0))
            {
                throw new InputException(
                    path, "is not an IEA Task 43 description: it has no measurement_location with a measurement_point and columns");
            }

            if (columns.SelectMany(found => found.Select(column => column.Name).Distinct()).CountBy(name => name)
                .FirstOrDefault(name => name.Value > 1)
                is { Key: { } twice })
            {
                throw new InputException(path, $"two measurement locations have a column {Wording.Quote(twice)}; keep one location in the file");
            }

            var place = new Place(Number(locations[0], "latitude_ddeg", 90), Number(locations[0], "longitude_ddeg", 360));
            bool offshore = Text(document.RootElement, "plant_type") == "offshore_wind";
            return new([.. columns.SelectMany(found => found)], ClockOf(path, locations), place with { IsAtSea = offshore });
        }
        catch (JsonException e)
        {
            throw new InputException(path, $"is not valid JSON: {e.Message.Split(" LineNumber:")[0]}", (int?)e.LineNumber + 1);
        }
        catch (InvalidOperationException)
        {
            throw new InputException(path, "is not valid JSON: a text in it has half a Unicode character");
        }
    }

    private static Clock ClockOf(string path, JsonElement[] locations)
    {
        var loggers = locations.SelectMany(location => Items(location, "logger_main_config")).ToArray();
        double[] offsets = [.. loggers.Select(logger => Number(logger, "offset_from_utc_hrs", 14)).OfType<double>().Distinct()];
        JsonValueKind[] ends =
        [
            .. loggers.Select(logger => Child(logger, "timestamp_is_end_of_period").ValueKind)
                .Where(kind => kind is JsonValueKind.True or JsonValueKind.False).Distinct(),
        ];
        if (offsets.Length > 1 || ends.Length > 1)
        {
            throw new InputException(
                path, "its loggers keep time in different ways; give each logger's files their own entry and description under 'data'");
        }

        return new()
        {
            UtcOffset = offsets is [var hours] ? TimeSpan.FromMinutes(Math.Round(60 * hours)) : null,
            Stamps = ends is [var end] ? (end == JsonValueKind.True ? StampPosition.End : StampPosition.Start) : null,
        };
    }

    // A column has one entry for each period in which its logger setting and its mounting both stay the same.
    private static IEnumerable<ColumnSpec> ColumnsOf(JsonElement point)
    {
        var settings = Items(point, "logger_measurement_config").Concat(Items(point, "sensor_config"));
        var mountings = Items(point, "mounting_arrangement").DefaultIfEmpty().Take(100).ToArray();
        return from setting in settings
               from column in Items(setting, "column_name")
               from mounting in mountings
               where Text(column, "column_name") is not null && Child(column, "is_ignored").ValueKind != JsonValueKind.True
               let spec = new ColumnSpec(Text(column, "column_name")!)
               {
                   Quantity = QuantityOf(Text(point, "measurement_type_id"), Text(column, "statistic_type_id")),
                   Height = (Number(point, "height_m", 5000) ?? Number(setting, "height_m", 5000)) is > 0 and var height ? height : null,
                   Unit = MeasureUnit.Parse(Text(setting, "measurement_units_id") ?? ""),
                   Boom = Text(mounting, "mounting_type_id") is "top" or "goal_post"
                       ? null
                       : Number(mounting, "boom_orientation_deg", 360) % 360 * Units.Degree,
                   From = new[] { Date(setting, "date_from"), mountings.Length > 1 ? Date(mounting, "date_from") : null }.Max()
                       ?? DateTime.MinValue,
                   To = new[] { Date(setting, "date_to"), mountings.Length > 1 ? Date(mounting, "date_to") : null }.Min() ?? DateTime.MaxValue,
               }
               where spec.Quantity is not null && spec.From <= spec.To
               select spec.Unit?.Dimension == MeasureUnit.DimensionOf(spec.Quantity!.Value) ? spec : spec with { Unit = null };
    }

    private static Quantity? QuantityOf(string? type, string? statistic) => (Plain(type), Plain(statistic)) switch
    {
        ("wind_speed", "avg") => Quantity.Speed,
        ("wind_speed", "sd") => Quantity.SpeedStd,
        ("wind_speed", "ti") or ("wind_speed_turbulence", "avg" or "ti") => Quantity.Intensity,
        ("wind_speed", "availability") or ("availability", _) => Quantity.Availability,
        ("wind_direction", "avg") => Quantity.Direction,
        ("air_temperature", "avg") => Quantity.Temperature,
        ("water_temperature", "avg") => Quantity.SurfaceTemperature,
        ("relative_humidity", "avg") => Quantity.Humidity,
        ("air_pressure" or "pressure", "avg") => Quantity.Pressure,
        ("obukhov_length", "avg") => Quantity.ObukhovLength,
        _ => null,
    };

    private static string Plain(string? word) =>
        string.Concat((word ?? "").Select(HalfWidth)).Trim().TrimEnd('.').ToLowerInvariant().Replace(' ', '_');

    // East Asian keyboards type ASCII's letters in a wide form.
    private static char HalfWidth(char letter) => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - '\uFF01' + '!') : letter;

    private static JsonElement Child(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var child) ? child : default;

    private static JsonElement[] Items(JsonElement parent, string name) => Child(parent, name) switch
    {
        { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray()],
        { ValueKind: JsonValueKind.Object } single => [single],
        _ => [],
    };

    private static string? Text(JsonElement parent, string name) =>
        Child(parent, name) is { ValueKind: JsonValueKind.String or JsonValueKind.Number } value ? value.ToString() : null;

    private static double? Number(JsonElement parent, string name, double largest) =>
        Numbers.TryParse(Text(parent, name), out double value) && Math.Abs(value) <= largest ? value : null;

    private static DateTime? Date(JsonElement parent, string name) =>
        StampText.TryParse(Text(parent, name), out var stamp) ? stamp.Read(DateOrder.YearFirst) : null;
}
