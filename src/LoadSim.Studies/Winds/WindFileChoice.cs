using LoadSim.Atmosphere;
using LoadSim.Formats.Text;
using LoadSim.Formats.Wind;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Studies.CaseFiles;
using LoadSim.Turbines;
using LoadSim.Turbulence;
using static System.FormattableString;

namespace LoadSim.Studies.Winds;

/// <summary>A set's <c>wind_file</c>, opened and hashed. <see cref="WindFileRules"/> reads it.</summary>
internal abstract class WindFileChoice(IReadOnlyList<string> paths)
{
    public const string Role = "wind file";

    public string Path { get; } = paths[0];

    public IReadOnlyList<StudyInput> Inputs { get; } =
        [.. paths.Select(path => new StudyInput(Role, System.IO.Path.GetFileName(path), InputFile.Hash(path)))];

    /// <summary>False for a Mann box, whose set gives the wind speed and the profile.</summary>
    public virtual bool HoldsMean => true;

    protected IEnumerable<string> Hashes => Inputs.Select(input => input.Sha256);

    /// <summary>The mean speed at the hub; null unless the file <see cref="HoldsMean"/>.</summary>
    public abstract double? Speed(SimulationSettings settings);

    /// <param name="turbine">The turbine.</param>
    /// <param name="settings">The length of the run.</param>
    /// <param name="yawError">The case's.</param>
    /// <param name="mean">The set's profile, where the file holds no mean.</param>
    /// <exception cref="ModelRangeException">The file does not cover the rotor or the run.</exception>
    public abstract CaseAir Air(Turbine turbine, SimulationSettings settings, double yawError, MeanWind? mean = null);

    public virtual IEnumerable<string> Warnings(Turbine turbine, SimulationSettings settings) => [];

    protected void RequireCover(WindGrid grid, Turbine turbine, SimulationSettings settings, double yawError)
    {
        const double Slack = 1e-3;
        var rotor = new RotorExtent(turbine);
        double width = 2 * rotor.HalfWidth(yawError), bottom = grid.Bottom + (grid.TowerRows * grid.RowSpacing);
        double run = settings.Transient + settings.Duration;
        double lasts = grid.Periodic ? grid.Period : grid.Period - grid.TimeStep;
        double needed = grid.Periodic ? run : run + ((grid.Lead + rotor.Upwind(yawError)) / grid.AdvectionSpeed);
        var faults = new List<string>();
        if (grid.Width + Slack < width)
        {
            faults.Add($"is {grid.Width:0.##} m wide, and the rotor needs {Math.Ceiling(width)} m");
        }

        if (bottom - Slack > rotor.Bottom || grid.Top + Slack < rotor.Top)
        {
            faults.Add(
                $"reaches from {bottom:0.##} to {grid.Top:0.##} m, and the rotor needs {Math.Floor(rotor.Bottom)} to {Math.Ceiling(rotor.Top)} m");
        }

        if (lasts + Slack < needed)
        {
            string reason = grid.Periodic ? "transient and duration" : "transient, duration and a lead, as it is not periodic";
            faults.Add($"lasts {lasts:0.##} s, and the run needs {Math.Ceiling(needed)} s: {reason}");
        }

        if (faults.Count > 0)
        {
            throw new ModelRangeException("wind_file", $"the field in {Inputs[0].Name} {string.Join("; it ", faults)}");
        }
    }
}

/// <summary>A .bts or binary .wnd file, which holds the whole wind.</summary>
internal sealed class WholeFieldChoice(FieldFile file) : WindFileChoice(file.Paths)
{
    public override double? Speed(SimulationSettings settings) => file.HubSpeed;

    public override CaseAir Air(Turbine turbine, SimulationSettings settings, double yawError, MeanWind? mean = null)
    {
        RequireCover(file.Grid, turbine, settings, yawError);
        return new CaseAir(null, new CaseWind(new FileRecipe(file, Hashes)) { HoldsMean = true });
    }

    public override IEnumerable<string> Warnings(Turbine turbine, SimulationSettings settings) =>
        Math.Abs(file.HubHeight - turbine.HubHeight) > 0.01 * turbine.HubHeight
            ? [$"{Inputs[0].Name} gives its wind speed at {file.HubHeight:0.#} m, and the turbine's hub is at {turbine.HubHeight:0.#} m"]
            : [];
}

/// <summary>Three files of fluctuations, added to the set's profile.</summary>
internal sealed class MannBoxChoice(MannLayout layout) : WindFileChoice(layout.Paths)
{
    /// <summary>Of the box's middle, m; null for the hub's.</summary>
    public double? Height { get; init; }

    public double Scale { get; init; } = 1;

    /// <summary>What each component is scaled to at the hub, m/s.</summary>
    public (double U, double V, double W)? Sigma { get; init; }

    public override bool HoldsMean => false;

    public override double? Speed(SimulationSettings settings) => null;

    public override CaseAir Air(Turbine turbine, SimulationSettings settings, double yawError, MeanWind? mean = null)
    {
        ArgumentNullException.ThrowIfNull(mean);
        var file = MannFile.Place(layout, new WindContext(turbine, mean, settings).Speed, Height ?? turbine.HubHeight);
        RequireCover(file.Grid, turbine, settings, yawError);
        var recipe = new FileRecipe(
            file, Hashes, Invariant($"{layout.Points} {layout.Spacing} {layout.ArrivesFirst} {file.HubSpeed} {file.HubHeight}"));
        return new CaseAir(mean, new CaseWind(recipe) { Scale = (Scale, Scale, Scale), TargetSigma = Sigma, Rescale = Sigma is not null });
    }
}

/// <summary>A text file of hub-height wind.</summary>
/// <param name="path">The file.</param>
/// <param name="file">Its rows.</param>
/// <param name="referenceLength">Of its linear shears, m; null for the rotor's diameter.</param>
internal sealed class HubHeightChoice(string path, HubHeightFile file, double? referenceLength) : WindFileChoice([path])
{
    /// <summary>A profile needs some speed to be a multiple of, m/s.</summary>
    private const double LeastSpeed = 0.01;

    public override double? Speed(SimulationSettings settings) => MeanSpeed(settings);

    public override CaseAir Air(Turbine turbine, SimulationSettings settings, double yawError, MeanWind? mean = null)
    {
        double speed = MeanSpeed(settings), length = referenceLength ?? (2 * turbine.TipRadius);
        var uniform = new UniformProfile().Solve(new WindConditions(speed, turbine.HubHeight) { RotorRadius = turbine.TipRadius });
        return new CaseAir(uniform, null, time => file.At(time, speed, length), Invariant($"hub-height {Inputs[0].Sha256} {length}"));
    }

    public override IEnumerable<string> Warnings(Turbine turbine, SimulationSettings settings) =>
        file.IsSteady || file.End >= settings.Transient + settings.Duration
            ? []
            : [$"{Inputs[0].Name} ends at {file.End:0.##} s, before the run does; its last row holds from then on"];

    private double MeanSpeed(SimulationSettings settings) =>
        Math.Max(Math.Round(Enumerable.Range(0, settings.SampleCount).Average(sample => file.SpeedAt(settings.TimeOf(sample))), 3), LeastSpeed);
}
