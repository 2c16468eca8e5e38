namespace LoadSim.Tests.Support;

/// <summary>A fact that reads ../shared, and skips without it.</summary>
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Paths.SharedMissing;
}

/// <summary>A theory that reads ../shared, and skips without it.</summary>
public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Paths.SharedMissing;
}
