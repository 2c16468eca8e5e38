using LoadSim.Turbulence;

namespace LoadSim.Formats.Wind;

/// <summary>The memory that a wind field takes, and its limit.</summary>
internal static class FieldSize
{
    public static long Bytes(WindGrid grid) => (long)sizeof(short) * WindField.StorageLength(grid);

    /// <summary>Why a field of this size is refused, or null.</summary>
    public static string? Problem(double columns, double rows, double steps) => columns * rows * steps <= Limits.FieldNodes
        ? null
        : $"a wind field of {columns:0} × {rows:0} points and {steps:N0} time steps is past the limit of {Limits.FieldNodes:N0} points × steps";
}
