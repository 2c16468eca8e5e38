using System.Globalization;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Sites.Records;
using LoadSim.Studies.Tables;

namespace LoadSim.Studies.Sites;

/// <summary>The CSV files of a site.</summary>
internal static class SiteTables
{
    public static IReadOnlyList<string> RecordColumns { get; } = ["time", "method", "wind_speed", "inverse_obukhov_length", "class", "dropped"];

    public static string Iso(DateTimeOffset time) =>
        time.Ticks % TimeSpan.TicksPerSecond == 0
            ? string.Create(CultureInfo.InvariantCulture, $"{time:s}{time:zzz}")
            : time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture);

    /// <summary>A row for each record and method. A record too stable to have an L has a class and no length.</summary>
    public static void Records(string path, SiteAnalysis analysis, CancellationToken cancellation) => CsvTable.Write(path, RecordColumns, table =>
    {
        Cell[] reasons =
        [
            .. Enum.GetValues<Drop>().Select(drop => drop == Drop.None || analysis.Methods.Count == 0 ? Cell.Empty : Rules.NameOf(drop)),
        ];
        var methods = analysis.Methods.DefaultIfEmpty(analysis.Main).Select(method => (Series: method, Name: (Cell)method.Name)).ToArray();
        var classes = new Dictionary<string, Cell>();
        Cell Class(string? name) => name is null ? Cell.Empty : classes.TryGetValue(name, out var cell) ? cell : classes[name] = name;
        (DateTimeOffset Stamp, Cell Text) time = default;
        for (int record = 0; record < analysis.Site.Count; record++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (method, name) in methods)
            {
                var stamp = analysis.Site.Record.Stamp(record, method.Estimator.Source);
                time = stamp.EqualsExact(time.Stamp) ? time : (stamp, Iso(stamp));
                double? inverseLength = double.IsFinite(method.InverseLength(record)) ? method.InverseLength(record) : null;
                table.Row(time.Text, name, method.HubSpeeds[record], inverseLength, Class(analysis.ClassOf(method, record)),
                    reasons[(int)method.Drops[record]]);
            }
        }
    });

    /// <summary>A row for each profile that holds a jet.</summary>
    public static void Jets(string path, SiteAnalysis analysis) => CsvTable.Write(
        path,
        ["time", "height", "speed", "minimum_height", "falloff", "relative_falloff", "direction", "hub_speed", "class", "event",
            "persistence_minutes"],
        table =>
        {
            if (analysis.Jets is not { } survey)
            {
                return;
            }

            var vanes = Array.ConvertAll(survey.Heights, height => analysis.Site.Nearest(Quantity.Direction, height));
            foreach (var (jet, length) in survey.Jets.GroupBy(jet => jet.Event).SelectMany(run => run, (run, jet) => (jet, run.Count())))
            {
                table.Row(
                    Iso(analysis.Site.Record.Stamp(jet.Record, survey.Source)),
                    survey.Heights[jet.Maximum],
                    jet.Speed,
                    survey.Heights[jet.Minimum],
                    jet.Falloff,
                    jet.Falloff / jet.Speed,
                    Sector.Wrap(vanes[jet.Maximum]?[jet.Record].Value ?? double.NaN) / Units.Degree,
                    analysis.Main.HubSpeeds[jet.Record],
                    analysis.Site.Settings.Classes.Classify(analysis.Main.Unfiltered[jet.Record])?.Name,
                    (long)jet.Event,
                    length * analysis.Site.Record.Interval.TotalMinutes);
            }
        });

    /// <summary>A row for each block of each sonic.</summary>
    public static void Fluxes(string path, SiteAnalysis analysis) => CsvTable.Write(
        path,
        ["time", "height", "samples", "rejected", "wind_speed", "sigma_u", "sigma_v", "sigma_w", "friction_velocity", "heat_flux",
            "inverse_obukhov_length"],
        table =>
        {
            foreach (var f in analysis.Data.Fluxes)
            {
                table.Row(
                    Iso(f.Time), f.Height, (long)f.Samples, (long)f.Rejected, f.Speed, f.Sigma.U, f.Sigma.V, f.Sigma.W, f.FrictionVelocity,
                    f.HeatFlux, f.InverseLength);
            }
        });

    /// <summary>A row for each method, set and fatigue channel.</summary>
    public static void Loads(string path, ImpliedLoads loads) =>
        CsvTable.Write(path, ["method", "set", "channel", "unit", "del", "del_linear", "complete"], table =>
    {
        foreach (var row in loads.Rows)
        {
            foreach (var (channel, load) in loads.Channels.Zip(row.Figures.Loads).Where(pair => pair.Second is not null))
            {
                table.Row(
                    row.Method, row.Figures.Name, channel.Name, channel.Unit, load!.Del.Value, load.DelLinear.Value, row.Figures.IsComplete);
            }
        }
    });
}
