using LoadSim.Formats.MeasurementFiles;
using LoadSim.Formats.Text;
using LoadSim.Numerics;
using LoadSim.Sites;
using LoadSim.Sites.Jets;
using LoadSim.Sites.Methods;
using LoadSim.Sites.Records;
using LoadSim.Sites.Statistics;

namespace LoadSim.Studies.Sites;

/// <summary>A site's measurements, and all that its methods make of them. Making it writes nothing.</summary>
internal sealed class SiteAnalysis
{
    private static readonly Quantity[] OfAnemometer =
        [Quantity.Speed, Quantity.SpeedStd, Quantity.Intensity, Quantity.LateralStd, Quantity.VerticalStd, Quantity.SonicTemperature,
            Quantity.FluxStability];

    private readonly ReadingNotes notes = new();
    private readonly Dictionary<string, ClassCounts> classes;

    public SiteAnalysis(SiteFile file, CancellationToken cancellation = default)
    {
        File = file;
        var reader = new MeasurementReader(notes, cancellation)
        {
            Averaging = file.Averaging,
            RemovesSpikes = file.Settings.Filters.Ranges is not null,
        };
        Data = reader.Read(file.Sources);
        foreach (var method in file.Methods.Where(method => method.Method.SoleHeight is not null))
        {
            var instrument = method.Method is EddyCovariance ? Quantity.FluxStability : Quantity.Speed;
            Place(method.Method.SoleHeight!.Value, instrument, $"that of method {method.Name}");
        }

        var settings = Complete(file.Settings);
        if (Data.Record.Heights(Quantity.Speed).Length == 0)
        {
            Place(settings.HubHeight, Quantity.Speed, "the hub height");
        }

        Site = new(Data.Record, settings);
        var estimators = file.Methods.Select(method => method.Node.Locate(() => Prepare(method.Method))).ToArray();
        Methods = [.. file.Methods.Zip(estimators, (method, estimator) => StabilitySeries.Of(method.Name, estimator, Site, cancellation))];

        // Without a method there are still speeds and jets.
        var wind = Data.Record.Series.FirstOrDefault(series => series.Sensor.Quantity == Quantity.Speed) ?? Data.Record.Series[0];
        Main = Methods.Count > 0
            ? Methods[0]
            : StabilitySeries.Of("", new(settings.HubHeight, wind.Source, _ => Drop.Missing), Site, cancellation);
        classes = Methods.DefaultIfEmpty(Main)
            .ToDictionary(method => method.Name, method => ClassCounts.Of(method.Kept.Select(method.InverseLength), settings.Classes));
        Jets = file.Jets is { } rule ? (file.Node["jets"] ?? file.Node).Locate(() => JetSurvey.Of(Site, rule)) : null;
        JetShape = Jets?.Fit(settings.Surface);
        ProfileErrors = (file.Node["extrapolation"] ?? file.Node).Locate(() => ProfileErrors.Of(Site, Main, file.Trial));
        Fit = ClimateOf(Main);
    }

    public SiteFile File { get; }
    public SiteMeasurements Data { get; private set; }
    public Observations Site { get; }
    public IReadOnlyList<StabilitySeries> Methods { get; }

    /// <summary>The method that makes the climate. Without one, it has the hub speeds and no stability.</summary>
    public StabilitySeries Main { get; }

    public JetSurvey? Jets { get; }
    public JetShape? JetShape { get; }
    public ProfileErrors? ProfileErrors { get; }
    public ClimateFit Fit { get; }

    /// <summary>What was assumed or passed over in reading.</summary>
    public IReadOnlyList<string> ReadingNotes => notes.Lines;

    /// <summary>The method that the others are held against: the one named, or else the first from a sonic, or else the first.</summary>
    public StabilitySeries Reference => Methods.Zip(File.Methods)
        .Where(pair => File.Reference is { } name ? pair.First.Name == name : pair.Second.Method is EddyCovariance or GivenStability)
        .Select(pair => pair.First).FirstOrDefault(Main);

    public ClimateFit ClimateOf(StabilitySeries method) => ClimateFit.Of(Site, method, Jets, JetShape);

    /// <summary>The classes of the records that a method uses.</summary>
    public ClassCounts Classes(StabilitySeries method) => classes[method.Name];

    /// <summary>A record's class under a method; null when it is dropped.</summary>
    public string? ClassOf(StabilitySeries method, int record) => method.Drops[record] != Drop.None
        ? null
        : method.Estimator.OwnClass?.Invoke(record) ?? Site.Settings.Classes.Classify(method.Unfiltered[record])?.Name ?? "unclassified";

    private Estimator Prepare(StabilityMethod method) =>
        method is Pasquill && Data.Loggers.FirstOrDefault(logger => logger.AssumedUtc) is { } unknown
        ? throw new ModelRangeException(
            "model", $"the sun's height needs the true time, and {Path.GetFileName(unknown.FirstFile)} has no UTC offset. Give 'utc_offset'")
        : method.Prepare(Site);

    private SiteSettings Complete(SiteSettings given)
    {
        var settings = given with
        {
            HubHeight = double.IsNaN(given.HubHeight) ? Data.Record.Heights(Quantity.Speed).LastOrDefault(double.NaN) : given.HubHeight,
            Latitude = given.Latitude ?? Data.Place.Latitude * Units.Degree,
            Longitude = given.Longitude ?? Data.Place.Longitude * Units.Degree,
            Elevation = File.Node["elevation"] is null ? Data.Place.Elevation ?? 0 : given.Elevation,
        };
        if (!(settings.HubHeight > 2 * (settings.Surface.Roughness ?? 0)))
        {
            throw (File.Node["hub_height"] ?? File.Node).Error("a 'hub_height' is needed, above twice the surface's roughness length");
        }

        if (settings is { Filters.SurfaceLayer: true, Latitude: null })
        {
            throw File.Node.Search("surface_layer")!.Error("the depth of the surface layer needs the site's 'latitude'");
        }

        if (double.IsNaN(given.HubHeight))
        {
            notes.Add($"No 'hub_height' is given, so the climate holds at the top anemometer, {Numbers.Format(settings.HubHeight)} m.");
        }

        if (File.Node["surface"] is null && !Data.Place.IsAtSea)
        {
            notes.Add("No 'surface' is given, so it is the sea. On land, give 'surface: {roughness: ...}'.");
        }

        return settings;
    }

    /// <summary>Gives a height to the one instrument that has none, as in a buoy's or a sonic's file, when nothing else stands there.</summary>
    private void Place(double height, Quantity quantity, string reason)
    {
        var all = Data.Record.Series;
        var unplaced = all.Where(series => series.Sensor.Quantity == quantity && series.Sensor.Height is null).ToArray();
        if (all.Any(series => series.Sensor.Quantity == quantity && series.Sensor.IsAt(height))
            || unplaced.Select(series => series.Sensor.Name.ToUpperInvariant()).Distinct().Count() != 1)
        {
            return;
        }

        SensorSeries Placed(SensorSeries series) => series.Sensor.Height is null && OfAnemometer.Contains(series.Sensor.Quantity)
            && unplaced.Any(other => other.Source == series.Source) ? series with { Sensor = series.Sensor with { Height = height } } : series;
        bool isSonic = all.Any(
            series => series.Sensor is { Quantity: Quantity.FluxStability, Height: null } && series.Source == unplaced[0].Source);
        Data = Data with
        {
            Record = Data.Record with { Series = [.. all.Select(Placed)] },
            Fluxes = [.. Data.Fluxes.Select(flux => isSonic && flux.Height is null ? flux with { Height = height } : flux)],
        };
        notes.Add($"No height is given for {(isSonic ? "the sonic" : Wording.Quote(unplaced[0].Sensor.Name))}. It is taken as "
            + $"{Numbers.Format(height)} m, {reason}.");
    }
}
