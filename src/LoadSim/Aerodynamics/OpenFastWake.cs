using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>
/// Makes Øye's filter answer gusts as in OpenFAST 4, for users who check a deck against it. The induced velocity is a V. When the wind
/// changes, that program's filter promptly passes V δa, but not a δV. Only the linear part of that is taken here, so the mean induction
/// stays right. See docs/validation.md.
/// </summary>
internal sealed unsafe class OpenFastWake(BladeElement[] elements)
{
    private readonly LaneBuffer<Wide3> _slowWind = new(Rotor.BladeCount * elements.Length), _gust = new(elements.Length);

    /// <summary>Splits a blade's wind, before the tower disturbs it, into the part that the wake has followed and the rest.</summary>
    [MethodImpl(Kernel)]
    public void NoteWind(int blade, Wide3* wind, in Wake wake, bool lags)
    {
        Wide kept = 1f - Wake.Gain(wake.Rate);
        Wide3* slow = _slowWind.Start + (blade * elements.Length);
        for (int i = 0; i < elements.Length; i++)
        {
            _gust[i] = lags ? (wind[i] - slow[i]) * kept : default;
            slow[i] = wind[i] - _gust[i];
        }
    }

    /// <summary>Takes a δV out of what the filter is about to pass promptly. The stations must have met their wind.</summary>
    [MethodImpl(Kernel)]
    public void Withhold(in Frame inGround, Station* station, ElementState* state, in Wake wake)
    {
        for (int i = 0; i < elements.Length; i++, station++, state++)
        {
            Wide3 gust = inGround.FromParent(_gust[i]);
            Wide axialGust = station->NormalPart(gust), fastGain = Wake.Gain(wake.Rate * elements[i].WakeRatio);
            Wide axialFactor = Clamp(state->Axial.Slow / Max(station->Flow.Axial - axialGust, 0.1f), -1f, 1f);
            Wide tangentialFactor = Clamp(state->Tangential.Slow / Max(station->Flow.Tangential - gust.Y, 0.1f), -1f, 1f);
            Wake.Withhold(ref state->Axial, axialFactor * axialGust, fastGain);
            Wake.Withhold(ref state->Tangential, tangentialFactor * gust.Y, fastGain);
        }
    }
}
