using LoadSim.Numerics;
using LoadSim.Turbines;
using MathNet.Numerics.LinearAlgebra;

namespace LoadSim.Structure;

/// <summary>The tower's two modes in one plane, fore-aft or side-side, while it carries the nacelle and the rotor.</summary>
internal sealed class TowerModes
{
    public const int Count = 2;

    private TowerModes(Tower tower, Func<TowerStation, double> stiffness, EndMass top, BendingMode[] modes, bool[] locked)
    {
        Length = tower.TopHeight - tower.BaseHeight;
        Func<double, double> Along(Func<TowerStation, double> value) =>
            span => Piecewise.Linear(tower.Structure, station => station.Height, value, tower.BaseHeight + span);
        Beam = new Beam(Length, Along(station => station.Mass), Along(stiffness), top);

        BeamShape[] shapes = Beam.Shapes(modes);
        var (k, c) = Beam.Restoring(shapes, modes);
        Modes = NormalModes.Uncouple(
            Matrix<double>.Build.Dense(Count, Count, (i, j) => Beam.ModalMass(shapes[i], shapes[j])), k, c, locked);
        Shapes = [.. Modes.Select(mode => BeamShape.Combine(shapes, mode.Weights))];
    }

    public double Length { get; }
    public Beam Beam { get; }
    public NormalMode[] Modes { get; }
    public BeamShape[] Shapes { get; }

    public static TowerModes ForeAft(Turbine turbine, BladeIntegrals blade, Freedoms locked)
    {
        // Nodding turns the rotor about a diameter.
        EndMass top = TopMass(turbine, blade, part => part.X);
        top = top with { Inertia = top.Inertia + (Rotor.BladeCount * blade.SecondMoment / 2) };
        Tower tower = turbine.Tower;
        return new(tower, station => station.ForeAftStiffness, top, [tower.ForeAft1, tower.ForeAft2],
            [locked.HasFlag(Freedoms.ForeAft1), locked.HasFlag(Freedoms.ForeAft2)]);
    }

    /// <summary>The rotor turns freely on its shaft, so rolling does not move its inertia.</summary>
    public static TowerModes SideSide(Turbine turbine, BladeIntegrals blade, Freedoms locked) => new(
        turbine.Tower, station => station.SideSideStiffness, TopMass(turbine, blade, part => part.Y),
        [turbine.Tower.SideSide1, turbine.Tower.SideSide2], [locked.HasFlag(Freedoms.SideSide1), locked.HasFlag(Freedoms.SideSide2)]);

    /// <summary>The mass matrix of the tower alone.</summary>
    public double OwnMass(int i, int j) => Beam.BareIntegral(s => Shapes[i].Deflection(s) * Shapes[j].Deflection(s));

    /// <summary>The stiffness that the tower's own weight takes away.</summary>
    public double OwnSoftening(int i, int j) => ModalModel.Gravity * Beam.BareIntegral(Shapes[i].Shortening(Shapes[j]));

    /// <summary>S of a top that bending lowers by ½ qᵀ S q.</summary>
    public double TopShortening(int i, int j) => Shapes[i].Shortening(Shapes[j])(Length);

    private static EndMass TopMass(Turbine turbine, BladeIntegrals blade, Func<(double Mass, double X, double Y, double Z), double> across)
    {
        var (nacelle, rotor) = (turbine.Nacelle, turbine.Rotor);
        double rotorMass = rotor.HubMass + (Rotor.BladeCount * blade.Mass);
        (double Mass, double X, double Y, double Z)[] parts =
        [
            (nacelle.YawBearingMass, 0, 0, 0),
            (nacelle.Mass, nacelle.CentreOfMass.X, nacelle.CentreOfMass.Y, nacelle.CentreOfMass.Z),
            (rotorMass, -rotor.Overhang * Math.Cos(rotor.Tilt), 0, turbine.HubHeight - turbine.Tower.TopHeight),
        ];
        return new EndMass(
            parts.Sum(part => part.Mass),
            parts.Sum(part => part.Mass * part.Z),
            parts.Sum(part => part.Mass * ((part.Z * part.Z) + (across(part) * across(part)))));
    }
}
