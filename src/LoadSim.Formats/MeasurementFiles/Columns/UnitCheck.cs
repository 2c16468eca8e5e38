using LoadSim.Formats.Text;
using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles.Columns;

/// <summary>Holds a column's unit against its values.</summary>
internal static class UnitCheck
{
    private const int SampleSize = 2000;

    /// <summary>
    /// The unit to read a column in. One that makes the median impossible, where another unit would not, is refused. A sensor that reads
    /// nonsense in every unit is left to the range filter.
    /// </summary>
    public static MeasureUnit? Settle(MeasurementFile file, BoundColumn column, ReadOnlySpan<double> values)
    {
        var (low, high, names) = Expected(column.Quantity);
        MeasureUnit[] usual = [.. names.Select(MeasureUnit.Named)];
        var unit = column.Spec.Unit ?? usual.FirstOrDefault();
        var (median, largest) = MedianAndLargest(values);
        bool Fits(MeasureUnit candidate) => column.Quantity == Quantity.CloudCover
            ? candidate.ToSI(largest) <= high
            : candidate.ToSI(median) >= low && candidate.ToSI(median) <= high;
        if (unit is null || Fits(unit) || Array.Find(usual, Fits) is not { } fitting)
        {
            return unit;
        }

        // Where no unit is stated and the possible ones lie a factor of ten or more apart, the values state it.
        bool listedTemperature = unit.Dimension == Dimension.Temperature && column.Spec.Line is not null;
        if (column.Spec.Unit is null && !listedTemperature && fitting.Name != "degF")
        {
            return fitting;
        }

        string value = column.Quantity == Quantity.CloudCover
            ? $"its largest value, {Numbers.Format(largest, 4)}"
            : $"its median, {Numbers.Format(median, 4)}";
        throw new InputException(
            file.Path,
            $"the unit {InWords(unit)} is implausible: {value}, fits {InWords(fitting)}. If that is its unit, list the column in the site file "
                + $"with 'unit: {fitting.Name}'",
            file.Layout.HeaderLine,
            column.Spec.Name);
    }

    /// <summary>Where a median can lie, in SI, and the units to try, the default first.</summary>
    private static (double Low, double High, string[] Units) Expected(Quantity quantity) => quantity switch
    {
        Quantity.Temperature or Quantity.DewPoint => (190, 318.15, ["degC", "K", "degF"]),
        Quantity.SonicTemperature => (190, 328.15, ["degC", "K", "degF"]),
        Quantity.SurfaceTemperature => (190, 328.15, ["degC", "K", "degF"]),
        Quantity.Pressure => (50_000, 110_000, ["hPa", "Pa", "kPa", "inHg"]),
        Quantity.Humidity => (0.02, 1.2, ["percent", "fraction"]),
        Quantity.Intensity => (0.012, 1.2, ["fraction", "percent"]),
        Quantity.Availability => (0, 1, ["percent"]),
        Quantity.CloudCover => (0, 9.0 / 8, ["fraction", "okta", "percent"]),
        Quantity.Direction => (0, Math.Tau, ["deg"]),
        Quantity.Zeta or Quantity.ObukhovLength or Quantity.InverseObukhovLength => (0, 0, []),
        _ => (0, 0, ["m/s"]),
    };

    private static string InWords(MeasureUnit unit) => unit.Name switch
    {
        "K" => "K (kelvin)",
        "degC" => "degC (Celsius)",
        "degF" => "degF (Fahrenheit)",
        var name => name,
    };

    private static (double Median, double Largest) MedianAndLargest(ReadOnlySpan<double> values)
    {
        var sample = new List<double>();
        int present = values.Length - values.Count(double.NaN), stride = Math.Max(1, present / SampleSize), seen = 0;
        foreach (double value in values)
        {
            if (!double.IsNaN(value) && seen++ % stride == 0)
            {
                sample.Add(value);
            }
        }

        sample.Sort();
        return sample.Count == 0 ? (double.NaN, double.NaN) : (sample[sample.Count / 2], sample[sample.Count * 99 / 100]);
    }
}
