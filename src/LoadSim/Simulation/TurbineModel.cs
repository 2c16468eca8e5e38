using LoadSim.Aerodynamics;
using LoadSim.Structure;
using LoadSim.Turbines;

namespace LoadSim.Simulation;

/// <summary>All that is worked out once for a turbine: its tables and its modes. Threads share it.</summary>
internal sealed class TurbineModel(Turbine turbine)
{
    /// <summary>
    /// Seconds. The longest step resolves the blades' passage of the tower; the shortest keeps a very stiff turbine affordable.
    /// </summary>
    private const double LongestStep = 0.025, ShortestStep = 0.0025;

    private readonly Lazy<BladeTables> _tables = new(() => new BladeTables(turbine));
    private readonly Lazy<ModalModel> _flexible = new(() => new ModalModel(turbine, turbine.Locked));
    private readonly Lazy<ModalModel> _rigid = new(() => new ModalModel(turbine, Freedoms.All));

    public Turbine Turbine { get; } = turbine;

    public ModalModel Modal(StructureModel structure) => (structure == StructureModel.Rigid ? _rigid : _flexible).Value;

    public BladeElement[] Elements(Physics physics) => [.. Enumerable.Range(0, Turbine.Blade.Aerodynamics.Count)
        .Select(i => new BladeElement(Modal(physics.Structure), _tables.Value, i, physics.Airfoil == AirfoilModel.Unsteady))];

    /// <summary>How many time steps lead from one output sample to the next.</summary>
    public int StepsPerSample(SimulationSettings settings) =>
        (int)Math.Ceiling(
            (SimulationSettings.OutputStep / Math.Min(settings.TimeStep ?? LongestStep, NaturalStep(settings.Physics.Structure))) - 1e-6);

    /// <summary>
    /// The step that resolves the bending modes and the rotor's turning, and keeps the explicit aerodynamic damping stable.
    /// </summary>
    private double NaturalStep(StructureModel structure)
    {
        const double TurnPerStep = 0.04, DampingPerStep = 0.6;
        ModalModel modal = Modal(structure);
        double rotorSpeed = Turbine.Controller.RatedSpeed / Turbine.Drivetrain.GearRatio;
        double fastest = modal.Blade.Modes.Concat(modal.ForeAft.Modes).Concat(modal.SideSide.Modes).Max(mode => Math.Sqrt(mode.Stiffness));

        // ½ ρ c U 2π φ² along the blade, for a mode of unit mass.
        double Damping(BeamShape shape) => Turbine.Blade.Aerodynamics.Select((station, i) => BladeElement.LoadIntegral(Turbine.Blade, i, s =>
            Math.PI * Turbine.AirDensity * station.Chord * rotorSpeed * (Turbine.Rotor.HubRadius + s) * Math.Pow(shape.Deflection(s), 2))).Sum();
        double damping = modal.Blade.X.Max(Damping);
        double[] limits = [LongestStep, Spring.ResolvedAngle / fastest, TurnPerStep / rotorSpeed, DampingPerStep / damping];
        return Math.Max(limits.Min(), ShortestStep);
    }
}
