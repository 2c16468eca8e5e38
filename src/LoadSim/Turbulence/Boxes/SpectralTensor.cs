using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using MathNet.Numerics.Integration;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Turbulence.Boxes;

/// <summary>
/// Isotropic turbulence with von Kármán's energy spectrum, distorted by uniform shear for each eddy's lifetime (Mann 1994 and 1998).
/// Wave numbers are in units of 1/l and velocities in units of the isotropic σ.
/// </summary>
/// <param name="Gamma">Mann's Γ; 0 leaves the turbulence isotropic.</param>
internal readonly record struct SpectralTensor(float Gamma)
{
    /// <summary>Makes E(k) = 1.4528 k⁴/(1 + k²)^(17/6) integrate to 3/2.</summary>
    public const float EnergyConstant = 1.4528f;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private static readonly ConcurrentDictionary<(float, double, double), (double, double, double)> Integrals = new();

    /// <summary>The series of the incomplete beta function B(t; 1/3, 5/2) over t^(1/3), highest power first.</summary>
    private static readonly float[] LifetimeSeries =
    [
        .. Enumerable.Range(0, 12).Reverse()
            .Select(n => (float)(Enumerable.Range(0, n).Aggregate(1.0, (product, j) => product * (j - 1.5) / (j + 1)) / (n + (1.0 / 3)))),
    ];

    /// <summary>The mode of a wave vector with k1 ≠ 0 that stands for this volume of wave numbers.</summary>
    [MethodImpl(Inline)]
    public Mode At(Wide k1, Wide k2, Wide k3, Wide volume)
    {
        Wide level2 = Fma(k1, k1, k2 * k2), square = Fma(k3, k3, level2);
        if (Gamma == 0)
        {
            return new Mode(k1, k2, k3, Size(square, volume), Wide.Zero, Wide.Zero, Wide.One);
        }

        // Mann (1998), equations 13 to 16; k0 is the wave vector before the shear acted on it.
        Wide shift = Lifetime(square) * k1, k30 = k3 + shift, square0 = Fma(k30, k30, level2), level = Sqrt(level2);
        Wide c1 = shift * k1 * (level2 - (k30 * k3)) / (square * level2);
        Wide c2 = k2 * square0 * Atan2(shift * level, Fma(k30, k3, level2)) / (level2 * level);
        Wide slope = k2 / k1;
        return new Mode(k1, k2, k30, Size(square0, volume), c1 - (slope * c2), Fma(slope, c1, c2), square0 / square);
    }

    /// <summary>The variances held by the wave numbers whose size is between these bounds.</summary>
    public (double U, double V, double W) Variances(double low = 0, double high = double.PositiveInfinity) =>
        Integrals.GetOrAdd((Gamma, Math.Max(low, 1e-3), Math.Min(high, 1e7)),
            static key => new SpectralTensor(key.Item1).Integrate(key.Item2, key.Item3));

    /// <summary>√(E(k) volume/4π k⁴).</summary>
    [MethodImpl(Inline)]
    private static Wide Size(Wide square, Wide volume) =>
        Exp(Log(square + 1f) * (-17f / 12)) * Sqrt(volume * (EnergyConstant / (4 * MathF.PI)));

    /// <summary>The lifetime times the shear, Γ k^(−2/3) / √₂F₁(1/3, 17/6; 4/3; −1/k²), within 2e-4.</summary>
    [MethodImpl(Inline)]
    private Wide Lifetime(Wide square)
    {
        Wide t = 1f / (square + 1f), series = Wide.Zero;
        foreach (float coefficient in LifetimeSeries)
        {
            series = Fma(series, t, coefficient);
        }

        return Gamma / Sqrt(square * series * Exp(Log(t) * (1f / 3)) * (1f / 3));
    }

    /// <summary>
    /// Quadrature in ln k, in the logarithm of the cosine to the x axis (sheared energy crowds at small k1), and round that axis.
    /// </summary>
    private (double U, double V, double W) Integrate(double low, double high)
    {
        const int Turns = 32;
        (double U, double V, double W) sum = default;
        if (high <= low)
        {
            return sum;
        }

        GaussLegendreRule radial = new(Math.Log(low), Math.Log(high), 64), polar = new(Math.Log(1e-7), 0, 32);
        float[] sines = [.. Enumerable.Range(0, Turns).Select(turn => (float)Math.Sin(Math.PI * (((turn + 0.5) / Turns) - 0.5)))];
        for (int i = 0; i < radial.Order; i++)
        {
            for (int j = 0; j < polar.Order; j++)
            {
                // The signs of k1 and k2 give four equal quarters.
                double k = Math.Exp(radial.GetAbscissa(i)), cosine = Math.Exp(polar.GetAbscissa(j));
                var volume = new Wide((float)(4 * k * k * k * radial.GetWeight(i) * cosine * polar.GetWeight(j) * Math.PI / Turns));
                float across = (float)(k * Math.Sqrt(1 - (cosine * cosine)));
                for (int turn = 0; turn < Turns; turn += Wide.Count)
                {
                    var sine = new Wide(sines, turn);
                    var (u, v, w) = At(new Wide((float)(k * cosine)), Sqrt(1f - (sine * sine)) * across, sine * across, volume).Variances();
                    for (int lane = 0; lane < Wide.Count; lane++)
                    {
                        sum = (sum.U + u[lane], sum.V + v[lane], sum.W + w[lane]);
                    }
                }
            }
        }

        return sum;
    }
}

/// <summary>Turns three unit random numbers into a velocity at right angles to the wave vector, which is free of divergence.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Mode(Wide k1, Wide k2, Wide k3, Wide size, Wide liftU, Wide liftV, Wide stretchW)
{
    /// <summary>The cross product with the undistorted wave vector, then the distortion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Wide U, Wide V, Wide W) Velocity(Wide n1, Wide n2, Wide n3)
    {
        Wide u = (k3 * n2) - (k2 * n3), v = (k1 * n3) - (k3 * n1), w = (k2 * n1) - (k1 * n2);
        return (size * Fma(liftU, w, u), size * Fma(liftV, w, v), size * stretchW * w);
    }

    public (Wide U, Wide V, Wide W) Variances()
    {
        Wide zero = Wide.Zero, one = Wide.One;
        var (a, b, c) = (Velocity(one, zero, zero), Velocity(zero, one, zero), Velocity(zero, zero, one));
        return ((a.U * a.U) + (b.U * b.U) + (c.U * c.U), (a.V * a.V) + (b.V * b.V) + (c.V * c.V), (a.W * a.W) + (b.W * b.W));
    }
}
