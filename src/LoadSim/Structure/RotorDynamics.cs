using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>
/// The hub and its three flexible blades, as the shaft feels them. The blades' nine equations are eliminated, which leaves a load and
/// an inertia at the apex. All is in the shaft's axes.
/// </summary>
internal sealed class RotorDynamics(ModalModel model, double step)
{
    private const int ModeCount = Rotor.BladeCount * BladeModes.Count;

    private readonly Spring[] _springs = [.. model.Blade.Modes.Select(mode => Spring.Of(mode, step))];
    private readonly LaneBuffer<BladeBody> _blades = new(Rotor.BladeCount);
    private readonly LaneBuffer<Mode> _modes = new(ModeCount);
    private readonly LaneBuffer<Whole> _whole = new(1);

    private readonly RigidBody _hub = RigidBody.Of(
        model.Turbine.Rotor.HubMass, Vector3.UnitX * (float)model.Turbine.Rotor.HubMassOffset, model.Turbine.Rotor.HubInertia,
        Vector3.UnitX);

    /// <summary>The load on the shaft if nothing accelerated further: in a steady state, the whole load.</summary>
    public ref readonly Spatial KnownLoad => ref _whole[0].Load;

    /// <summary>The part of the hub's acceleration that the state gives, less gravity.</summary>
    public ref readonly Spatial KnownAcceleration => ref _whole[0].Known;

    /// <summary>Gathers the loads and the inertia of the present state.</summary>
    [MethodImpl(Kernel)]
    public void Update(in StructureState state, in Wide3 gravity)
    {
        ref Whole whole = ref _whole[0];
        Wide3 nacelle = state.Velocity.Angular;
        var spin = new Wide3(nacelle.X + state.RotorSpeed, nacelle.Y, nacelle.Z);

        // The nacelle's turning swings the spin axis round: the gyroscopic term.
        whole.Known = new Spatial(gravity * -1f, new Wide3(default, nacelle.Z * state.RotorSpeed, -nacelle.Y * state.RotorSpeed));
        whole.Rigid = _hub;
        whole.Load = new Spatial(default, _hub.Inertia(spin).Cross(spin));
        whole.Load.Add(_hub.LoadFor(whole.Known), -Wide.One);
        for (int b = 0; b < Rotor.BladeCount; b++)
        {
            AddBlade(ref whole, state.Blades[b], b, spin);
        }
    }

    /// <summary>Adds the rotor's inertia to the equations, and returns its load with the blades free to accelerate.</summary>
    [MethodImpl(Kernel)]
    public Spatial Condense(ReadOnlySpan<Spatial> motions, ref BodyEquations equations)
    {
        ref Whole whole = ref _whole[0];
        Span<Mode> modes = _modes.Span;
        Spatial load = whole.Load;
        for (int m = 0; m < modes.Length; m++)
        {
            ref Mode mode = ref modes[m];
            Spatial momentum = mode.Momentum;
            load.Add(momentum, -mode.Force);
            for (int k = 0; k < motions.Length; k++)
            {
                mode.Coupling[k] = momentum.Dot(motions[k]);
            }
        }

        for (int row = 0; row < motions.Length; row++)
        {
            Spatial rigid = whole.Rigid.LoadFor(motions[row]);
            for (int column = 0; column <= row; column++)
            {
                Wide mass = rigid.Dot(motions[column]);
                foreach (ref Mode mode in modes)
                {
                    mass = Fma(-mode.Coupling[row], mode.Coupling[column], mass);
                }

                equations.Mass[row][column] += mass;
                if (row == Body.Twist)
                {
                    equations.Mass[Body.Generator][column] += mass;
                }

                if (column == Body.Twist)
                {
                    equations.Mass[Body.Generator][Body.Generator] += mass;
                }
            }
        }

        return load;
    }

    /// <summary>Finishes the blades' step, given the acceleration along each of the hub's motions.</summary>
    [MethodImpl(Kernel)]
    public void Correct(ref StructureState state, in PerBody<Wide> hub)
    {
        for (int m = 0; m < ModeCount; m++)
        {
            ref Mode mode = ref _modes[m];
            ref readonly Spring spring = ref _springs[m % BladeModes.Count];
            Wide force = mode.Force;
            for (int k = 0; k < Body.HubMotions; k++)
            {
                force = Fma(-mode.Coupling[k], hub[k], force);
            }

            state.Blades[m / BladeModes.Count].Modes[m % BladeModes.Count].Correct(force * spring.UnitMassScale, spring);
        }
    }

    /// <summary>Moves the blades towards their static deflection.</summary>
    public void Relax(ref StructureState state)
    {
        for (int m = 0; m < ModeCount; m++)
        {
            ref readonly Spring spring = ref _springs[m % BladeModes.Count];
            state.Blades[m / BladeModes.Count].Modes[m % BladeModes.Count].Relax(_modes[m].Force / spring.UnitMassScale, spring);
        }
    }

    /// <summary>A blade's whole load about the apex, in its pitched axes.</summary>
    [MethodImpl(Kernel)]
    public Spatial BladeLoad(in BladeState blade, int index, in Spatial hubAcceleration)
    {
        Spatial load = _blades[index].FinalLoad(hubAcceleration.FromParent(blade.Pitched), blade.Modes);
        load.Add(blade.AirLoad, Wide.One);
        return load;
    }

    /// <summary>The whole load on the shaft.</summary>
    [MethodImpl(Kernel)]
    public Spatial Load(in StructureState state, in Spatial hubAcceleration)
    {
        Spatial load = _whole[0].Load;
        load.Add(_whole[0].Rigid.LoadFor(hubAcceleration), -Wide.One);
        for (int m = 0; m < ModeCount; m++)
        {
            Wide acceleration = state.Blades[m / BladeModes.Count].Modes[m % BladeModes.Count].Acceleration;
            load.Add(_modes[m].Momentum, acceleration * (-1 / _springs[m % BladeModes.Count].UnitMassScale));
        }

        return load;
    }

    [MethodImpl(Kernel)]
    private void AddBlade(ref Whole whole, in BladeState blade, int index, in Wide3 spin)
    {
        ref BladeBody body = ref _blades[index];
        body.Update(model.BladeMass, blade.Modes, blade.Pitched.FromParent(spin), whole.Known.FromParent(blade.Pitched));
        whole.Rigid.Add(body.Rigid, blade.Pitched);
        whole.Load.Linear += blade.Pitched.ToParent(body.Load.Linear + blade.AirLoad.Linear);
        whole.Load.Angular += blade.Pitched.ToParent(body.Load.Angular + blade.AirLoad.Angular);
        for (int i = 0; i < BladeModes.Count; i++)
        {
            ref Mode mode = ref _modes[(index * BladeModes.Count) + i];
            float scale = _springs[i].UnitMassScale;
            mode.Momentum.Linear = blade.Pitched.ToParent(body.Momentum[i].Linear) * scale;
            mode.Momentum.Angular = blade.Pitched.ToParent(body.Momentum[i].Angular) * scale;
            mode.Force = (body.ModalForce[i] + blade.ModalAirLoad[i] + blade.Modes[i].Force(_springs[i])) * scale;
        }
    }

    private struct Mode
    {
        public Spatial Momentum;
        public Wide Force;

        /// <summary>The mass shared with each of the hub's motions.</summary>
        public PerBody<Wide> Coupling;
    }

    private struct Whole
    {
        public RigidBody Rigid;
        public Spatial Known, Load;
    }
}
