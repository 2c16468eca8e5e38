namespace LoadSim.Studies.CaseFiles;

/// <summary>One entry of a case file's <c>sets</c>.</summary>
internal sealed class LoadSet
{
    /// <summary>Any text: escape it wherever it is shown.</summary>
    public required string Name { get; init; }

    /// <summary>One safe path segment, distinct from every other set's in any letter case. A plain name keeps its own.</summary>
    public required string FolderName { get; init; }

    /// <summary>Where the set starts in the case file.</summary>
    public int Line { get; init; }

    public bool KeepsSeries { get; init; }

    /// <summary>The keys that vary beside wind speed, stability and seed, in the order of <see cref="LoadCase.Swept"/>.</summary>
    public IReadOnlyList<string> SweptKeys { get; set; } = [];

    public SetRole Role { get; set; } = new();

    /// <summary>
    /// Made on demand, so a set of any size takes little memory. Exponents vary fastest, then seeds, other swept values, stability and speed.
    /// </summary>
    public IReadOnlyList<LoadCase> Cases { get; set; } = [];

    /// <summary>What the set expands to, as keys and values with its defaults filled in, for a dry run.</summary>
    public IReadOnlyList<(string Key, string Value)> Listing { get; set; } = [];
}
