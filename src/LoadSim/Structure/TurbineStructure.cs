using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>The coupled equations of blades, drivetrain, nacelle and tower: sixteen freedoms in every lane.</summary>
internal sealed class TurbineStructure
{
    private readonly LaneBuffer<StructureState> _state = new(1);

    /// <summary>The part that stays the same through a run, and the present step's equations.</summary>
    private readonly LaneBuffer<BodyEquations> _equations = new(2);

    private readonly Spring[] _springs;
    private readonly RigidBody _nacelle;
    private readonly float _step, _gearRatio, _generatorMomentum, _gearboxEfficiency;

    public TurbineStructure(ModalModel model, double step)
    {
        var (nacelle, drivetrain) = (model.Turbine.Nacelle, model.Turbine.Drivetrain);
        Model = model;
        Kinematics = new Kinematics(model);
        Rotor = new RotorDynamics(model, step);
        Tower = new TowerBody(model, Kinematics);
        (_step, _gearRatio, _gearboxEfficiency) = ((float)step, (float)drivetrain.GearRatio, (float)drivetrain.GearboxEfficiency);
        _generatorMomentum = (float)(drivetrain.GeneratorInertia * drivetrain.GearRatio);
        _springs =
        [
            .. model.ForeAft.Modes.Concat(model.SideSide.Modes).Select(mode => Spring.Of(mode, step)),
            Spring.Stiff(nacelle.YawStiffness, nacelle.YawDamping, step, model.Locked.HasFlag(Freedoms.Yaw)),
            Spring.Stiff(drivetrain.Stiffness, drivetrain.Damping, step, model.Locked.HasFlag(Freedoms.Drivetrain)),
            Spring.Stiff(0, 0, step, locked: false),
        ];

        var (x, y, z) = nacelle.CentreOfMass;
        double ownYawInertia = Math.Max(nacelle.YawInertia - (nacelle.Mass * ((x * x) + (y * y))), 0);
        _nacelle = RigidBody.Of(nacelle.Mass, model.FromNacelle(x, y, z) - model.Apex, ownYawInertia, model.FromNacelle(0, 0, 1));
        _nacelle.Add(RigidBody.Of(nacelle.YawBearingMass, -model.Apex, 0, Vector3.UnitZ), Frame.Identity);
        _nacelle.Add(RigidBody.Of(0, Vector3.Zero, drivetrain.GeneratorInertia, Vector3.UnitX), Frame.Identity);
    }

    public ModalModel Model { get; }
    public Kinematics Kinematics { get; }
    public RotorDynamics Rotor { get; }
    public TowerBody Tower { get; }
    public ref StructureState State => ref _state[0];
    public Wide GeneratorSpeed => State.Bodies[Body.Generator].Velocity * _gearRatio;

    /// <summary>Straight and at rest.</summary>
    public void Reset(Wide yawError)
    {
        State = default;
        State.YawError = yawError;
        Kinematics.Reset(yawError);

        ref BodyEquations fixedPart = ref _equations[0];
        fixedPart = default;
        ReadOnlySpan<Spatial> motions = Kinematics.HubMotions;
        for (int row = 0; row <= Body.Yaw; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                bool onePlane = row < Body.TowerCount && row / TowerModes.Count == column / TowerModes.Count;
                double tower = onePlane ? (row < Body.SideSide ? Model.ForeAft : Model.SideSide).OwnMass(row % 2, column % 2) : 0;
                fixedPart.Mass[row][column] = _nacelle.LoadFor(motions[row]).Dot(motions[column]) + (float)tower;
            }

            fixedPart.Mass[Body.Generator][row] = motions[row].Angular.X * _generatorMomentum;
        }

        fixedPart.Mass[Body.Generator][Body.Generator] = new Wide((float)Model.GeneratorInertia);
        for (int k = 0; k < Body.Count; k++)
        {
            // A locked mode has no shape and no mass; any pivot serves.
            fixedPart.Mass[k][k] += new Wide(_springs[k].ImplicitMass + (1 - _springs[k].Freedom));
        }
    }

    /// <summary>Carries every freedom one step on at its present acceleration.</summary>
    [MethodImpl(Kernel)]
    public void Predict()
    {
        ref StructureState state = ref State;
        foreach (ref Oscillator body in state.Bodies)
        {
            body.Predict(_step);
        }

        state.Bodies[Body.Generator].Position = WrapAngle(state.Bodies[Body.Generator].Position);
        foreach (ref BladeState blade in state.Blades)
        {
            foreach (ref Oscillator mode in blade.Modes)
            {
                mode.Predict(_step);
            }
        }
    }

    /// <summary>
    /// Solves for the accelerations under the air loads, and corrects the prediction. Torques are on the high-speed shaft.
    /// </summary>
    [MethodImpl(Kernel)]
    public void Correct(Wide generatorTorque, Wide brakeTorque)
    {
        ref StructureState state = ref State;
        ref BodyEquations equations = ref Assemble(generatorTorque);

        // The acceleration after which the next prediction finds the generator at rest.
        ref Oscillator generator = ref state.Bodies[Body.Generator];
        Wide holding = Fma(generator.Acceleration, _step / 2, -generator.Velocity) * (1 / (1.5f * _step));
        equations.Solve(_springs, brakeTorque * _gearRatio, holding);
        for (int k = 0; k < Body.Count; k++)
        {
            state.Bodies[k].Correct(equations.Right[k], _springs[k]);
        }

        equations.Right[Body.Twist] += equations.Right[Body.Generator];
        Rotor.Correct(ref state, equations.Right);
    }

    /// <summary>Moves the elastic freedoms towards their static deflection under the air loads.</summary>
    public void Relax()
    {
        ref BodyEquations equations = ref Assemble(default);
        for (int k = 0; k < Body.Generator; k++)
        {
            State.Bodies[k].Relax(equations.Right[k], _springs[k]);
        }

        Rotor.Relax(ref State);
    }

    /// <summary>Takes a share out of every elastic freedom's velocity.</summary>
    public void Calm(float share)
    {
        for (int k = 0; k < Body.Generator; k++)
        {
            State.Bodies[k].Velocity *= 1 - share;
        }

        foreach (ref BladeState blade in State.Blades)
        {
            foreach (ref Oscillator mode in blade.Modes)
            {
                mode.Velocity *= 1 - share;
            }
        }
    }

    /// <summary>A high-speed torque as the rotor feels it.</summary>
    public Wide AtRotor(Wide generatorTorque) => generatorTorque * (_gearRatio / _gearboxEfficiency);

    /// <summary>The accelerations that the last step solved for, at the apex in the shaft's axes.</summary>
    [MethodImpl(Kernel)]
    public (Spatial Nacelle, Spatial Hub) Accelerations()
    {
        ref StructureState state = ref State;
        Spatial nacelle = default;
        for (int k = 0; k <= Body.Yaw; k++)
        {
            nacelle.Add(Kinematics.HubMotions[k], state.Bodies[k].Acceleration);
        }

        Wide spin = nacelle.Angular.X + state.Bodies[Body.Twist].Acceleration + state.Bodies[Body.Generator].Acceleration;
        return (nacelle, new Spatial(nacelle.Linear, new Wide3(spin, nacelle.Angular.Y, nacelle.Angular.Z)));
    }

    /// <summary>The load on the tower top in the ground's axes, given the rotor's load and the nacelle's acceleration.</summary>
    [MethodImpl(Kernel)]
    public Spatial TopLoad(Spatial load, in Spatial acceleration, Wide generatorAcceleration)
    {
        ref StructureState state = ref State;
        load.Add(_nacelle.LoadFor(new Spatial(acceleration.Linear - Gravity(), acceleration.Angular)), -Wide.One);
        Wide momentum = state.Bodies[Body.Generator].Velocity * _generatorMomentum;
        Wide3 turning = state.Velocity.Angular;
        load.Angular -= new Wide3(generatorAcceleration * _generatorMomentum, turning.Z * momentum, -turning.Y * momentum);
        return new Spatial(load.Linear, load.MomentFrom(Wide3.Of(Model.Apex))).ToParent(state.Shaft);
    }

    [MethodImpl(Inline)]
    private Wide3 Gravity() => new Wide3(State.Shaft.X.Z, State.Shaft.Y.Z, State.Shaft.Z.Z) * (float)-ModalModel.Gravity;

    [MethodImpl(Kernel)]
    private ref BodyEquations Assemble(Wide generatorTorque)
    {
        ref StructureState state = ref State;
        ref BodyEquations equations = ref _equations[1];
        for (int row = 0; row < Body.Count; row++)
        {
            equations.Right[row] = state.Bodies[row].Force(_springs[row]);
            for (int column = 0; column <= row; column++)
            {
                equations.Mass[row][column] = _equations[0].Mass[row][column];
            }
        }

        Rotor.Update(state, Gravity());
        Spatial rotor = Rotor.Condense(Kinematics.HubMotions, ref equations);
        Spatial top = TopLoad(rotor, default, default);
        Tower.AddForces(state, top, ref equations.Right);
        equations.Right[Body.Yaw] += top.Angular.Dot(state.Top.Z);
        equations.Right[Body.Twist] += rotor.Angular.X;
        equations.Right[Body.Generator] += rotor.Angular.X - AtRotor(generatorTorque);
        return ref equations;
    }
}
