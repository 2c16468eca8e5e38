namespace LoadSim.Formats.Turbines;

/// <summary>What a turbine's figures may be, in every format that holds one. Angles are in degrees; the rest is SI.</summary>
internal static class TurbineRanges
{
    public const int MaxRows = Limits.TurbineTableRows;

    public static Interval Length { get; } = new(0.01, 1000);
    public static Interval LengthOrZero { get; } = new(0, 1000);
    public static Interval Chord { get; } = new(1e-4, 50);
    public static Interval Offset { get; } = new(-100, 100);
    public static Interval Height { get; } = new(-200, 1000);
    public static Interval Lean { get; } = new(-45, 45);
    public static Interval HalfTurn { get; } = new(-180, 180);
    public static Interval Mass { get; } = new(0, 1e8);
    public static Interval MassPerLength { get; } = new(1e-4, 1e7);
    public static Interval Inertia { get; } = new(0, 1e12);
    public static Interval BendingStiffness { get; } = new(1e-2, 1e18);
    public static Interval Spring { get; } = new(0, 1e18);
    public static Interval GearRatio { get; } = new(0.1, 1000);
    public static Interval EfficiencyPercent { get; } = new(10, 100);
    public static Interval Factor { get; } = new(0.001, 1000);
    public static Interval Share { get; } = new(0, 1);
    public static Interval Seconds { get; } = new(0.001, 1000);
    public static Interval AirDensity { get; } = new(0.3, 2);
    public static Interval SkewFactor { get; } = new(0, 5);
    public static Interval ShapeCoefficient { get; } = new(-1e9, 1e9);
    public static Interval LiftSlope { get; } = new(0, 30);
    public static Interval DragCoefficient { get; } = new(-0.05, 5);
    public static Interval CutOutAngle { get; } = new(0, 180);
    public static Interval Lag { get; } = new(0.001, 1000);
    public static Interval WindSpeed { get; } = new(0.1, 100);
    public static Interval PitchRate { get; } = new(0.01, 1000);
    public static Interval TipSpeed { get; } = new(15, 250);

    /// <summary>Rated power over the swept area, W/m².</summary>
    public static Interval SpecificPower { get; } = new(20, 2500);

    /// <summary>The first value that is not above the one before it; -1 when all rise.</summary>
    public static int FirstFall(IReadOnlyList<double> values) =>
        Enumerable.Range(0, values.Count).FirstOrDefault(i => i > 0 && values[i] <= values[i - 1], -1);

    public static string? ShapeFault(IReadOnlyList<double> shape) => Math.Abs(shape.Sum() - 1) <= 0.01
        ? null
        : $"the coefficients of a mode shape must add up to 1, but these add up to {shape.Sum():G5}";

    /// <summary>Aerodynamic stations must cover the blade.</summary>
    public static string? SpanFault(double first, double last, double length) =>
        first <= 0.2 * length && last >= 0.9 * length && last <= 1.002 * length
            ? null
            : $"the stations run from {first:G5} to {last:G5} m, but the blade runs from 0 to {length:G5} m";
}
