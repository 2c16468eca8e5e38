using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>The forces on the tower's four modes, and the moments in its sections.</summary>
internal sealed class TowerBody
{
    /// <summary>Equal lengths of tower, each with its drag at its middle.</summary>
    public const int Segments = 6;

    private readonly Kinematics _kinematics;
    private readonly TowerModes[] _planes;
    private readonly float[] _softening, _shortening;

    public TowerBody(ModalModel model, Kinematics kinematics)
    {
        _kinematics = kinematics;
        _planes = [model.ForeAft, model.SideSide];
        _softening = PairsInPlane((plane, i, j) => plane.OwnSoftening(i, j));
        _shortening = PairsInPlane((plane, i, j) => plane.TopShortening(i, j));
        SegmentLength = model.ForeAft.Length / Segments;
        SegmentShapes = [.. Enumerable.Range(0, Segments).Select(segment => PerMode((_, shape) => shape.Deflection(Middle(segment))))];
    }

    public double SegmentLength { get; }

    /// <summary>Each mode's deflection at each segment's middle.</summary>
    public float[][] SegmentShapes { get; }

    /// <summary>The air's force on each segment, in the ground's axes.</summary>
    public LaneBuffer<Wide3> Drag { get; } = new(Segments);

    /// <summary>From the base.</summary>
    public double Middle(int segment) => (segment + 0.5) * SegmentLength;

    /// <summary>Adds the work of a load on the top (ground axes), of the drag and of the tower's own weight.</summary>
    [MethodImpl(Kernel)]
    public void AddForces(in StructureState state, in Spatial top, ref PerBody<Wide> forces)
    {
        for (int k = 0; k < Body.TowerCount; k++)
        {
            bool foreAft = k < Body.SideSide;
            int plane = foreAft ? Body.ForeAft : Body.SideSide;
            Wide first = state.Bodies[plane].Position, second = state.Bodies[plane + 1].Position;
            Wide lowering = Fma(first, _shortening[2 * k], second * _shortening[(2 * k) + 1]);
            Wide force = Fma(first, _softening[2 * k], Fma(second, _softening[(2 * k) + 1], -lowering * top.Linear.Z));
            force = Fma(foreAft ? top.Linear.X : top.Linear.Y, _kinematics.TopDeflection[k], force);
            force = Fma(foreAft ? top.Angular.Y : -top.Angular.X, _kinematics.TopSlope[k], force);
            for (int segment = 0; segment < Segments; segment++)
            {
                force = Fma(foreAft ? Drag[segment].X : Drag[segment].Y, SegmentShapes[segment][k], force);
            }

            forces[k] += force;
        }
    }

    /// <summary>The integrals over the tower above a share of its length.</summary>
    public TowerSection SectionAt(double share)
    {
        double length = _planes[0].Length, from = share * length;
        return new TowerSection(
            (float)(length - from),
            PerMode((_, shape) => shape.Deflection(length) - shape.Deflection(from)),
            PerMode((plane, shape) =>
                ModalModel.Gravity * plane.Beam.BareIntegral(s => shape.Deflection(s) - shape.Deflection(from), from)),
            PerMode((plane, shape) => plane.Beam.BareIntegral(s => shape.Deflection(s) * (s - from), from)),
            [.. Enumerable.Range(0, Segments).Select(segment =>
            {
                double low = Math.Max((segment * SegmentLength) - from, 0), high = Math.Max(((segment + 1) * SegmentLength) - from, 0);
                return (float)(((high * high) - (low * low)) / 2 / SegmentLength);
            })]);
    }

    /// <summary>A section's side-side and fore-aft moment, given the whole load on the top in the ground's axes.</summary>
    [MethodImpl(Kernel)]
    public (Wide X, Wide Y) Moment(TowerSection section, in StructureState state, in Spatial top)
    {
        Wide3 moment = top.MomentFrom(new Wide3(
            Kinematics.InPlane(state.Bodies, Body.ForeAft, section.TopOffset),
            Kinematics.InPlane(state.Bodies, Body.SideSide, section.TopOffset),
            new Wide(section.Depth)));
        Wide x = moment.X, y = moment.Y;
        for (int i = 0; i < TowerModes.Count; i++)
        {
            int foreAft = Body.ForeAft + i, sideSide = Body.SideSide + i;
            y += Fma(state.Bodies[foreAft].Position, section.Weight[foreAft], state.Bodies[foreAft].Acceleration * -section.Inertia[foreAft]);
            x -= Fma(state.Bodies[sideSide].Position, section.Weight[sideSide], state.Bodies[sideSide].Acceleration * -section.Inertia[sideSide]);
        }

        for (int segment = 0; segment < Segments; segment++)
        {
            (x, y) = (Fma(Drag[segment].Y, -section.DragArm[segment], x), Fma(Drag[segment].X, section.DragArm[segment], y));
        }

        return (x, y);
    }

    private float[] PerMode(Func<TowerModes, BeamShape, double> value) =>
        [.. _planes.SelectMany(plane => plane.Shapes.Select(shape => (float)value(plane, shape)))];

    /// <summary>For each mode, a value with the first and with the second mode of its plane.</summary>
    private float[] PairsInPlane(Func<TowerModes, int, int, double> value) =>
        [.. _planes.SelectMany(plane => Enumerable.Range(0, 4).Select(pair => (float)value(plane, pair / 2, pair % 2)))];
}

/// <summary>What the moment at one height of the tower is made of.</summary>
/// <param name="Depth">Below the top.</param>
/// <param name="TopOffset">Each mode's deflection of the top from the section.</param>
/// <param name="Weight">Each mode's moment of the leaning tower's weight.</param>
/// <param name="Inertia">Each mode's moment of inertial force.</param>
/// <param name="DragArm">Each segment's lever.</param>
internal sealed record TowerSection(float Depth, float[] TopOffset, float[] Weight, float[] Inertia, float[] DragArm);
