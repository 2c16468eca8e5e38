using LoadSim.Formats;
using LoadSim.Formats.Wind;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbines;
using LoadSim.Turbulence;
using LoadSim.Turbulence.Synthesis;

namespace LoadSim.Studies.Winds;

/// <summary>A set's <c>grid</c>: the nodes of its generated fields, centred on the hub. It depends on no yaw error and no other set.</summary>
internal sealed record GridChoice(int? Points = null, double TimeStep = 0.1, double? Width = null, double? Height = null)
{
    /// <summary>Sixteen ten-minute fields of this many points a side still fit a thread's memory.</summary>
    public const int MostDefaultPoints = 31;

    public const int FewestDefaultPoints = 21;

    private const double DefaultSpacing = 7, DeflectionMargin = 1.05, MostAspect = 4;

    public static GridChoice Default { get; } = new();

    public static Rule<GridChoice> Rule { get; } = Rules.Mapping<GridChoice>(keys =>
    {
        var points = keys.Optional("points", Rules.Integer(3, Limits.GridPoints), "Along each side. By default 21 to 31, by the rotor's size.");
        var timeStep = keys.Optional("time_step", Rules.Number(0.001, 10, "s"), "Between the field's planes.", Default.TimeStep);
        var width = keys.Optional("width", Rules.Positive("m", 10_000), "By default enough for the rotor at any yaw error.");
        var height = keys.Optional("height", Rules.Positive("m", 10_000), "By default the width, or as much of it as stays above the ground.");
        return m => new GridChoice(m.Find(points), m.Get(timeStep), m.Find(width), m.Find(height));
    });

    /// <exception cref="ModelRangeException">The grid misses the rotor, reaches below the ground or is too large.</exception>
    public WindGrid For(Turbine turbine, SimulationSettings settings, double speed)
    {
        var rotor = new RotorExtent(turbine);
        double hub = turbine.HubHeight, neededHeight = 2 * Math.Max(rotor.Top - hub, hub - rotor.Bottom);
        double width = Width ?? Math.Ceiling(2 * DeflectionMargin * rotor.Reach);
        double height = Height ?? Math.Max(neededHeight, Math.Min(width, Math.Floor((1.8 * hub) + (0.1 * neededHeight))));
        Require(width >= 2 * rotor.Reach, "width", $"must be at least {Math.Ceiling(2 * rotor.Reach)} m to cover the rotor at any yaw error");
        Require(height >= neededHeight, "height", $"must be at least {Math.Ceiling(neededHeight)} m to cover the rotor");
        Require(height < 2 * hub, "height", $"must be below {2 * hub:0.##} m: the grid is centred on the hub and stays above the ground");
        Require(
            width <= MostAspect * height && height <= MostAspect * width, "grid", $"width and height may differ by a factor of {MostAspect} at most");

        // An odd count puts a node on the hub.
        int points = Points ?? Math.Clamp((int)Math.Ceiling((width / DefaultSpacing) + 1) | 1, FewestDefaultPoints, MostDefaultPoints);
        double least = Math.Ceiling(((settings.Transient + settings.Duration) / TimeStep) - 1e-6);
        int steps = least > Limits.FieldNodes ? (int)Math.Min(least, int.MaxValue) : TimeTransform.StepsFor((int)least);
        if (FieldSize.Problem(points, points, steps) is { } problem)
        {
            throw new ModelRangeException("grid", $"{problem}. Give the grid fewer points or a longer time_step, or shorten the run");
        }

        return new WindGrid
        {
            Columns = points,
            Rows = points,
            Steps = steps,
            ColumnSpacing = width / (points - 1),
            RowSpacing = height / (points - 1),
            TimeStep = TimeStep,
            Bottom = hub - (height / 2),
            AdvectionSpeed = speed,
        };
    }

    // Other models have a width or a height too, so the error goes to the grid as a whole.
    private static void Require(bool holds, string key, string cause)
    {
        if (!holds)
        {
            throw new ModelRangeException("grid", key == "grid" ? cause : $"its {key} {cause}");
        }
    }
}
