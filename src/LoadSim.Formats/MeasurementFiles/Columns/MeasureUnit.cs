using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles.Columns;

internal enum Dimension
{
    Speed,
    Angle,
    Temperature,
    Pressure,
    Share,
    Length,
    InverseLength,
}

/// <summary>A unit of measurement, and the ways in which loggers spell it.</summary>
/// <param name="Name">As in a site file.</param>
/// <param name="Dimension">What it can measure.</param>
/// <param name="Scale">Its size in SI.</param>
/// <param name="Spellings">In lower case, without spaces or brackets, and separated by spaces.</param>
/// <param name="Zero">The SI value of its zero.</param>
internal sealed record MeasureUnit(string Name, Dimension Dimension, double Scale, string Spellings, double Zero = 0)
{
    public static IReadOnlyList<MeasureUnit> All { get; } =
    [
        new("m/s", Dimension.Speed, 1, "ms-1 ms^-1 ms**-1 m+1s-1 mps m/sec metres/second meters/second meter/second metre/second m_s-1"),
        new("km/h", Dimension.Speed, 1 / 3.6, "kmh kph km/hr kmh-1"),
        new("knots", Dimension.Speed, 1852.0 / 3600, "knot kn kt kts"),
        new("mph", Dimension.Speed, 0.44704, "miles/hour"),
        new("ft/s", Dimension.Speed, 0.3048, "fps"),
        new("cm/s", Dimension.Speed, 0.01, "cms-1"),
        new("deg", Dimension.Angle, Units.Degree, "degree degrees degt deg_from_north grad"),
        new("rad", Dimension.Angle, 1, "radians"),
        new("degC", Dimension.Temperature, 1, "c deg_c celsius celcius degreec degreesc degreecelsius degreescelsius ℃", 273.15),
        new("K", Dimension.Temperature, 1, "kelvin degk deg_k"),
        new("degF", Dimension.Temperature, 5.0 / 9, "f deg_f fahrenheit degreesf", 459.67 * 5 / 9),
        new("hPa", Dimension.Pressure, 100, "mb mbar millibar millibars"),
        new("Pa", Dimension.Pressure, 1, "pascal"),
        new("kPa", Dimension.Pressure, 1000, "kilopascal"),
        new("inHg", Dimension.Pressure, 3386.389, "in_hg"),
        new("mmHg", Dimension.Pressure, 133.3224, "torr"),
        new("percent", Dimension.Share, 0.01, "% %rh rh% pct"),
        new("fraction", Dimension.Share, 1, "ratio"),
        new("okta", Dimension.Share, 1.0 / 8, "oktas octa octas eighths"),
        new("tenths", Dimension.Share, 0.1, "tenth"),
        new("m", Dimension.Length, 1, "metres meters"),
        new("1/m", Dimension.InverseLength, 1, "m-1 m^-1"),
    ];

    private static readonly Dictionary<string, MeasureUnit> BySpelling = All
        .SelectMany(unit => unit.Spellings.Split(' ').Append(unit.Name), (unit, spelling) => (spelling, unit))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static MeasureUnit? Parse(string text) => text.Length > 24
        ? null
        : BySpelling.GetValueOrDefault(string.Concat(text.Where(c => !" ()[].".Contains(c))).Replace("°", "deg").Replace("º", "deg"));

    public static MeasureUnit Named(string name) => BySpelling[name];

    /// <summary>Null for z/L, which has no unit.</summary>
    public static Dimension? DimensionOf(Quantity quantity) => quantity switch
    {
        Quantity.Direction => Dimension.Angle,
        Quantity.Temperature or Quantity.SurfaceTemperature or Quantity.DewPoint or Quantity.SonicTemperature => Dimension.Temperature,
        Quantity.Pressure => Dimension.Pressure,
        Quantity.Intensity or Quantity.Humidity or Quantity.CloudCover or Quantity.Availability => Dimension.Share,
        Quantity.ObukhovLength => Dimension.Length,
        Quantity.InverseObukhovLength or Quantity.FluxStability => Dimension.InverseLength,
        Quantity.Zeta => null,
        _ => Dimension.Speed,
    };

    public double ToSI(double value) => value * Scale + Zero;
}
