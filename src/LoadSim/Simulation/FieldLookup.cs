using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LoadSim.Numerics;
using LoadSim.Turbulence;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>Reads each lane's own wind field, linear in time, y and z.</summary>
internal sealed unsafe class FieldLookup
{
    /// <summary>The two weights of a 16-bit blend add up to this, one short of 2¹⁵.</summary>
    private const int WholeWeight = short.MaxValue;

    /// <summary>Stands in for the field of a lane that has none.</summary>
    private static readonly WindField Still = new(new WindGrid
    {
        Columns = 2,
        Rows = 2,
        Steps = 2,
        ColumnSpacing = 1,
        RowSpacing = 1,
        TimeStep = 1,
        Bottom = 0,
        AdvectionSpeed = 1,
    })
    { U = default, V = default, W = default };

    private readonly LaneBuffer<Layout> _layout = new(1);
    private readonly LaneBuffer<nint> _values = new(Wide.Count);
    private readonly LaneBuffer<Probe> _probes;

    /// <summary>Held so that <see cref="_values"/> stays valid.</summary>
    private WindField[] _fields = [];

    public FieldLookup(int mostPoints) => _probes = new(mostPoints);

    public void Reset(IReadOnlyList<Inflow> inflows)
    {
        _fields = [.. inflows.Select(inflow => inflow.Field ?? Still)];
        for (int lane = 0; lane < Wide.Count; lane++)
        {
            _values[lane] = Marshal.UnsafeAddrOfPinnedArrayElement(_fields[Math.Min(lane, _fields.Length - 1)].Values, 0);
        }

        Wide Of(Func<WindGrid, double> value) => Lanes.Of(_fields, field => value(field.Grid));
        WideInt Whole(Func<WindGrid, double> value) => Vector.ConvertToInt32(Of(value));
        Wide3 Scaled(Func<Quantisation, double> part) => new(
            Lanes.Of(inflows, inflow => inflow.Scale.U * part((inflow.Field ?? Still).U)),
            Lanes.Of(inflows, inflow => inflow.Scale.V * part((inflow.Field ?? Still).V)),
            Lanes.Of(inflows, inflow => inflow.Scale.W * part((inflow.Field ?? Still).W)));
        _layout[0] = new Layout
        {
            StepsPerSecond = Of(grid => 1 / grid.TimeStep),
            StepsPerMetre = Of(grid => -1 / (grid.TimeStep * grid.AdvectionSpeed)),
            LeadSteps = Of(grid => grid.Lead / (grid.TimeStep * grid.AdvectionSpeed)),
            Period = Of(grid => grid.Periodic ? grid.Steps : 0),
            PerPeriod = Of(grid => 1.0 / grid.Steps),
            LastStep = Of(grid => grid.Periodic ? grid.Steps - 1 : grid.Steps - 2),
            Steps = Whole(grid => grid.Steps),
            ColumnsPerMetre = Of(grid => 1 / grid.ColumnSpacing),
            CentreColumn = Of(grid => (grid.Columns - 1) / 2.0),
            LastColumn = Of(grid => grid.Columns - 2),
            RowsPerMetre = Of(grid => 1 / grid.RowSpacing),
            GroundRow = Of(grid => -grid.Bottom / grid.RowSpacing),
            LastRow = Of(grid => grid.Rows - 2),
            RowStride = Whole(grid => 3 * grid.Columns),
            StepStride = Whole(grid => 3 * grid.Columns * grid.Rows),
            Gain = Scaled(q => q.Step * Math.Pow((WholeWeight + 1.0) / WholeWeight, 2)),
            Offset = Scaled(q => q.Offset),
        };
    }

    /// <summary>Lets go of the fields.</summary>
    public void Release() => _fields = [];

    /// <summary>Adds the field's wind at each place.</summary>
    [MethodImpl(Inline)]
    public void Add(float time, ReadOnlySpan<Wide3> places, Span<Wide3> wind)
    {
        Locate(time, places);
        Blend(wind);
    }

    /// <summary>A 16-bit weight in both halves of each lane.</summary>
    [MethodImpl(Inline)]
    private static Vector<short> Weights(Wide share)
    {
        WideInt weight = Vector.ConvertToInt32Native(Fma(share, WholeWeight, 0.5f));
        return Vector.AsVectorInt16(weight | (weight << 16));
    }

    [MethodImpl(Inline)]
    private static Vector<short> Mix(Vector<short> low, Vector<short> high, Vector<short> weight) =>
        Gather.MultiplyFraction(low, new Vector<short>(WholeWeight) - weight) + Gather.MultiplyFraction(high, weight);

    /// <summary>Two neighbouring nodes of every fourth lane, blended in height and time while still 16-bit.</summary>
    [MethodImpl(Inline)]
    private static Wide Nodes(short** values, Probe* probe, int lane, Vector<short> up, Vector<short> later) => Vector.AsVectorSingle(Mix(
        Mix(Gather.Blocks(values + lane, (int*)&probe->Early + lane), Gather.Blocks(values + lane, (int*)&probe->EarlyAbove + lane), up),
        Mix(Gather.Blocks(values + lane, (int*)&probe->Late + lane), Gather.Blocks(values + lane, (int*)&probe->LateAbove + lane), up),
        later));

    [MethodImpl(Inline)]
    private static Wide Low(Wide pair) => Vector.ConvertToSingle((Vector.AsVectorInt32(pair) << 16) >> 16);

    [MethodImpl(Inline)]
    private static Wide High(Wide pair) => Vector.ConvertToSingle(Vector.AsVectorInt32(pair) >> 16);

    [MethodImpl(Kernel)]
    private void Locate(float time, ReadOnlySpan<Wide3> places)
    {
        ref Layout grid = ref _layout[0];
        Wide now = Fma(grid.StepsPerSecond, time, grid.LeadSteps);
        Probe* probe = _probes.Start;
        foreach (ref readonly Wide3 place in places)
        {
            Wide moment = Fma(place.X, grid.StepsPerMetre, now);
            moment = Fma(Vector.Floor(moment * grid.PerPeriod), -grid.Period, moment);
            var (step, later) = Gather.Locate(moment, grid.LastStep);
            var (column, left) = Gather.Locate(Fma(place.Y, grid.ColumnsPerMetre, grid.CentreColumn), grid.LastColumn);
            var (row, up) = Gather.Locate(Fma(place.Z, grid.RowsPerMetre, grid.GroundRow), grid.LastRow);

            WideInt node = (row * grid.RowStride) + column + column + column, early = node + (step * grid.StepStride);
            WideInt late = Vector.ConditionalSelect(Vector.Equals(step + WideInt.One, grid.Steps), node, early + grid.StepStride);
            (probe->Early, probe->EarlyAbove, probe->Late, probe->LateAbove) = (early, early + grid.RowStride, late, late + grid.RowStride);
            (probe->Up, probe->Later, probe->Left) = (Weights(up), Weights(later), left);
            probe++;
        }
    }

    [MethodImpl(Kernel)]
    private void Blend(Span<Wide3> wind)
    {
        ref Layout grid = ref _layout[0];
        short** values = (short**)_values.Start;
        Probe* probe = _probes.Start;
        foreach (ref Wide3 sum in wind)
        {
            // Each 32 bits hold two values: u and v; w and the next node's u; the next node's v and w.
            var (uv, wu, vw, _) = Gather.Transpose(
                Nodes(values, probe, 0, Gather.Spread(probe->Up, Gather.First), Gather.Spread(probe->Later, Gather.First)),
                Nodes(values, probe, 1, Gather.Spread(probe->Up, Gather.Second), Gather.Spread(probe->Later, Gather.Second)),
                Nodes(values, probe, 2, Gather.Spread(probe->Up, Gather.Third), Gather.Spread(probe->Later, Gather.Third)),
                Nodes(values, probe, 3, Gather.Spread(probe->Up, Gather.Fourth), Gather.Spread(probe->Later, Gather.Fourth)));
            sum = new Wide3(
                Fma(Lerp(Low(uv), High(wu), probe->Left), grid.Gain.X, sum.X + grid.Offset.X),
                Fma(Lerp(High(uv), Low(vw), probe->Left), grid.Gain.Y, sum.Y + grid.Offset.Y),
                Fma(Lerp(Low(wu), High(vw), probe->Left), grid.Gain.Z, sum.Z + grid.Offset.Z));
            probe++;
        }
    }

    /// <summary>Each lane's grid. The last step, column and row are those at which a cell can start.</summary>
    private struct Layout
    {
        public Wide StepsPerSecond, StepsPerMetre, LeadSteps, Period, PerPeriod, LastStep;
        public Wide ColumnsPerMetre, CentreColumn, LastColumn, RowsPerMetre, GroundRow, LastRow;
        public WideInt Steps, RowStride, StepStride;
        public Wide3 Gain, Offset;
    }

    /// <summary>Where one place's cell stands in each lane's values, and how far across it the place is.</summary>
    private struct Probe
    {
        public WideInt Early, EarlyAbove, Late, LateAbove;
        public Vector<short> Up, Later;
        public Wide Left;
    }
}
