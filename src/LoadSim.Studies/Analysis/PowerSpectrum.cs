using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace LoadSim.Studies.Analysis;

/// <summary>Welch's estimate of a series' one-sided spectral density, which integrates to its variance.</summary>
internal static class PowerSpectrum
{
    // About 100 s of output: it resolves 0.01 Hz, and ten minutes give ten half-overlapping windows.
    private const int LongestWindow = 2048, ShortestWindow = 8;

    /// <summary>Without the frequency 0; empty for a series too short to have a spectrum.</summary>
    public static (double Frequency, double Density)[] Of(double[] series, double step)
    {
        if (series.Length < 2 * ShortestWindow)
        {
            return [];
        }

        int length = Math.Min(LongestWindow, 1 << BitOperations.Log2((uint)series.Length / 2)), windows = 0;
        double[] hann = Window.HannPeriodic(length), sums = new double[length / 2];
        double mean = series.Average();
        var transform = new Complex[length];
        for (int start = 0; start + length <= series.Length; start += length / 2, windows++)
        {
            for (int i = 0; i < length; i++)
            {
                transform[i] = hann[i] * (series[start + i] - mean);
            }

            Fourier.Forward(transform, FourierOptions.NoScaling);
            for (int k = 1; k < sums.Length; k++)
            {
                sums[k] += transform[k].MagnitudeSquared();
            }
        }

        double scale = 2 * step / (windows * hann.Sum(weight => weight * weight));
        return [.. sums.Select((sum, k) => (k / (length * step), scale * sum)).Skip(1)];
    }
}
