using LoadSim.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Formats.Turbines;

/// <summary>Checks the polars of every format alike.</summary>
internal static class Polars
{
    // Tables in radians often end at 3.14.
    private const double EndTolerance = 0.5 * Units.Degree;

    // Measured sections stay under 3; this leaves room for rotational corrections near the root.
    private const double LargestCoefficient = 5;

    /// <summary>A plausible polar that ends at exactly ±π. One point stands for all angles.</summary>
    /// <param name="points">As given.</param>
    /// <param name="error">Makes the error for a point's index and a cause.</param>
    public static List<PolarPoint> Checked(IReadOnlyList<PolarPoint> points, Func<int, string, InputException> error)
    {
        for (var i = 0; i < points.Count; i++)
        {
            if (Fault(points[i], i > 0 ? points[i - 1] : null) is { } fault)
            {
                throw error(i, fault);
            }
        }

        var (first, last) = (points[0], points[^1]);
        if (points.Count > 1 && (first.Angle > EndTolerance - Math.PI || last.Angle < Math.PI - EndTolerance))
        {
            var hint = Math.Abs((last.Angle / Units.Degree) - Math.PI) < 0.01 ? "; are its angles in radians?" : "";
            throw error(0,
                $"the polar covers {first.Angle / Units.Degree:G4}° to {last.Angle / Units.Degree:G4}°, but must cover -180° to 180°{hint}");
        }

        if (Math.Abs(last.Lift - first.Lift) > 1)
        {
            throw error(0, $"a lift of {first.Lift:G4} at -180° and {last.Lift:G4} at 180° is implausible; does the lift column hold angles?");
        }

        var inner = points.Skip(1).SkipLast(1).Where(point => Math.Abs(point.Angle) < Math.PI).Distinct();
        return [first with { Angle = -Math.PI }, .. inner, last with { Angle = Math.PI }];
    }

    private static string? Fault(PolarPoint point, PolarPoint? before) => point switch
    {
        _ when Math.Abs(point.Lift) > LargestCoefficient =>
            $"a lift coefficient of {point.Lift:G4} is implausible; does the lift column hold angles?",
        _ when !TurbineRanges.DragCoefficient.Contains(point.Drag) =>
            $"a drag coefficient of {point.Drag:G4} is implausible; are the columns in the right order?",
        _ when Math.Abs(point.Moment) > LargestCoefficient =>
            $"a moment coefficient of {point.Moment:G4} is implausible; are the columns in the right order?",
        _ when Math.Abs(point.Angle) > Math.PI + EndTolerance =>
            $"an angle of attack of {point.Angle / Units.Degree:G4}° lies outside -180° to 180°",
        _ when point.Angle <= before?.Angle && point != before => "the angles of attack must rise from row to row",
        _ => null,
    };
}
