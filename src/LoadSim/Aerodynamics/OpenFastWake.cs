using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>
/// Makes Øye's filter behave as in OpenFAST 4, for users who check a deck against it. The induced velocity is a V. When the wind changes,
/// that program's filter promptly passes V δa, but not a δV. See docs/validation.md.
/// </summary>
internal sealed unsafe class OpenFastWake(BladeElement[] elements)
{
    private readonly LaneBuffer<Memory> _memory = new(Rotor.BladeCount * elements.Length);

    /// <summary>Takes a blade's wind, before the tower disturbs it.</summary>
    [MethodImpl(Kernel)]
    public void NoteWind(int blade, Wide3* wind)
    {
        Memory* memory = _memory.Start + (blade * elements.Length);
        for (int i = 0; i < elements.Length; i++)
        {
            (memory[i].Change, memory[i].Wind) = (wind[i] - memory[i].Wind, wind[i]);
        }
    }

    /// <summary>Takes a δV out of what the filter is about to pass promptly. The stations must have met their wind.</summary>
    [MethodImpl(Kernel)]
    public void Withhold(int blade, in Frame inGround, Station* station, ElementState* state, Wide strength)
    {
        Memory* memory = _memory.Start + (blade * elements.Length);
        for (int i = 0; i < elements.Length; i++, station++, state++, memory++)
        {
            var (axial, tangential) = station->Induced(elements[i].Induction, strength);
            axial /= Max(station->Flow.Axial, 0.1f);
            tangential /= TimesSign(Max(Abs(station->Flow.Tangential), 0.1f), station->Flow.Tangential);

            // The factors are taken in the middle of the step: at either end, the result would depend on the step's length.
            Wide3 half = inGround.FromParent(memory->Change) * 0.5f;
            Wake.Withhold(ref state->Axial, (axial + memory->AxialFactor) * station->NormalPart(half));
            Wake.Withhold(ref state->Tangential, (tangential + memory->TangentialFactor) * half.Y);
            (memory->AxialFactor, memory->TangentialFactor) = (axial, tangential);
        }
    }

    private struct Memory
    {
        public Wide3 Wind, Change;
        public Wide AxialFactor, TangentialFactor;
    }
}
