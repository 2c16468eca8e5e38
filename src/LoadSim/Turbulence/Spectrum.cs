namespace LoadSim.Turbulence;

/// <summary>The shape of a one-sided, one-point velocity spectrum of unit variance.</summary>
internal sealed class Spectrum
{
    private readonly Func<double, double> _shape;

    private Spectrum(string name, Func<double, double> shape) => (Name, _shape) = (name, shape);

    /// <summary>The form of IEC 61400-1.</summary>
    public static Spectrum Kaimal { get; } = new("kaimal", x => 4 / Math.Pow(1 + (6 * x), 5.0 / 3));

    /// <summary>
    /// Kaimal's form for the surface layer, f S = 0.164 n/(1 + 0.164 n^(5/3)) with n = f L/(0.041 U) (Holtslag 2016, eq. 2.22).
    /// As published it holds 0.962 of the variance, and is divided by that.
    /// </summary>
    public static Spectrum SurfaceLayer { get; } = new("surface-layer", x => SurfaceLayerScale / (1 + (0.164 * Math.Pow(x / 0.041, 5.0 / 3))));

    public static IReadOnlyList<Spectrum> All { get; } = [Kaimal, SurfaceLayer];

    public string Name { get; }

    private static double SurfaceLayerScale { get; } = Math.Pow(0.164, 0.6) / 0.041 * Math.Sin(0.6 * Math.PI) / (0.6 * Math.PI);

    /// <summary>S/σ² in 1/Hz.</summary>
    /// <param name="frequency">Hz.</param>
    /// <param name="timeScale">The length scale over the mean speed, s.</param>
    public double Density(double frequency, double timeScale) => timeScale * _shape(frequency * timeScale);

    public override string ToString() => Name;
}
