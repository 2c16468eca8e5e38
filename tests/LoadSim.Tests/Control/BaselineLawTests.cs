using LoadSim.Control;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Tests.Simulation;
using Wide = System.Numerics.Vector<float>;

namespace LoadSim.Tests.Control;

/// <summary>Expected values are published: NREL/TP-500-38060, chapter 7.</summary>
public class BaselineLawTests
{
    [Theory]
    [InlineData(70, 0, 0)]
    [InlineData(80.686575, 0, 0.5 * 2.332287 * 91.21091 * 91.21091)]
    [InlineData(100, 0, 23_322.87)]
    [InlineData(120, 0, 5_296_610 / 121.6805 * (120 - (121.6805 / 1.1)) / (121.6805 - (121.6805 / 1.1)))]
    [InlineData(122.9096, 0, 43_093.55)]
    [InlineData(115, 1.1, 5_296_610 / 115.0)]
    [InlineData(100, 1.1, 47_402.91)]
    public void The_torque_follows_its_regions(float speed, double pitchDegrees, double torque) => Assert.Equal(
        torque, new BaselineController(Rig.Turbine.Controller, 0.025)
            .SteadyTorque(new Wide(speed), new Wide((float)(pitchDegrees * Units.Degree)))[0], 1.0);

    [Fact]
    public void The_pitch_moves_no_faster_than_its_limit()
    {
        var controller = new BaselineController(Rig.Turbine.Controller, 0.025);
        controller.Reset(new Wide(122.9096f), Wide.Zero, Wide.Zero);
        for (int step = 0; step < 40; step++)
        {
            controller.Step(new Wide(200), Wide.Zero);
        }

        Assert.Equal(8, controller.Pitch[0] / Units.Degree, 0.01);
    }

    /// <summary>The report derived its constants from a rigid rotor in another program, so they agree only roughly.</summary>
    [Fact]
    public void Tuning_the_5_MW_finds_about_its_published_constants()
    {
        BaselineLaw published = Rig.Turbine.Controller;
        var (law, ratedWind) = AutoTuner.Tune(Rig.Turbine with
        {
            Controller = AutoTuner.Untuned(Rig.Turbine.Drivetrain, 5e6, 12.1 * Units.Rpm, 6.9 * Units.Rpm, 0, 8 * Units.Degree),
        });
        static double GainAt(BaselineLaw law, double degrees) =>
            law.ProportionalGain / (1 + (degrees * Units.Degree / law.GainHalvingPitch));
        Assert.Equal(11.4, ratedWind, 0.15);
        Near.Relative(published.OptimalGain, law.OptimalGain, 0.15, "optimal gain");
        Near.Relative(GainAt(published, 5), GainAt(law, 5), 0.15, "gain at 5°");
        Near.Relative(GainAt(published, 20), GainAt(law, 20), 0.15, "gain at 20°");
    }

    [Fact]
    public void A_rotor_that_cannot_reach_its_rating_is_refused() =>
        Assert.Throws<ModelRangeException>(() => AutoTuner.Tune(Rig.Turbine with
        {
            Controller = AutoTuner.Untuned(Rig.Turbine.Drivetrain, 50e6, 12.1 * Units.Rpm, 6.9 * Units.Rpm, 0, 8 * Units.Degree),
        }));

    /// <summary>Table 7-1 (from memory) has 14.92° at 18 m/s, for a rigid rotor without shear or tilt.</summary>
    [Fact]
    public void The_steady_curve_holds_rated_power_above_rated()
    {
        SteadyPoint point = new SteadyRotor(Rig.FiveMegawatt).Controlled([18]).Single();
        Near.Relative(5e6, point.ElectricalPower(Rig.Turbine.Drivetrain), 0.001);
        Assert.Equal(14.92, point.Pitch / Units.Degree, 0.4);
    }
}
