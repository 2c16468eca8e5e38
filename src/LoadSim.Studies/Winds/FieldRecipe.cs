using LoadSim.Formats.Wind;
using LoadSim.Turbulence;
using LoadSim.Turbulence.Synthesis;

namespace LoadSim.Studies.Winds;

/// <summary>All that decides a wind field. Equal recipes give the same bits, so their cases share one field.</summary>
/// <param name="grid">The field's nodes.</param>
/// <param name="family">Names the work that recipes can share.</param>
/// <param name="variant">Tells the recipe from the others of its family.</param>
internal abstract class FieldRecipe(WindGrid grid, string family, string variant) : IEquatable<FieldRecipe>
{
    public WindGrid Grid { get; } = grid;

    /// <summary>
    /// Equal for fields on the same eddies (speed, seed, grid and coherence), which are cheaper one after another on one thread.
    /// </summary>
    public string Family { get; } = family;

    /// <summary>Canonical text for a case's key. It starts with <see cref="Family"/>, so ordinal order is the cheapest order.</summary>
    public string Fingerprint { get; } = $"{family} {variant}";

    public long Bytes => FieldSize.Bytes(Grid);

    public bool Equals(FieldRecipe? other) => other?.Fingerprint == Fingerprint;
    public sealed override bool Equals(object? obj) => Equals(obj as FieldRecipe);
    public sealed override int GetHashCode() => Fingerprint.GetHashCode(StringComparison.Ordinal);
    public sealed override string ToString() => Fingerprint;

    /// <summary>Makes the field in <paramref name="storage"/>, with this thread's work space.</summary>
    public abstract WindField Make(Synthesiser synthesiser, short[] storage);

    /// <summary>The start of a generated field's family.</summary>
    protected static string Describe(WindGrid grid, int seed) => FormattableString.Invariant(
        $"u={grid.AdvectionSpeed} seed={seed} grid {grid.Columns} {grid.Steps} {grid.ColumnSpacing} {grid.RowSpacing} {grid.TimeStep}");
}
