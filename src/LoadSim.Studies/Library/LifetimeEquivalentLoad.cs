namespace LoadSim.Studies;

/// <summary>A set's lifetime equivalent load in one channel, as a range.</summary>
public sealed class LifetimeEquivalentLoad
{
    internal LifetimeEquivalentLoad()
    {
    }

    /// <summary>The name of the set, or of a group of sets.</summary>
    public string Set { get; internal init; } = "";

    /// <summary>The values of a set's other swept keys, where it has a figure for each; otherwise empty.</summary>
    public string Variant { get; internal init; } = "";

    /// <summary>OpenFAST's name, such as <c>RootMyb1</c>.</summary>
    public string Channel { get; internal init; } = "";

    /// <summary>Such as <c>kN-m</c>.</summary>
    public string Unit { get; internal init; } = "";

    /// <summary>Wöhler's m.</summary>
    public double Exponent { get; internal init; }

    /// <summary>The number of cycles in which the load does the lifetime's damage.</summary>
    public double EquivalentCycles { get; internal init; }

    /// <summary>By Miner's rule; null when all the runs that it needs are lost.</summary>
    public double? Del { get; internal init; }

    /// <summary>With the bins' loads averaged linearly, which understates damage.</summary>
    public double? DelLinear { get; internal init; }

    /// <summary>Of <see cref="Del"/>, from the scatter of the seeds; null when there are too few to tell.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>False when a case behind the figure failed or has not run.</summary>
    public bool IsComplete { get; internal init; }
}
