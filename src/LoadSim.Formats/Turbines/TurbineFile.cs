using LoadSim.Atmosphere;
using LoadSim.Formats.Controllers;
using LoadSim.Formats.Yaml;
using LoadSim.Simulation;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.Turbines;

/// <summary>LoadSim's own turbine format. docs/turbines.md is its reference.</summary>
internal static class TurbineFile
{
    public const int Version = 1;

    public static (string Name, Freedoms Value)[] Motions { get; } =
    [
        ("flap1", Freedoms.Flap1), ("flap2", Freedoms.Flap2), ("edge", Freedoms.Edge),
        ("drivetrain", Freedoms.Drivetrain), ("yaw", Freedoms.Yaw),
        ("fore_aft1", Freedoms.ForeAft1), ("fore_aft2", Freedoms.ForeAft2),
        ("side_side1", Freedoms.SideSide1), ("side_side2", Freedoms.SideSide2),
    ];

    private static readonly Rule<EnvelopeSettings> Envelope = Rules.Mapping<EnvelopeSettings>(keys =>
    {
        var cutIn = keys.Optional("cut_in", WindSpeed.In("m/s"), "The least wind in which it produces.");
        var rated = keys.Optional("rated", WindSpeed.In("m/s"), "By default, where the steady curve reaches rated power.");
        var cutOut = keys.Optional("cut_out", WindSpeed.In("m/s"), "The most wind in which it produces.");
        var speed = keys.Optional("class", Named(Iec.Classes, WindSpeed.In("m/s")), "The IEC class, or its reference speed.");
        var intensity = keys.Optional(
            "category", Named(Iec.Categories, Rules.Number(0.01, 0.5)), "The IEC category, or its reference intensity.");
        return m =>
        {
            double?[] winds = [m.Get(cutIn, Estimates.CutIn), m.Find(rated), m.Get(cutOut, Estimates.CutOut)];
            return FirstFall([.. winds.OfType<double>()]) >= 0
                ? throw m.Node.Error("cut_in, rated and cut_out must rise in that order")
                : new(m.Find(cutIn), m.Find(rated), m.Find(cutOut), m.Find(speed), m.Find(intensity));
        };
    });

    private static readonly Rule<Physics> Physics = Rules.Mapping<Physics>(keys =>
    {
        var structure = keys.Optional(
            "structure", Rules.Choice<StructureModel>(), "Whether blades, shaft and tower bend.", StructureModel.Flexible);
        var wake = keys.Optional("wake", Rules.Choice<WakeModel>(), "The induction.", WakeModel.Dynamic);
        var airfoil = keys.Optional("airfoil", Rules.Choice<AirfoilModel>(), "The airfoil model.", AirfoilModel.Unsteady);
        return m => new(m.Get(structure), m.Get(wake), m.Get(airfoil));
    });

    private static readonly Rule<Dictionary<int, double>> Records = Rules.Table<(int, double)>(
        keys =>
        {
            var record = keys.Required("record", Rules.Integer(1, SwapArray.Length), "Counted from 1.");
            var value = keys.Required("value", Interval.Any.In(), "In SI units.");
            return m => (m.Get(record), m.Get(value));
        },
        min: 0).Where(rows => rows.DistinctBy(row => row.Item1).Count() == rows.Count, "a record stands twice")
            .Select(rows => rows.ToDictionary());

    private static readonly Rule<int> VersionOnly = Rules.Mapping<int>(keys =>
    {
        var version = keys.Version("turbine file", Version);
        return m => m.Get(version);
    });

    /// <summary>Reads a file that has been laid over its base, and whose side file of airfoils has been put in its place.</summary>
    public static Rule<TurbineDefinition> Rule { get; } = Rules.Mapping<TurbineDefinition>(keys =>
    {
        keys.Version("turbine file", Version);
        keys.Optional("base", Rules.Text, "A turbine whose keys hold wherever this file gives none.");
        var name = keys.Optional("name", Rules.Text, "By default, the file's name.");
        var source = keys.Optional("source", Rules.Text, "Where the figures come from.", "");
        var ratings = keys.Optional("ratings", ControlRules.Ratings, "What 'controller: auto' is tuned to.", new());
        var envelope = keys.Optional("envelope", Envelope, "The winds that it is designed for.", new());
        var density = keys.Optional("air_density", AirDensity.In("kg/m³"), "For a set that names none.", 1.225);
        var physics = keys.Optional("physics", Physics, "For a set that names none.", new());
        var locked = keys.Optional("locked", Rules.List(Rules.Choice(Motions), min: 0), "Motions that stay locked.", []);
        var rotor = keys.Required("rotor", MachineRules.Rotor, "The hub, and how it carries the blades.");
        var blade = keys.Required("blade", BeamRules.Blade, "One of the three equal blades.");
        var drivetrain = keys.Required("drivetrain", MachineRules.Drivetrain, "Shaft, gearbox and generator.");
        var nacelle = keys.Required("nacelle", MachineRules.Nacelle, "All that yaws and does not turn with the rotor.");
        var tower = keys.Required("tower", BeamRules.Tower, "Clamped at its base.");
        var aerodynamics = keys.Optional("aerodynamics", AirfoilRules.Options, "The corrections of the blade-element model.", new());
        var controller = keys.Optional("controller", ControllerChoice.Rule, "By default, the baseline_law.");
        var law = keys.Optional("baseline_law", ControlRules.Law, "The numbers of the variable-speed, collective-pitch law.");
        var records = keys.Optional("bladed_records", Records, "Settings handed to a controller library.", []);
        var manoeuvres = keys.Optional("manoeuvres", ControlRules.Manoeuvres, "How it starts, stops and fails.", new());
        var airfoils = keys.Required("airfoils", AirfoilRules.Airfoils, "The polars by name, or the path of a file that holds them.");
        return m =>
        {
            var blades = m.Get(blade)(m.Get(airfoils));
            var (complete, estimated) = m.Get(ratings).Complete(m.Get(rotor).HubRadius + blades.Length, 0, m.Node.File);
            return new TurbineDefinition(m.Node.File)
            {
                Name = m.Get(name, Path.GetFileNameWithoutExtension(m.Node.File)),
                Source = m.Get(source),
                Rotor = m.Get(rotor),
                Blade = blades,
                Drivetrain = m.Get(drivetrain),
                Nacelle = m.Get(nacelle),
                Tower = m.Get(tower),
                Ratings = m.Has(law) ? m.Get(ratings).Or(Ratings.Of(m.Get(law), m.Get(drivetrain))) : complete,
                EstimatedRatings = m.Has(law) ? null : estimated,
                Aerodynamics = m.Get(aerodynamics),
                Physics = m.Get(physics),
                Locked = m.Get(locked).Aggregate(Freedoms.None, (all, motion) => all | motion),
                AirDensity = m.Get(density),
                Envelope = m.Get(envelope),
                Manoeuvres = m.Get(manoeuvres),
                Law = m.Find(law),
                Controller = m.Find(controller),
                Records = m.Get(records),
            };
        };
    });

    /// <summary>Refuses a newer format before anything else in the file is looked at.</summary>
    public static void CheckVersion(YamlMapping file) =>
        VersionOnly.Read(file with { Entries = new(file.Entries.Where(entry => entry.Key == "version")) });

    private static Rule<double> Named(IEnumerable<KeyValuePair<string, double>> names, Rule<double> number) =>
        Rules.OneOf(Rules.Choice([.. names.Select(name => (name.Key, name.Value))]), number);
}
