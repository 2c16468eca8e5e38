namespace LoadSim.Turbulence;

/// <summary>The memory that a wind field takes, and its limit.</summary>
internal static class FieldSize
{
    /// <summary>Points × time steps: 64 × 64 points for an hour at 0.1 s fit. A node takes six bytes.</summary>
    public const int MaxNodes = 160_000_000;

    public static long Bytes(WindGrid grid) => (long)sizeof(short) * WindField.StorageLength(grid);

    /// <summary>Why a field of this size is refused, or null.</summary>
    public static string? Problem(double columns, double rows, double steps) => columns * rows * steps <= MaxNodes
        ? null
        : $"a wind field of {columns:0} × {rows:0} points and {steps:N0} time steps is past the limit of {MaxNodes:N0} points × steps";
}
