using LoadSim.Numerics;

namespace LoadSim.Atmosphere;

/// <summary>One of the deterministic wind events of IEC 61400-1.</summary>
internal abstract record IecEvent
{
    /// <summary>As in a case file.</summary>
    public abstract string Name { get; }

    /// <summary>s.</summary>
    public abstract double Duration { get; }

    /// <summary>The time of the run at which it begins, transient included.</summary>
    public double Start { get; init; }

    /// <summary>Iref.</summary>
    public double ReferenceIntensity { get; init; } = Iec.Categories["B"];

    /// <summary>The change to the mean wind at each time of the run.</summary>
    /// <exception cref="ModelRangeException">The event is not defined at this speed.</exception>
    public Func<double, WindChange> History(double hubSpeed, double hubHeight, double diameter)
    {
        var change = Change(hubSpeed, hubHeight, diameter);
        return time => change(Math.Clamp((time - Start) / Duration, 0, 1));
    }

    /// <summary>The change against the share of the event that has passed.</summary>
    protected abstract Func<double, WindChange> Change(double hubSpeed, double hubHeight, double diameter);

    /// <summary>σu, less what a rotor of this size averages away.</summary>
    protected double RotorSigma(double hubSpeed, double hubHeight, double diameter) =>
        Iec.NormalSigma(hubSpeed, ReferenceIntensity) / (1 + (0.1 * diameter / Iec.TurbulenceScale(hubHeight)));

    /// <summary>From 0 to 1.</summary>
    protected static double Rise(double share) => 0.5 * (1 - double.CosPi(share));

    /// <summary>From 0 to 2 and back.</summary>
    protected static double Pulse(double share) => 1 - double.CosPi(2 * share);
}

/// <summary>The extreme operating gust: a dip, a peak and a dip.</summary>
internal sealed record OperatingGust : IecEvent
{
    public override string Name => "eog";
    public override double Duration => 10.5;

    /// <summary>Vref.</summary>
    public double ReferenceSpeed { get; init; } = Iec.Classes["I"];

    /// <summary>Vgust, m/s.</summary>
    public double Size(double hubSpeed, double hubHeight, double diameter)
    {
        double yearlyGust = Iec.SteadyStormSpeed(ReferenceSpeed, oneYear: true);
        return hubSpeed < yearlyGust
            ? Math.Min(1.35 * (yearlyGust - hubSpeed), 3.3 * RotorSigma(hubSpeed, hubHeight, diameter))
            : throw new ModelRangeException(
                "wind_speed", FormattableString.Invariant($"an operating gust needs a speed below {yearlyGust:G4} m/s"));
    }

    protected override Func<double, WindChange> Change(double hubSpeed, double hubHeight, double diameter)
    {
        double size = Size(hubSpeed, hubHeight, diameter);
        return share => new() { AddedSpeed = -0.37 * size * double.SinPi(3 * share) * Pulse(share) };
    }
}

/// <summary>The extreme direction change.</summary>
internal sealed record DirectionChange : IecEvent
{
    public override string Name => "edc";
    public override double Duration => 6;

    /// <summary>1 turns the wind towards +y, −1 towards −y.</summary>
    public int Sign { get; init; } = 1;

    public double Angle(double hubSpeed, double hubHeight, double diameter) =>
        Sign * Math.Min(Math.PI, 4 * Math.Atan(RotorSigma(hubSpeed, hubHeight, diameter) / hubSpeed));

    protected override Func<double, WindChange> Change(double hubSpeed, double hubHeight, double diameter)
    {
        double angle = Angle(hubSpeed, hubHeight, diameter);
        return share => new() { Direction = angle * Rise(share) };
    }
}

/// <summary>The extreme coherent gust with direction change.</summary>
internal sealed record CoherentGust : IecEvent
{
    /// <summary>Vcg, m/s.</summary>
    public const double Size = 15;

    public override string Name => "ecd";
    public override double Duration => 10;

    /// <summary>1 turns the wind towards +y, −1 towards −y.</summary>
    public int Sign { get; init; } = 1;

    public double Angle(double hubSpeed) => Sign * Math.Min(180, 720 / hubSpeed) * Units.Degree;

    protected override Func<double, WindChange> Change(double hubSpeed, double hubHeight, double diameter)
    {
        double angle = Angle(hubSpeed);
        return share => new() { AddedSpeed = Size * Rise(share), Direction = angle * Rise(share) };
    }
}

/// <summary>The extreme wind shear.</summary>
internal sealed record ExtremeShear : IecEvent
{
    public override string Name => "ews";
    public override double Duration => 12;

    /// <summary>1 speeds up the top of the rotor, or its +y side.</summary>
    public int Sign { get; init; } = 1;

    public bool Horizontal { get; init; }

    /// <summary>m/s: at the event's peak, what the rotor's edge gains.</summary>
    public double Size(double hubSpeed, double hubHeight, double diameter) =>
        2.5 + (0.2 * 6.4 * Iec.NormalSigma(hubSpeed, ReferenceIntensity) * Math.Pow(diameter / Iec.TurbulenceScale(hubHeight), 0.25));

    protected override Func<double, WindChange> Change(double hubSpeed, double hubHeight, double diameter)
    {
        double gradient = Sign * Size(hubSpeed, hubHeight, diameter) / diameter;
        return share => Horizontal ? new() { LateralShear = gradient * Pulse(share) } : new() { VerticalShear = gradient * Pulse(share) };
    }
}
