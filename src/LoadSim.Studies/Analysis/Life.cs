using LoadSim.Climate;

namespace LoadSim.Studies.Analysis;

/// <summary>One way to spend a turbine's life: one set alone, or several sets that share it.</summary>
/// <param name="Set">The set's or the group's name.</param>
/// <param name="Variant">The further swept values; empty when there are none.</param>
/// <param name="Parts">Their damage adds up.</param>
/// <param name="Notes">The rules by which unlike cases were weighted.</param>
internal sealed record Life(string Set, string Variant, IReadOnlyList<LifePart> Parts, IReadOnlyList<string> Notes)
{
    public string Name => Analysis.Variant.Join(Set, Variant);
    public Standing Standing => Standing.Sum(Parts.Select(part => part.Variant.Standing));

    /// <summary>The parts that take up time. Starts and stops come on top of it.</summary>
    public IEnumerable<LifePart> TimedParts => Parts.Where(part => !part.Counted);

    /// <summary>The share of the life whose stability lies in none of the classes that were run.</summary>
    public double LeftOut => TimedParts.Sum(part => part.Speeds.Zip(part.Shares, (speed, share) => share * speed.LeftOut).Sum());

    /// <summary>The group that this is one set of; null for a whole life.</summary>
    private string? Group => Parts is [var only] && only.Variant.Set.Name == Set ? only.Variant.Role.Lifetime?.Group : null;

    /// <summary>Whether the two are rival accounts of a life, and not two parts of the same one.</summary>
    public bool IsAlternativeTo(Life other) => !ReferenceEquals(this, other) && (Group is null || Group != other.Group);

    /// <summary>The share of the life that finished runs stand for.</summary>
    public double Covered(int quantity) => TimedParts.Sum(part => part.Covered(quantity));

    /// <summary>A quantity's bins over some parts; null when all the runs of one part are lost, because nothing can stand in for them.</summary>
    public static LoadBin[]? Bins(IEnumerable<LifePart> parts, int quantity)
    {
        var bins = new List<LoadBin>();
        foreach (var part in parts.Where(part => part.Shares.Sum() > 0))
        {
            int before = bins.Count;
            bins.AddRange(part.Slices(quantity).Select(slice => new LoadBin(slice.Bin.WindSpeed, slice.Share, slice.Bin.Runs(quantity))));
            if (bins.Count == before)
            {
                return null;
            }
        }

        return [.. bins];
    }
}

/// <summary>A variant's part of a life.</summary>
/// <param name="Variant">The runs.</param>
/// <param name="Speeds">By rising speed.</param>
/// <param name="Shares">The share of the whole life at each of those speeds.</param>
internal sealed record LifePart(Variant Variant, IReadOnlyList<SpeedBins> Speeds, IReadOnlyList<double> Shares)
{
    /// <summary>Whether its runs happen so many times a year.</summary>
    public bool Counted => Variant.Role.Lifetime is { Counted: true };

    public double Covered(int quantity) =>
        Speeds.Zip(Shares, (speed, share) => share * speed.Slices.Where(slice => slice.Bin.Count(quantity) > 0).Sum(slice => slice.Share))
            .Sum();

    /// <summary>
    /// Each bin's share of the whole life. A lost bin never counts as no load: the other bins of its speed take its time,
    /// and the other speeds take that of a speed that is lost whole.
    /// </summary>
    public IEnumerable<Slice> Slices(int quantity)
    {
        var filled = Speeds.Zip(Shares, (speed, share) => speed.Filling(share, quantity)).ToArray();
        double kept = Shares.Where((_, i) => filled[i].Length > 0).Sum(), stretch = Shares.Sum() / kept;
        return kept > 0 ? filled.SelectMany(slices => slices).Select(slice => slice with { Share = slice.Share * stretch }) : [];
    }
}
