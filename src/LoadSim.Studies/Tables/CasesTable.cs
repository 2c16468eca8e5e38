using LoadSim.Fatigue;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Tables;

/// <summary>cases.csv: a row for each case and channel. A case that failed or has not run keeps its rows, without numbers.</summary>
internal sealed class CasesTable
{
    public const string FileName = "cases.csv";

    private static readonly string[] Identity = ["set", "case", "wind_speed", "zeta", "seed"];
    private static readonly string[] PerChannel = ["channel", "unit", "mean", "std", "min", "max", "m", "del_1hz"];
    private static readonly string[] PerCase =
    [
        "equivalent_m", "target_sigma_u", "achieved_sigma_u", "target_sigma_v", "achieved_sigma_v", "target_sigma_w", "achieved_sigma_w",
        "energy_flux", "equivalent_wind_speed", "cp", "cp_turbulent", "status", "flags",
    ];

    private readonly StudyRecord study;
    private readonly string[] sweptKeys;
    private readonly (Cell Name, Cell Unit)[] channels;

    public CasesTable(StudyRecord study)
    {
        this.study = study;
        sweptKeys = [.. study.Sets.SelectMany(set => set.SweptKeys).Distinct()];
        channels = [.. study.Channels.Select(channel => ((Cell)channel.Name, (Cell)channel.Unit))];
    }

    public string[] Columns => [.. Identity, .. PerChannel, .. sweptKeys, .. PerCase];

    public void Add(CsvTable table, SetRecord set, StoredCase run)
    {
        // What all of a case's rows share is turned into text once.
        Cell[] row =
        [
            set.Name, run.Case.Name, Cell.Exact(run.Case.WindSpeed), Cell.Exact(run.Case.Zeta), run.Case.Seed,
            .. new Cell[PerChannel.Length],
            .. sweptKeys.Select(key => (Cell)set.SweptKeys.Zip(run.Case.Swept).FirstOrDefault(pair => pair.First == key).Second),
            .. CaseCells(run),
        ];
        var own = row.AsSpan(Identity.Length, PerChannel.Length);
        for (int channel = 0; channel < channels.Length; channel++)
        {
            (own[0], own[1]) = channels[channel];
            if (run.Result is { Failed: false } result)
            {
                var (statistics, cycles) = (result.Statistics[channel], result.CyclesOf(channel));
                (own[2], own[3], own[4], own[5]) = (statistics.Mean, statistics.Deviation, statistics.Min, statistics.Max);
                own[6] = cycles?.Exponent;
                own[7] = cycles is null ? Cell.Empty : EquivalentLoad.Range(cycles.Damage, cycles.Exponent, run.Case.Duration);
            }

            table.Row(row);
        }
    }

    private Cell[] CaseCells(StoredCase run)
    {
        static Cell Short(double? value) => Cell.Rounded(value, 5);
        var target = run.Case.TargetSigma;
        var achieved = run.Result is { Failed: false } result ? result.AchievedSigma : (Components?)null;
        var (classical, withTurbulence) = Performance.PowerCoefficients(run, study.Turbine);
        string status = Standing.Of(run.Result) switch
        {
            { Failed: > 0 } => "failed",
            { Missing: > 0 } => "missing",
            { Unstable: > 0 } => "unstable",
            _ => "ok",
        };
        return
        [
            Cell.Exact(run.Case.Exponent), Short(target?.U), Short(achieved?.U),
            Short(target?.V), Short(achieved?.V), Short(target?.W), Short(achieved?.W),
            Short(run.Case.EnergyFlux), Short(Performance.EquivalentSpeed(run.Case)), Short(classical), Short(withTurbulence),
            status, string.Join("; ", CaseRemarks.Of(run).Select(remark => remark.Text)),
        ];
    }
}
