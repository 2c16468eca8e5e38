using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>A full-field wind file with its header read and checked. The data stay on disk until <see cref="Read"/>.</summary>
internal abstract class FieldFile
{
    public required WindGrid Grid { get; init; }

    /// <summary>The mean speed at <see cref="HubHeight"/>, m/s.</summary>
    public required double HubSpeed { get; init; }

    public required double HubHeight { get; init; }

    /// <summary>Every file that decides the wind, the one that the user named first.</summary>
    public required IReadOnlyList<string> Paths { get; init; }

    /// <param name="storage">A pinned array to use again, of at least <see cref="WindField.StorageLength"/> values.</param>
    public abstract WindField Read(short[]? storage = null);
}
