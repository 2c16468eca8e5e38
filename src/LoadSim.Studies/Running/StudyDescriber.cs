using System.Security.Cryptography;
using System.Text;
using LoadSim.Atmosphere;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;
using LoadSim.Turbines;

namespace LoadSim.Studies.Running;

/// <summary>Turns a study and its cases into the plain records that a store keeps.</summary>
internal static class StudyDescriber
{
    private const int ProfileHeights = 15;

    public static StudyRecord Describe(Study study) => new()
    {
        ProgramVersion = Release.Version,
        Inputs =
        [
            new("case file", Path.GetFileName(study.Path), Sha256(study.Text), study.Text),
            .. study.Inputs.Select(input => new InputRecord(input.Role, input.Name, input.Sha256)),
        ],
        Turbine = Describe(study.Turbine),
        Climate = ClimateFile.ToText(study.Climate),
        LifetimeYears = study.Fatigue.LifetimeYears,
        EquivalentCycles = study.Fatigue.EquivalentCycles,
        Fatigue = [.. study.Fatigue.Channels.Select(channel => new FatigueRecord(channel.Channel, channel.Exponent))],
        Channels = study.Channels,
        Sets = [.. study.Sets.Select(Describe)],
        Warnings = study.Warnings,
    };

    public static CaseRecord Describe(LoadCase loadCase) => new()
    {
        Name = loadCase.Name,
        WindSpeed = loadCase.WindSpeed,
        Zeta = loadCase.Zeta,
        Seed = loadCase.Seed,
        Exponent = loadCase.Exponent,
        Swept = loadCase.Swept,
        Duration = loadCase.Settings.Duration,
        Transient = loadCase.Settings.Transient,
        YawError = loadCase.YawError,
        JetHeight = loadCase.JetHeight,
        AirDensity = loadCase.AirDensity,
        TargetSigma = loadCase.Wind?.TargetSigma is { } sigma ? new(sigma.U, sigma.V, sigma.W) : null,
        EnergyFlux = loadCase.Mean?.EnergyFlux,
        Profile = loadCase.Mean is { } mean ? Profile(mean, loadCase.Turbine.Model) : [],
        Flags = loadCase.Flags,
        Series = SeriesOf(loadCase),
    };

    /// <summary>The path of the case's time series from the result folder; null when its set keeps none.</summary>
    public static string? SeriesOf(LoadCase loadCase) =>
        loadCase.Set.KeepsSeries ? $"{SeriesFolder.Name}/{loadCase.Set.FolderName}/{loadCase.Name}.outb" : null;

    public static TurbineRecord Describe(Turbine turbine) => new(
        turbine.Name,
        turbine.HubHeight,
        turbine.TipRadius,
        turbine.Controller.MechanicalPower * turbine.Drivetrain.GeneratorEfficiency,
        turbine.Envelope.CutIn,
        turbine.Envelope.Rated,
        turbine.Envelope.CutOut,
        turbine.Envelope.ReferenceSpeed);

    private static SetRecord Describe(LoadSet set) =>
        new() { Name = set.Name, CaseCount = set.Cases.Count, SweptKeys = set.SweptKeys, Role = set.Role };

    private static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    // To the millimetre a second, which is all that a plot needs.
    private static float[] Profile(MeanWind mean, Turbine turbine) =>
    [
        .. Enumerable.Range(0, ProfileHeights)
            .Select(i => turbine.HubHeight + (turbine.TipRadius * ((2.0 * i / (ProfileHeights - 1)) - 1)))
            .Select(height => (float)Math.Round(mean.Speed(height), 3)),
    ];
}
