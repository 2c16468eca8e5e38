using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.Analysis;

namespace LoadSim.Studies.Tables;

/// <summary>A result file that is made from a study's summary. Without rows, the file is not written.</summary>
internal sealed record SummaryTable(string FileName, string[] Columns, IEnumerable<Cell[]> Rows)
{
    public static string[] StandingColumns => ["status", "failed_cases", "missing_cases", "unstable_cases"];

    public static Cell[] StandingCells(Standing standing) => [standing.Status, standing.Failed, standing.Missing, standing.Unstable];
}

/// <summary>The tables that depend on the climate.</summary>
internal static class LifetimeTables
{
    public static SummaryTable Loads(StudySummary summary) => new(
        "lifetime.csv",
        [
            "set", "channel", "unit", "m", "equivalent_cycles", "del", "del_linear", "del_standard_error", "del_linear_standard_error",
            "time_covered", "stability_left_out", "worst_direction",
            "del_worst_direction", "variant", .. SummaryTable.StandingColumns, "notes",
        ],
        summary.Lifetimes.SelectMany(figures => summary.Study.Fatigue.Select(Cell[] (fatigue, quantity) =>
        {
            var (life, load) = (figures.Life, figures.Loads[quantity]);
            var worst = fatigue.Channel == nameof(Signal.TwrBsMyt) ? figures.TowerBase?.Worst : null;
            return
            [
                life.Set, fatigue.Channel, summary.Tally.ChannelOf(quantity).Unit,
                Cell.Exact(fatigue.Exponent), Cell.Exact(summary.Study.EquivalentCycles),
                load?.Del.Value, load?.DelLinear.Value, load?.Del.Error, load?.DelLinear.Error,
                life.Covered(quantity), life.LeftOut, worst?.Degrees, worst?.Del, .. Tail(life),
            ];
        })));

    public static SummaryTable Energy(StudySummary summary) => new(
        "energy.csv",
        [
            "set", "annual_energy_mwh", "capacity_factor", "standard_error_mwh", "time_covered", "variant",
            .. SummaryTable.StandingColumns, "notes",
        ],
        summary.Lifetimes.Where(figures => figures.Life.TimedParts.Any()).Select(Cell[] (figures) =>
        [
            figures.Set, figures.Energy?.Value, figures.CapacityFactor(summary.Study.Turbine), figures.Energy?.Error,
            figures.Life.Covered(RunBin.Power), .. Tail(figures.Life),
        ]));

    public static SummaryTable Damage(StudySummary summary) => new(
        "damage.csv",
        ["set", "channel", "wind_speed", "zeta", "yaw_error", "time_share", "del_1hz", "damage_share", "runs", "part", "variant", "status"],
        summary.Lifetimes.SelectMany(figures => summary.Study.Fatigue.SelectMany((fatigue, quantity) =>
        {
            string status = figures.Life.Standing.Status;
            return figures.DamageShares(quantity).Select(Cell[] (share) =>
            [
                figures.Set, fatigue.Channel, Cell.Exact(share.Bin.WindSpeed), Cell.Exact(share.Bin.Zeta), share.Bin.YawError / Units.Degree,
                share.Time, summary.ShortTerm(quantity, share.Bin.Mean(quantity)), share.Damage, share.Bin.Count(quantity),
                share.Variant.Name, figures.Variant, status,
            ]);
        })));

    public static SummaryTable Stability(StudySummary summary) => new(
        "equivalent_stability.csv",
        [
            "set", "channel", "wind_speed", "mean_zeta", "equivalent_zeta", "del_1hz", "equivalent_zeta_linear", "del_1hz_linear",
            "variant", "status", "notes",
        ],
        from variant in summary.Tally.Variants
        where variant.Role.IsFatigue
        from fatigue in summary.Study.Fatigue.Index()
        from point in StabilityEquivalent.Of(summary, variant, fatigue.Index)
        select new Cell[]
        {
            variant.Set.Name, fatigue.Item.Channel, Cell.Exact(point.WindSpeed), point.MeanZeta, point.Zeta, point.Load,
            point.LinearZeta, point.LinearLoad, variant.Label, variant.Standing.Status,
            point.Zeta is null ? "no simulated stability gives this load" : null,
        });

    private static Cell[] Tail(Life life) => [life.Variant, .. SummaryTable.StandingCells(life.Standing), string.Join("; ", life.Notes)];
}
