using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>What one stage of an element's step hands to the next. Vectors are in the coned axes.</summary>
internal struct Station
{
    public Wide3 Point;

    /// <summary>The sine of the blade's slope out of its cone.</summary>
    public Wide Slope;

    /// <summary>The pitch, and the turn that bending adds to it.</summary>
    public Wide Setting;

    public SectionFlow Flow;
    public WideInt Cell, FeltCell;
    public Wide Share, FeltShare, PitchShare;

    /// <summary>The induced velocity normal to the blade, and later the force per length that way.</summary>
    public Wide Normal;

    public Wide Trailing, Moment;

    public readonly Wide SlopeCosine { [MethodImpl(Inline)] get => Fma(Slope * Slope, -0.5f, 1f); }

    /// <summary>A vector's part normal to the bent blade.</summary>
    [MethodImpl(Inline)]
    public readonly Wide NormalPart(in Wide3 v) => Fma(v.X, SlopeCosine, -(v.Z * Slope));

    /// <summary>The quasi-steady induced velocities, once the station has met its wind. Without a table the axial induction is 1.</summary>
    [MethodImpl(Inline)]
    public unsafe (Wide Axial, Wide Tangential) Induced(InductionTable? table, Wide strength)
    {
        if (table is null)
        {
            return (Flow.Axial * strength, Wide.Zero);
        }

        var (axial, tangential) = table.At((int*)Unsafe.AsPointer(ref Cell), Share, PitchShare);
        Wide size = Flow.Speed * strength;
        return (axial * size, tangential * size);
    }
}

/// <summary>What one element remembers from step to step.</summary>
internal struct ElementState
{
    public WakeLag Axial, Tangential;
    public AirfoilState Airfoil;
}

/// <summary>How one step treats the air.</summary>
/// <param name="Density">kg/m³.</param>
/// <param name="InductionShare">1, or 0 without a wake.</param>
/// <param name="WakeLags">False for a wake in equilibrium.</param>
/// <param name="AirfoilStep">Seconds; 0 to set the airfoils' states to their steady values.</param>
internal readonly record struct AirStep(Wide Density, float InductionShare, bool WakeLags, float AirfoilStep);
