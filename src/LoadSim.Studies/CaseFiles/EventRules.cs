using LoadSim.Atmosphere;
using LoadSim.Formats;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Studies.CaseFiles;

/// <summary>When a gust or an event begins: at a time of the run, or so long after the other of the two. Neither means the default.</summary>
internal sealed record Timing(double? Start, double? AfterOther)
{
    /// <summary>Seconds of undisturbed running that are analysed before a gust or event without a start.</summary>
    public const double Lead = 10;

    public double StartIn(SimulationSettings settings, Timing? other) =>
        Start ?? (AfterOther is { } delay && other is not null ? other.StartIn(settings, null) + delay : settings.Transient + Lead);
}

/// <summary>A gust, whose size may come from the turbine's class.</summary>
internal sealed record GustChoice(Func<Envelope, IecEvent> Make, Timing Timing);

internal sealed record EventChoice(EventKind Kind, Timing Timing);

/// <summary>The <c>gust</c> and <c>event</c> keys.</summary>
internal static class EventRules
{
    public const string StartKey = "start", AfterGustKey = "after_gust", AfterEventKey = "after_event";

    public static Rule<GustChoice> Gust { get; } = Rules.Models<GustChoice>(
        new("eog", "The extreme operating gust: a dip, a peak and a dip in 10.5 s.", keys =>
        {
            var speed = RunRules.ReferenceSpeed(keys);
            var gust = Common(keys);
            return m => gust(m, envelope => new OperatingGust { ReferenceSpeed = speed(m) ?? envelope.ReferenceSpeed });
        }),
        new("edc", "The extreme direction change, in 6 s.", keys =>
        {
            var sign = Sign(keys, "1 turns the wind anticlockwise seen from above, -1 clockwise.");
            var gust = Common(keys);
            return m => gust(m, _ => new DirectionChange { Sign = m.Get(sign) });
        }),
        new("ecd", "The extreme coherent gust of 15 m/s with a direction change, in 10 s.", keys =>
        {
            var sign = Sign(keys, "1 turns the wind anticlockwise seen from above, -1 clockwise.");
            var timing = When(keys, AfterEventKey, "event");
            return m => new GustChoice(_ => new CoherentGust { Sign = m.Get(sign) }, timing(m));
        }),
        new("ews", "The extreme wind shear, in 12 s.", keys =>
        {
            var sign = Sign(keys, "1 speeds up the rotor's top, or its left side looking downwind; -1 the other.");
            var plane = keys.Optional("plane", Rules.Listed(Rules.Choice(("vertical", false), ("horizontal", true))), "Of the shear.", false);
            var gust = Common(keys);
            return m => gust(m, _ => new ExtremeShear { Sign = m.Get(sign), Horizontal = m.Get(plane) });
        }));

    public static Rule<EventChoice> Event { get; } = Rules.Models(
        Kind(EventKind.GridLoss, "The generator torque drops to zero and the blades feather at their top rate."),
        Kind(EventKind.NormalStop, "The blades feather slowly while the generator follows its curve down."),
        Kind(EventKind.EmergencyStop, "A grid loss with the brake applied."),
        Kind(EventKind.StartUp, "The rotor idles until then; the blades pitch in and the controller takes over."),
        Kind(EventKind.StuckBlade, "Blade 1 keeps its pitch; once that is detected, the others make a normal stop."),
        Kind(EventKind.PitchRunaway, "All blades run to fine pitch; once that is detected, they feather at their top rate."));

    private static Model<EventChoice> Kind(EventKind kind, string description) => new(Rules.NameOf(kind), description, keys =>
    {
        var timing = When(keys, AfterGustKey, "gust");
        return m => new EventChoice(kind, timing(m));
    });

    private static Key<int> Sign(Keys keys, string description) =>
        keys.Optional("sign", Rules.Integer(-1, 1).Where(sign => sign != 0, "must be 1 or -1"), description, 1);

    private static Func<Fields, Func<Envelope, IecEvent>, GustChoice> Common(Keys keys)
    {
        var intensity = RunRules.ReferenceIntensity(keys);
        var timing = When(keys, AfterEventKey, "event");
        return (m, make) => new GustChoice(
            envelope => make(envelope) with { ReferenceIntensity = intensity(m) ?? envelope.ReferenceIntensity }, timing(m));
    }

    private static Func<Fields, Timing> When(Keys keys, string afterKey, string other)
    {
        const double End = 2 * Limits.Duration;
        var start = keys.Optional(
            StartKey, Rules.Number(0, End, "s"), "The time of the run, transient included. By default 10 s after the transient.");
        var after = keys.Optional(afterKey, Rules.Number(-End, End, "s"), $"In place of start: so long after the set's {other} begins.");
        return m =>
        {
            m.AtMostOne(start, after);
            return new Timing(m.Find(start), m.Find(after));
        };
    }
}
