using System.Runtime.CompilerServices;
using LoadSim.Atmosphere;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>
/// The wind of every lane's <see cref="Inflow"/> at places in the ground's axes. A part that no lane has is skipped; for a lane without
/// it, the part changes no bit.
/// </summary>
internal sealed unsafe class WindSampler(int mostPoints, double hubHeight, double highest)
{
    /// <summary>The mean profile is linear over this many cells, from the ground to the highest place.</summary>
    private const int Cells = 256;

    private readonly FieldLookup _field = new(mostPoints);
    private readonly LaneBuffer<Lookup> _lookups = new(mostPoints);

    /// <summary>For each lane, u and v at each height.</summary>
    private readonly LaneBuffer<float> _profiles = new(Wide.Count * 2 * (Cells + 1));

    private readonly LaneBuffer<Change> _change = new(1);
    private readonly float _hubHeight = (float)hubHeight;

    /// <summary>The hub lies on a cell's edge, so that its speed is exact.</summary>
    private readonly double _cellHeight = hubHeight / Math.Floor(Cells * hubHeight / highest);

    private Func<double, WindChange>?[] _gusts = [];
    private bool _hasMean, _hasField, _hasGust, _inclined;
    private float _time;

    public void Reset(IReadOnlyList<Inflow> inflows)
    {
        _gusts = [.. Enumerable.Range(0, Wide.Count).Select(lane => inflows[Math.Min(lane, inflows.Count - 1)].Gust)];
        _hasGust = inflows.Any(inflow => inflow.Gust is not null);
        _hasMean = inflows.Any(inflow => inflow.Mean is not null);
        _hasField = inflows.Any(inflow => inflow.Field is not null);
        _inclined = inflows.Any(inflow => inflow.Inclination != 0);
        _change[0].SinInclination = Lanes.Of(inflows, inflow => Math.Sin(inflow.Inclination));
        _change[0].CosInclination = Lanes.Of(inflows, inflow => Math.Cos(inflow.Inclination));
        _field.Reset(inflows);
        for (int lane = 0; lane < Wide.Count; lane++)
        {
            Func<double, (double U, double V)>? mean = inflows[Math.Min(lane, inflows.Count - 1)].Mean;
            for (int edge = 0; edge <= Cells; edge++)
            {
                var (u, v) = mean?.Invoke(Math.Max(edge, 1) * _cellHeight) ?? default;
                int at = 2 * ((lane * (Cells + 1)) + edge);
                (_profiles[at], _profiles[at + 1]) = ((float)u, (float)v);
            }
        }
    }

    /// <summary>Lets go of the batch's fields, so that their memory can serve the next.</summary>
    public void Release() => _field.Release();

    [MethodImpl(Kernel)]
    public void SetTime(double time)
    {
        _time = (float)time;
        Change* now = _change.Start;
        for (int lane = 0; _hasGust && lane < Wide.Count; lane++)
        {
            WindChange change = _gusts[lane]?.Invoke(time) ?? new WindChange();
            var (sin, cos) = Math.SinCos(change.Direction);
            Lanes.Set(ref now->Factor, lane, change.Factor);
            Lanes.Set(ref now->Exponent, lane, change.Exponent);
            Lanes.Set(ref now->AddedSpeed, lane, change.AddedSpeed);
            Lanes.Set(ref now->VerticalShear, lane, change.VerticalShear);
            Lanes.Set(ref now->LateralShear, lane, change.LateralShear);
            Lanes.Set(ref now->VerticalSpeed, lane, change.VerticalSpeed);
            Lanes.Set(ref now->SinDirection, lane, sin);
            Lanes.Set(ref now->CosDirection, lane, cos);
        }
    }

    [MethodImpl(Kernel)]
    public void Sample(ReadOnlySpan<Wide3> places, Span<Wide3> wind)
    {
        if (_hasMean)
        {
            SampleMean(places, wind);
        }
        else
        {
            wind.Clear();
        }

        if (_hasGust)
        {
            ApplyGust(places, wind);
        }

        if (_hasField)
        {
            _field.Add(_time, places, wind);
        }

        for (int i = 0; _inclined && i < wind.Length; i++)
        {
            Wide sin = _change[0].SinInclination, cos = _change[0].CosInclination;
            wind[i] = new Wide3((wind[i].X * cos) - (wind[i].Z * sin), wind[i].Y, (wind[i].Z * cos) + (wind[i].X * sin));
        }
    }

    [MethodImpl(Kernel)]
    private void SampleMean(ReadOnlySpan<Wide3> places, Span<Wide3> wind)
    {
        WideInt firstOfLane = WideInt.Indices * (2 * (Cells + 1));
        float perMetre = (float)(1 / _cellHeight);
        Lookup* lookup = _lookups.Start;
        foreach (ref readonly Wide3 place in places)
        {
            var (cell, share) = Gather.Locate(place.Z * perMetre, new Wide(Cells - 1));
            (lookup->Offset, lookup->Share) = (firstOfLane + cell + cell, share);
            lookup++;
        }

        lookup = _lookups.Start;
        foreach (ref Wide3 mean in wind)
        {
            var (uLow, vLow, uHigh, vHigh) = Gather.Four(_profiles.Start, (int*)&lookup->Offset);
            mean = new Wide3(Lerp(uLow, uHigh, lookup->Share), Lerp(vLow, vHigh, lookup->Share), default);
            lookup++;
        }
    }

    [MethodImpl(Kernel)]
    private void ApplyGust(ReadOnlySpan<Wide3> places, Span<Wide3> wind)
    {
        ref Change now = ref _change[0];
        for (int i = 0; i < places.Length; i++)
        {
            Wide factor = now.Factor * Exp(now.Exponent * Log(Max(places[i].Z, 0.1f) * (1 / _hubHeight)));
            Wide added = Fma(now.VerticalShear, places[i].Z - _hubHeight, Fma(now.LateralShear, places[i].Y, now.AddedSpeed));
            Wide u = Fma(wind[i].X, factor, added), v = wind[i].Y * factor;
            wind[i] = new Wide3(
                (u * now.CosDirection) - (v * now.SinDirection), (v * now.CosDirection) + (u * now.SinDirection), now.VerticalSpeed);
        }
    }

    private struct Lookup
    {
        public WideInt Offset;
        public Wide Share;
    }

    /// <summary>Each lane's <see cref="WindChange"/>, and its inclination.</summary>
    private struct Change
    {
        public Wide Factor, Exponent, AddedSpeed, VerticalShear, LateralShear, VerticalSpeed, SinDirection, CosDirection;
        public Wide SinInclination, CosInclination;
    }
}
