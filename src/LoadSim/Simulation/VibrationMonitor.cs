using System.Globalization;
using System.Runtime.CompilerServices;
using LoadSim.Control;
using LoadSim.Numerics;
using LoadSim.Structure;
using LoadSim.Turbines;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Simulation;

/// <summary>
/// Finds edgewise vibration that feeds itself, as it can on a stalled blade of an idling rotor. It usually ends in a limit cycle rather
/// than in divergence. Its mark is an inertial force far above the air force that drives it, and above the blade's weight.
/// </summary>
internal sealed class VibrationMonitor(TurbineStructure structure)
{
    /// <summary>Samples judged together: 10 s, several periods of any large blade.</summary>
    private const int Window = 200;

    /// <summary>Buffeting of a stable mode amplifies the air force's deviation about twofold; a limit cycle, tenfold or more.</summary>
    private const float Amplification = 5;

    private readonly LaneBuffer<Sums> _sums = new(Rotor.BladeCount);
    private readonly float _weight = (float)ModalModel.Gravity * float.Hypot(
        structure.Model.BladeMass.Modes[BladeModes.Edgewise].X, structure.Model.BladeMass.Modes[BladeModes.Edgewise].Y);

    private Wide _foundAt;
    private int _count;

    public void Reset()
    {
        _sums.Span.Clear();
        (_foundAt, _count) = (new Wide(Supervisor.Never), 0);
    }

    [MethodImpl(Kernel)]
    public void Add(double time)
    {
        bool judge = ++_count % Window == 0;
        for (int b = 0; b < Rotor.BladeCount; b++)
        {
            ref Sums sums = ref _sums[b];
            ref BladeState blade = ref structure.State.Blades[b];
            Wide air = blade.ModalAirLoad[BladeModes.Edgewise], inertia = blade.Modes[BladeModes.Edgewise].Acceleration;
            (sums.Air, sums.AirSquared, sums.InertiaSquared) =
                (sums.Air + air, Fma(air, air, sums.AirSquared), Fma(inertia, inertia, sums.InertiaSquared));
            if (judge)
            {
                Wide airVariation = sums.AirSquared - (sums.Air * sums.Air * (1f / Window));
                WideInt feedsItself =
                    Above(sums.InertiaSquared, Max(airVariation * (Amplification * Amplification), Window * _weight * _weight));

                // A gust can ring a stable blade for one window, but not for two in a row.
                _foundAt = Select(feedsItself & sums.FedItself, Min(_foundAt, (float)time), _foundAt);
                sums = new Sums { FedItself = feedsItself };
            }
        }
    }

    public string? Finding(int lane) => _foundAt[lane] < Supervisor.Never
        ? string.Create(CultureInfo.InvariantCulture, $"edgewise blade vibration feeds itself by {_foundAt[lane]:0} s")
        : null;

    private struct Sums
    {
        public Wide Air, AirSquared, InertiaSquared;

        /// <summary>In the window before.</summary>
        public WideInt FedItself;
    }
}
