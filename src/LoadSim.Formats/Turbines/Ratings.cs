using LoadSim.Control;
using LoadSim.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Formats.Turbines;

/// <summary>What <c>controller: auto</c> is tuned to.</summary>
/// <param name="Power">Electrical, W.</param>
/// <param name="Speed">Of the rotor, rad/s.</param>
/// <param name="MinSpeed">Of the rotor, rad/s.</param>
/// <param name="MinPitch">rad.</param>
/// <param name="MaxPitchRate">rad/s.</param>
internal sealed record Ratings(double Power, double Speed, double MinSpeed, double MinPitch, double MaxPitchRate)
{
    public string Summary => $"{Power / Units.Kilo:0} kW at {Speed / Units.Rpm:G4} rpm";

    public static Ratings Of(BaselineLaw law, Drivetrain drivetrain) => new(
        law.MechanicalPower * drivetrain.GeneratorEfficiency,
        law.RatedSpeed / drivetrain.GearRatio,
        law.CutInSpeed / drivetrain.GearRatio,
        law.MinPitch,
        law.MaxPitchRate);

    /// <summary>Of a section at rated speed, in a wind of about the rated one.</summary>
    public double Reynolds(double radius, double chord, double viscosity) => chord * double.Hypot(Speed * radius, 10) / viscosity;

    /// <summary>Why these cannot be the ratings of a rotor of this size; null when they can.</summary>
    public string? Fault(double radius) => this switch
    {
        _ when !TurbineRanges.TipSpeed.Contains(Speed * radius) =>
            $"a rated speed of {Speed / Units.Rpm:G4} rpm gives this rotor a tip speed of {Speed * radius:G4} m/s; "
            + $"it must be {TurbineRanges.TipSpeed}",
        _ when !TurbineRanges.SpecificPower.Contains(Power / (Math.PI * radius * radius)) =>
            $"a rated power of {Power / Units.Kilo:G5} kW is {Power / (Math.PI * radius * radius):G4} W for each m² of this rotor; "
            + $"it must be {TurbineRanges.SpecificPower}",
        _ when MinSpeed < 0 || MinSpeed >= Speed =>
            $"the least rotor speed, {MinSpeed / Units.Rpm:G4} rpm, must be below the rated {Speed / Units.Rpm:G4} rpm",
        _ when !TurbineRanges.Lean.Contains(MinPitch / Units.Degree) => $"the least pitch must be {TurbineRanges.Lean} degrees",
        _ when !TurbineRanges.PitchRate.Contains(MaxPitchRate / Units.Degree) =>
            $"the top pitch rate must be {TurbineRanges.PitchRate} deg/s",
        _ => null,
    };
}

/// <summary>The ratings that one source states, in the units of <see cref="Ratings"/>.</summary>
internal sealed record KnownRatings
{
    public double? Power { get; init; }
    public double? Speed { get; init; }
    public double? MinSpeed { get; init; }
    public double? MinPitch { get; init; }
    public double? MaxPitchRate { get; init; }

    public KnownRatings Or(KnownRatings other) => new()
    {
        Power = Power ?? other.Power,
        Speed = Speed ?? other.Speed,
        MinSpeed = MinSpeed ?? other.MinSpeed,
        MinPitch = MinPitch ?? other.MinPitch,
        MaxPitchRate = MaxPitchRate ?? other.MaxPitchRate,
    };

    public Ratings Or(Ratings other) => new(
        Power ?? other.Power, Speed ?? other.Speed, MinSpeed ?? other.MinSpeed, MinPitch ?? other.MinPitch, MaxPitchRate ?? other.MaxPitchRate);

    /// <summary>Fills the gaps with estimates, and says which in a warning.</summary>
    /// <param name="radius">The rotor's.</param>
    /// <param name="likelySpeed">A rotor speed that is taken as the rated one if it is plausible as that.</param>
    /// <param name="file">For the warning.</param>
    public (Ratings Ratings, string? Warning) Complete(double radius, double likelySpeed, string file)
    {
        var speed = Speed ?? (likelySpeed * radius is >= 70 and <= 105 ? likelySpeed : Estimates.TipSpeed / radius);
        var ratings = Or(
            new Ratings(Estimates.SpecificPower * Math.PI * radius * radius, speed, Estimates.MinSpeedShare * speed, 0, Estimates.PitchRate));
        string?[] estimates =
        [
            Power is null ? $"rated power {ratings.Power / Units.Kilo:0} kW ({Estimates.SpecificPower} W/m²)" : null,
            Speed is null ? $"rated speed {speed / Units.Rpm:G3} rpm (tip speed {speed * radius:0} m/s)" : null,
            MinSpeed is null ? $"least speed {ratings.MinSpeed / Units.Rpm:G3} rpm" : null,
            MaxPitchRate is null ? $"top pitch rate {ratings.MaxPitchRate / Units.Degree:G3} deg/s" : null,
        ];
        var list = string.Join(", ", estimates.OfType<string>());
        var warning = $"{file}: not stated, and estimated for the controller: {list}. A turbine file sets them under 'ratings'";
        return (ratings, list.Length == 0 ? null : warning);
    }
}
