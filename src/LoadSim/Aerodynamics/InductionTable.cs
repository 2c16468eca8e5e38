using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>
/// One element's quasi-steady induced velocities against its pitch and the direction of its undisturbed flow. A table made once
/// gives every step the same work, and cannot fail to converge.
/// </summary>
internal sealed unsafe class InductionTable
{
    /// <summary>Columns from flow along the blade's path to flow along the axis; as many again follow, for flow from behind.</summary>
    private const int QuarterTurn = 256;

    private const int Columns = (2 * QuarterTurn) + 1;
    private const int LowestPitch = -15, HighestPitch = 105;

    /// <summary>A row for each degree of pitch.</summary>
    private const int Rows = HighestPitch - LowestPitch + 1;

    /// <summary>Inflow angles, closer together near 0, where a heavily loaded element works.</summary>
    private static readonly (double Phi, double Sin, double Cos)[] Sweep =
        [.. Enumerable.Range(1, 359).Select(i => Math.PI * Math.Pow(i / 360.0, 2)).Select(phi => (phi, Math.Sin(phi), Math.Cos(phi)))];

    /// <summary>
    /// The axial and the tangential induced velocity, over |axial| + |tangential| of the undisturbed flow.
    /// Each cell holds them for its own pitch and for the next, so that a look-up reads 32 bytes in a row.
    /// </summary>
    private readonly LaneBuffer<Vector4> _cells = new((Rows - 1) * Columns);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public InductionTable(Momentum momentum)
    {
        double[] losses = [.. Sweep.Select(point => momentum.Loss(point.Phi))];
        Vector2[] low = new Vector2[Columns], high = new Vector2[Columns];
        FillRow(momentum, losses, LowestPitch * Units.Degree, high);
        for (int row = 0; row < Rows - 1; row++)
        {
            (low, high) = (high, low);
            FillRow(momentum, losses, (LowestPitch + row + 1) * Units.Degree, high);
            Span<Vector4> cells = _cells.Span.Slice(row * Columns, Columns);
            for (int column = 0; column < Columns; column++)
            {
                cells[column] = new Vector4(low[column], high[column].X, high[column].Y);
            }
        }
    }

    /// <summary>The offset of a pitch's row, and the share of the way to the next.</summary>
    [MethodImpl(Inline)]
    public static (WideInt Offset, Wide Share) LocatePitch(Wide pitch)
    {
        var (row, share) = Gather.Locate(Fma(pitch, (float)(1 / Units.Degree), -LowestPitch), new Wide(Rows - 2));
        return (row * (4 * Columns), share);
    }

    /// <summary>
    /// The offset of a flow's column, the share of the way to the next, and the flow's size. Flow from downwind induces nothing.
    /// </summary>
    [MethodImpl(Inline)]
    public static (WideInt Offset, Wide Share, Wide Size) LocateFlow(Wide axial, Wide tangential)
    {
        Wide size = Select(Above(axial, 0f), axial + Abs(tangential), Wide.Zero);
        var (column, share) = Gather.Locate(Fma(tangential / Max(size, 1e-6f), -QuarterTurn, QuarterTurn), new Wide(Columns - 2));
        return (column << 2, share, size);
    }

    /// <summary>
    /// Induced velocities for a flow of size 1: the axial one slows the wind, the tangential one adds to the blade's speed.
    /// </summary>
    [MethodImpl(Inline)]
    public (Wide Axial, Wide Tangential) At(int* offsets, Wide flowShare, Wide pitchShare)
    {
        var (axial, tangential, nextAxial, nextTangential) = Gather.Between((float*)_cells.Start, offsets, flowShare);
        return (Lerp(axial, nextAxial, pitchShare), Lerp(tangential, nextTangential, pitchShare));
    }

    /// <summary>Sweeps the inflow angle upwards. Where stall allows several balances, the first one, with attached flow, is kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillRow(Momentum momentum, double[] losses, double pitch, Span<Vector2> row)
    {
        row.Clear();
        int column = 1;
        double lastPlace = 0;
        Vector2 last = default;
        for (int i = 0; i < Sweep.Length; i++)
        {
            var (phi, sin, cos) = Sweep[i];
            var (axial, tangential) = momentum.FreeFlow(phi, sin, cos, losses[i], pitch);
            if (axial <= 0)
            {
                (lastPlace, last) = (0, default);
                continue;
            }

            // Momentum theory means nothing beyond induction factors of ±1.
            double scale = 1 / (axial + Math.Abs(tangential)), limit = Math.Abs(tangential);
            var induced =
                new Vector2((float)(Math.Max(axial - sin, -axial) * scale), (float)(Math.Clamp(cos - tangential, -limit, limit) * scale));
            double place = QuarterTurn * (1 - (tangential * scale));
            for (; column <= place && column < Columns - 1; column++)
            {
                row[column] = Vector2.Lerp(last, induced, (float)((column - lastPlace) / (place - lastPlace)));
            }

            (lastPlace, last) = (place, induced);
        }
    }
}
