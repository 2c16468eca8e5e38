using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Simulation;
using LoadSim.Turbines;

namespace LoadSim.Tests.Turbines;

public class ShippedTurbineTests
{
    internal const string Deck5 = "reference/decks/nrel-5mw/NREL-5MW.fst";
    internal const string Deck15 = "reference/decks/iea-15mw/IEA-15-240-RWT-Monopile/IEA-15-240-RWT-Monopile.fst";

    [Theory]
    [InlineData("nrel-5mw", 90, 63, 5e6)] // Published: NREL/TP-500-38060.
    [InlineData("iea-15mw", 150, 120.97, 15e6)] // Published: the windIO file of IEA Wind Task 37.
    public void A_shipped_turbine_has_its_published_size_and_loads_without_warnings(
        string name, double hubHeight, double radius, double power)
    {
        var loaded = TurbineSource.Load(name).With(null);

        Assert.Empty(loaded.Warnings);
        Assert.Null(loaded.EnvelopeWarning);
        Assert.Equal(hubHeight, loaded.Turbine.HubHeight, 0.001);
        Assert.Equal(radius, loaded.Turbine.TipRadius, 1e-9);
        Near.Relative(power, loaded.Turbine.Controller.MechanicalPower * loaded.Turbine.Drivetrain.GeneratorEfficiency, 1e-5);
        Assert.Null(loaded.Turbine.Blade.Flap1.Shape);
    }

    [Fact]
    public void The_5_MW_law_has_the_published_numbers()
    {
        var law = TurbineSource.Load("nrel-5mw").With(null).Turbine.Controller;

        // Published: NREL/TP-500-38060, in rad and rad/s.
        Assert.Equal(
            [1.570796, 70.16224, 91.21091, 121.6805, 122.9096, 0.1099965],
            [law.FilterCorner, law.CutInSpeed, law.OptimalFromSpeed, law.FullPowerSpeed, law.RatedSpeed, law.GainHalvingPitch],
            (a, b) => Math.Abs(a - b) < 1e-6 * a);
    }

    [SharedTheory]
    [InlineData("nrel-5mw", Deck5)]
    [InlineData("iea-15mw", Deck15)]
    public void A_shipped_turbine_restates_its_reference_deck(string name, string deck)
    {
        var (shipped, read) = (TurbineSource.Load(name).Definition, TurbineSource.Load(Paths.Shared(deck)).Definition);

        Assert.Equal(read.Aerodynamics, shipped.Aerodynamics);
        Assert.Equal((read.Physics with { Wake = WakeModel.Dynamic }, read.Locked), (shipped.Physics, shipped.Locked));
        Assert.Equal(Figures(read), Figures(shipped), (a, b) => Math.Abs(a - b) <= (1e-5 * Math.Abs(a)) + 6e-4);
        foreach (var (one, other) in read.Blade.Aerodynamics.Zip(shipped.Blade.Aerodynamics))
        {
            Assert.All(one.Airfoil.Polar, point =>
                Assert.Equal(point.Lift, LiftAt(other.Airfoil, point.Angle), Math.Abs(point.Angle) < 0.5 ? 0.001 : 0.006));
        }
    }

    private static double LiftAt(Airfoil airfoil, double angle) =>
        Piecewise.Linear(airfoil.Polar, point => point.Angle, point => point.Lift, angle);

    private static double[] Figures(TurbineDefinition t) =>
    [
        t.Rotor.HubRadius, t.Rotor.Cone, t.Rotor.Tilt, t.Rotor.Overhang, t.Rotor.HubMass, t.Rotor.HubInertia,
        t.Drivetrain.GearRatio, t.Drivetrain.GeneratorInertia, t.Drivetrain.Stiffness, t.Drivetrain.Damping, t.Drivetrain.GeneratorEfficiency,
        t.Nacelle.Mass, t.Nacelle.CentreOfMass.X, t.Nacelle.CentreOfMass.Z, t.Nacelle.YawInertia, t.Nacelle.ShaftHeight,
        t.Nacelle.YawBearingMass, t.Nacelle.YawStiffness, t.Nacelle.YawDamping, t.Ratings.Power, t.Ratings.Speed,
        100 * t.Blade.Edge.Damping, 100 * t.Tower.SideSide1.Damping,
        .. t.Blade.Aerodynamics.SelectMany(at => new[] { at.Span, at.Chord, at.Twist, at.Prebend, at.Sweep, at.Curve }),
        .. t.Blade.Structure.SelectMany(at => new[] { at.Span, at.Mass, at.FlapStiffness, at.EdgeStiffness, at.Twist }),
        .. t.Tower.Structure.SelectMany(at => new[] { at.Height, at.Mass, at.ForeAftStiffness, at.SideSideStiffness }),
    ];
}
