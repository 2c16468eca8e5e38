namespace LoadSim.Fatigue;

/// <summary>The distribution of a run's largest load.</summary>
internal readonly record struct Gumbel(double Location, double Scale)
{
    /// <summary>The fit by L-moments, which is unbiased even for a few values. It sorts them.</summary>
    public static Gumbel Fit(Span<double> maxima)
    {
        maxima.Sort();
        int n = maxima.Length;
        double mean = 0, spread = 0;
        for (int i = 0; i < n; i++)
        {
            mean += maxima[i] / n;
            spread += ((2.0 * i) - n + 1) * (maxima[i] - maxima[0]) / (n * (n - 1.0));
        }

        double scale = spread / Math.Log(2);
        return new(mean - (MathNet.Numerics.Constants.EulerMascheroni * scale), scale);
    }

    /// <summary>The chance that a run exceeds this load.</summary>
    public double Exceedance(double load)
    {
        if (Scale <= 0)
        {
            return load < Location ? 1 : 0;
        }

        // 1 − exp(−x) loses its digits in the far tail, where it is x.
        double x = Math.Exp((Location - load) / Scale);
        return x < 1e-8 ? x : 1 - Math.Exp(-x);
    }

    /// <summary>The load that a run stays below with this probability.</summary>
    public double Quantile(double probability) => Location - (Scale * Math.Log(-Math.Log(probability)));
}
