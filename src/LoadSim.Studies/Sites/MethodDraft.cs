using LoadSim.Sites.Records;
using static LoadSim.Formats.Text.Numbers;

namespace LoadSim.Studies.Sites;

/// <summary>The methods that some sensors allow, as the lines of a drafted site file.</summary>
internal static class MethodDraft
{
    /// <summary>Stands in for a height that no file gives: about that of a buoy's anemometer, m.</summary>
    private const double UnknownHeight = 4;

    private const string NoHeight = "   # CHECK: the file does not give the height";

    public static IEnumerable<string> Lines(Sensor[] sensors) =>
    [
        .. Methods(sensors).ToArray() is [_, ..] methods
            ? methods.Select(method => $"  - {method}").Prepend("methods:                     # the first one makes the climate")
            : ["# methods:                   # CHECK: docs/site.md lists what each method needs"],
        .. sensors.Where(sensor => sensor.Quantity == Quantity.CloudCover).Take(1)
            .Select(_ => "#  - {name: pasquill, model: pasquill}   # needs latitude, longitude and a UTC offset"),
    ];

    private static IEnumerable<string> Methods(Sensor[] sensors)
    {
        bool Has(params Quantity[] quantities) => sensors.Any(sensor => quantities.Contains(sensor.Quantity));
        bool HasUnplaced(Quantity quantity) => sensors.Any(sensor => sensor.Quantity == quantity && sensor.Height is null);
        double[] Heights(params Quantity[] quantities) =>
            [.. sensors.Where(sensor => quantities.Contains(sensor.Quantity)).Select(sensor => sensor.Height)
                .OfType<double>().Distinct().Order()];
        static string At(double[] heights) => heights.Length > 0 ? $"{Format(heights[0])}}}" : $"{Format(UnknownHeight)}}}{NoHeight}";

        // The anemometer nearest each thermometer, where the two count as one level.
        double[] speeds = Heights(Quantity.Speed);
        double[] levels =
        [
            .. Heights(Quantity.Temperature).SelectMany(height =>
                speeds.Where(speed => Sensor.AreOneLevel(speed, height)).OrderBy(speed => Math.Abs(speed - height)).Take(1)).Distinct(),
        ];

        if (Has(Quantity.SonicW))
        {
            yield return $"{{name: sonic, model: eddy-covariance, height: {At(Heights(Quantity.SonicW))}";
        }

        double[] single = levels.Length > 0 ? levels : HasUnplaced(Quantity.Temperature) && !HasUnplaced(Quantity.Speed) ? speeds : [];
        if (Has(Quantity.SurfaceTemperature) && (single.Length > 0 || (HasUnplaced(Quantity.Temperature) && HasUnplaced(Quantity.Speed))))
        {
            yield return $"{{name: bulk, model: bulk-richardson, height: {At(single)}";
            yield return $"{{name: surface, model: profile-surface, height: {At(single)}";
        }

        // The gradients of a thin layer drown in the sensors' errors.
        if (levels.Length >= 2)
        {
            string pair = $"[{Format(levels[0])}, {Format(levels.FirstOrDefault(level => level >= 3 * levels[0], levels[^1]))}]";
            yield return $"{{name: gradient, model: gradient-richardson, heights: {pair}}}";
            yield return $"{{name: profile, model: profile-two-level, heights: {pair}}}";
        }

        Quantity[] given = [Quantity.ObukhovLength, Quantity.InverseObukhovLength, Quantity.Zeta];
        if (Has(given))
        {
            yield return $"{{name: given, model: given, height: {At(Heights(given))}";
        }

        double[] withSigma = [.. Heights(Quantity.SpeedStd, Quantity.Intensity).Intersect(speeds).Where(height => height > speeds[0])];
        if (withSigma.Length > 0 && Has(Quantity.Direction))
        {
            double upper = withSigma.MinBy(height => Math.Abs(height - 90));
            double lower = speeds.Where(height => height < upper).MinBy(height => Math.Abs(height - upper / 2));
            yield return $"{{name: shear, model: shear-turbulence, heights: [{Format(lower)}, {Format(upper)}]}}";
        }
    }
}
