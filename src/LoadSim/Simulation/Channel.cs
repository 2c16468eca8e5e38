using System.Globalization;
using LoadSim.Numerics;

namespace LoadSim.Simulation;

/// <summary>An output signal, with OpenFAST's name, unit, axes and sign.</summary>
/// <param name="Name">As in the result files.</param>
/// <param name="Unit">Without brackets.</param>
/// <param name="UnitSize">The unit in SI.</param>
/// <param name="Description">For the manual and the report.</param>
internal sealed record Channel(string Name, string Unit, double UnitSize, string Description)
{
    /// <summary>What every run records, in the order of <see cref="Signal"/>.</summary>
    public static IReadOnlyList<Channel> Standard { get; } = [.. Enum.GetValues<Signal>().Select(Describe)];

    /// <summary>The standard channels, then two for each blade station and two for each tower station.</summary>
    public static IReadOnlyList<Channel> With(OutputStations stations) =>
    [
        .. Standard,
        .. stations.Blade.SelectMany((share, i) => new[]
        {
            Moment($"Spn{i + 1}MLxb1", $"Blade 1 edgewise moment at {Percent(share)} span, in the section's principal axes"),
            Moment($"Spn{i + 1}MLyb1", $"Blade 1 flapwise moment at {Percent(share)} span, in the section's principal axes"),
        }),
        .. stations.Tower.SelectMany((share, i) => new[]
        {
            Moment($"TwHt{i + 1}MLxt", $"Tower side-side moment at {Percent(share)} of its height"),
            Moment($"TwHt{i + 1}MLyt", $"Tower fore-aft moment at {Percent(share)} of its height"),
        }),
    ];

    private static string Percent(double share) => (100 * share).ToString("0.#", CultureInfo.InvariantCulture) + " %";

    private static Channel Moment(string name, string description) => new(name, "kN-m", Units.Kilo, description);

    private static Channel Describe(Signal signal)
    {
        string name = signal.ToString();
        return signal switch
        {
            Signal.Wind1VelX => new(name, "m/s", 1, "Wind at the hub, downwind"),
            Signal.Wind1VelY => new(name, "m/s", 1, "Wind at the hub, to the left"),
            Signal.Wind1VelZ => new(name, "m/s", 1, "Wind at the hub, upwards"),
            Signal.Azimuth => new(name, "deg", Units.Degree, "Blade 1's angle from straight up"),
            Signal.RotSpeed => new(name, "rpm", Units.Rpm, "Rotor speed"),
            Signal.GenSpeed => new(name, "rpm", Units.Rpm, "Generator speed"),
            Signal.BldPitch1 => new(name, "deg", Units.Degree, "Blade 1 pitch"),
            Signal.GenPwr => new(name, "kW", Units.Kilo, "Electrical power"),
            Signal.GenTq => Moment(name, "Generator torque"),
            Signal.RotPwr => new(name, "kW", Units.Kilo, "Shaft power"),
            Signal.RotThrust => new(name, "kN", Units.Kilo, "Force along the shaft, with the rotor's weight and inertia"),
            Signal.RotTorq => Moment(name, "Shaft torque"),
            Signal.RootMxb1 or Signal.RootMxb2 or Signal.RootMxb3 => Moment(name, $"Blade {name[^1]} root edgewise moment"),
            Signal.RootMyb1 or Signal.RootMyb2 or Signal.RootMyb3 => Moment(name, $"Blade {name[^1]} root flapwise moment"),
            Signal.RootMxc1 => Moment(name, "Blade 1 root in-plane moment"),
            Signal.RootMyc1 => Moment(name, "Blade 1 root out-of-plane moment"),
            Signal.OoPDefl1 => new(name, "m", 1, "Blade 1 tip deflection out of plane"),
            Signal.IPDefl1 => new(name, "m", 1, "Blade 1 tip deflection in plane"),
            Signal.LSSTipMya => Moment(name, "Hub bending moment about the rotating y axis"),
            Signal.LSSTipMza => Moment(name, "Hub bending moment about the rotating z axis"),
            Signal.YawBrMxp => Moment(name, "Tower-top roll moment"),
            Signal.YawBrMyp => Moment(name, "Tower-top nodding moment"),
            Signal.YawBrMzp => Moment(name, "Tower-top yaw moment"),
            Signal.TwrBsMxt => Moment(name, "Tower-base side-side moment"),
            Signal.TwrBsMyt => Moment(name, "Tower-base fore-aft moment"),
            Signal.TTDspFA => new(name, "m", 1, "Tower-top deflection, fore-aft"),
            Signal.TTDspSS => new(name, "m", 1, "Tower-top deflection, side-side"),
            Signal.RootMres => Moment(name, "Resultant root bending moment of the most loaded blade"),
            Signal.TwrBsMres => Moment(name, "Resultant tower-base bending moment"),
            Signal.TipClrnc => new(name, "m", 1, "Least distance from a blade tip to the tower's surface"),
            _ => throw new ArgumentOutOfRangeException(nameof(signal)),
        };
    }
}

/// <summary>The standard channels' names and order.</summary>
internal enum Signal
{
    Wind1VelX, Wind1VelY, Wind1VelZ, Azimuth, RotSpeed, GenSpeed, BldPitch1, GenPwr, GenTq, RotPwr, RotThrust, RotTorq,
    RootMxb1, RootMxb2, RootMxb3, RootMyb1, RootMyb2, RootMyb3, RootMxc1, RootMyc1, OoPDefl1, IPDefl1, LSSTipMya, LSSTipMza,
    YawBrMxp, YawBrMyp, YawBrMzp, TwrBsMxt, TwrBsMyt, TTDspFA, TTDspSS, RootMres, TwrBsMres, TipClrnc,
}

/// <summary>Further places to read bending moments, as shares of the blade's and the tower's length.</summary>
internal sealed record OutputStations(IReadOnlyList<double> Blade, IReadOnlyList<double> Tower)
{
    public static OutputStations None { get; } = new([], []);
}
