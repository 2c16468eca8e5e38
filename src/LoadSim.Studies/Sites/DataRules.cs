using LoadSim.Formats;
using LoadSim.Formats.MeasurementFiles;
using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Times;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Sites.Records;

namespace LoadSim.Studies.Sites;

/// <summary>The keys under <c>data</c> in a site file.</summary>
internal static class DataRules
{
    public static Rule<DataSource> Source => Rules.Mapping<DataSource>(keys =>
    {
        var files = keys.Required("files", Rules.OneOrMore(Pattern), "Paths, in which * stands for any text and ** for any folders.");
        var columns = keys.Optional(
            "columns", Rules.List(Column, 0, Limits.MeasurementColumns), "What the columns hold, where the files do not say.", []);
        var description = keys.Optional("description", Rules.ExistingFile, "An IEA Task 43 file that describes the columns.");
        var offset = keys.Optional("utc_offset", UtcOffset, "Of times written without one.");
        var zone = keys.Optional("time_zone", Zone, "Instead, for a clock that follows daylight saving: Europe/Amsterdam.");
        var stamps = keys.Optional("stamps", Rules.Choice<StampPosition>(), "The moment of its period that a row's time marks.");
        var order = keys.Optional("date_order", Rules.Choice<DateOrder>(), "For dates such as 01/02/2024.");
        var missing = keys.Optional("missing", Missing, "Numbers and words that mean no value, beside the usual ones.", []);
        var start = keys.Optional("start", Start, "The time of the first row, in files without dates.");
        var interval = keys.Optional("interval", Seconds(0.001), "From one row to the next. By default as the times show.");
        var rate = keys.Optional("rate", Rules.Number(0.001, 1000, "Hz"), "Instead: rows a second.");
        var block = keys.Optional("block", Seconds(10), "Over which raw sonic samples are averaged.", TimeSpan.FromMinutes(30));
        return m =>
        {
            m.AtMostOne(offset, zone);
            m.AtMostOne(interval, rate);

            // A description among the files is taken as one, so that a folder's contents can be named with one pattern.
            var named = m.Get(files).SelectMany(found => found).Distinct().ToLookup(IsDescription);
            string[] descriptions = m.Find(description) is { } given ? [given] : [.. named[true]];
            return !named[false].Any() || descriptions.Length > 1
                ? throw m.Error(files, "measurement files are needed, with at most one JSON description")
                : named[false].Count() > Limits.MeasurementFiles
                ? throw m.Error(files, $"these are more than the limit of {Limits.MeasurementFiles:N0} files")
                : new DataSource([.. named[false]])
                {
                    ListedIn = m.Node.File,
                    Columns = m.Get(columns),
                    Description = descriptions.FirstOrDefault(),
                    Missing = m.Get(missing),
                    Block = m.Get(block),
                    Clock = new()
                    {
                        UtcOffset = m.Find(offset),
                        Zone = m.Find(zone),
                        Stamps = m.Find(stamps),
                        Order = m.Find(order),
                        Start = m.Find(start),
                        Interval = m.Has(rate) ? TimeSpan.FromSeconds(1 / m.Get(rate)) : m.Find(interval),
                    },
                };
        };
    });

    private static Rule<string[]> Pattern => Rules.Path.Select(string[] (path, node) => DataFiles.Matching(path).ToArray() is [_, ..] found
        ? found
        : throw node.Error(Directory.Exists(path) ? $"{path} is a folder; name its files, as in {Path.GetFileName(path)}/*.csv"
            : path.AsSpan().ContainsAny('*', '?') ? $"no file matches {path}" : $"the file {path} does not exist"));

    private static Rule<IReadOnlyList<string>> Missing => Rules.OneOrMore(Rules.Text, max: 100);

    private static Rule<ColumnSpec> Column => Rules.Mapping<ColumnSpec>(keys =>
    {
        (string, (ColumnRole Role, Quantity? Quantity))[] kinds =
        [
            ("time", (ColumnRole.Time, null)),
            .. Enum.GetValues<Quantity>().Where(kind => kind != Quantity.FluxStability)
                .Select(kind => (Rules.NameOf(kind), (ColumnRole.Measurement, (Quantity?)kind))),
            ("ignore", (ColumnRole.Ignored, null)),
        ];
        var name = keys.Required("name", Rules.Text, "As in the file's header.");
        var quantity = keys.Optional("quantity", Rules.Choice(kinds), "What it holds.");
        var height = keys.Optional("height", Rules.Number(-100, 5000, "m"), "Above the ground or the sea.");
        var unit = keys.Optional("unit", Unit, "By default as the header says.");
        var boom = keys.Optional("boom", Rules.Degrees(0, 360), "The bearing of an anemometer's boom from the mast.");
        var shadow = keys.Optional(
            "shadow", Rules.List(Rules.Degrees(0, 360), 2, 2), "Instead: the wind directions, clockwise, in which it is not used.");
        var missing = keys.Optional("missing", Missing, "Numbers and words that mean no value in this column.", []);
        return m =>
        {
            var (role, kind) = m.Get(quantity, (ColumnRole.Measurement, null));
            if (role == ColumnRole.Time)
            {
                m.Refuse("this has no effect on a time column", height, unit, boom, shadow, missing);
            }

            if (m.Find(height) <= 0 && kind is not (Quantity.SurfaceTemperature or Quantity.Pressure))
            {
                throw m.Error(height, "must be above 0; only a surface-temperature or a pressure is measured at the surface");
            }

            return new ColumnSpec(m.Get(name))
            {
                Role = role,
                Quantity = kind,
                Height = m.Find(height),
                Unit = m.Find(unit),
                Boom = m.Find(boom) % Math.Tau,
                Shadow = m.Find(shadow) is [var from, var to] ? new Sector(from, to) : null,
                Missing = m.Get(missing),
                Line = m.Node.Line,
            };
        };
    });

    private static Rule<MeasureUnit> Unit => Rules.Text.Select((text, node) => MeasureUnit.Parse(text) ?? throw node.Error(
        $"{Wording.Quote(text)} is not a unit. {Wording.Suggestion(text, MeasureUnit.All.Select(unit => unit.Name))}"
        + $"Expected {Wording.Alternatives(MeasureUnit.All.Select(unit => unit.Name))}"));

    private static Rule<TimeSpan> UtcOffset => Rules.Text.Select((text, node) =>
        Numbers.TryParse(text, out double hours) && Math.Abs(hours) <= 14 && double.IsInteger(4 * hours)
            ? TimeSpan.FromHours(hours)
            : StampText.ParseOffset(text) ?? StampText.ParseOffset("+" + text)
                ?? throw node.Error("expected hours from -14 to 14, as in -7 or +05:30"));

    private static Rule<TimeZoneInfo> Zone => Rules.Text.Select((text, node) =>
        text.All(c => char.IsAsciiLetterOrDigit(c) || "/_+- ".Contains(c)) && TimeZoneInfo.TryFindSystemTimeZoneById(text, out var zone)
            ? zone
            : throw node.Error($"this machine knows no time zone {Wording.Quote(text)}. Expected a name such as Europe/Amsterdam"));

    private static Rule<WrittenStamp> Start => Rules.Text.Select((text, node) =>
        StampText.TryParse(text, out var stamp) && stamp.Order is not null && stamp.Read(DateOrder.YearFirst) is not null
            ? stamp
            : throw node.Error("expected a date and time, as in 2024-01-31T13:50+01:00"));

    public static bool IsDescription(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public static Rule<TimeSpan> Seconds(double least) => Rules.Number(least, 86_400, "s").Select(seconds => TimeSpan.FromSeconds(seconds));
}
