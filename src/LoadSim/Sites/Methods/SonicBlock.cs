using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LoadSim.Atmosphere;
using LoadSim.Sites.Records;

namespace LoadSim.Sites.Methods;

/// <summary>
/// The samples of one sonic in one averaging block, and their covariances after a double rotation. Hutschemaekers (2014), 2.24.
/// </summary>
/// <param name="removesSpikes">Whether samples beyond a working sensor's range, or far from the block's mean, are left out.</param>
internal sealed class SonicBlock(bool removesSpikes)
{
    /// <summary>In standard deviations. Turbulence does not reach this far, and a raindrop on a transducer does.</summary>
    private const double Spike = 10;

    private static readonly TimeSpan Enough = TimeSpan.FromMinutes(10);

    private readonly List<Sample> samples = [];
    private readonly SensorRange horizontal = RangeOf(Quantity.SonicU, removesSpikes);
    private readonly SensorRange vertical = RangeOf(Quantity.SonicW, removesSpikes);
    private readonly SensorRange warmth = RangeOf(Quantity.SonicTemperature, removesSpikes);
    private int rejected;

    public int Count => samples.Count;

    /// <summary>Adds a sample in the sonic's own axes, with w upwards. Its temperature is the virtual one, in K.</summary>
    public void Add(double u, double v, double w, double temperature)
    {
        if (horizontal.Contains(u) && horizontal.Contains(v) && vertical.Contains(w) && warmth.Contains(temperature))
        {
            samples.Add(new(u, v, w, temperature));
        }
        else
        {
            rejected++;
        }
    }

    /// <summary>The block's fluxes; none when its samples span neither ten minutes nor 80 % of it. The next block starts empty.</summary>
    public FluxRecord Close(DateTimeOffset time, double? height, TimeSpan length, TimeSpan step)
    {
        var mean = Mean();
        if (removesSpikes)
        {
            double Limit(Sample axis) => Spike * Math.Sqrt(Covariance(mean, axis, axis)) + 1e-9;
            var limit = new Sample(Limit(new(1, 0, 0, 0)), Limit(new(0, 1, 0, 0)), Limit(new(0, 0, 1, 0)), Limit(Sample.Heat));
            rejected += samples.RemoveAll(s =>
                Math.Abs(s.U - mean.U) > limit.U || Math.Abs(s.V - mean.V) > limit.V || Math.Abs(s.W - mean.W) > limit.W
                    || Math.Abs(s.T - mean.T) > limit.T);
            mean = Mean();
        }

        var record = new FluxRecord(time, height, samples.Count, rejected);
        var covered = samples.Count * step;
        record = covered >= 0.99 * Enough || covered >= 0.8 * length ? WithFluxes(record, mean) : record;
        samples.Clear();
        rejected = 0;
        return record;
    }

    private static SensorRange RangeOf(Quantity quantity, bool strict) => strict ? SensorRange.Usual(quantity) : SensorRange.Possible(quantity);

    // The first rotation takes the mean of v to zero, and the second that of w.
    private FluxRecord WithFluxes(FluxRecord record, Sample mean)
    {
        var (sinYaw, cosYaw) = Math.SinCos(Math.Atan2(mean.V, mean.U));
        var (sinPitch, cosPitch) = Math.SinCos(Math.Atan2(mean.W, double.Hypot(mean.U, mean.V)));
        var along = new Sample(cosPitch * cosYaw, cosPitch * sinYaw, sinPitch, 0);
        var across = new Sample(-sinYaw, cosYaw, 0, 0);
        var up = new Sample(-sinPitch * cosYaw, -sinPitch * sinYaw, cosPitch, 0);

        double frictionVelocity = Math.Sqrt(double.Hypot(Covariance(mean, along, up), Covariance(mean, across, up)));
        double heatFlux = Covariance(mean, up, Sample.Heat);
        double inverseLength = -Air.VonKarman * Air.Gravity * heatFlux / (Math.Pow(frictionVelocity, 3) * mean.T);
        return record with
        {
            Speed = mean.Dot(along),
            Temperature = mean.T,
            Sigma = (Math.Sqrt(Covariance(mean, along, along)), Math.Sqrt(Covariance(mean, across, across)), Math.Sqrt(Covariance(mean, up, up))),
            FrictionVelocity = frictionVelocity,
            HeatFlux = heatFlux,
            InverseLength = frictionVelocity > 1e-4 ? inverseLength : double.NaN,
        };
    }

    private Sample Mean()
    {
        double u = 0, v = 0, w = 0, t = 0;
        foreach (var sample in CollectionsMarshal.AsSpan(samples))
        {
            (u, v, w, t) = (u + sample.U, v + sample.V, w + sample.W, t + sample.T);
        }

        return new(u / Count, v / Count, w / Count, t / Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Covariance(Sample mean, Sample first, Sample second)
    {
        double sum = 0, firstMean = mean.Dot(first), secondMean = mean.Dot(second);
        foreach (var sample in CollectionsMarshal.AsSpan(samples))
        {
            sum += (sample.Dot(first) - firstMean) * (sample.Dot(second) - secondMean);
        }

        return sum / Count;
    }

    private readonly record struct Sample(double U, double V, double W, double T)
    {
        public static Sample Heat => new(0, 0, 0, 1);

        public double Dot(Sample axis) => U * axis.U + V * axis.V + W * axis.W + T * axis.T;
    }
}
