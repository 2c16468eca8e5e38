using LoadSim.Formats.MeasurementFiles.Columns;
using LoadSim.Formats.MeasurementFiles.Times;

namespace LoadSim.Formats.MeasurementFiles;

/// <summary>Files that are read by the same rules, and what the user says about them.</summary>
internal sealed record DataSource(IReadOnlyList<string> Files)
{
    /// <summary>The file in which the user lists the columns, for messages.</summary>
    public string ListedIn { get; init; } = "";

    public IReadOnlyList<ColumnSpec> Columns { get; init; } = [];

    /// <summary>An IEA Task 43 file that describes the columns.</summary>
    public string? Description { get; init; }

    public Clock Clock { get; init; } = new();

    /// <summary>Numbers and words that mean "no value", beside the usual ones.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>The block over which raw sonic samples are averaged.</summary>
    public TimeSpan Block { get; init; } = TimeSpan.FromMinutes(30);
}

/// <summary>Where a file says it was measured. Degrees and metres, as files give them.</summary>
internal sealed record Place(double? Latitude = null, double? Longitude = null, double? Elevation = null, bool IsAtSea = false)
{
    public Place Or(Place other) =>
        new(Latitude ?? other.Latitude, Longitude ?? other.Longitude, Elevation ?? other.Elevation, IsAtSea || other.IsAtSea);
}
