using LoadSim.Numerics;
using MathNet.Numerics.Random;

namespace LoadSim.Fatigue;

/// <summary>The largest load of each run at one wind speed, and that speed's share of the time. For minima, change their sign.</summary>
internal sealed record MaximaBin(double Share, IReadOnlyList<double> Maxima);

/// <summary>A load, and the chance that a run at any speed exceeds it.</summary>
internal readonly record struct ExceedancePoint(double Load, double Probability);

/// <summary>The load that returns once in many years, from a Gumbel fit at each speed summed over the wind climate.</summary>
/// <param name="Load">The estimate.</param>
/// <param name="Lower">Of the confidence interval, which holds the seeds' scatter and not the choice of distribution.</param>
/// <param name="Upper">Of the confidence interval.</param>
/// <param name="Probability">The chance that one run exceeds the load.</param>
/// <param name="Fitted">The fitted curve, from the least maximum to the estimate.</param>
/// <param name="Observed">The simulated maxima, by rising load.</param>
internal sealed record Extrapolation(
    double Load,
    double Lower,
    double Upper,
    double Probability,
    IReadOnlyList<ExceedancePoint> Fitted,
    IReadOnlyList<ExceedancePoint> Observed)
{
    public const double Confidence = 0.95;

    /// <summary>The fewest runs at a speed to which a distribution is fitted.</summary>
    public const int LeastRuns = 3;

    private const int Resamples = 399, CurvePoints = 60, Halvings = 36;

    /// <param name="bins">Those without a share of the time are ignored.</param>
    /// <param name="runSeconds">The analysed length of each run.</param>
    /// <param name="returnYears">The mean time between exceedances.</param>
    /// <exception cref="ModelRangeException">A speed has too few runs, or the speeds cover too little of the time.</exception>
    public static Extrapolation Fit(IReadOnlyList<MaximaBin> bins, double runSeconds, double returnYears = 50)
    {
        MaximaBin[] used = [.. bins.Where(bin => bin.Share > 0)];
        double probability = runSeconds / (returnYears * Units.Year);
        if (used.Any(bin => bin.Maxima.Count < LeastRuns))
        {
            throw new ModelRangeException("seeds", $"extrapolation needs at least {LeastRuns} runs at each speed");
        }

        if (used.Sum(bin => bin.Share) <= 2 * probability)
        {
            throw new ModelRangeException("wind_speed", "the simulated speeds are too rare in this climate to extrapolate from");
        }

        var fit = new Mixture([.. used.Select(bin => bin.Share)], [.. used.Select(bin => Gumbel.Fit(bin.Maxima.ToArray()))]);
        double load = fit.LoadAt(probability);
        var (lower, upper) = Interval(used, fit, load, probability);
        var observed = Observe(used);
        var curve = Enumerable.Range(0, CurvePoints).Select(i => double.Lerp(observed[0].Load, load, i / (CurvePoints - 1.0)));
        return new(load, lower, upper, probability, [.. curve.Select(at => new ExceedancePoint(at, fit.Exceedance(at)))], observed);
    }

    /// <summary>
    /// A studentised parametric bootstrap: the study is drawn again from its own fits, and each error is measured in that draw's
    /// own tail scale. That is exact for one speed. Over many, the estimate leans high, and the interval leans low to match.
    /// </summary>
    private static (double Lower, double Upper) Interval(MaximaBin[] bins, Mixture fit, double load, double probability)
    {
        double scale = fit.TailScale(load, probability);
        if (scale <= 0)
        {
            return (load, load);
        }

        var random = new Xoshiro256StarStar(seed: 1, threadSafe: false);
        var draws = new double[bins.Max(bin => bin.Maxima.Count)];
        var errors = new double[Resamples];
        var refit = fit with { Parts = new Gumbel[bins.Length] };
        for (int r = 0; r < Resamples; r++)
        {
            for (int b = 0; b < bins.Length; b++)
            {
                var sample = draws.AsSpan(0, bins[b].Maxima.Count);
                foreach (ref double draw in sample)
                {
                    draw = fit.Parts[b].Quantile(Math.Max(random.NextDouble(), double.Epsilon));
                }

                refit.Parts[b] = Gumbel.Fit(sample);
            }

            double again = refit.LoadAt(probability), itsScale = refit.TailScale(again, probability);
            errors[r] = itsScale > 0 ? (again - load) / itsScale : 0;
        }

        Array.Sort(errors);
        int tail = (int)Math.Round((Resamples + 1) * (1 - Confidence) / 2);
        return (load - (errors[^tail] * scale), Math.Max(load, load - (errors[tail - 1] * scale)));
    }

    /// <summary>Each run stands for an equal part of its speed's time, and is plotted at the middle of that part.</summary>
    private static ExceedancePoint[] Observe(MaximaBin[] bins)
    {
        var runs = bins.SelectMany(bin => bin.Maxima.Select(load => (Load: load, Share: bin.Share / bin.Maxima.Count)))
            .OrderBy(run => run.Load).ToArray();
        var points = new ExceedancePoint[runs.Length];
        double above = 0;
        for (int i = runs.Length - 1; i >= 0; i--)
        {
            points[i] = new(runs[i].Load, above + (runs[i].Share / 2));
            above += runs[i].Share;
        }

        return points;
    }

    private sealed record Mixture(double[] Shares, Gumbel[] Parts)
    {
        public double Exceedance(double load)
        {
            double sum = 0;
            for (int i = 0; i < Parts.Length; i++)
            {
                sum += Shares[i] * Parts[i].Exceedance(load);
            }

            return sum;
        }

        public double LoadAt(double probability)
        {
            // At the lower end every speed is exceeded more often than not; at the upper end none as often as asked.
            double low = Parts.Min(part => part.Location), high = Parts.Max(part => part.Location - (part.Scale * Math.Log(probability)));
            for (int i = 0; i < Halvings; i++)
            {
                double middle = (low + high) / 2;
                (low, high) = Exceedance(middle) > probability ? (middle, high) : (low, middle);
            }

            return high;
        }

        /// <summary>The scale of the speeds that reach this load, weighted by how often they do.</summary>
        public double TailScale(double load, double probability) =>
            Parts.Select((part, i) => Shares[i] * part.Exceedance(load) * part.Scale).Sum() / probability;
    }
}
