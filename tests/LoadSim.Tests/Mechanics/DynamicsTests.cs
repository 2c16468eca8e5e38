using LoadSim.Simulation;
using LoadSim.Structure;
using LoadSim.Tests.Simulation;
using LoadSim.Turbines;
using Wide = System.Numerics.Vector<float>;

namespace LoadSim.Tests.Mechanics;

/// <summary>The structure without air. Expected values are analytic.</summary>
public class DynamicsTests
{
    private const double Step = 0.025, Weight = ModalModel.Gravity / 1000;

    private static readonly SimulationCase ParkedInVacuum = new(new Inflow { AirDensity = 0 }) { Operation = Operation.Parked };

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    public void The_time_stepping_adds_no_damping_of_its_own(double bareDamping)
    {
        Tower tower = Rig.Turbine.Tower;
        Turbine turbine = Rig.Turbine with { Tower = tower with { SideSide1 = tower.SideSide1 with { Damping = bareDamping } } };
        var model = new ModalModel(turbine, Freedoms.All & ~Freedoms.SideSide1);
        var structure = new TurbineStructure(model, Step);
        structure.Reset(Wide.Zero);
        structure.State.Bodies[Body.SideSide].Velocity = new Wide(100);

        float[] swing = Free(structure, 200, state => state.Bodies[Body.SideSide].Position[0]);
        int[] peaks = [.. Enumerable.Range(1, swing.Length - 2).Where(i => swing[i] > swing[i - 1] && swing[i] >= swing[i + 1])];

        // The mode's mass is 1 to within half a percent: its shape was scaled with a simpler top mass than the solver carries.
        double decay = model.SideSide.Modes[0].Damping / 2 * (peaks[^1] - peaks[0]) * Step;
        Near.Relative(Math.Exp(-decay), swing[peaks[^1]] / swing[peaks[0]], 0.01);
    }

    /// <summary>
    /// Gravity, centrifugal and Coriolis terms do no net work, so a rotor with undamped blades keeps turning and ringing.
    /// </summary>
    [Fact]
    public void A_free_rotor_keeps_its_speed_and_its_vibration()
    {
        var undamped = new BendingMode(0);
        Turbine turbine = Rig.Turbine with { Blade = Rig.Turbine.Blade with { Flap1 = undamped, Flap2 = undamped, Edge = undamped } };
        var structure = new TurbineStructure(new ModalModel(turbine, Freedoms.All & ~(Freedoms.Flap1 | Freedoms.Edge)), Step);
        structure.Reset(Wide.Zero);
        structure.State.Bodies[Body.Generator].Velocity = new Wide(1.2f);
        structure.State.Blades[0].Modes[0].Velocity = new Wide(200);

        // The hub hands the vibration on from blade to blade.
        float[] energy = Free(structure, 100, state =>
            Enumerable.Range(0, 3).Sum(b => state.Blades[b].BendingRate.Dot(state.Blades[b].BendingRate)[0]));
        Near.Relative(energy[..800].Average(), energy[^800..].Average(), 0.03);
        Near.Relative(1.2, Free(structure, 20, state => state.RotorSpeed[0]).Average(), 0.002);
    }

    [Fact]
    public void A_rigid_turbine_at_rest_carries_its_weight()
    {
        ModalModel model = Rig.FiveMegawatt.Modal(StructureModel.Rigid);
        var (rotor, nacelle) = (Rig.Turbine.Rotor, Rig.Turbine.Nacelle);
        BatchRecord record = Rigid(ParkedInVacuum with { Azimuth = Math.PI / 2 });

        // Blade 1 is level. Coning puts the blades' mass upwind of the apex.
        double rootMoment = model.BladeMass.FirstMoment - (rotor.HubRadius * model.BladeMass.Mass);
        double upwind =
            ((model.RotorMass * rotor.Overhang) + (3 * model.BladeMass.FirstMoment * Math.Sin(rotor.Cone))) * Math.Cos(rotor.Tilt);
        Near.Relative(Weight * rootMoment * Math.Cos(rotor.Tilt), record.Of(Signal.RootMxc1).Mean, 1e-4);
        Near.Relative(Weight * model.RotorMass * Math.Sin(rotor.Tilt), record.Of(Signal.RotThrust).Mean, 1e-4);
        Near.Relative(Weight * ((nacelle.Mass * nacelle.CentreOfMass.X) - upwind), record.Of(Signal.TwrBsMyt).Mean, 1e-3);
        Assert.Equal(0, record.Of(Signal.RotSpeed).Max);
    }

    [Fact]
    public void Stations_at_the_ends_give_the_loads_there()
    {
        var settings = new SimulationSettings { Duration = 20, Transient = 0 };
        BatchRecord record =
            new BatchSolver(Rig.FiveMegawatt, settings, new OutputStations([0, 1], [0, 1])).Run([Rig.Gusty(14, 1, level: 2)]);
        double Value(string name, int sample) =>
            record.Value(0, record.Channels.ToList().FindIndex(channel => channel.Name == name), sample);
        var (sin, cos) = Math.SinCos(Rig.Turbine.Blade.Structure[0].Twist);
        for (int sample = 0; sample < record.SampleCount; sample += 7)
        {
            // The root station is in the twisted axes; the tower's top station is in the ground's, which differ by the top's slope.
            Assert.Equal((Value("RootMyb1", sample) * cos) + (Value("RootMxb1", sample) * sin), Value("Spn1MLyb1", sample), 0.5);
            Assert.Equal((Value("RootMxb1", sample) * cos) - (Value("RootMyb1", sample) * sin), Value("Spn1MLxb1", sample), 0.5);
            Assert.Equal(0, Value("Spn2MLyb1", sample), 0.5);
            Assert.Equal(Value("TwrBsMyt", sample), Value("TwHt1MLyt", sample));
            Assert.Equal(Value("YawBrMyp", sample), Value("TwHt2MLyt", sample), 10.0);
        }
    }

    /// <summary>The shaft's torque, summed from the rotor's side, must equal that of the spring and the generator on the other.</summary>
    [Fact]
    public void The_shaft_torque_balances_the_generator()
    {
        BatchRecord record = Rig.Run(20, Rig.Gusty(9, 2, level: 2));
        float[] shaft = record.Series(Signal.RotTorq), generator = record.Series(Signal.GenTq), speed = record.Series(Signal.GenSpeed);
        Drivetrain drivetrain = Rig.Turbine.Drivetrain;
        double spinUp = drivetrain.GeneratorInertia * (speed[^1] - speed[0]) * Math.PI / 30 / 20 / 1000;
        Near.Relative(drivetrain.GearRatio * (generator.Average() + spinUp), shaft.Average(), 0.001);
    }

    private static BatchRecord Rigid(SimulationCase simulationCase) => new BatchSolver(
        Rig.FiveMegawatt, new SimulationSettings { Duration = 1, Transient = 0, Physics = new(StructureModel.Rigid) },
        OutputStations.None).Run([simulationCase]);

    private static float[] Free(TurbineStructure structure, double seconds, Func<StructureState, float> read)
    {
        float[] values = new float[(int)(seconds / Step)];
        for (int step = 0; step < values.Length; step++)
        {
            structure.Predict();
            structure.Kinematics.Update(ref structure.State);
            structure.Correct(Wide.Zero, Wide.Zero);
            values[step] = read(structure.State);
        }

        return values;
    }
}
