namespace LoadSim.Studies;

/// <summary>A set's electrical energy in a year.</summary>
public sealed class EnergyYield
{
    internal EnergyYield()
    {
    }

    /// <inheritdoc cref="LifetimeEquivalentLoad.Set"/>
    public string Set { get; internal init; } = "";

    /// <inheritdoc cref="LifetimeEquivalentLoad.Variant"/>
    public string Variant { get; internal init; } = "";

    /// <summary>Null when all the runs that it needs are lost.</summary>
    public double? MegawattHours { get; internal init; }

    /// <summary>The energy over that of a year at rated power.</summary>
    public double? CapacityFactor { get; internal init; }

    /// <inheritdoc cref="LifetimeEquivalentLoad.IsComplete"/>
    public bool IsComplete { get; internal init; }
}
