using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Aerodynamics;

/// <summary>
/// Blade-element momentum along one blade, in its coned axes. Each stage is a short loop over the stations, so that the processor
/// can overlap neighbours while it waits for a division or a table.
/// </summary>
internal sealed unsafe class BladeAerodynamics(BladeElement[] elements, AerodynamicOptions options, WakeModel wakeModel)
{
    private readonly LaneBuffer<ElementState> _states = new(Rotor.BladeCount * elements.Length);
    private readonly OpenFastWake? _openFastWake = wakeModel == WakeModel.Openfast ? new(elements) : null;
    private readonly LaneBuffer<Station> _stations = new(elements.Length);
    private readonly float _skewFactor = (float)options.SkewFactor, _momentShare = options.PitchingMoment ? 1 : 0;
    private readonly bool _blockage = options.TowerBlockage, _shadow = options.TowerShadow;

    /// <summary>Each station's place in the ground's axes.</summary>
    public LaneBuffer<Wide3> Places { get; } = new(elements.Length);

    /// <summary>The undisturbed wind at those places, for the caller to fill.</summary>
    public LaneBuffer<Wide3> Wind { get; } = new(elements.Length);

    /// <summary>Bends the blade and sets <see cref="Places"/>.</summary>
    [MethodImpl(Kernel)]
    public void Place(in BladeState blade, in Wide3 apex)
    {
        Wide3 q = blade.Bending;
        Wide3 squares = new(q.X * q.X, q.Y * q.Y, q.Z * q.Z), products = new(q.X * q.Y, q.Y * q.Z, q.Z * q.X);
        Wide sin = blade.SinPitch, cos = blade.CosPitch;
        Station* station = _stations.Start;
        Wide3* place = Places.Start;
        foreach (BladeElement element in elements)
        {
            Wide flap = q.Dot(element.ShapeX, element.Prebend), edge = q.Dot(element.ShapeY, element.Sweep);
            var point = new Wide3(
                Fma(flap, cos, edge * sin),
                Fma(edge, cos, -(flap * sin)),
                squares.Dot(element.DrawnBySquares, element.Radius) + products.Dot(element.DrawnByProducts));
            station->Point = point;

            // A section that slopes both ways is also turned about its span: by its third Euler angle, after sweep and cone.
            Wide flapSlope = q.Dot(element.SlopeX), edgeSlope = q.Dot(element.SlopeY);
            Wide outOfPlane = Fma(flapSlope, cos, edgeSlope * sin), inPlane = Fma(edgeSlope, cos, -(flapSlope * sin));
            station->Slope = Fma(cos, element.Curve, outOfPlane);
            station->Setting = Fma(outOfPlane * inPlane, -0.5f, Fma((station->Slope + outOfPlane) * sin, element.Curve / 2, blade.Pitch));
            *place = apex.Plus(blade.InGround.X, point.X).Plus(blade.InGround.Y, point.Y).Plus(blade.InGround.Z, point.Z);
            station++;
            place++;
        }
    }

    /// <summary>Advances the elements' states in <see cref="Wind"/>, and sets the blade's air loads.</summary>
    [MethodImpl(Kernel)]
    public void Load(ref StructureState structure, int index, ref Wake wake, in AirStep step)
    {
        ref BladeState blade = ref structure.Blades[index];
        ElementState* states = _states.Start + (index * elements.Length);
        _openFastWake?.NoteWind(index, Wind.Start, wake, step.WakeLags);
        PassTower(structure.TopPosition, ref wake);
        MeetWind(blade);
        _openFastWake?.Withhold(blade.InGround, _stations.Start, states, wake);
        Induce(states, ref wake, step);
        FindAngles(blade, wake);
        LagAngles(states, step.AirfoilStep);
        FindForces(states, step);
        SumForces(ref blade);
    }

    /// <summary>
    /// The last blade's load per length at a station, about the apex in the coned axes, were it to act further out by an offset.
    /// </summary>
    [MethodImpl(Inline)]
    public Spatial LoadAt(int index, float offset)
    {
        Station* station = _stations.Start + index;
        Wide x = station->Normal * station->SlopeCosine, y = station->Trailing, z = -station->Normal * station->Slope;
        Wide radius = station->Point.Z + offset;
        return new Spatial(new Wide3(x, y, z), new Wide3(
            Fma(station->Point.Y, z, Fma(-radius, y, station->Moment * station->Slope)),
            Fma(radius, x, -station->Point.X * z),
            Fma(station->Point.X, y, Fma(-station->Point.Y, x, station->Moment))));
    }

    [MethodImpl(Kernel)]
    private void PassTower(in Wide3 top, ref Wake wake)
    {
        Wide3 sum = wake.WindSum;
        Wide3* place = Places.Start, wind = Wind.Start;
        foreach (BladeElement element in elements)
        {
            Wide x = Fma(top.X, -element.Tower.Deflection, place->X), y = Fma(top.Y, -element.Tower.Deflection, place->Y);
            Wide u = wind->X, v = wind->Y;
            var (du, dv) = TowerFlow.Blockage(u, v, x, y, _blockage ? element.Tower.Radius : 0);
            if (_shadow)
            {
                Wide lost = TowerFlow.Shadow(u, v, x, y, element.Tower);
                (du, dv) = (Fma(-u, lost, du), Fma(-v, lost, dv));
            }

            WideInt belowTop = Below(place->Z, top.Z);
            var disturbed = new Wide3(Select(belowTop, u + du, u), Select(belowTop, v + dv, v), wind->Z);
            sum = sum.Plus(disturbed, new Wide(element.AreaShare));
            *wind++ = disturbed;
            place++;
        }

        wake.WindSum = sum;
    }

    /// <summary>The wind less the element's own motion, normal to the bent blade and against its path.</summary>
    [MethodImpl(Kernel)]
    private void MeetWind(in BladeState blade)
    {
        Wide3 rate = blade.BendingRate;
        Station* station = _stations.Start;
        Wide3* wind = Wind.Start;
        foreach (BladeElement element in elements)
        {
            Wide3 air = blade.InGround.FromParent(*wind++) - blade.Velocity.Linear + station->Point.Cross(blade.Velocity.Angular);
            Wide flap = rate.Dot(element.ShapeX), edge = rate.Dot(element.ShapeY);
            Wide axial = station->NormalPart(air) - Fma(flap, blade.CosPitch, edge * blade.SinPitch);
            Wide tangential = air.Y - Fma(edge, blade.CosPitch, -(flap * blade.SinPitch));
            (station->Flow.Axial, station->Flow.Tangential) = (axial, tangential);

            var (column, share, size) = InductionTable.LocateFlow(axial, tangential);
            var (row, pitchShare) = InductionTable.LocatePitch(station->Setting);
            (station->Cell, station->Share, station->PitchShare, station->Flow.Speed) = (row + column, share, pitchShare, size);
            station++;
        }
    }

    /// <summary>The quasi-steady induction, then Øye's lag.</summary>
    [MethodImpl(Kernel)]
    private void Induce(ElementState* state, ref Wake wake, in AirStep step)
    {
        Wide strength = wake.Strength * step.InductionShare, slowGain = Wake.Gain(wake.Rate), sum = wake.InducedSum;
        Station* station = _stations.Start;
        foreach (BladeElement element in elements)
        {
            var (axial, tangential) = station->Induced(element.Induction, strength);
            sum = Fma(axial, element.AreaShare, sum);
            if (step.WakeLags)
            {
                Wide fastGain = Wake.Gain(wake.Rate * element.WakeRatio);
                axial = Wake.Filter(ref state->Axial, axial, slowGain, fastGain);
                tangential = Wake.Filter(ref state->Tangential, tangential, slowGain, fastGain);
            }
            else
            {
                (state->Axial.Slow, state->Axial.Induced, state->Tangential.Slow, state->Tangential.Induced) =
                    (axial, axial, tangential, tangential);
            }

            station->Normal = axial;
            station->Flow.Tangential += tangential;
            station++;
            state++;
        }

        wake.InducedSum = sum;
    }

    /// <summary>Skews the wake (Pitt and Peters), and finds the angle of attack: for an unsteady airfoil, at ¾ chord.</summary>
    [MethodImpl(Kernel)]
    private void FindAngles(in BladeState blade, in Wake wake)
    {
        // The coned y axis is (0, cos ψ, sin ψ), so the blade points along (0, −sin ψ, cos ψ) in the disc.
        Wide downwind = Fma(wake.DownwindZ, blade.Coned.Y.Y, -(wake.DownwindY * blade.Coned.Y.Z)) * _skewFactor;
        Station* station = _stations.Start;
        foreach (BladeElement element in elements)
        {
            Wide induced = station->Normal, free = station->Flow.Axial, tangential = station->Flow.Tangential;
            Wide skew = wake.SkewTangent(Clamp(induced / Max(free, 0.1f), -1f, 1f)) * downwind;
            Wide axial = free - Fma(induced * skew, element.Induction is null ? 0 : element.RadiusShare, induced);
            Wide speed = Sqrt(Fma(axial, axial, tangential * tangential));
            Wide noseUp = Fma(blade.Velocity.Angular.X, station->Slope, blade.Velocity.Angular.Z);
            Wide turning = element.Unsteady is null ? Wide.Zero : noseUp * (element.Chord / 2) / Max(speed, 1f);
            (station->Flow.Axial, station->Flow.Speed, station->Flow.Turning) = (axial, speed, turning);
            station->Flow.Angle = WrapAngle(Atan2(axial, tangential) - (station->Setting + element.Twist) + turning);
            station++;
        }
    }

    [MethodImpl(Kernel)]
    private void LagAngles(ElementState* state, float step)
    {
        Station* station = _stations.Start;
        foreach (BladeElement element in elements)
        {
            if (element.Unsteady is { } airfoil)
            {
                (station->FeltCell, station->FeltShare) = PolarTable.Locate(airfoil.LagAngles(ref state->Airfoil, ref station->Flow, step));
            }

            var (cell, share) = PolarTable.Locate(station->Flow.Angle);
            (station->Cell, station->Share) = (cell << 2, share);
            station++;
            state++;
        }
    }

    [MethodImpl(Kernel)]
    private void FindForces(ElementState* state, in AirStep step)
    {
        Station* station = _stations.Start;
        foreach (BladeElement element in elements)
        {
            var steady = element.Polar.At((int*)&station->Cell, station->Share);
            var (lift, drag, moment, _) = steady;
            if (element.Unsteady is { } airfoil)
            {
                Wide attachment = element.Polar.Attachment((int*)&station->FeltCell, station->FeltShare);
                (lift, drag, moment) = airfoil.Coefficients(ref state->Airfoil, station->Flow, steady, attachment, step.AirfoilStep);
            }

            Wide pressure = station->Flow.Speed * step.Density * (element.Chord / 2);
            station->Normal = pressure * Fma(lift, station->Flow.Tangential, drag * station->Flow.Axial);
            station->Trailing = pressure * Fma(drag, station->Flow.Tangential, -(lift * station->Flow.Axial));
            station->Moment = pressure * station->Flow.Speed * moment * (element.Chord * _momentShare);
            station++;
            state++;
        }
    }

    [MethodImpl(Kernel)]
    private void SumForces(ref BladeState blade)
    {
        Wide3 force = default, moment = default, modal = default;
        Wide sin = blade.SinPitch, cos = blade.CosPitch;
        for (int i = 0; i < elements.Length; i++)
        {
            BladeElement element = elements[i];
            Spatial load = LoadAt(i, element.LoadOffset);
            (force, moment) = (force.Plus(load.Linear, new Wide(element.Length)), moment.Plus(load.Angular, new Wide(element.Length)));

            Wide normal = _stations.Start[i].Normal, trailing = _stations.Start[i].Trailing;
            modal = modal.Plus(Wide3.Of(element.WorkX), Fma(normal, cos, -(trailing * sin)))
                .Plus(Wide3.Of(element.WorkY), Fma(trailing, cos, normal * sin));
        }

        blade.AirLoad = new Spatial(blade.ToPitched(force), blade.ToPitched(moment));
        (blade.ModalAirLoad[0], blade.ModalAirLoad[1], blade.ModalAirLoad[2]) = (modal.X, modal.Y, modal.Z);
    }
}
