using LoadSim.Formats;
using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Tests.Turbines;

public sealed class WindIOTests : IDisposable
{
    internal const string Reference = "reference/decks/windio/IEA-15-240-RWT.yaml";

    private const string Synthetic = """
        name: A synthetic turbine
        assembly: {turbine_class: II, turbulence_class: A, number_of_blades: 3, rotor_orientation: Upwind, hub_height: 93, rated_power: 3.e+6}
        components:
          blade:
            outer_shape_bem:
              airfoil_position: {grid: [0, 0.2, 1], labels: [round, wing, wing]}
              chord: {grid: [0, 1], values: [4, 1]}
              twist: {grid: [0, 1], values: [0.2, 0]}
              pitch_axis: {grid: [0, 1], values: [0.5, 0.35]}
              reference_axis:
                x: {grid: [0, 1], values: [0, -2]}
                z: {grid: [0, 1], values: [0, 50]}
            elastic_properties_mb:
              six_x_six:
                stiff_matrix:
                  grid: [0, 1]
                  values:
                    - [1e9, 0, 0, 0, 0, 0, 1e9, 0, 0, 0, 0, 1e10, 2e9, 1e9, 0, 9e9, 0, 0, 8e9, 0, 1e9]
                    - [1e9, 0, 0, 0, 0, 0, 1e9, 0, 0, 0, 0, 1e10, 0, 0, 0, 9e7, 0, 0, 8e6, 0, 1e9]
                inertia_matrix:
                  grid: [0, 1]
                  values:
                    - [400, 0, 0, 0, 0, 0, 400, 0, 0, 0, 0, 400, 0, 0, 0, 1, 0, 0, 1, 0, 2]
                    - [40, 0, 0, 0, 0, 0, 40, 0, 0, 0, 0, 40, 0, 0, 0, 1, 0, 0, 1, 0, 2]
          hub: {diameter: 4, cone_angle: 0.05}
          nacelle:
            drivetrain: {uptilt: 0.1, distance_tt_hub: 3, overhang: 5, gear_ratio: 100}
          tower:
            outer_shape_bem:
              reference_axis: {z: {grid: [0, 1], values: [10, 90]}}
              outer_diameter: {grid: [0, 1], values: [5, 3]}
            internal_structure_2d_fem:
              layers: [{material: steel, thickness: {grid: [0, 1], values: [0.03, 0.02]}}]
        airfoils:
          - name: round
            aerodynamic_center: 0.5
            polars: [{re: 1e6, c_l: {grid: [-3.14, 3.14], values: [0, 0]}, c_d: {grid: [-3.14, 3.14], values: [0.5, 0.5]}}]
          - name: wing
            polars:
              - {re: 1e5, c_l: {grid: [-3.14, 3.14], values: [0, 0]}, c_d: {grid: [-3.14, 3.14], values: [1, 1]}}
              - {re: 6e6, c_l: {grid: [-3.14, -0.2, 0.2, 3.14], values: [0, -0.8, 1.6, 0]}, c_d: {grid: [-3.14, 3.14], values: [0.01, 0.01]}}
        materials: [{name: steel, rho: 7800, E: 200.e+009}]
        control:
          supervisory: {Vin: 4, Vout: 24, maxTS: 78}
        """;

    private const string SyntheticVersion2 = """
        windIO_version: 2.0
        assembly: {rated_power: 3.e+6}
        components:
          blade:
            reference_axis: {x: {grid: [0, 1], values: [0, -2]}, z: {grid: [0, 1], values: [0, 50]}}
            outer_shape:
              airfoils: [{name: round, spanwise_position: 0}, {name: wing, spanwise_position: 0.2, configuration: [clean]}]
              chord: {grid: [0, 1], values: [4, 1]}
              twist: {grid: [0, 1], values: [11.459156, 0]}
              section_offset_y: {grid: [0, 1], values: [2, 0.35]}
            structure:
              elastic_properties:
                stiffness_matrix: {grid: [0, 1], K33: [1e10, 1e10], K34: [2e9, 0], K35: [1e9, 0], K44: [9e9, 9e7], K55: [8e9, 8e6]}
                inertia_matrix: {grid: [0, 1], mass: [400, 40]}
          hub: {diameter: 4, cone_angle: 2.864789, elastic_properties: {mass: 30000, inertia: [9e4, 5e4, 5e4]}}
          drivetrain:
            outer_shape: {uptilt: 5.729578, distance_tt_hub: 3, overhang: 5}
            gearbox: {gear_ratio: 100}
            elastic_properties: {mass: 100000, inertia: [3e5, 1e6, 1e6], location: [2, 0, 1]}
          tower:
            reference_axis: {z: {grid: [0, 1], values: [10, 90]}}
            outer_shape: {outer_diameter: {grid: [0, 1], values: [5, 3]}}
            structure: {layers: [{material: steel, thickness: {grid: [0, 1], values: [0.03, 0.02]}}]}
        airfoils:
          - name: round
            aerodynamic_center: 0.5
            polars: [{re_sets: [{re: 1e6, cl: {grid: [-180, 180], values: [0, 0]}, cd: {grid: [-180, 180], values: [0.5, 0.5]}}]}]
          - name: wing
            polars:
              - {configuration: rough, re_sets: [{re: 6e6, cl: {grid: [-180, 180], values: [0, 0]}, cd: {grid: [-180, 180], values: [1, 1]}}]}
              - configuration: clean
                re_sets: [{re: 6e6, cl: {grid: [-180, -11.459156, 11.459156, 180], values: [0, -0.8, 1.6, 0]}, cd: {grid: [-180, 180], values: [0.01, 0.01]}}]
        materials: [{name: steel, rho: 7800, E: 200.e+009}]
        control: {rated_rotor_speed: 14.323945}
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_geometry_and_the_beams_are_those_worked_out_by_hand()
    {
        var turbine = Load(Synthetic).Definition;

        Assert.Equal(93, turbine.HubHeight, 1e-9);
        Assert.Equal(5, turbine.Rotor.Overhang * Math.Cos(0.1), 1e-9);
        Assert.Equal(
            (3e6, 1.5, new EnvelopeSettings(4, null, 24, 42.5, 0.16)), (turbine.Ratings.Power, turbine.Ratings.Speed, turbine.Envelope));
        Assert.Equal(new BeamStation(0, 400, 7.9e9, 8.6e9, 0.2), turbine.Blade.Structure[0]);
        Assert.Equal((-2, -0.1), (turbine.Blade.Aerodynamics[^1].Prebend, Math.Round(turbine.Blade.Aerodynamics[^1].Sweep, 9)));
        Assert.Equal(0.255, turbine.Blade.Aerodynamics.Single(at => at.Span == 5).Airfoil.Polar[1].Drag, 1e-9);
        Near.Relative(7800 * Math.PI * 4.97 * 0.03, turbine.Tower.Structure[0].Mass, 1e-9);
        Near.Relative(200e9 * Math.PI * Math.Pow(4.97, 3) * 0.03 / 8, turbine.Tower.Structure[0].ForeAftStiffness, 1e-4);
        Assert.Equal((10, Freedoms.Yaw), (turbine.Tower.BaseHeight, turbine.Locked));
    }

    [Fact]
    public void Version_2_gives_the_same_rotor_from_degrees_and_keeps_the_masses_that_it_states()
    {
        var (old, source) = (Load(Synthetic).Definition, Load(SyntheticVersion2));
        var turbine = source.Definition;

        Assert.Equal(Figures(old), Figures(turbine), (a, b) => Math.Abs(a - b) <= (1e-5 * Math.Abs(a)) + 1e-9);
        Assert.Equal((30_000, 100_000, 1e6 + (100_000 * 4)), (turbine.Rotor.HubMass, turbine.Nacelle.Mass, turbine.Nacelle.YawInertia));
        Assert.DoesNotContain(source.Warnings, warning => warning.Contains("mass is estimated"));

        static double[] Figures(TurbineDefinition t) =>
        [
            t.Rotor.Cone, t.Rotor.Tilt, t.HubHeight, t.Ratings.Speed, t.Drivetrain.GearRatio, t.Tower.Structure[^1].Mass,
            t.Blade.Structure[0].FlapStiffness, t.Blade.Structure[0].EdgeStiffness,
            t.Blade.Aerodynamics[0].Twist, t.Blade.Aerodynamics[^1].Sweep,
            t.Blade.Aerodynamics[^1].Airfoil.Polar[1].Angle, t.Blade.Aerodynamics[4].Airfoil.Polar[1].Lift,
        ];
    }

    [Theory]
    [InlineData("the hub's mass is estimated as 22000 kg")]
    [InlineData("the nacelle's mass is estimated as 135000 kg")]
    [InlineData("the drivetrain's stiffness is estimated")]
    [InlineData("the generator's efficiency is estimated as 0.95")]
    [InlineData("number 2 (Re 6 million) is used")]
    public void Every_estimate_and_choice_is_stated(string warning) =>
        Assert.Contains(Load(Synthetic).Warnings, stated => stated.Contains(warning));

    [Fact]
    public void A_downwind_rotor_is_mirrored_and_gets_the_towers_shadow()
    {
        var turbine = Load(Synthetic.Replace("Upwind", "downwind")).Definition;

        Assert.True(turbine is { Rotor: { Overhang: < 0, Tilt: < 0, Cone: < 0 }, Aerodynamics.TowerShadow: true });
        Assert.Equal(93, turbine.HubHeight, 1e-9);
    }

    [Theory]
    [InlineData("number_of_blades: 3", "number_of_blades: 2", "two blades")]
    [InlineData("  hub: {", "  floating_platform: {joints: []}\n  hub: {", "floating")]
    [InlineData("elastic_properties_mb", "internal_structure_2d_fem", "layup")]
    [InlineData("uptilt: 0.1", "uptilt: 6", "from -0.785 to 0.785")]
    [InlineData("material: steel", "material: oak", "no 'oak' under materials")]
    public void What_cannot_be_modelled_is_refused(string old, string now, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Load(Synthetic.Replace(old, now))).Cause);

    [SharedFact]
    public void The_15_MW_agrees_with_its_deck()
    {
        // Another program made the deck from the same design.
        var (read, deck) =
            (TurbineSource.Load(Paths.Shared(Reference)).Definition, TurbineSource.Load(Paths.Shared(ShippedTurbineTests.Deck15)).Definition);

        Assert.Equal(deck.Rotor.Overhang, read.Rotor.Overhang, 1e-4);
        Assert.Equal(deck.Nacelle.ShaftHeight, read.Nacelle.ShaftHeight, 1e-4);
        Assert.Equal(deck.Tower.Structure, read.Tower.Structure, (a, b) =>
            Math.Abs((a.Mass / b.Mass) - 1) < 1e-3 && Math.Abs((a.ForeAftStiffness / b.ForeAftStiffness) - 1) < 1e-3);
        foreach (var at in deck.Blade.Aerodynamics.Where(at => at.Span > 30))
        {
            Assert.Equal(at.Prebend, Piecewise.Linear(read.Blade.Aerodynamics, row => row.Span, row => row.Prebend, at.Span), 0.01);
            Assert.Equal(at.Sweep, Piecewise.Linear(read.Blade.Aerodynamics, row => row.Span, row => row.Sweep, at.Span), 0.05);
            Assert.Equal(at.Curve, Piecewise.Linear(read.Blade.Aerodynamics, row => row.Span, row => row.Curve, at.Span), 0.5 * Units.Degree);
        }

        // The two files' own stiffnesses differ by tens of percent, so only this is checked: flap and edge are not swapped.
        Assert.All(read.Blade.Structure.Where(at => at.Span > 30), at => Assert.True(at.EdgeStiffness > 1.5 * at.FlapStiffness));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Mutated_files_give_a_turbine_or_a_clear_error(int version) =>
        Fuzz.File(folder.Write("windio.yaml", version == 1 ? Synthetic : SyntheticVersion2), path => TurbineSource.Load(path));

    private TurbineSource Load(string text) => TurbineSource.Load(folder.Write("windio.yaml", text));
}
