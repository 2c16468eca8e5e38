using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>The loads at blade roots, shaft and tower top after a step: aerodynamic, gravity and inertial loads together.</summary>
internal struct SectionLoads
{
    /// <summary>In each blade's pitched axes.</summary>
    public Three<Wide3> Roots;

    /// <summary>About the apex, in the shaft's axes.</summary>
    public Spatial Shaft;

    /// <summary>In the ground's axes.</summary>
    public Spatial Top;

    /// <summary>At the apex in the shaft's axes, without the parts that the velocities give.</summary>
    public Spatial NacelleAcceleration, HubAcceleration;

    [MethodImpl(Kernel)]
    public void Update(TurbineStructure structure)
    {
        ref StructureState state = ref structure.State;
        (NacelleAcceleration, HubAcceleration) = structure.Accelerations();
        var toApex = new Wide3(default, default, new Wide((float)-structure.Model.Blade.HubRadius));
        for (int b = 0; b < Rotor.BladeCount; b++)
        {
            Roots[b] = structure.Rotor.BladeLoad(state.Blades[b], b, HubAcceleration).MomentFrom(toApex);
        }

        Shaft = structure.Rotor.Load(state, HubAcceleration);
        Top = structure.TopLoad(Shaft, NacelleAcceleration, state.Bodies[Body.Generator].Acceleration);
    }

    /// <summary>The hub's bending moments about the axes that turn with blade 1.</summary>
    [MethodImpl(Inline)]
    public readonly (Wide Y, Wide Z) RotatingHubMoment(in StructureState state)
    {
        Wide cos = state.Blades[0].Coned.Y.Y, sin = state.Blades[0].Coned.Y.Z;
        return (Fma(Shaft.Angular.Y, cos, Shaft.Angular.Z * sin), Fma(Shaft.Angular.Z, cos, -(Shaft.Angular.Y * sin)));
    }
}
