namespace LoadSim.Turbines;

/// <summary>A tower clamped at its base. Heights are above the ground or sea; values are linear between stations.</summary>
internal sealed record Tower
{
    /// <summary>From base to top.</summary>
    public required IReadOnlyList<TowerStation> Structure { get; init; }

    /// <summary>The outer shape, from low to high. When empty, the tower has no drag and does not disturb the wind.</summary>
    public required IReadOnlyList<TowerOutline> Outline { get; init; }

    public required BendingMode ForeAft1 { get; init; }
    public required BendingMode ForeAft2 { get; init; }
    public required BendingMode SideSide1 { get; init; }
    public required BendingMode SideSide2 { get; init; }

    public double BaseHeight => Structure[0].Height;
    public double TopHeight => Structure[^1].Height;
}

/// <summary>The tower as a beam at one height: mass in kg/m, stiffness in N m².</summary>
internal sealed record TowerStation(double Height, double Mass, double ForeAftStiffness, double SideSideStiffness);

/// <summary>The tower's outer diameter and drag coefficient at one height.</summary>
internal sealed record TowerOutline(double Height, double Diameter, double Drag);
