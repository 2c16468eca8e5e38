namespace LoadSim.Simulation;

/// <summary>What the cases of one batch have in common, beside the turbine. Equal settings may share a batch.</summary>
internal sealed record SimulationSettings
{
    /// <summary>Seconds between samples of the output.</summary>
    public const double OutputStep = 0.05;

    /// <summary>Seconds analysed.</summary>
    public double Duration { get; init; } = 600;

    /// <summary>Seconds run first and discarded.</summary>
    public double Transient { get; init; } = 60;

    /// <summary>The longest step allowed, s; null to leave it to the turbine's frequencies.</summary>
    public double? TimeStep { get; init; }

    public Physics Physics { get; init; } = new();

    /// <summary>Output samples in the analysed part, both ends included.</summary>
    public int SampleCount => (int)Math.Round(Duration / OutputStep) + 1;

    /// <summary>Output samples discarded.</summary>
    public int FirstSample => (int)Math.Round(Transient / OutputStep);

    public double TimeOf(int sample) => (FirstSample + sample) * OutputStep;
}

/// <summary>The layers of the model that a user can switch off.</summary>
internal sealed record Physics(
    StructureModel Structure = StructureModel.Flexible,
    WakeModel Wake = WakeModel.Dynamic,
    AirfoilModel Airfoil = AirfoilModel.Unsteady);

internal enum StructureModel { Flexible, Rigid }

internal enum WakeModel
{
    Dynamic,
    Equilibrium,
    None,

    /// <summary>The dynamic wake as OpenFAST 4 computes it.</summary>
    Openfast,
}

internal enum AirfoilModel { Unsteady, Steady }
