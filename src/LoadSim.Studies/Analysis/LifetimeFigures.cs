using LoadSim.Climate;
using LoadSim.Fatigue;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Analysis;

/// <summary>A number with its standard error from the seeds, which is null when there are too few to tell.</summary>
/// <param name="Value">In the channel's unit.</param>
/// <param name="Error">0 without turbulence.</param>
/// <param name="OverFirst">Its ratio to the study's first figure of the same kind. The scatter that they share is not in its error.</param>
internal sealed record Figure(double Value, double? Error, Figure? OverFirst = null)
{
    public static Figure Of(SeedEstimate estimate, SeedEstimate? first = null) =>
        new(estimate.Value, estimate.StandardError, first is { Value: > 0 } ? Of(estimate.Over(first)) : null);
}

/// <summary>A channel's lifetime equivalent range, by Miner's rule and averaged linearly.</summary>
internal sealed record LifetimeDel(Figure Del, Figure DelLinear);

/// <summary>The lifetime equivalent range of the tower-base moment about each of some axes, in degrees from fore-aft bending.</summary>
internal sealed record TowerBaseRose(IReadOnlyList<(double Degrees, double Del)> Directions)
{
    public (double Degrees, double Del) Worst => Directions.MaxBy(direction => direction.Del);
}

/// <summary>A life's loads and energy. A figure is null when the runs that it needs are all lost.</summary>
/// <param name="Life">How the runs are weighted.</param>
/// <param name="Loads">For each of <see cref="StudyRecord.Fatigue"/>.</param>
/// <param name="Energy">MWh a year. Null too when the life is only starts or stops.</param>
/// <param name="TowerBase">Null when the directions were not counted.</param>
internal sealed record LifetimeFigures(Life Life, IReadOnlyList<LifetimeDel?> Loads, Figure? Energy, TowerBaseRose? TowerBase)
{
    public string Set => Life.Set;
    public string Variant => Life.Variant;
    public string Name => Life.Name;
    public bool IsComplete => Life.Standing.IsComplete;

    public static LifetimeFigures[] Of(IReadOnlyList<Life> lives, StudyRecord study)
    {
        // One quantity at a time, because an estimate holds a term for every speed and seed.
        LifetimeDel?[][] loads = [.. study.Fatigue.Select((fatigue, quantity) => AgainstFirst(
            lives,
            life => Life.Bins(life.Parts, quantity) is { } bins
                ? Lifetime.Load(bins, fatigue.Exponent, study.LifetimeYears, study.EquivalentCycles)
                : null,
            (load, first) => new LifetimeDel(Figure.Of(load.Miner, first?.Miner), Figure.Of(load.Linear, first?.Linear))))];
        Figure?[] energies = AgainstFirst(lives, AnnualEnergy, Figure.Of);
        return [.. lives.Select((life, i) =>
            new LifetimeFigures(life, [.. loads.Select(channel => channel[i])], energies[i], Rose(life, study)))];
    }

    /// <summary>Annual energy over that of a year at rated power.</summary>
    public double? CapacityFactor(TurbineRecord turbine) =>
        Energy?.Value * Units.Kilo * Units.Kilo * 3600 / (turbine.RatedPower * Units.Year);

    /// <summary>Each bin's share of the life and of a channel's damage; nothing when the channel has no figure.</summary>
    public IEnumerable<(Variant Variant, RunBin Bin, double Time, double Damage)> DamageShares(int quantity)
    {
        var bins = (
            from part in Life.Parts
            where Loads[quantity] is not null
            from slice in part.Slices(quantity)
            select (part.Variant, slice.Bin, slice.Share, Rate: slice.Share * slice.Bin.Mean(quantity))).ToArray();
        double total = bins.Sum(bin => bin.Rate);
        return bins.Select(bin => (bin.Variant, bin.Bin, bin.Share, total > 0 ? bin.Rate / total : 0));
    }

    private static TFigure?[] AgainstFirst<T, TFigure>(IReadOnlyList<Life> lives, Func<Life, T?> estimate, Func<T, T?, TFigure> describe)
        where T : class
        where TFigure : class
    {
        var first = lives.Count > 0 ? estimate(lives[0]) : null;
        return
        [
            .. from life in lives
               let found = ReferenceEquals(life, lives[0]) ? first : estimate(life)
               select found is null ? null : describe(found, life.IsAlternativeTo(lives[0]) ? first : null),
        ];
    }

    // Power is in kW; a thousandth of each share gives MWh.
    private static SeedEstimate? AnnualEnergy(Life life) => life.TimedParts.Any() && Life.Bins(life.TimedParts, RunBin.Power) is { } bins
        ? Lifetime.AnnualEnergy([.. bins.Select(bin => bin with { Share = bin.Share / Units.Kilo })])
        : null;

    private static TowerBaseRose? Rose(Life life, StudyRecord study)
    {
        var (quantity, fatigue) = study.Fatigue.Index().FirstOrDefault(channel => channel.Item.Channel == nameof(Signal.TwrBsMyt));
        if (fatigue is null || life.Parts.Any(part => !part.Slices(quantity).Any() && part.Shares.Sum() > 0))
        {
            return null;
        }

        double[]? rates = null;
        foreach (var (bin, share) in life.Parts.SelectMany(part => part.Slices(quantity)))
        {
            double[] own = [.. bin.TowerBaseRates];
            rates ??= new double[own.Length];
            if (own.Length == 0 || own.Length != rates.Length)
            {
                return null;
            }

            for (int i = 0; i < rates.Length; i++)
            {
                rates[i] += share * own[i];
            }
        }

        double Load(double rate) => EquivalentLoad.Range(rate * study.LifetimeYears * Units.Year, fatigue.Exponent, study.EquivalentCycles);
        return rates is null ? null : new([.. rates.Select((rate, i) => (180.0 * i / rates.Length, Load(rate)))]);
    }
}
