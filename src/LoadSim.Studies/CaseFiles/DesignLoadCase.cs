using LoadSim.Atmosphere;
using LoadSim.Formats.Text;
using LoadSim.Formats.Yaml;
using LoadSim.Turbines;

namespace LoadSim.Studies.CaseFiles;

/// <summary>
/// A design load case of IEC 61400-1, as the keys that a user would type for it. docs/design-load-cases.md gives the sources.
/// </summary>
/// <param name="Name">Its number.</param>
/// <param name="Situation">In a few words.</param>
/// <param name="Parts">One, unless the case has several faults.</param>
internal sealed record DesignLoadCase(string Name, string Situation, params DesignLoadCase.Part[] Parts)
{
    /// <summary>The one whose damage makes up most of a design life.</summary>
    public const string Production = "1.2";

    private const string Normal = "turbulence: {model: iec}";
    private const string Steady = "turbulence: none";
    private const string ThreeYaws = "yaw_error: [-10, 0, 10]";
    private const string Short = "simulation: {duration: 100}";

    // A feathered rotor induces next to nothing. Its airfoils stay unsteady: static polars lack the damping of dynamic stall.
    private const string Idling = "operation: idling, physics: {wake: none}";
    private const string Cycles = "lifetime: {per_year: [1000, 50, 50]}";

    private static readonly Part StuckBlade = new(
        d => $"{d.Operating}, seeds: 12, {Normal}, event: {{model: stuck-blade}}, {Short}, {Ultimate("upper-half-mean", 1.1)}",
        "stuck-blade");

    private static readonly Part Runaway = new(
        d => $"{d.AboveRated}, seeds: 12, {Normal}, event: {{model: pitch-runaway}}, {Short}, {Ultimate("upper-half-mean", 1.1)}",
        "pitch-runaway");

    private static readonly Part AbnormalYaw = new(
        d => $"{d.Operating}, yaw_error: {{from: 15, to: 345, step: 15}}, seeds: 1, {Normal}, {Ultimate("upper-half-mean", 1.1)}",
        "yaw-error");

    public static IReadOnlyList<DesignLoadCase> All { get; } =
    [
        Of("1.1", "production, extrapolated to 50 years", d => $"{d.Operating}, seeds: 15, {Normal}, {Ultimate("extrapolated", 1.25)}"),
        Of(Production, "production", d =>
            $"{d.Operating}, {ThreeYaws}, yaw_weights: [0.25, 0.5, 0.25], seeds: 6, {Normal}, lifetime: {{share: rest}}"),
        Of("1.3", "production in extreme turbulence", d =>
            $"{d.Operating}, {ThreeYaws}, seeds: 6, turbulence: {{model: iec, type: etm}}, {Ultimate("mean", 1.35)}"),
        Of("1.4", "coherent gust with direction change", d =>
            $"{d.RoundRated}, {Steady}, gust: {{model: ecd, sign: [1, -1]}}, {Short}, {Ultimate("worst", 1.35)}"),
        Of("1.5", "extreme wind shear", d =>
            $"{d.Operating}, {Steady}, gust: {{model: ews, plane: [vertical, horizontal], sign: [1, -1]}}, {Short}, {Ultimate("worst", 1.35)}"),
        Of("2.1", "grid loss", d =>
            $"{d.Operating}, {ThreeYaws}, seeds: 4, {Normal}, event: {{model: grid-loss}}, {Short}, {Ultimate("upper-half-mean", 1.35)}"),
        new("2.2", "abnormal faults: a stuck blade, a pitch runaway, a large yaw error", StuckBlade, Runaway, AbnormalYaw),
        new("2.2b", "stuck blade", StuckBlade),
        new("2.2p", "pitch runaway", Runaway),
        new("2.2y", "abnormal yaw error", AbnormalYaw),
        Of("2.3", "grid loss during an operating gust", d =>
            $"{d.Critical}, {Steady}, gust: {{model: eog}}, event: {{model: grid-loss, after_gust: [2.5, 4, 5.25]}}, {Short}, "
            + Ultimate("worst", 1.1)),
        Of("2.4", "production with a large yaw error", d =>
            $"{d.Operating}, yaw_error: [-20, 20], seeds: 3, {Normal}, lifetime: {{share: 0.005}}"),
        Of("3.1", "start-up", d => $"{d.Routine}, {Steady}, {d.StartUp}, {Cycles}"),
        Of("3.2", "start-up in an operating gust", d =>
            $"{d.Starting}, {Steady}, {d.StartUp}, gust: {{model: eog, {d.DuringStartUp}}}, {Ultimate("worst", 1.35)}"),
        Of("3.3", "start-up in a direction change", d =>
            $"{d.Starting}, {Steady}, {d.StartUp}, gust: {{model: edc, sign: [1, -1], {d.DuringStartUp}}}, {Ultimate("worst", 1.35)}"),
        Of("4.1", "normal stop", d => $"{d.Routine}, {Steady}, event: {{model: normal-stop}}, {d.StopDuration}, {Cycles}"),
        Of("4.2", "normal stop in an operating gust", d =>
            $"{d.Critical}, {Steady}, gust: {{model: eog}}, event: {{model: normal-stop, after_gust: [0, 2.5, 4, 5.25]}}, {d.StopDuration}, "
            + Ultimate("worst", 1.35)),
        Of("5.1", "emergency stop", d =>
            $"{d.Critical}, seeds: 12, {Normal}, event: {{model: emergency-stop}}, {Short}, {Ultimate("upper-half-mean", 1.35)}"),
        Of("6.1", "idling in the 50-year storm", d => Storm(d, oneYear: false, d.IsSteady ? "[-15, 15]" : "[-8, 8]", seeds: 6, 1.35)),
        Of("6.2", "idling in the 50-year storm without grid", d => Storm(d, oneYear: false, "{from: 0, to: 345, step: 15}", seeds: 1, 1.1)),
        Of("6.3", "idling in the 1-year storm at a large yaw error", d =>
            Storm(d, oneYear: true, d.IsSteady ? "[-30, 30]" : "[-20, 20]", seeds: 6, 1.35)),
        Of("6.4", "idling", d =>
            $"{d.UpToStorm}, yaw_error: [-8, 8], seeds: 6, {Normal}, {Idling}, lifetime: {{share: 0.025, share_above_cut_out: 1}}"),
    ];

    public static Rule<DesignLoadCase> Rule { get; } = Rules.Choice([.. All.Select(dlc => (dlc.Name, dlc))]);

    private static DesignLoadCase Of(string name, string situation, Func<Design, string> keys) => new(name, situation, new Part(keys));

    private static string Ultimate(string rule, double factor) => $"extremes: {{rule: {rule}, load_factor: {Numbers.Format(factor)}}}";

    // The steady speeds already hold the gust, so they never get turbulence as well.
    private static string Storm(Design d, bool oneYear, string yaws, int seeds, double factor)
    {
        double reference = d.Turbine.Envelope.ReferenceSpeed;
        double speed = d.IsSteady ? Iec.SteadyStormSpeed(reference, oneYear) : Iec.StormSpeed(reference, oneYear);
        return $"wind_speed: {Numbers.Format(speed, 6)}, yaw_error: {yaws}, seeds: {seeds}, turbulence: {{model: iec, type: ewm}}, "
            + $"shear: {{model: power-law, exponent: {Numbers.Format(Iec.StormExponent)}}}, {Idling}, "
            + Ultimate(d.IsSteady ? "worst" : "upper-half-mean", factor);
    }

    /// <summary>The keys, as the inside of a YAML mapping on one line, and the fault that tells the part from the case's others.</summary>
    internal sealed record Part(Func<Design, string> Keys, string Fault = "");

    /// <summary>The keys that follow from the turbine. <paramref name="IsSteady"/> when the user asks for no turbulence.</summary>
    internal sealed record Design(Turbine Turbine, bool IsSteady)
    {
        private const double Bin = 2;

        public string Operating => Speeds(Ladder(Winds.CutOut));
        public string AboveRated => Speeds([Rated, .. Ladder(Winds.CutOut).Where(speed => speed > Rated)]);
        public string RoundRated => Speeds(Rated - 2, Rated, Rated + 2);
        public string Critical => Speeds(Rated - 2, Rated + 2, Winds.CutOut);
        public string Starting => Speeds(Winds.CutIn, Rated - 2, Rated + 2, Winds.CutOut);
        public string Routine => Speeds(Winds.CutIn, Rated, Winds.CutOut);
        public string UpToStorm =>
            Speeds([.. Ladder(Winds.CutOut), .. Ladder(0.7 * Winds.ReferenceSpeed).Where(speed => speed > Winds.CutOut)]);

        public string StartUp => $"event: {{model: start-up}}, {Duration(PitchingIn + 100)}";
        public string StopDuration => Duration(Math.Max(100, (Turbine.Manoeuvres.FeatherPitch / Turbine.Manoeuvres.StopPitchRate) + 40));

        /// <summary>At each quarter of the time that the blades take to pitch in.</summary>
        public string DuringStartUp => $"after_event: {YamlText.List(Enumerable.Range(1, 4).Select(quarter => PitchingIn * quarter / 4), 4)}";

        private Envelope Winds => Turbine.Envelope;

        // A rated speed that was worked out has digits that would change every case's name and eddies at the least change to the turbine.
        private double Rated => Math.Round(Winds.Rated, 1);
        private double PitchingIn => Turbine.Manoeuvres.FeatherPitch / Turbine.Manoeuvres.StartPitchRate;

        private static string Duration(double seconds) =>
            $"simulation: {{duration: {Numbers.Format(10 * Math.Ceiling(Math.Round(seconds, 3) / 10))}}}";

        private static string Speeds(params double[] speeds) =>
            $"wind_speed: {YamlText.List(speeds.Select(speed => Math.Round(speed, 4)).Distinct())}";

        private double[] Ladder(double last) =>
            [.. Enumerable.Range(0, 100).Select(step => Winds.CutIn + (step * Bin)).TakeWhile(speed => speed < last), last];
    }
}
