namespace LoadSim.Sites.Records;

/// <summary>The directions from one bearing clockwise to another.</summary>
internal readonly record struct Sector(double From, double To)
{
    private const double Rounding = 1e-9;

    public static Sector Around(double centre, double width) => new(centre - width / 2, centre + width / 2);

    /// <summary>The same direction between 0 and a full turn.</summary>
    public static double Wrap(double direction) => direction - Math.Tau * Math.Floor(direction / Math.Tau);

    /// <summary>The angle between two directions, the short way round.</summary>
    public static double Between(double a, double b) => Math.Abs(Math.IEEERemainder(a - b, Math.Tau));

    public bool Contains(double direction) => Wrap(direction - From + Rounding) <= Wrap(To - From) + 2 * Rounding;
}
