using System.Text;
using LoadSim.Formats;
using LoadSim.Formats.MeasurementFiles;
using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Sites.Records;
using static LoadSim.Formats.Text.Numbers;

namespace LoadSim.Studies.Sites;

/// <summary>Drafts a site file from the heads of measurement files. What they cannot say is marked CHECK.</summary>
internal static class SiteDraft
{
    private const int RowsForUnits = 5000;

    /// <summary>The text of the draft. An IEA Task 43 file among <paramref name="files"/> describes the others.</summary>
    public static string Create(IReadOnlyList<string> files, string folderOfTheDraft)
    {
        string? description = files.FirstOrDefault(DataRules.IsDescription);
        var described = description is null ? null : Task43File.Read(description);
        MeasurementFile[] opened =
        [
            .. files.Where(file => !DataRules.IsDescription(file)).Select(file => MeasurementFile.Open(file, new([file]), described)),
        ];
        if (opened.Length == 0)
        {
            throw new InputException(files[0], "this describes the columns; name the measurement files after it");
        }

        var place = opened.Aggregate(new Place(), (known, file) => known.Or(file.Place));
        Sensor[] sensors = [.. opened.SelectMany(file => file.Columns, (_, column) => column.Sensor).Distinct()];
        bool atSea = place.IsAtSea || sensors.Any(sensor => sensor.Quantity == Quantity.SurfaceTemperature);
        var text = new StringBuilder()
            .AppendLine("# Drafted from the files' headers. Look at every line marked CHECK, then run: loadsim site THIS.yaml --out site")
            .Append("version: ").AppendLine(Format(SiteFile.Version))
            .AppendLine(place.Latitude is { } latitude
                ? $"latitude: {Format(latitude)}"
                : "# latitude: 52.0             # CHECK: the boundary-layer profile needs it")
            .AppendLine(atSea
                ? "surface: sea                 # CHECK: on land, {roughness: 0.03}"
                : "surface: {roughness: 0.03}   # CHECK: in m, or sea")
            .AppendLine("hub_height: 90               # CHECK: in m")
            .AppendLine("data:");

        string Relative(string path) => YamlText.Quote(Path.GetRelativePath(folderOfTheDraft, path).Replace('\\', '/'));
        var loggers = opened.GroupBy(file => string.Join('\n', file.Layout.Names)).ToArray();
        foreach (var logger in loggers)
        {
            string[] lines =
            [
                $"files: [{string.Join(", ", logger.Select(file => Relative(file.Path)))}]   # {logger.First().Format}",
                .. ClockLines([.. logger]),
                .. description is null ? ColumnLines(logger.First()) : [$"description: {Relative(description)}"],
            ];
            foreach (var (index, line) in lines.Index())
            {
                text.Append(loggers.Length == 1 ? "  " : index == 0 ? "  - " : "    ").AppendLine(line);
            }
        }

        text.AppendLine("filters: {stationarity: true}   # or none").AppendJoin('\n', MethodDraft.Lines(sensors)).AppendLine();
        return text.ToString().ReplaceLineEndings("\n");
    }

    private static IEnumerable<string> ClockLines(MeasurementFile[] files)
    {
        var file = files[0];
        if (file.Time is null or { Spelling: TimeSpelling.Elapsed } && RowClock.StartInName(file.Path) is null)
        {
            yield return "start: 2000-01-01T00:00Z   # CHECK: the file has no dates";
        }

        if (file.Time is null)
        {
            yield return file.IsRawSonic
                ? "rate: 20   # CHECK: in Hz; the file has no time column"
                : "interval: 600   # CHECK: in s; the file has no time column";
        }

        DateOrders[] orders = [.. files.Select(DataFiles.Orders).OfType<DateOrders>()];
        if (orders.Length > 0 && file.UsualOrder is null)
        {
            yield return orders.Where(found => found.Possible.Length == 1).Select(found => found.Possible[0]).Distinct().ToArray() is [var order]
                ? $"date_order: {DateOrders.Name(order)}"
                : "# date_order: day-first   # CHECK: or month-first; the dates are ambiguous, and are refused until this is given";
        }

        if (Head(file).AssumedUtc)
        {
            yield return "# utc_offset: 0   # CHECK: in hours; the file does not say";
        }

        if (file.Clock.Stamps is null && !file.IsRawSonic)
        {
            yield return "# stamps: start   # or end: the moment of its period that a row's time marks";
        }
    }

    private static IEnumerable<string> ColumnLines(MeasurementFile file)
    {
        var (values, _) = Head(file);
        yield return "columns:";
        foreach (var (index, name) in file.Layout.Names.Index())
        {
            int used = file.Columns.Select(column => column.Index).ToList().IndexOf(index);
            bool isNamed = name.Length > 0 && file.Layout.Find(name).Length == 1;
            if (isNamed && used >= 0)
            {
                yield return $"  - {Entry(file, file.Columns[used], [.. values[used]])}";
            }
            else if (isNamed && file.Time?.Indices.Contains(index) != true)
            {
                yield return $"  # - {{name: {YamlText.Quote(name)}, quantity: ?}}";
            }
            else if (isNamed && file.Time is { Spelling: not TimeSpelling.Parts })
            {
                yield return $"  - {{name: {YamlText.Quote(name)}, quantity: time}}";
            }
        }
    }

    private static string Entry(MeasurementFile file, BoundColumn column, double[] values)
    {
        var spec = column.Spec;
        string remark = spec.Height is null && column.Quantity is Quantity.Speed or Quantity.Temperature or Quantity.SonicW
            ? "   # CHECK: no height"
            : "";
        MeasureUnit? unit = spec.Unit;
        try
        {
            unit = UnitCheck.Settle(file, column, values);
        }
        catch (InputException)
        {
            remark = "   # CHECK: the values do not fit the unit";
        }

        return $"{{name: {YamlText.Quote(spec.Name)}, quantity: {Rules.NameOf(column.Quantity)}"
            + (spec.Height is { } height ? $", height: {Format(height)}" : "")
            + (unit is null ? "" : $", unit: {unit.Name}")
            + (spec.Boom is { } boom && column.Quantity is Quantity.Speed or Quantity.SpeedStd or Quantity.Intensity
                ? $", boom: {Format(boom / Units.Degree, 6)}"
                : "")
            + "}" + remark;
    }

    /// <summary>The first rows, as far as they can be read on any clock.</summary>
    private static (List<double>[] Values, bool AssumedUtc) Head(MeasurementFile file)
    {
        var values = file.Columns.Select(_ => new List<double>()).ToArray();
        var clock = file.Clock with
        {
            Order = file.Clock.Order ?? DataFiles.Orders(file)?.Possible[0],
            Start = RowClock.StartInName(file.Path) ?? WrittenStamp.Of(DateTime.UnixEpoch, TimeSpan.Zero),
            Interval = TimeSpan.FromSeconds(1),
        };
        using var rows = new RowCursor(file with { Clock = clock }, new ReadingNotes());
        try
        {
            for (int row = 0; row < RowsForUnits && rows.Next(); row++)
            {
                foreach (var (column, value) in values.Zip(rows.Values))
                {
                    column.Add(value);
                }
            }
        }
        catch (InputException)
        {
            // The draft is where the user says what an odd cell means, so one must not prevent it.
        }

        return (values, rows.AssumedUtc);
    }
}
