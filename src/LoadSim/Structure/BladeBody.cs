using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>
/// The inertia of a bent blade, or of its outer part, by Kane's method to second order in the deflection. All is in the pitched
/// blade's axes and about the rotor's apex.
/// </summary>
internal struct BladeBody
{
    public RigidBody Rigid;

    /// <summary>The momentum of each mode at unit rate: ∫ m p′ and ∫ m p × p′.</summary>
    public Three<Spatial> Momentum;

    /// <summary>
    /// What the part puts on its support, were the accelerations still unknown all zero. Aerodynamic loads are not in it.
    /// </summary>
    public Spatial Load;

    /// <summary>The same for each mode: gravity, centrifugal and Coriolis forces.</summary>
    public Three<Wide> ModalForce;

    /// <param name="integrals">Of the blade or its part.</param>
    /// <param name="modes">The blade's state.</param>
    /// <param name="spin">The angular velocity of the hub.</param>
    /// <param name="known">The known part of the hub's acceleration, less gravity.</param>
    [MethodImpl(Kernel)]
    public void Update(BladeIntegrals integrals, in Three<Oscillator> modes, in Wide3 spin, in Spatial known)
    {
        Bend(integrals, modes, spin);
        AddRigidLoad(spin, known);
        AddModalCoriolis(integrals, modes, spin);
    }

    /// <summary>The inertial and gravity load once the hub's remaining acceleration and the modes' are known.</summary>
    [MethodImpl(Kernel)]
    public readonly Spatial FinalLoad(in Spatial acceleration, in Three<Oscillator> modes)
    {
        Spatial load = Load;
        load.Add(Rigid.LoadFor(acceleration), -Wide.One);
        for (int i = 0; i < BladeModes.Count; i++)
        {
            load.Add(Momentum[i], -modes[i].Acceleration);
        }

        return load;
    }

    /// <summary>Sets the mass distribution, the centrifugal modal forces, and the loads that come from the rate of bending.</summary>
    [MethodImpl(Kernel)]
    private void Bend(BladeIntegrals integrals, in Three<Oscillator> modes, in Wide3 w)
    {
        var q = new Wide3(modes[0].Position, modes[1].Position, modes[2].Position);
        var rate = new Wide3(modes[0].Velocity, modes[1].Velocity, modes[2].Velocity);
        Wide cx = default, cy = default, cz = new(integrals.FirstMoment), drawIn = default;
        Wide exx = default, eyy = default, ezz = new(integrals.SecondMoment), exy = default, exz = default, eyz = default;
        Wide3 momentum = default, coriolis = default;
        ModeIntegrals[] all = integrals.Modes;
        for (int i = 0; i < all.Length; i++)
        {
            ref readonly ModeIntegrals mode = ref all[i];
            Wide qi = modes[i].Position, ri = modes[i].Velocity;
            Wide xx = q.Dot(mode.XX), xy = q.Dot(mode.XY), yx = q.Dot(mode.YX), yy = q.Dot(mode.YY), zz = q.Dot(mode.ZZ);
            var linear = new Wide3(new Wide(mode.X), new Wide(mode.Y), q.Dot(mode.Z));
            Momentum[i].Linear = linear;
            Momentum[i].Angular = new Wide3(new Wide(-mode.ZY), new Wide(mode.ZX), xy - yx);
            (cx, cy, cz) = (Fma(qi, linear.X, cx), Fma(qi, linear.Y, cy), Fma(qi * 0.5f, linear.Z, cz));
            (exx, eyy, ezz) = (Fma(qi, xx, exx), Fma(qi, yy, eyy), Fma(qi, zz, ezz));
            (exy, exz, eyz) = (Fma(qi, xy, exy), Fma(qi, mode.ZX, exz), Fma(qi, mode.ZY, eyz));

            // ∫ m p × (ω × p′): along ω it is the mode's centrifugal force, and times twice the rate it is a Coriolis moment.
            var swing = new Wide3(
                ((yy + zz) * w.X) - Fma(yx, w.Y, w.Z * mode.ZX), ((xx + zz) * w.Y) - Fma(xy, w.X, w.Z * mode.ZY), (xx + yy) * w.Z);
            ModalForce[i] = swing.Dot(w);
            coriolis = coriolis.Plus(swing, ri);
            momentum = momentum.Plus(linear, ri);
            drawIn = Fma(ri, rate.Dot(mode.Z), drawIn);
        }

        Rigid.Mass = new Wide(integrals.Mass);
        Rigid.FirstMoment = new Wide3(cx, cy, cz);
        (Rigid.XX, Rigid.YY, Rigid.ZZ) = (exx, eyy, ezz);
        (Rigid.XY, Rigid.XZ, Rigid.YZ) = (exy, exz, eyz);
        Wide3 force = momentum.Cross(w) * 2f;
        Load.Linear = new Wide3(force.X, force.Y, force.Z - drawIn);
        Load.Angular = coriolis * -2f;
    }

    [MethodImpl(Kernel)]
    private void AddRigidLoad(in Wide3 spin, in Spatial known)
    {
        Load.Add(Rigid.LoadFor(known), -Wide.One);
        Load.Linear -= spin.Cross(spin.Cross(Rigid.FirstMoment));
        Load.Angular -= spin.Cross(Rigid.Inertia(spin));
        for (int i = 0; i < BladeModes.Count; i++)
        {
            ModalForce[i] -= Momentum[i].Dot(known);
        }
    }

    [MethodImpl(Kernel)]
    private void AddModalCoriolis(BladeIntegrals integrals, in Three<Oscillator> modes, in Wide3 spin)
    {
        var q = new Wide3(modes[0].Position, modes[1].Position, modes[2].Position);
        for (int i = 0; i < BladeModes.Count; i++)
        {
            int j = i == BladeModes.Count - 1 ? 0 : i + 1;
            ref readonly ModeIntegrals mode = ref integrals.Modes[i];
            Wide coupling = 2f * spin.Dot(new Wide3(q.Dot(mode.CoriolisX), q.Dot(mode.CoriolisY), new Wide(mode.CoriolisZ)));
            ModalForce[i] = Fma(coupling, modes[j].Velocity, ModalForce[i]);
            ModalForce[j] = Fma(-coupling, modes[i].Velocity, ModalForce[j]);
        }
    }
}
