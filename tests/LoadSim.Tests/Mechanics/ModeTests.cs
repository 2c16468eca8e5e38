using LoadSim.Simulation;
using LoadSim.Structure;
using LoadSim.Tests.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Tests.Mechanics;

public class ModeTests
{
    private static readonly BendingMode Computed = new(Damping: 0.01);

    /// <summary>
    /// Analytic: the roots of the uniform cantilever's frequency equation, without and with an end mass equal to its own.
    /// </summary>
    [Theory]
    [InlineData(0, 1.875104, 4.694091)]
    [InlineData(1, 1.247917, 4.031139)]
    public void A_uniform_beam_has_its_exact_frequencies(double endMass, double first, double second)
    {
        var beam = new Beam(1, _ => 1, _ => 1, new EndMass(endMass));
        BeamShape[] shapes = beam.Shapes(Computed, Computed);
        var (stiffness, _) = beam.Restoring(shapes, Computed, Computed);
        Near.Relative(first * first, Math.Sqrt(stiffness[0, 0] / beam.ModalMass(shapes[0], shapes[0])), 1e-4);
        Near.Relative(second * second, Math.Sqrt(stiffness[1, 1] / beam.ModalMass(shapes[1], shapes[1])), 1e-4);
    }

    /// <summary>
    /// Published: a uniform blade without a hub, turning at 3 √(EI/mL⁴), flaps at 4.7973 and 23.3203 (Wright and others, 1982, from
    /// memory).
    /// </summary>
    [Fact]
    public void Rotation_stiffens_a_blade()
    {
        Blade blade = Rig.Turbine.Blade;
        double stiffness = 100 * Math.Pow(blade.Length, 4);
        var root = new BeamStation(0, 100, stiffness, 4 * stiffness, 0);
        Turbine uniform = Rig.Turbine with
        {
            Rotor = Rig.Turbine.Rotor with { HubRadius = 0 },
            Blade = blade with { Structure = [root, root with { Span = blade.Length }] },
        };
        var frequencies = Frequencies(uniform, rotorSpeed: 3);
        Near.Relative(4.7973, Math.Tau * frequencies["blade flap 1"], 1e-3);
        Near.Relative(23.3203, Math.Tau * frequencies["blade flap 2"], 1e-3);
    }

    /// <summary>
    /// Published: NREL/TP-500-38060, table 9-1, from memory. They are coupled modes, so they differ a little from the parts'.
    /// </summary>
    [Theory]
    [InlineData("tower fore-aft 1", 0.3240)]
    [InlineData("blade flap 1", 0.6993)]
    [InlineData("blade edge 1", 1.0845)]
    [InlineData("tower side-side 2", 2.9361)]
    public void The_5_MW_has_its_published_frequencies(string mode, double hertz) =>
        Near.Relative(hertz, Frequencies(Rig.Turbine, 0)[mode], 0.035, mode);

    /// <summary>Analytic: 1 over ∫ (L − s)²/EI ds of the 5 MW tower is 1.810 MN/m. Two modes hold nearly all of it.</summary>
    [Fact]
    public void Computed_tower_shapes_have_the_stiffness_of_the_beam()
    {
        Turbine turbine = Rig.Turbine with { Tower = Rig.Turbine.Tower with { ForeAft1 = Computed, ForeAft2 = Computed } };
        TowerModes tower = new ModalModel(turbine, Freedoms.None).ForeAft;
        double flexibility =
            tower.Modes.Zip(tower.Shapes, (mode, shape) => Math.Pow(shape.Deflection(tower.Length), 2) / mode.Stiffness).Sum();
        Near.Relative(1.810e6, 1 / flexibility, 0.002);
    }

    /// <summary>
    /// Analytic: a ratio given for the bare tower falls with the frequency once the top mass is on, from 1 % to about 0.34 %.
    /// </summary>
    [Fact]
    public void Damping_is_given_for_the_bare_part()
    {
        NormalMode mode = Rig.FiveMegawatt.Modal(StructureModel.Flexible).SideSide.Modes[0];
        Assert.InRange(mode.Damping / (2 * Math.Sqrt(mode.Stiffness)), 0.0032, 0.0040);
    }

    private static Dictionary<string, double> Frequencies(Turbine turbine, double rotorSpeed) =>
        NaturalFrequencies.At(new ModalModel(turbine, Freedoms.None), rotorSpeed).ToDictionary(mode => mode.Name, mode => mode.Frequency);
}
