using LoadSim.Turbulence;
using LoadSim.Turbulence.Boxes;
using LoadSim.Turbulence.Synthesis;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using static LoadSim.Tests.Turbulence.TestFields;

namespace LoadSim.Tests.Turbulence;

public sealed class BoxTests
{
    private const double Length = 33.6;
    private static readonly SpectralTensor Isotropic = new(0), Sheared = new(3.9f);
    private readonly Synthesiser _synthesiser = new();

    // Analytic for the isotropic tensor. Published for Mann's at Γ = 3.9: σiso = 0.55 σu, σv = 0.7 σu and σw = 0.5 σu.
    [Fact]
    public void The_tensors_integrate_to_their_variances()
    {
        var (u, v, w) = Isotropic.Variances();
        Assert.All([u, v, w], variance => Near.Relative(1, variance, 1e-3));
        (u, v, w) = Sheared.Variances();
        Assert.Equal(0.55, Math.Sqrt(1 / u), 0.01);
        Assert.Equal(0.7, Math.Sqrt(v / u), 0.025);
        Assert.Equal(0.5, Math.Sqrt(w / u), 0.025);
    }

    // Published: the resolved turbulent kinetic energy of cases R, U and L in Holtslag (2016), table 7.2.
    [Theory]
    [InlineData(7.5, 33.6, 0.946)]
    [InlineData(15, 33.6, 0.915)]
    [InlineData(7.5, 67.2, 0.966)]
    public void The_resolved_energy_is_the_published_one(double speed, double length, double share) =>
        Assert.Equal(share, new TurbulenceBox(Grid(32, 4.2, 1800, 0.1, speed), 1, 128, length, Isotropic) { Cutoff = 10 }.Energy / 1.5, 0.0015);

    // Analytic. The cut-off leaves 12 points to the shortest wave, where fourth-order differences are right to 0.3 %.
    [Theory]
    [InlineData(0)]
    [InlineData(3.9)]
    public void Boxes_have_no_divergence(double gamma)
    {
        var field = _synthesiser.Make(new TurbulenceBox(Grid(16, 4, 400, 0.4, 10), 1, 48, Length, new((float)gamma)) { Cutoff = 0.13 });
        var terms = (
            from step in Enumerable.Range(2, 390)
            from point in field.Grid.Points(every: 3)
            where Math.Min(point.Row, point.Column) >= 2 && Math.Max(point.Row, point.Column) < 14
            select (
                X: -Slope(d => field.Value(0, step + d, point.Row, point.Column)),
                Y: Slope(d => field.Value(1, step, point.Row, point.Column + d)),
                Z: Slope(d => field.Value(2, step, point.Row + d, point.Column)))).ToList();
        Assert.InRange(terms.Select(t => t.X + t.Y + t.Z).RootMeanSquare() / terms.Select(t => t.X).RootMeanSquare(), 0, 0.01);

        static double Slope(Func<int, double> at) => ((8 * (at(1) - at(-1))) - (at(2) - at(-2))) / 12;
    }

    // Analytic: von Kármán's one-point spectra. The eddies finer than the grid take away about 3 % in the highest band.
    [Fact]
    public void An_isotropic_box_has_von_Karmans_spectra()
    {
        var grid = Grid(64, 4, 256, 1, 10);
        var fields = Enumerable.Range(1, 6).Select(seed => _synthesiser.Make(new TurbulenceBox(grid, seed, 64, Length, Isotropic))).ToList();
        for (int component = 0; component < 3; component++)
        {
            var spectra = fields.SelectMany(field => grid.Points(every: 8).Select(p => field.Coefficients(component, p.Row, p.Column))).ToList();
            foreach (var (first, count) in new[] { (1, 8), (9, 15), (24, 24) })
            {
                Near.Relative(1, Enumerable.Range(first, count).Average(k => spectra.Average(s => s[k].MagnitudeSquared()) / Density(k)), 0.07);
            }

            double Density(int k)
            {
                double x2 = Math.Pow(Math.Tau * k / grid.Period * Length / 10, 2);
                double level = 2 * Math.Tau * Length / 10 * SpectralTensor.EnergyConstant;
                return level * (component == 0 ? 9.0 / 55 / Math.Pow(1 + x2, 5.0 / 6) : 3.0 / 110 * (3 + (8 * x2)) / Math.Pow(1 + x2, 11.0 / 6));
            }
        }
    }

    // Analytic: the tensor's integral up to the cut-off. Published: Mann (1994) has a uw correlation near −0.45.
    [Fact]
    public void A_Mann_box_has_the_ratios_of_sigma_and_a_downward_flux_and_leans_downwind()
    {
        var grid = Grid(16, 8, 2048, 2, 10);
        var moments = new double[5];
        const int Seeds = 12;
        var box = new TurbulenceBox(grid, 1, 32, Length, Sheared) { Cutoff = 0.15 };
        for (int seed = 1; seed <= Seeds; seed++)
        {
            var field = _synthesiser.Make(box with { Seed = seed });
            foreach (var (row, column) in grid.Points(every: 4))
            {
                double[] u = field.Series(0, row, column), v = field.Series(1, row, column), w = field.Series(2, row, column);
                double[] above = field.Series(0, row + 3, column);
                double[] found = [Mean(u, u), Mean(v, v), Mean(w, w), Mean(u, w), Mean(above, u[1..]) - Mean(u, above[1..])];
                moments = [.. moments.Zip(found, (sum, value) => sum + (value / Seeds / 16))];
            }
        }

        Near.Relative(box.Variances.U, moments[0], 0.06, "u");
        Near.Relative(box.Variances.V, moments[1], 0.06, "v");
        Near.Relative(box.Variances.W, moments[2], 0.06, "w");
        Assert.InRange(moments[3] / Math.Sqrt(moments[0] * moments[2]), -0.65, -0.4);
        Assert.True(moments[4] > 0.03 * moments[0], "An eddy reaches the higher point first.");

        static double Mean(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Average();
    }

    // Analytic: the integral of E(k) from 2π/Lx to k0, by quadrature.
    [Fact]
    public void A_filtered_box_is_scaled_to_the_spectrums_energy_in_the_swept_cylinder()
    {
        var grid = Grid(17, 8, 360, 0.5, 7.5);
        var field = _synthesiser.Make(new TurbulenceBox(grid, 1, 64, Length, Isotropic) { Cutoff = 0.1, Cylinder = new(63, 60, 120) });
        double found = (
            from point in grid.Points()
            where 8 * double.Hypot(point.Row - 8, point.Column - 8) <= 63
            from step in Enumerable.Range(120, 240)
            let wind = field.At(step, point.Row, point.Column)
            select ((wind.U * wind.U) + (wind.V * wind.V) + (wind.W * wind.W)) / 2).Average();
        Near.Relative(Integrate.OnClosedInterval(Energy, Math.Tau / 1350 * Length, 0.1 * Length), found, 1e-3);

        static double Energy(double k) => 1.4528 * Math.Pow(k, 4) / Math.Pow(1 + (k * k), 17.0 / 6);
    }

    // Analytic: a higher cut-off only adds modes, which are orthogonal to the others over the whole box.
    [Fact]
    public void One_seed_serves_every_cutoff()
    {
        var box = new TurbulenceBox(Grid(32, 8, 200, 0.5, 10), 1, 32, Length, Isotropic);
        var (coarse, fine) = (_synthesiser.Make(box with { Cutoff = 0.1 }), _synthesiser.Make(box));
        var pairs = box.Grid.Points().SelectMany(p => coarse.Series(0, p.Row, p.Column).Zip(fine.Series(0, p.Row, p.Column))).ToList();
        Near.Relative(pairs.Sum(pair => pair.First * pair.First), pairs.Sum(pair => pair.First * pair.Second), 0.01);
        Assert.All(coarse.Coefficients(0, 3, 3)[16..100], value => Assert.InRange(value.Magnitude, 0, 1e-3));
    }

    [Fact]
    public void A_cutoff_below_every_mode_leaves_still_air()
    {
        var box = new TurbulenceBox(Grid(5, 30, 100, 0.5, 10), 1, 10, Length, Sheared) { Cutoff = 1e-4, Cylinder = new(63, 0, 50) };
        Assert.All(_synthesiser.Make(box).Series(0, 2, 2), value => Assert.Equal(0, value));
    }
}
