using LoadSim.Turbines;
using MathNet.Numerics.LinearAlgebra;

namespace LoadSim.Structure;

/// <summary>A part's undamped frequency in Hz.</summary>
internal sealed record NaturalFrequency(string Name, double Frequency);

/// <summary>
/// The frequencies of the parts at zero pitch, without air: a blade on a rigid hub in the turning frame, the tower under a rigid rotor,
/// and the drivetrain with its three blades bending together. Coupling between them moves the higher ones by a few percent.
/// </summary>
internal static class NaturalFrequencies
{
    /// <summary>Locked motions are left out. The names are the same at every speed.</summary>
    public static NaturalFrequency[] At(ModalModel model, double rotorSpeed) =>
    [
        .. Named(Blade(model, rotorSpeed), "blade flap 1", "blade flap 2", "blade edge 1"),
        .. Named(Tower(model.ForeAft), "tower fore-aft 1", "tower fore-aft 2"),
        .. Named(Tower(model.SideSide), "tower side-side 1", "tower side-side 2"),
        .. Named(Drivetrain(model, rotorSpeed), model.Locked.HasFlag(Freedoms.Drivetrain) ? "blade edge, all together" : "drivetrain"),
    ];

    private static IEnumerable<NaturalFrequency> Named(NormalMode[] modes, params string[] names) =>
        modes.Zip(names).Where(pair => !pair.First.Locked).Select(pair => new NaturalFrequency(pair.Second, pair.First.Frequency));

    /// <summary>Modes of unit mass, with a stiffness added to their own.</summary>
    private static NormalMode[] Stiffened(NormalMode[] modes, Func<int, int, double> added)
    {
        var stiffness = Matrix<double>.Build.Dense(modes.Length, modes.Length, (i, j) => added(i, j) + (i == j ? modes[i].Stiffness : 0));
        return NormalModes.Uncouple(
            Matrix<double>.Build.DenseIdentity(modes.Length), stiffness, stiffness * 0, [.. modes.Select(mode => mode.Locked)]);
    }

    /// <summary>Tension stiffens a turning blade; motion in the plane of rotation is flung outwards, which softens it.</summary>
    private static NormalMode[] Blade(ModalModel model, double rotorSpeed) =>
        Stiffened(model.Blade.Modes, (i, j) =>
            -rotorSpeed * rotorSpeed * (model.BladeMass.Modes[i].ZZ[j] + model.BladeMass.Modes[i].YY[j]));

    private static NormalMode[] Tower(TowerModes tower) => Stiffened(tower.Modes, (i, j) =>
        -ModalModel.Gravity * tower.Beam.MassIntegral(tower.Shapes[i].Shortening(tower.Shapes[j])));

    /// <summary>The lowest mode of generator, shaft, hub and the blades' edgewise bending, turning freely.</summary>
    private static NormalMode[] Drivetrain(ModalModel model, double rotorSpeed)
    {
        NormalMode edge = Blade(model, rotorSpeed)[BladeModes.Edgewise];
        double coupling = -Math.Sqrt(Rotor.BladeCount) * Math.Cos(model.Turbine.Rotor.Cone)
            * edge.Weights.Select((weight, i) => weight * model.BladeMass.Modes[i].ZY).Sum();

        // The whole train's free turning is eliminated, which leaves the shaft's twist and the bending.
        double rotor = model.RotorInertia, whole = rotor + model.GeneratorInertia, left = model.GeneratorInertia / whole;
        var mass = Matrix<double>.Build.DenseOfArray(
            new[,] { { rotor * left, coupling * left }, { coupling * left, 1 - (coupling * coupling / whole) } });
        var stiffness = Matrix<double>.Build.DenseOfDiagonalArray([model.Turbine.Drivetrain.Stiffness, edge.Stiffness]);
        return [.. NormalModes.Uncouple(mass, stiffness, stiffness * 0, model.Locked.HasFlag(Freedoms.Drivetrain), edge.Locked)
            .Where(mode => !mode.Locked).OrderBy(mode => mode.Stiffness)];
    }
}
