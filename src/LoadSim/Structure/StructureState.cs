using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>The freedoms outside the blades, in the order in which their equations are solved.</summary>
internal static class Body
{
    /// <summary>Each is followed by the second mode in its plane.</summary>
    public const int ForeAft = 0, SideSide = 2;

    public const int TowerCount = 4;
    public const int Yaw = 4;

    /// <summary>The rotor's lead over the generator.</summary>
    public const int Twist = 5;

    /// <summary>The generator's angle over the gear ratio. It comes last, so that a brake can hold it.</summary>
    public const int Generator = 6;

    /// <summary>The freedoms that move the hub in different ways: the generator turns it just as the twist does.</summary>
    public const int HubMotions = 6;

    public const int Count = 7;
}

[InlineArray(Body.Count)]
internal struct PerBody<T>
{
    private T _first;
}

/// <summary>The structure's freedoms, and where they put its parts.</summary>
internal struct StructureState
{
    public PerBody<Oscillator> Bodies;
    public Three<BladeState> Blades;

    /// <summary>The nacelle's turn about z, without the yaw spring's give.</summary>
    public Wide YawError;

    /// <summary>The tower top's axes and the shaft's, in the ground's. The shaft's do not turn with the rotor.</summary>
    public Frame Top, Shaft;

    /// <summary>From the ground below the tower, in the ground's axes.</summary>
    public Wide3 TopPosition, ApexPosition;

    /// <summary>Of the apex and the nacelle, in the shaft's axes.</summary>
    public Spatial Velocity;

    public Wide Azimuth, RotorSpeed;
}

/// <summary>One blade: what the structure tells the aerodynamics, and what it gets back.</summary>
internal struct BladeState
{
    public Three<Oscillator> Modes;
    public Wide Pitch, SinPitch, CosPitch;

    /// <summary>The blade's axes before and after pitching, in the shaft's.</summary>
    public Frame Coned, Pitched;

    /// <summary>The coned axes in the ground's.</summary>
    public Frame InGround;

    /// <summary>Of the apex and the hub, in the coned axes.</summary>
    public Spatial Velocity;

    /// <summary>About the apex, in the pitched axes.</summary>
    public Spatial AirLoad;

    public Three<Wide> ModalAirLoad;

    public readonly Wide3 Bending => new(Modes[0].Position, Modes[1].Position, Modes[2].Position);
    public readonly Wide3 BendingRate => new(Modes[0].Velocity, Modes[1].Velocity, Modes[2].Velocity);

    /// <summary>From the coned axes.</summary>
    [MethodImpl(Inline)]
    public readonly Wide3 ToPitched(in Wide3 v) => new(Fma(v.X, CosPitch, -(v.Y * SinPitch)), Fma(v.Y, CosPitch, v.X * SinPitch), v.Z);

    /// <summary>From the pitched axes.</summary>
    [MethodImpl(Inline)]
    public readonly Wide3 ToConed(in Wide3 v) => new(Fma(v.X, CosPitch, v.Y * SinPitch), Fma(v.Y, CosPitch, -(v.X * SinPitch)), v.Z);
}
