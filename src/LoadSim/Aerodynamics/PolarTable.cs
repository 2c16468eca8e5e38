using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>An airfoil's coefficients on a uniform grid of angles, a row holding all that one look-up needs.</summary>
internal sealed unsafe class PolarTable
{
    private const int Cells = 1440;
    private const double Step = Math.Tau / Cells;

    /// <summary>Lift, drag, moment and √f at each angle from −π to π.</summary>
    private readonly LaneBuffer<float> _rows = new(4 * (Cells + 1));

    /// <summary>f alone, so that one load holds both ends of a cell.</summary>
    private readonly LaneBuffer<float> _attachment = new(Cells + 4);

    public PolarTable(Airfoil airfoil)
    {
        IReadOnlyList<PolarPoint> polar = airfoil.Polar;
        int point = 0;
        for (int row = 0; row <= Cells; row++)
        {
            double angle = AngleOf(row);
            while (point < polar.Count - 2 && polar[point + 1].Angle < angle)
            {
                point++;
            }

            var (low, high) = (polar[point], polar[Math.Min(point + 1, polar.Count - 1)]);
            double share = high.Angle > low.Angle ? Math.Clamp((angle - low.Angle) / (high.Angle - low.Angle), 0, 1) : 0;
            _rows[4 * row] = (float)double.Lerp(low.Lift, high.Lift, share);
            _rows[(4 * row) + 1] = (float)double.Lerp(low.Drag, high.Drag, share);
            _rows[(4 * row) + 2] = (float)double.Lerp(low.Moment, high.Moment, share);
        }

        ZeroLiftAngle = airfoil.Unsteady.ZeroLiftAngle ?? FindZeroLift();
        LiftSlope = airfoil.Unsteady.LiftSlope ?? FindLiftSlope();
        ZeroLiftDrag = airfoil.Unsteady.ZeroLiftDrag ?? Static(ZeroLiftAngle).Drag;
        if (HasLift)
        {
            int zero = (int)((ZeroLiftAngle + Math.PI) / Step);
            FillAttachment(zero + 1, 1);
            FillAttachment(zero, -1);
        }
    }

    public double ZeroLiftAngle { get; }
    public double LiftSlope { get; }
    public double ZeroLiftDrag { get; }

    /// <summary>False for a round root section, which has no attached flow to lag.</summary>
    public bool HasLift => LiftSlope > 1;

    /// <summary>For set-up, at any angle.</summary>
    [MethodImpl(Inline)]
    public (double Lift, double Drag) Static(double angle)
    {
        double place = (angle + Math.PI) * (1 / Step);
        place -= Cells * Math.Floor(place * (1.0 / Cells));
        int cell = Math.Min((int)place, Cells - 1);
        float* row = _rows.Start + (4 * cell);
        return (double.Lerp(row[0], row[4], place - cell), double.Lerp(row[1], row[5], place - cell));
    }

    /// <summary>Where an angle from −π to π stands in the table.</summary>
    [MethodImpl(Inline)]
    public static (WideInt Cell, Wide Share) Locate(Wide angle) =>
        Gather.Locate(Fma(angle, (float)(1 / Step), Cells / 2f), new Wide(Cells - 1));

    /// <summary>The static coefficients, and the root of the share of the chord on which the flow is attached.</summary>
    /// <param name="offsets">Each lane's cell, times four.</param>
    /// <param name="share">Of the way across the cell.</param>
    [MethodImpl(Inline)]
    public (Wide Lift, Wide Drag, Wide Moment, Wide RootAttachment) At(int* offsets, Wide share) =>
        Gather.Between(_rows.Start, offsets, share);

    [MethodImpl(Inline)]
    public Wide Attachment(int* cells, Wide share)
    {
        var ends = Gather.Four(_attachment.Start, cells);
        return Lerp(ends.A, ends.B, share);
    }

    private static double AngleOf(int row) => (row * Step) - Math.PI;

    private static IEnumerable<double> Angles(double fromDegrees, double toDegrees) =>
        Enumerable.Range(0, (int)((toDegrees - fromDegrees) * Units.Degree / Step) + 1)
            .Select(i => (fromDegrees * Units.Degree) + (i * Step));

    /// <summary>The rising crossing nearest to 0, within 20°.</summary>
    private double FindZeroLift() => Angles(-20, 20)
        .Select(angle => (Angle: angle, Low: Static(angle).Lift, High: Static(angle + Step).Lift))
        .Where(cell => cell.Low <= 0 && cell.High > 0)
        .Select(cell => cell.Angle - (Step * cell.Low / (cell.High - cell.Low)))
        .OrderBy(Math.Abs)
        .FirstOrDefault();

    /// <summary>
    /// The slope about zero lift, or the steepest line from there to the positive lift curve (Risø-R-1354) if that is steeper:
    /// the attached line must not cut off the lift that the blade works with.
    /// </summary>
    private double FindLiftSlope()
    {
        double[] near = [.. Angles(-4, 4).Select(offset => ZeroLiftAngle + offset)];
        return Math.Max(
            MathNet.Numerics.Fit.Line(near, [.. near.Select(angle => Static(angle).Lift)]).B,
            Angles(4, 20).Max(offset => Static(ZeroLiftAngle + offset).Lift / offset));
    }

    /// <summary>Inverts Kirchhoff's Cl = Cl,α (α − α0) ((1 + √f)/2)², outwards until the flow has separated for good.</summary>
    private void FillAttachment(int first, int direction)
    {
        for (int row = first; row is >= 0 and <= Cells; row += direction)
        {
            double offset = AngleOf(row) - ZeroLiftAngle;
            bool nearZero = Math.Abs(offset) < 2 * Units.Degree;
            double root = nearZero ? 1 : Math.Min((2 * Math.Sqrt(Math.Max(_rows[4 * row] / (LiftSlope * offset), 0))) - 1, 1);
            if (root <= 0 && Math.Abs(offset) > 10 * Units.Degree)
            {
                return;
            }

            _rows[(4 * row) + 3] = (float)Math.Max(root, 0);
            _attachment[row] = _rows[(4 * row) + 3] * _rows[(4 * row) + 3];
        }
    }
}
