using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.Turbines;

/// <summary>The airfoils and the aerodynamic options of a turbine file.</summary>
internal static class AirfoilRules
{
    private static readonly Rule<List<PolarPoint>> Polar = Rules.Table<(PolarPoint Point, YamlNode Node)>(
        keys =>
        {
            var angle = keys.Required("angle", Rules.Degrees(), "Of attack, rising from -180 to 180.");
            var lift = keys.Required("lift", Rules.Number(), "The lift coefficient.");
            var drag = keys.Required("drag", Rules.Number(), "The drag coefficient.");
            var moment = keys.Optional("moment", Rules.Number(), "About the quarter chord, positive nose up.", 0);
            return m => (new PolarPoint(m.Get(angle), m.Get(lift), m.Get(drag), m.Get(moment)), m.Node);
        },
        max: MaxRows).Select(rows => Polars.Checked([.. rows.Select(row => row.Point)], (row, cause) => rows[row].Node.Error(cause)));

    private static readonly Rule<UnsteadyConstants> Unsteady = Rules.Mapping<UnsteadyConstants>(keys =>
    {
        var usual = new UnsteadyConstants();
        var angle = keys.Optional("zero_lift_angle", HalfTurn.In("deg", Units.Degree), "By default from the polar.");
        var slope = keys.Optional("lift_slope", LiftSlope.In("1/rad"), "In attached flow; by default from the polar.");
        var drag = keys.Optional("zero_lift_drag", DragCoefficient.In(), "By default from the polar.");
        var a1 = keys.Optional("a1", Share.In(), "Weight of the slow part of the shed wake.", usual.A1);
        var a2 = keys.Optional("a2", Share.In(), "Weight of its fast part.", usual.A2);
        var b1 = keys.Optional("b1", Lag.In(), "Rate of the slow part.", usual.B1);
        var b2 = keys.Optional("b2", Lag.In(), "Rate of the fast part.", usual.B2);
        var separation = keys.Optional("separation_lag", Lag.In(), "Tf, in units of c/2U.", usual.SeparationLag);
        var pressure = keys.Optional("pressure_lag", Lag.In(), "Tp, in units of c/2U.", usual.PressureLag);
        var cutOut = keys.Optional("cut_out", CutOutAngle.In("deg", Units.Degree), "Where the model has faded out.", usual.CutOut);
        return m => new()
        {
            ZeroLiftAngle = m.Find(angle),
            LiftSlope = m.Find(slope),
            ZeroLiftDrag = m.Find(drag),
            A1 = m.Get(a1),
            A2 = m.Get(a2),
            B1 = m.Get(b1),
            B2 = m.Get(b2),
            SeparationLag = m.Get(separation),
            PressureLag = m.Get(pressure),
            CutOut = m.Get(cutOut),
        };
    });

    private static readonly Rule<Airfoil> Section = Rules.Mapping<Airfoil>(keys =>
    {
        var unsteady = keys.Optional("unsteady", Unsteady, "Constants of the four-state model.", new());
        var polar = keys.Required("polar", Polar, "The static coefficients.");
        return m => new("", m.Get(polar)) { Unsteady = m.Get(unsteady) };
    });

    public static Rule<Dictionary<string, Airfoil>> Airfoils { get; } =
        Rules.Named(Section).Select(all => all.ToDictionary(one => one.Name, one => one.Value with { Name = one.Name }));

    public static Rule<AerodynamicOptions> Options { get; } = Rules.Mapping<AerodynamicOptions>(keys =>
    {
        var usual = new AerodynamicOptions();
        var tip = keys.Optional("tip_loss", Rules.Bool, "Prandtl's.", usual.TipLoss);
        var hub = keys.Optional("hub_loss", Rules.Bool, "Prandtl's.", usual.HubLoss);
        var swirl = keys.Optional("tangential_induction", Rules.Bool, "The wake's swirl.", usual.TangentialInduction);
        var axialDrag = keys.Optional("drag_in_axial_induction", Rules.Bool, "Whether drag slows the wake.", usual.DragInAxialInduction);
        var swirlDrag = keys.Optional(
            "drag_in_tangential_induction", Rules.Bool, "Whether drag turns the wake.", usual.DragInTangentialInduction);
        var moment = keys.Optional("pitching_moment", Rules.Bool, "Of the airfoils.", usual.PitchingMoment);
        var blockage = keys.Optional("tower_blockage", Rules.Bool, "Potential flow round the tower.", usual.TowerBlockage);
        var shadow = keys.Optional("tower_shadow", Rules.Bool, "Powles's wake behind the tower.", usual.TowerShadow);
        var drag = keys.Optional("tower_drag", Rules.Bool, "The wind's load on the tower.", usual.TowerDrag);
        var skew = keys.Optional("skew_factor", SkewFactor.In(), "The Pitt-Peters constant; 0 for no skewed wake.", usual.SkewFactor);
        var lag = keys.Optional("wake_time_constant", Seconds.In("s"), "Øye's τ1; by default it follows the wind and the induction.");
        var span = keys.Optional(
            "unsteady_span",
            Rules.List(Share.In(), 2, 2).Where(ends => ends[0] <= ends[1], "the first share must not exceed the second")
                .Select(ends => (ends[0], ends[1])),
            "The shares of the tip radius between which airfoils are unsteady.",
            usual.UnsteadySpan);
        return m => new()
        {
            TipLoss = m.Get(tip),
            HubLoss = m.Get(hub),
            TangentialInduction = m.Get(swirl),
            DragInAxialInduction = m.Get(axialDrag),
            DragInTangentialInduction = m.Get(swirlDrag),
            PitchingMoment = m.Get(moment),
            TowerBlockage = m.Get(blockage),
            TowerShadow = m.Get(shadow),
            TowerDrag = m.Get(drag),
            SkewFactor = m.Get(skew),
            WakeTimeConstant = m.Find(lag),
            UnsteadySpan = m.Get(span),
        };
    });
}
