using System.Globalization;
using System.Numerics;
using LoadSim.Aerodynamics;
using LoadSim.Numerics;
using LoadSim.Turbines;
using Wide = System.Numerics.Vector<float>;
using WideInt = System.Numerics.Vector<int>;

namespace LoadSim.Tests.Aerodynamics;

public class UnsteadyAirfoilTests
{
    /// <summary>
    /// Analytic: in attached flow the lift answers a sine with 1 − Σ A ik/(b + ik), Jones's form of Theodorsen's function.
    /// </summary>
    [Theory]
    [InlineData(0.02)]
    [InlineData(0.1)]
    [InlineData(0.3)]
    public void Attached_lift_lags_as_thin_airfoil_theory_says(double reducedFrequency)
    {
        const double Chord = 3, Speed = 50, Amplitude = 0.02;
        var plate = new Airfoil(
            "plate", [new(-Math.PI, 0, 0, 0), new(-0.5, -Math.PI, 0, 0), new(0.5, Math.PI, 0, 0), new(Math.PI, 0, 0, 0)]);
        double omega = 2 * reducedFrequency * Speed / Chord;
        (double Phase, double Lift)[] loop = LastCycle(plate, Chord, Speed, omega, mean: 0, Amplitude, turns: false);

        Complex response =
            loop.Aggregate(Complex.Zero, (sum, point) => sum + (point.Lift * new Complex(Math.Sin(point.Phase), Math.Cos(point.Phase))))
            * 2 / loop.Length / (Math.Tau * Amplitude);
        var ik = new Complex(0, reducedFrequency);
        Assert.InRange((response - (1 - (0.3 * ik / (0.14 + ik)) - (0.7 * ik / (0.53 + ik)))).Magnitude, 0, 0.003);
    }

    /// <summary>
    /// Measured at Ohio State University: an S809 pitching by 18.8° ± 10.7°. The model has no leading-edge vortex, so it is only asked
    /// to lift more on the way up than down, and to come closer to the loop than the static polar does.
    /// </summary>
    [SharedTheory]
    [InlineData("C10l100AM20_s809_Validacion.txt", 0.607)]
    [InlineData("C10m100AM20_s809_Validacion.txt", 1.206)]
    public void A_stalling_airfoil_follows_the_measured_loop_better_than_its_polar(string file, double hertz)
    {
        var airfoil =
            new Airfoil("S809", [.. Rows("S809_AD15.dat").Select(row => new PolarPoint(row[0] * Units.Degree, row[1], row[2], row[3]))]);
        var loop = LastCycle(airfoil, 0.457, 34.3, Math.Tau * hertz, 18.8 * Units.Degree, 10.7 * Units.Degree, turns: true);
        double[][] measured = Rows(file);
        var polar = new PolarTable(airfoil);
        double dynamicError = 0, staticError = 0;
        for (int i = 1; i < measured.Length - 1; i++)
        {
            bool rising = measured[i + 1][0] > measured[i - 1][0];
            double lift = loop.Where(point => Math.Cos(point.Phase) > 0 == rising)
                .MinBy(point => Math.Abs(18.8 + (10.7 * Math.Sin(point.Phase)) - measured[i][0])).Lift;
            dynamicError += Math.Pow(lift - measured[i][1], 2);
            staticError += Math.Pow(polar.Static(measured[i][0] * Units.Degree).Lift - measured[i][1], 2);
        }

        Assert.True(dynamicError < staticError, $"{dynamicError} against {staticError}");
        Assert.True(loop[0].Lift > loop[loop.Length / 2].Lift);
    }

    private static double[][] Rows(string file) => [.. File.ReadLines(Paths.Shared("reference/other/" + file))
        .Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
        .Where(words => words.Length >= 4 && words.All(word => double.TryParse(word, CultureInfo.InvariantCulture, out _)))
        .Select(words => words.Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray())];

    private static unsafe (double Phase, double Lift)[] LastCycle(
        Airfoil airfoil, double chord, double speed, double omega, double mean, double amplitude, bool turns)
    {
        const int Steps = 120, Cycles = 12;
        var polar = new PolarTable(airfoil);
        var model = new UnsteadyAirfoil(airfoil.Unsteady, polar, chord);
        AirfoilState state = default;
        var loop = new (double, double)[Steps];
        for (int i = 0; i < Steps * Cycles; i++)
        {
            double phase = Math.Tau * i / Steps, turning = turns ? amplitude * omega * Math.Cos(phase) * chord / (2 * speed) : 0;
            float step = i == 0 ? 0 : (float)(Math.Tau / omega / Steps);
            float angle = (float)(mean + (amplitude * Math.Sin(phase)) + turning);
            var flow = new SectionFlow { Speed = new Wide((float)speed), Angle = new Wide(angle), Turning = new Wide((float)turning) };
            var (feltCell, feltShare) = PolarTable.Locate(model.LagAngles(ref state, ref flow, step));
            var (cell, share) = PolarTable.Locate(flow.Angle);
            WideInt offsets = cell << 2;
            Wide felt = polar.Attachment((int*)&feltCell, feltShare);
            loop[i % Steps] = (phase, model.Coefficients(ref state, flow, polar.At((int*)&offsets, share), felt, step).Lift[0]);
        }

        return loop;
    }
}
