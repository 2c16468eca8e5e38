using LoadSim.Turbulence;
using LoadSim.Turbulence.Synthesis;

namespace LoadSim.Studies.Winds;

/// <summary>Makes the fields of one thread, batch after batch, in the same storage.</summary>
internal sealed class FieldMaker
{
    private readonly Dictionary<FieldRecipe, WindField> _live = [];
    private readonly List<short[]> _spare = [];
    private Synthesiser _synthesiser = new();

    /// <summary>
    /// The field of each recipe, null for null. Those of the last call are kept where they are wanted again, and otherwise overwritten.
    /// </summary>
    public WindField?[] Make(IReadOnlyList<FieldRecipe?> batch, CancellationToken cancellation = default)
    {
        foreach (var (recipe, field) in _live.Where(live => !batch.Contains(live.Key)).ToList())
        {
            _live.Remove(recipe);
            _spare.Add(field.Values);
        }

        foreach (var recipe in batch.OfType<FieldRecipe>().Where(recipe => !_live.ContainsKey(recipe)))
        {
            cancellation.ThrowIfCancellationRequested();
            short[] storage = TakeStorage(WindField.StorageLength(recipe.Grid));
            _live[recipe] = recipe.Make(_synthesiser, storage);
        }

        return [.. batch.Select(recipe => recipe is null ? null : _live[recipe])];
    }

    public WindField Make(FieldRecipe recipe) => Make([recipe])[0]!;

    private short[] TakeStorage(int length)
    {
        int fit = _spare.FindIndex(spare => spare.Length >= length && spare.Length <= length + (length / 4));
        if (fit >= 0)
        {
            short[] storage = _spare[fit];
            _spare.RemoveAt(fit);
            return storage;
        }

        if (_spare.Count > 0)
        {
            // The fields have changed size. Left to itself, the collector would let both sizes pile up.
            _spare.Clear();
            _synthesiser = new();
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return GC.AllocateUninitializedArray<short>(length, pinned: true);
    }
}
