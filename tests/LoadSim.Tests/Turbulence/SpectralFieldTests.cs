using System.Numerics;
using CsCheck;
using LoadSim.Turbulence;
using LoadSim.Turbulence.Synthesis;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using static LoadSim.Tests.Turbulence.TestFields;
using CreateMatrix = MathNet.Numerics.LinearAlgebra.CreateMatrix;

namespace LoadSim.Tests.Turbulence;

public sealed class SpectralFieldTests
{
    private readonly Synthesiser _synthesiser = new();

    // Analytic.
    [Fact]
    public void Every_spectrum_integrates_to_its_variance() => Assert.All(Spectrum.All, spectrum =>
        Near.Relative(1, Integrate.GaussLegendre(x => Math.Exp(x) * spectrum.Density(Math.Exp(x), 30), -25, 25, 256), 1e-5, spectrum.Name));

    // Computed from the standard's formulas at 11.4 m/s, category B and 0.1 Hz; the second from Holtslag's equation 2.22 at n = 1.
    [Fact]
    public void Formulas_meet_their_check_values()
    {
        Near.Relative(3.4916, 1.981 * 1.981 * Spectrum.Kaimal.Density(0.1, 340.2 / 11.4), 1e-4);
        Near.Relative(0.164 / 1.164 / 0.962, 0.041 * Spectrum.SurfaceLayer.Density(0.041, 1), 1e-3);
        Near.Relative(0.34872, Math.Exp(-10 * Iec.Rate(0.1, 11.4)), 1e-4);
    }

    // Analytic: an independent series has exactly the spectrum's amplitude at every frequency.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Independent_components_have_the_spectrum_at_every_frequency(int shape)
    {
        var field = Make(Grid(5, 30, 1200, 0.1, 11.4), 1, spectrum: Spectrum.All[shape]);
        foreach (var (component, length, row, column) in new[] { (1, 113.4, 0, 0), (2, 27.72, 4, 4), (2, 27.72, 1, 3) })
        {
            var found = field.Coefficients(component, row, column);
            Assert.InRange(found[0].Magnitude, 0, 1e-3);
            Assert.All(Enumerable.Range(1, 599), k =>
                Near.Relative(Spectrum.All[shape].Density(k / 120.0, length / 11.4), found[k].MagnitudeSquared(), 0.01));
        }
    }

    // Analytic: 600 s at 20 Hz and 11.4 m/s resolve 0.950, 0.977 and 0.978 of the three standard deviations.
    [Fact]
    public void A_finite_record_holds_the_resolved_variance()
    {
        var grid = Grid(3, 60, 12_000, 0.05, 11.4);
        var sigmas = Enumerable.Range(1, 200).Select(seed => FieldStatistics.HubSigma(Make(grid, seed), 90, 0, 600)).ToList();
        Near.Relative(0.950, sigmas.Select(sigma => sigma.U).RootMeanSquare(), 0.02);
        Near.Relative(0.977, sigmas[0].V, 1e-3);
        Near.Relative(0.978, sigmas[0].W, 1e-3);
    }

    // Analytic: the covariance that the modes' weights add up to, at every offset on the grid.
    [Theory]
    [InlineData(3, 1)]
    [InlineData(4, 1)]
    [InlineData(11, 4)]
    [InlineData(21, 1)]
    [InlineData(21, 0.7)]
    [InlineData(41, 1)]
    [InlineData(64, 1)]
    public void The_embedding_has_the_coherence_at_every_rate_and_distance(int points, double aspect)
    {
        double spacing = 134.0 / (points - 1);
        var grid = Grid(points, spacing, 2, 1, 10) with { RowSpacing = aspect * spacing };
        var embedding = new CirculantEmbedding();
        for (double rate = 0; !CirculantEmbedding.IsIndependent(grid, rate); rate = rate < 1e-3 ? Math.Max(20 * rate, 1e-7) : 1.4 * rate)
        {
            // A group of frequencies shares the size that its lowest rate needs.
            foreach (int size in new[] { CirculantEmbedding.SizeFor(grid, rate), CirculantEmbedding.SizeFor(grid, rate / 15) })
            {
                embedding.Factorise(grid, size, new Vector<float>((float)rate));
                var waves = CreateMatrix.Dense(points, size, (offset, mode) => Math.Cos(Math.Tau * offset * mode / size));
                var shares = CreateMatrix.Dense(size, size, (row, column) => Math.Pow(embedding.Weight(row, column)[0], 2));
                double worst = (waves * shares).TransposeAndMultiply(waves).EnumerateIndexed()
                    .Max(at => Math.Abs(at.Item3 - Math.Exp(-rate * double.Hypot(at.Item1 * grid.RowSpacing, at.Item2 * spacing))));
                Assert.True(worst < 1.5e-3, $"rate {rate}, size {size}: {worst}");
            }
        }
    }

    // Analytic, against the mean cross-spectrum of 150 seeds. Its scatter is below 0.015.
    [Fact]
    public void Generated_wind_has_the_spectrum_and_the_coherence()
    {
        var grid = Grid(7, 10, 512, 0.5, 12);
        (int First, int Count)[] bands = [(1, 4), (5, 11), (16, 16), (60, 30), (170, 80)];
        (int Rows, int Columns)[] offsets = [(0, 0), (0, 1), (1, 0), (2, 2), (0, 6), (6, 6)];
        var sums = new double[3, bands.Length, offsets.Length];
        const int Seeds = 150;
        for (int seed = 1; seed <= Seeds; seed++)
        {
            var field = _synthesiser.Make(new SpectralField(new Eddies(grid, seed, (Iec, null, Iec)), Spectrum.Kaimal, [Kaimal]));
            foreach (var (component, length) in new[] { (0, 340.2), (1, 113.4), (2, 27.72) })
            {
                var origin = field.Coefficients(component, 0, 0);
                foreach (var (o, (rows, columns)) in offsets.Index())
                {
                    var other = field.Coefficients(component, rows, columns);
                    foreach (var (b, (first, count)) in bands.Index())
                    {
                        sums[component, b, o] += Enumerable.Range(first, count).Average(k =>
                            ((origin[k] * other[k].Conjugate()).Real / Spectrum.Kaimal.Density(k / grid.Period, length / 12))
                            - (component == 1 && o > 0 ? 0 : Math.Exp(-Iec.Rate(k / grid.Period, 12) * 10 * double.Hypot(rows, columns))));
                    }
                }
            }
        }

        // The lowest band has 600 draws, so a scatter of 0.035.
        Assert.All(sums.Cast<double>().Index(), sum =>
            Assert.InRange(Math.Abs(sum.Item) / Seeds, 0, sum.Index / offsets.Length % bands.Length == 0 ? 0.1 : 0.05));
    }

    [Fact]
    public void High_coherence_works_on_a_fine_grid()
    {
        var field = _synthesiser.Make(
            new SpectralField(new Eddies(Grid(41, 3.4, 128, 0.5, 25), 1, (new(0.001, 1e5), null, null)), Spectrum.Kaimal, [Kaimal]));
        Assert.InRange(Correlation.Pearson(field.Series(0, 0, 0), field.Series(0, 40, 40)), 0.995, 1);
    }

    // Analytic: an independent component's σ is its level times that of the resolved spectrum.
    [Fact]
    public void Levels_and_lengths_may_vary_with_height()
    {
        var grid = Grid(3, 60, 600, 0.2, 10);
        RowTurbulence[] rows = [new((1, 2, 3), (300, 40, 10)), Kaimal, new((1, 0.5, 0.1), (400, 200, 50))];
        var field = _synthesiser.Make(new SpectralField(new Eddies(grid, 1, (Iec, null, null)), Spectrum.Kaimal, rows));
        Assert.All(grid.Points(), point =>
        {
            var (level, length) = rows[point.Row];
            Near.Relative(level.V * Resolved(length.V), field.Series(1, point.Row, point.Column).RootMeanSquare(), 1e-3);
            Near.Relative(level.W * Resolved(length.W), field.Series(2, point.Row, point.Column).RootMeanSquare(), 1e-3);
        });

        static double Resolved(double length) =>
            Math.Sqrt(Enumerable.Range(1, 299).Sum(k => Spectrum.Kaimal.Density(k / 120.0, length / 10) / 120));
    }

    [Fact]
    public void Another_spectrum_keeps_the_eddies_and_another_seed_does_not()
    {
        var grid = Grid(5, 30, 6000, 0.1, 10);
        double[] first = Make(grid, 1).Series(0, 2, 2);
        var stable = new SpectralField(new Eddies(grid, 1, (Iec, null, null)), Spectrum.Kaimal, [new((1, 1, 1), (150, 50, 15))]);
        Assert.InRange(Correlation.Pearson(first, _synthesiser.Make(stable).Series(0, 2, 2)), 0.95, 0.999);
        Assert.InRange(Correlation.Pearson(first, Make(grid, 2).Series(0, 2, 2)), -0.6, 0.6);
    }

    [Fact]
    public void A_field_does_not_depend_on_what_was_made_before() =>
        Gen.Select(Gen.Int[3, 12], Gen.Int[1, 400], Gen.Double[3, 50], Gen.Int[1, 3]).Sample((points, steps, speed, seed) =>
        {
            var grid = Grid(points, 134.0 / (points - 1), TimeTransform.StepsFor(steps), 0.1, speed);
            var field = new SpectralField(new Eddies(grid, seed, (Iec, seed == 1 ? new(5, 100) : null, null)), Spectrum.Kaimal, [Kaimal]);
            short[] fresh = new Synthesiser().Make(field).Stored();
            return fresh.SequenceEqual(_synthesiser.Make(field).Stored()) && fresh.SequenceEqual(_synthesiser.Make(field).Stored());
        }, seed: "0000000000001", iter: 40, threads: 1);

    private WindField Make(WindGrid grid, int seed, Spectrum? spectrum = null) =>
        _synthesiser.Make(new SpectralField(new Eddies(grid, seed, (Iec, null, null)), spectrum ?? Spectrum.Kaimal, [Kaimal]));
}
