using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Sites.Records;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Reports.Pages;
using static LoadSim.Studies.Reports.Pages.Figures;
using static LoadSim.Studies.Sites.SiteOverview;

namespace LoadSim.Studies.Sites.Report;

/// <summary>The site's report.html: the order of its sections, and the first and the last of them.</summary>
internal static class SiteReport
{
    public static HtmlPage Of(SiteOutcome outcome)
    {
        var analysis = outcome.Analysis;
        var page = new HtmlPage($"Site: {Path.GetFileNameWithoutExtension(analysis.File.Node.File)}", Period(analysis));
        page.Section("Summary").Warnings(outcome.Warnings);
        foreach (string line in Lines(analysis))
        {
            page.Paragraph(line);
        }

        if (analysis.Methods.Count > 0)
        {
            page.Table(MethodColumns(analysis), MethodRows(analysis))
                .Paragraph(
                    $"Shares of the records used, in the classes of the scheme '{analysis.Site.Settings.Classes.Name}'. Records without an L "
                    + $"are among the most stable class. The climate is that of '{analysis.Main.Name}'.");
        }

        if (outcome.Loads is { Rows.Count: > 0 } loads)
        {
            page.Section("Lifetime loads").Table(loads.Columns("\n"), loads.Table("\n"), textColumns: 2)
                .Paragraph("Lifetime equivalent ranges by Miner's rule: the same simulations, weighted by the speeds and stabilities of "
                    + "each method.");
        }

        ClimateSections.Write(page, analysis);
        ComparisonSections.Write(page, analysis);
        JetSection.Write(page, analysis);
        WriteData(page, analysis);
        return page.Listing("The site file", TextFile.Read(analysis.File.Node.File))
            .Listing("The climate file", ClimateFile.ToText(outcome.Climate));
    }

    private static void WriteData(HtmlPage page, SiteAnalysis analysis)
    {
        page.Section("Data");
        var drops = analysis.Methods.Select(method => (method.Name, Counts: method.Drops.CountBy(drop => drop).ToDictionary())).ToArray();
        Drop[] reasons = [.. drops.SelectMany(method => method.Counts.Keys).Append(Drop.None).Distinct().Order()];
        if (drops.Length > 0)
        {
            page.Heading("Records dropped, by the first test that they fail").Table(
                ["method", .. reasons.Select(reason => reason == Drop.None ? "used" : Rules.NameOf(reason))],
                drops.Select(method => reasons.Select(reason => Whole(method.Counts.GetValueOrDefault(reason))).Prepend(method.Name)));
        }

        page.Heading("Files").Table(
            ["first file", "read as", "a time marks the", "files", "rows", "interval [s]"],
            analysis.Data.Loggers.Select(logger => (string[])
            [
                Path.GetFileName(logger.FirstFile), logger.Format, logger.Stamps is { } stamps ? Rules.NameOf(stamps) : "start (assumed)",
                Whole(logger.Files), Whole(logger.Rows), Numbers.Format(logger.Interval.TotalSeconds),
            ]),
            textColumns: 3);
        page.Table(
            ["column", "quantity", "height [m]", "boom [deg]", "mean", "usable", "missing", "out of range", "low availability",
                "in the mast's shadow"],
            analysis.Site.Record.Series.Select((series, index) => SensorRow(analysis, series.Sensor, index)),
            textColumns: 2,
            foldedUnder: "Sensors");
    }

    private static string[] SensorRow(SiteAnalysis analysis, Sensor sensor, int index)
    {
        var signal = analysis.Site.Alone(index);
        var counts = new int[Enum.GetValues<Drop>().Length];
        double sum = 0;
        for (int record = 0; record < analysis.Site.Count; record++)
        {
            var reading = signal[record];
            counts[(int)reading.Drop]++;
            sum += reading.Exists ? reading.Value : 0;
        }

        double mean = sum / counts[(int)Drop.None];
        string shown = sensor.Quantity switch
        {
            _ when double.IsNaN(mean) => None,
            Quantity.Temperature or Quantity.SurfaceTemperature or Quantity.DewPoint or Quantity.SonicTemperature =>
                $"{Number(mean - 273.15, 3)} °C",
            Quantity.Pressure => $"{Number(mean / 100)} hPa",
            Quantity.Intensity or Quantity.Humidity or Quantity.CloudCover or Quantity.Availability => Percent(mean),
            Quantity.Speed or Quantity.SpeedStd or Quantity.LateralStd or Quantity.VerticalStd => $"{Number(mean, 3)} m/s",
            _ => None,
        };
        return
        [
            sensor.Name, Rules.NameOf(sensor.Quantity), sensor.Height is { } height ? Short(height) : None,
            sensor is { Quantity: Quantity.Speed, Boom: { } boom } ? Short(boom / Units.Degree) : None, shown,
            .. new[] { Drop.None, Drop.Missing, Drop.SensorRange, Drop.LowAvailability, Drop.MastShadow }.Select(
                drop => Whole(counts[(int)drop])),
        ];
    }
}
