using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Structure;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>
/// What the whole disc decides about the wake, from the last step's averages: its lag, its skew, and whether there is one.
/// </summary>
internal struct Wake
{
    private const float OyeShare = 0.6f, LongestLag = 100;

    /// <summary>Sums over the disc, for the next step: the wind in the ground's axes, and the axial induced velocity.</summary>
    public Wide3 WindSum;
    public Wide InducedSum;

    /// <summary>1 for a working rotor, 0 for one too slow to form a wake.</summary>
    public Wide Strength;

    /// <summary>The step over τ1.</summary>
    public Wide Rate;

    /// <summary>Half the angle between wind and shaft, and the wind's direction within the disc, in the shaft's axes.</summary>
    public Wide HalfSkew, DownwindY, DownwindZ;

    [MethodImpl(Kernel)]
    public void Update(in StructureState state, float radius, float? fixedLag, float step)
    {
        Wide3 wind = state.Shaft.FromParent(WindSum) - state.Velocity.Linear;
        Wide inPlane = Sqrt(Fma(wind.Y, wind.Y, wind.Z * wind.Z));
        Wide speed = Max(Sqrt(wind.Dot(wind)), 0.1f);
        HalfSkew = Atan2(inPlane, Abs(wind.X)) * 0.5f;
        (DownwindY, DownwindZ) = (wind.Y / Max(inPlane, 1e-6f), wind.Z / Max(inPlane, 1e-6f));

        // Momentum theory needs a turning rotor: it is faded in between tip-speed ratios of 1 and 2.
        Strength = Clamp((Abs(state.RotorSpeed) * radius / speed) - 1f, 0f, 1f);

        Wide induction = Min(InducedSum / Max(wind.X, 0.1f), 0.5f);
        Rate = fixedLag is { } lag
            ? new Wide(step / lag)
            : Max(Fma(induction, -1.3f, 1f) * speed * (step / (1.1f * radius)), step / LongestLag);
        (WindSum, InducedSum) = (default, default);
    }

    /// <summary>Øye's two filters in series, on one component of the induced velocity.</summary>
    [MethodImpl(Inline)]
    public static Wide Filter(ref WakeLag lag, Wide quasiSteady, Wide slowGain, Wide fastGain)
    {
        lag.Slow = Lerp(lag.Slow, quasiSteady, slowGain);
        return lag.Induced = Lerp(lag.Induced, Lerp(lag.Slow, quasiSteady, new Wide(OyeShare)), fastGain);
    }

    /// <summary>Keeps a part of the quasi-steady value out of the prompt share of the coming <see cref="Filter"/> step.</summary>
    [MethodImpl(Inline)]
    public static void Withhold(ref WakeLag lag, Wide part, Wide fastGain) => lag.Induced = Fma(part * fastGain, -OyeShare, lag.Induced);

    /// <summary>1 − e⁻ˣ, within 1 % up to x = 0.25, far beyond the wake's rates; it never exceeds 1.</summary>
    [MethodImpl(Inline)]
    public static Wide Gain(Wide x)
    {
        x = Min(x, 1f);
        return x * Fma(x, -0.5f, 1f);
    }

    /// <summary>tan(χ/2) of the wake's skew angle χ = (1 + 0.6 a) χ0, at most 90°. Within 0.2 %.</summary>
    [MethodImpl(Inline)]
    public readonly Wide SkewTangent(Wide induction)
    {
        Wide half = Min(Fma(induction, 0.6f, 1f) * HalfSkew, MathF.PI / 4), square = half * half;
        return half * Fma(Fma(Fma(square, 0.08f, 2f / 15), square, 1f / 3), square, 1f);
    }
}

/// <summary>The states of Øye's filters for one component.</summary>
internal struct WakeLag
{
    public Wide Slow, Induced;
}
