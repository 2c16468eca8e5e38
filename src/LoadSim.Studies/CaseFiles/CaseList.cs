using System.Collections;

namespace LoadSim.Studies.CaseFiles;

/// <summary>The cases of a set's blocks, one block after another, each made when it is asked for.</summary>
internal sealed class CaseList(CaseBlock[] blocks) : IReadOnlyList<LoadCase>
{
    public int Count { get; } = (int)blocks.Sum(block => block.Count);

    public LoadCase this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            int block = 0;
            for (; index >= blocks[block].Count; block++)
            {
                index -= (int)blocks[block].Count;
            }

            return blocks[block].CaseAt(index);
        }
    }

    public IEnumerator<LoadCase> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
