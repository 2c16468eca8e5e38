using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Structure;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>What the tower does to the wind, and the wind to the tower.</summary>
internal sealed class TowerFlow
{
    private readonly TowerBody _tower;

    /// <summary>½ D Cd times each segment's length.</summary>
    private readonly float[] _dragArea;

    public TowerFlow(ModalModel model, TowerBody tower)
    {
        _tower = tower;
        Heights = [.. Enumerable.Range(0, TowerBody.Segments)
            .Select(segment => (float)(model.Turbine.Tower.BaseHeight + tower.Middle(segment)))];
        double length = model.Turbine.Aerodynamics.TowerDrag ? tower.SegmentLength : 0;
        _dragArea = [.. Heights.Select(height =>
            new TowerPassage(model, height)).Select(ring => (float)(ring.Radius * ring.Drag * length))];
    }

    /// <summary>Where the drag needs the wind.</summary>
    public float[] Heights { get; }

    /// <summary>Potential flow round a cylinder: the change in the horizontal wind (u, v) at (x, y) from its axis.</summary>
    [MethodImpl(Inline)]
    public static (Wide U, Wide V) Blockage(Wide u, Wide v, Wide x, Wide y, float radius)
    {
        Wide square = Max(Fma(x, x, y * y), Fma(Wide.One, radius * radius, 1e-6f));
        Wide strength = -radius * radius / (square * square);
        Wide cos2 = Fma(x, x, -(y * y)) * strength, sin2 = (x + x) * y * strength;
        return (Fma(u, cos2, v * sin2), Fma(u, sin2, -(v * cos2)));
    }

    /// <summary>Powles's wake: the share of the horizontal wind that is lost at (x, y) from the axis.</summary>
    [MethodImpl(Inline)]
    public static Wide Shadow(Wide u, Wide v, Wide x, Wide y, in TowerPassage tower)
    {
        Wide scale = 1f / Max(Sqrt(Fma(u, u, v * v)) * tower.Radius, 1e-6f);
        Wide behind = Fma(x, u, y * v) * scale, beside = Fma(y, u, -(x * v)) * scale;
        Wide width = Sqrt(Sqrt(Max(Fma(behind, behind, beside * beside), 1f)));
        Wide cos = SinCos(Min(Abs(beside) / width, 1f) * (MathF.PI / 2)).Cos;
        return Select(Above(behind, 0f), Min(cos * cos * tower.Drag / width, 0.5f), Wide.Zero);
    }

    /// <summary>Sets the drag on each segment, in the wind less the segment's own motion.</summary>
    [MethodImpl(Kernel)]
    public void Drag(in StructureState state, ReadOnlySpan<Wide3> wind, Wide density)
    {
        for (int segment = 0; segment < wind.Length; segment++)
        {
            float[] shape = _tower.SegmentShapes[segment];
            Wide u = wind[segment].X, v = wind[segment].Y;
            for (int i = 0; i < TowerModes.Count; i++)
            {
                u = Fma(state.Bodies[Body.ForeAft + i].Velocity, -shape[Body.ForeAft + i], u);
                v = Fma(state.Bodies[Body.SideSide + i].Velocity, -shape[Body.SideSide + i], v);
            }

            Wide perSpeed = Sqrt(Fma(u, u, v * v)) * density * _dragArea[segment];
            _tower.Drag[segment] = new Wide3(u * perSpeed, v * perSpeed, default);
        }
    }
}
