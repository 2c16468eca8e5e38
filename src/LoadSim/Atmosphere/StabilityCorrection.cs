using LoadSim.Numerics;

namespace LoadSim.Atmosphere;

/// <summary>Ψm: what stability takes from the logarithmic profile, as a function of ζ = z/L.</summary>
internal abstract record StabilityCorrection
{
    public abstract string Name { get; }

    /// <summary>The ζ for which the formula is defined.</summary>
    protected abstract (double Least, double Most) Domain { get; }

    /// <summary>The ζ over which the formula is usually trusted.</summary>
    protected virtual (double Least, double Most) Trusted => Domain;

    public abstract double Psi(double zeta);

    public bool IsTrustedAt(double zeta) => zeta >= Trusted.Least && zeta <= Trusted.Most;

    /// <summary>The correction of the two that holds at this stability, once each is known to suit its side.</summary>
    public static StabilityCorrection Choose(StabilityCorrection unstable, StabilityCorrection stable, double zeta)
    {
        if (unstable.Domain.Least == 0)
        {
            throw new ModelRangeException("unstable", $"{unstable.Name} describes stable air only; use free-convection or businger-dyer");
        }

        if (stable.Domain.Most == 0)
        {
            throw new ModelRangeException("stable", $"{stable.Name} describes unstable air only; use holtslag or businger-dyer");
        }

        return zeta < 0 ? unstable : stable;
    }
}

/// <summary>The Businger-Dyer relations, by default with Högström's constants.</summary>
internal sealed record BusingerDyer(double Gamma = 19.3, double Beta = 6) : StabilityCorrection
{
    public override string Name => "businger-dyer";
    protected override (double Least, double Most) Domain => (double.NegativeInfinity, double.PositiveInfinity);
    protected override (double Least, double Most) Trusted => (-2, 1);

    public override double Psi(double zeta)
    {
        if (zeta >= 0)
        {
            return -Beta * zeta;
        }

        double x = Math.Sqrt(Math.Sqrt(1 - (Gamma * zeta)));
        return (2 * Math.Log((1 + x) / 2)) + Math.Log((1 + (x * x)) / 2) - (2 * Math.Atan(x)) + (Math.PI / 2);
    }
}

/// <summary>For unstable air, with the right limit as convection takes over.</summary>
internal sealed record FreeConvection(double Gamma = 12.87) : StabilityCorrection
{
    public override string Name => "free-convection";
    protected override (double Least, double Most) Domain => (double.NegativeInfinity, 0);

    public override double Psi(double zeta)
    {
        double y = Math.Cbrt(1 - (Gamma * zeta)), root3 = Math.Sqrt(3);
        return (1.5 * Math.Log((1 + y + (y * y)) / 3)) - (root3 * Math.Atan(((2 * y) + 1) / root3)) + (Math.PI / root3);
    }
}

/// <summary>For stable air, where the linear law overstates the shear beyond ζ of about 0.5.</summary>
internal sealed record Holtslag : StabilityCorrection
{
    private const double B = 2.0 / 3, C = 5, D = 0.35;

    public override string Name => "holtslag";
    protected override (double Least, double Most) Domain => (0, double.PositiveInfinity);
    protected override (double Least, double Most) Trusted => (0, 10);

    public override double Psi(double zeta) => -zeta - (B * (zeta - (C / D)) * Math.Exp(-D * zeta)) - (B * C / D);
}
