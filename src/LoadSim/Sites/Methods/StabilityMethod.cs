using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Sites.Methods;

/// <summary>A way from measurements to the Obukhov length. Each is described in docs/theory/site.md.</summary>
internal abstract record StabilityMethod
{
    /// <summary>1/L of air so stable that it has no L.</summary>
    public const double TooStable = double.PositiveInfinity;

    /// <summary>As in a site file.</summary>
    public abstract string Model { get; }

    /// <summary>The one height at which the method reads the wind, where it names one. A file that gives no heights takes it.</summary>
    public virtual double? SoleHeight => null;

    /// <summary>Finds the method's sensors.</summary>
    /// <exception cref="ModelRangeException">The site lacks one.</exception>
    public abstract Estimator Prepare(Observations site);
}

/// <summary>A method at one site.</summary>
/// <param name="Height">Its top level, where the filters look.</param>
/// <param name="Source">The files whose stamps its records carry.</param>
/// <param name="InverseLength">1/L of a record, in 1/m, or why it has none.</param>
internal sealed record Estimator(double Height, RecordSource Source, Func<int, Reading> InverseLength)
{
    public IReadOnlyList<string> Assumptions { get; init; } = [];

    /// <summary>A record's class, for a method that has classes of its own.</summary>
    public Func<int, string>? OwnClass { get; init; }
}
