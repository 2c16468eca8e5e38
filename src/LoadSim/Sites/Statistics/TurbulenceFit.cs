using LoadSim.Sites.Records;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Sites.Statistics;

/// <summary>One record of one component: its σ, and the u* that a simulation of its speed and stability would have.</summary>
internal readonly record struct TurbulenceSample(double Zeta, double FrictionVelocity, double Sigma);

/// <summary>
/// The constants A, B, C and ε of the stability-dependent turbulence, fitted so that a simulation gets the σ that the site has at the
/// same speed and stability. The length scales need spectra, and keep their values at IJmuiden.
/// </summary>
/// <param name="Constants">The fit.</param>
/// <param name="Height">The level of σ nearest the hub.</param>
/// <param name="Along">The records behind σu.</param>
/// <param name="Measured">The components that were fitted; the others keep their ratio to σu at IJmuiden.</param>
internal sealed record TurbulenceFit(StabilityConstants Constants, double Height, TurbulenceSample[] Along, string Measured)
{
    /// <summary>Turbines do not run below this speed, and intensity scatters widely there, m/s.</summary>
    public const double LeastSpeed = 4;

    public const int LeastRecords = 100;

    /// <summary>The records, beyond |ζ| = 0.1, that a side needs to have its own constant.</summary>
    private const int LeastOnSide = 30;

    private const double MostGrowth = 30;

    /// <summary>The Wöhler exponent midway between a tower's and a blade's.</summary>
    private const double Exponent = 8;

    /// <summary>Null where σ was not measured, or in too few records.</summary>
    public static TurbulenceFit? Of(Observations site, StabilitySeries stability)
    {
        double height = site.DeviationHeights().DefaultIfEmpty(double.NaN).MinBy(level => Math.Abs(Math.Log(level / site.Settings.HubHeight)));
        var speed = site.At(Quantity.Speed, height);
        TurbulenceSample[] SamplesOf(Signal? sigma) => sigma is null || speed is null ? [] :
        [
            .. from record in stability.Kept
               let zeta = height * stability.Unfiltered[record]
               where zeta is >= HubWind.LeastZeta and <= HubWind.MostZeta && speed[record].Value >= LeastSpeed && sigma[record].Value > 0
               let layer = HubWind.Layer(speed[record].Value, height, zeta / height, site.Settings.Surface)
               where layer.FrictionVelocity > 0
               select new TurbulenceSample(zeta, layer.FrictionVelocity, sigma[record].Value),
        ];

        var usual = StabilityConstants.Ijmuiden;
        var along = SamplesOf(site.Deviation(height));
        if (Fit(along, usual.U) is not { } u)
        {
            return null;
        }

        var (v, w) = (Fit(SamplesOf(site.At(Quantity.LateralStd, height)), usual.V),
            Fit(SamplesOf(site.At(Quantity.VerticalStd, height)), usual.W));
        ComponentConstants Scaled(ComponentConstants other) => other with { A = other.A * u.A / usual.U.A };
        return new(new(u, v ?? Scaled(usual.V), w ?? Scaled(usual.W)), height, along, "u" + (v is null ? "" : ", v") + (w is null ? "" : ", w"));
    }

    /// <summary>Least squares on σ itself, which gives the strong winds that do the damage the most weight.</summary>
    public static ComponentConstants? Fit(TurbulenceSample[] samples, ComponentConstants usual)
    {
        if (samples.Length < LeastRecords)
        {
            return null;
        }

        // Narrow bins of ζ carry all that the fit needs, whatever the number of records.
        var bins = samples
            .AggregateBy(s => Math.Round(50 * s.Zeta), (Weight: 0.0, Zeta: 0.0, Ratio: 0.0), (sum, s) => (
                sum.Weight + s.FrictionVelocity * s.FrictionVelocity,
                sum.Zeta + s.FrictionVelocity * s.FrictionVelocity * s.Zeta,
                sum.Ratio + s.FrictionVelocity * s.Sigma))
            .Select(bin => (bin.Value.Weight, Zeta: bin.Value.Zeta / bin.Value.Weight, Ratio: bin.Value.Ratio / bin.Value.Weight)).ToArray();
        bool hasUnstable = samples.Count(s => s.Zeta < -0.1) >= LeastOnSide, hasStable = samples.Count(s => s.Zeta > 0.1) >= LeastOnSide;
        ComponentConstants With(double b, double c)
        {
            var shape = usual with { A = 1, B = hasUnstable ? b : usual.B, C = hasStable ? c : usual.C };
            return shape with
            {
                A = bins.Sum(bin => bin.Weight * bin.Ratio * shape.SigmaRatio(bin.Zeta))
                / bins.Sum(bin => bin.Weight * Math.Pow(shape.SigmaRatio(bin.Zeta), 2))
            };
        }

        double total = bins.Sum(bin => bin.Weight);
        double Error(ComponentConstants fit) => bins.Sum(bin => bin.Weight * Math.Pow(bin.Ratio - fit.SigmaRatio(bin.Zeta), 2)) / total;
        var (growth, fall) = BoundedFit.Minimise((b, c) => Error(With(b, c)), (0, usual.B, MostGrowth), (0, usual.C, MostGrowth));
        var best = With(Math.Round(growth, 3), Math.Round(fall, 3));
        return best.A is > 0.01 and < 50 && Scatter(samples, best) is < 10 and var epsilon ? best with { Epsilon = epsilon } : null;
    }

    /// <summary>
    /// ε serves equivalent turbulence, which takes the scatter as lognormal and the same at every speed. Real scatter shrinks as the wind
    /// grows, and its plain size can double a blade's load. So ε is the one that gives the records' own mean of σ^m, and at most the plain
    /// scatter, which a faulty record cannot inflate as it does a high power.
    /// </summary>
    private static double Scatter(TurbulenceSample[] samples, ComponentConstants fit)
    {
        double Model(TurbulenceSample sample) => sample.FrictionVelocity * fit.SigmaRatio(sample.Zeta);
        double plain = Math.Sqrt(samples.Sum(s => Math.Pow(s.Sigma - Model(s), 2)) / samples.Sum(s => Math.Pow(Model(s), 2)));
        double damage = samples.Sum(s => Math.Pow(s.Sigma, Exponent)) / samples.Sum(s => Math.Pow(Model(s), Exponent));
        return Math.Min(plain, Math.Sqrt(Math.Max(0, Math.Pow(damage, 2 / (Exponent * (Exponent - 1))) - 1)));
    }
}
