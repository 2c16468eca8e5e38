namespace LoadSim.Turbines;

/// <summary>Which corrections the blade-element model applies.</summary>
internal sealed record AerodynamicOptions
{
    public bool TipLoss { get; init; } = true;
    public bool HubLoss { get; init; } = true;
    public bool TangentialInduction { get; init; } = true;
    public bool DragInAxialInduction { get; init; } = true;
    public bool DragInTangentialInduction { get; init; } = true;
    public bool PitchingMoment { get; init; } = true;

    /// <summary>Potential flow round the tower.</summary>
    public bool TowerBlockage { get; init; } = true;

    /// <summary>Powles's wake behind the tower, for downwind rotors.</summary>
    public bool TowerShadow { get; init; }

    public bool TowerDrag { get; init; } = true;

    /// <summary>The Pitt-Peters constant; 0 for no skewed wake.</summary>
    public double SkewFactor { get; init; } = 15 * Math.PI / 32;

    /// <summary>Øye's τ1 in seconds; null to follow the wind and the induction.</summary>
    public double? WakeTimeConstant { get; init; }

    /// <summary>The shares of the tip radius between which airfoils are unsteady.</summary>
    public (double From, double To) UnsteadySpan { get; init; } = (0.15, 1);
}
