using LoadSim.Control;
using LoadSim.Formats.Controllers;
using LoadSim.Formats.Yaml;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.YamlOutline;
using static LoadSim.Numerics.Units;

namespace LoadSim.Formats.Turbines;

/// <summary>Writes a turbine as one self-contained turbine file. Only a controller library stays outside it.</summary>
internal sealed class TurbineWriter
{
    private readonly YamlOutline yaml = new();
    private readonly Dictionary<Airfoil, string> airfoilNames = [];

    /// <param name="turbine">What to write.</param>
    /// <param name="path">Where the file will lie; paths in it are relative to that.</param>
    /// <param name="notes">Comments for its top.</param>
    public static string ToText(TurbineDefinition turbine, string path, IEnumerable<string>? notes = null)
    {
        var writer = new TurbineWriter();
        foreach (var note in notes ?? [])
        {
            writer.yaml.Comment(note);
        }

        writer.Write(turbine, Path.GetDirectoryName(Path.GetFullPath(path))!);
        return writer.yaml.ToString();
    }

    private void Write(TurbineDefinition turbine, string folder)
    {
        yaml.Number("version", TurbineFile.Version);
        yaml.Text("name", turbine.Name);
        yaml.Text("source", turbine.Source);
        yaml.Number("air_density", turbine.AirDensity, "kg/m³");
        var physics = turbine.Physics;
        yaml.Value(
            "physics",
            $"{{structure: {Rules.NameOf(physics.Structure)}, wake: {Rules.NameOf(physics.Wake)}, airfoil: {Rules.NameOf(physics.Airfoil)}}}");
        yaml.Value(
            "locked",
            $"[{string.Join(", ", TurbineFile.Motions.Where(motion => turbine.Locked.HasFlag(motion.Value)).Select(motion => motion.Name))}]");
        WriteController(turbine.Controller, folder);
        yaml.Section("ratings", () => Write(turbine.Ratings));
        yaml.Section("envelope", () => Write(turbine.Envelope));
        yaml.Section("rotor", () => Write(turbine.Rotor));
        yaml.Section("drivetrain", () => Write(turbine.Drivetrain));
        yaml.Section("nacelle", () => Write(turbine.Nacelle));
        yaml.Section("aerodynamics", () => Write(turbine.Aerodynamics));
        if (turbine.Law is { } law)
        {
            yaml.Section("baseline_law", () => Write(law));
        }

        yaml.Table("bladed_records", "record, value", "SI",
            turbine.Records.OrderBy(record => record.Key).Select(record => Row(record.Key, record.Value)));
        yaml.Section("manoeuvres", () => Write(turbine.Manoeuvres));
        yaml.Section("tower", () => Write(turbine.Tower));
        yaml.Section("blade", () => Write(turbine.Blade));
        yaml.Section("airfoils", WriteAirfoils);
    }

    private void WriteController(ControllerChoice? choice, string folder)
    {
        if (choice is not ControllerChoice.External { Library: var library })
        {
            yaml.Text("controller", choice is ControllerChoice.Auto ? "auto" : (choice as ControllerChoice.Shipped)?.Name);
            return;
        }

        yaml.Section("controller", () =>
        {
            yaml.Text("library", Relative(library.Path));
            yaml.Text("input", File.Exists(library.Input) ? Relative(library.Input) : null);
            yaml.Text("procedure", library.Procedure);
            yaml.Text("pitch", library.Collective ? "collective" : "individual");
            yaml.Number("timeout", library.Timeout == ControllerLibrary.UsualTimeout ? null : library.Timeout, "s");
        });

        string Relative(string path) => Path.GetRelativePath(folder, path).Replace('\\', '/');
    }

    private void Write(Ratings ratings)
    {
        yaml.Number("power", ratings.Power / Kilo, "kW, electrical");
        yaml.Number("rotor_speed", ratings.Speed / Rpm, "rpm");
        yaml.Number("min_rotor_speed", ratings.MinSpeed / Rpm, "rpm");
        yaml.Number("min_pitch", ratings.MinPitch / Degree, "deg");
        yaml.Number("max_pitch_rate", ratings.MaxPitchRate / Degree, "deg/s");
    }

    private void Write(EnvelopeSettings envelope)
    {
        yaml.Number("cut_in", envelope.CutIn, "m/s");
        yaml.Number("rated", envelope.Rated, "m/s");
        yaml.Number("cut_out", envelope.CutOut, "m/s");
        yaml.Number("class", envelope.ReferenceSpeed, "Vref, m/s");
        yaml.Number("category", envelope.ReferenceIntensity, "Iref");
    }

    private void Write(Rotor rotor)
    {
        yaml.Number("hub_radius", rotor.HubRadius, "m");
        yaml.Number("cone", rotor.Cone / Degree, "deg, tips upwind");
        yaml.Number("tilt", rotor.Tilt / Degree, "deg, upwind end raised");
        yaml.Number("overhang", rotor.Overhang, "m, upwind");
        yaml.Number("hub_mass", rotor.HubMass, "kg");
        yaml.Number("hub_inertia", rotor.HubInertia, "kg m²");
        yaml.Number("hub_mass_offset", Unless(0, rotor.HubMassOffset), "m, downwind");
    }

    private void Write(Drivetrain drivetrain)
    {
        yaml.Number("gear_ratio", drivetrain.GearRatio);
        yaml.Number("generator_inertia", drivetrain.GeneratorInertia, "kg m², high-speed shaft");
        yaml.Number("stiffness", drivetrain.Stiffness, "N m/rad");
        yaml.Number("damping", drivetrain.Damping, "N m s/rad");
        yaml.Number("gearbox_efficiency", drivetrain.GearboxEfficiency);
        yaml.Number("generator_efficiency", drivetrain.GeneratorEfficiency);
    }

    private void Write(Nacelle nacelle)
    {
        yaml.Number("mass", nacelle.Mass, "kg");
        yaml.Value("centre_of_mass", List([nacelle.CentreOfMass.X, nacelle.CentreOfMass.Y, nacelle.CentreOfMass.Z]),
            "m from the tower top: downwind, left, up");
        yaml.Number("yaw_inertia", nacelle.YawInertia, "kg m²");
        yaml.Number("shaft_height", nacelle.ShaftHeight, "m above the tower top");
        yaml.Number("yaw_bearing_mass", Unless(0, nacelle.YawBearingMass), "kg");
        yaml.Number("yaw_stiffness", nacelle.YawStiffness, "N m/rad");
        yaml.Number("yaw_damping", nacelle.YawDamping, "N m s/rad");
    }

    private void Write(AerodynamicOptions options)
    {
        yaml.Flag("tip_loss", options.TipLoss);
        yaml.Flag("hub_loss", options.HubLoss);
        yaml.Flag("tangential_induction", options.TangentialInduction);
        yaml.Flag("drag_in_axial_induction", options.DragInAxialInduction);
        yaml.Flag("drag_in_tangential_induction", options.DragInTangentialInduction);
        yaml.Flag("pitching_moment", options.PitchingMoment);
        yaml.Flag("tower_blockage", options.TowerBlockage);
        yaml.Flag("tower_shadow", options.TowerShadow);
        yaml.Flag("tower_drag", options.TowerDrag);
        yaml.Number("skew_factor", Unless(new AerodynamicOptions().SkewFactor, options.SkewFactor));
        yaml.Number("wake_time_constant", options.WakeTimeConstant, "s");
        yaml.Value("unsteady_span", List([options.UnsteadySpan.From, options.UnsteadySpan.To]), "shares of the tip radius");
    }

    private void Write(BaselineLaw law)
    {
        yaml.Number("filter_corner", law.FilterCorner / (2 * Math.PI), "Hz");
        yaml.Number("cut_in_speed", law.CutInSpeed / Rpm, "rpm of the generator");
        yaml.Number("optimal_from_speed", law.OptimalFromSpeed / Rpm, "rpm");
        yaml.Number("optimal_gain", law.OptimalGain, "N m s²/rad²");
        yaml.Number("slip", law.Slip);
        yaml.Number("full_power_speed", law.FullPowerSpeed / Rpm, "rpm");
        yaml.Number("mechanical_power", law.MechanicalPower / Kilo, "kW");
        yaml.Number("full_power_pitch", law.FullPowerPitch / Degree, "deg");
        yaml.Flag("constant_torque", law.ConstantTorque);
        yaml.Number("max_torque", law.MaxTorque, "N m");
        yaml.Number("max_torque_rate", law.MaxTorqueRate, "N m/s");
        yaml.Number("rated_speed", law.RatedSpeed / Rpm, "rpm");
        yaml.Number("proportional_gain", law.ProportionalGain, "s");
        yaml.Number("integral_gain", law.IntegralGain);
        yaml.Number("gain_halving_pitch", law.GainHalvingPitch / Degree, "deg");
        yaml.Number("min_pitch", law.MinPitch / Degree, "deg");
        yaml.Number("max_pitch", law.MaxPitch / Degree, "deg");
        yaml.Number("max_pitch_rate", law.MaxPitchRate / Degree, "deg/s");
    }

    private void Write(ManoeuvreSettings manoeuvres)
    {
        yaml.Number("feather_pitch", manoeuvres.FeatherPitch / Degree, "deg");
        yaml.Number("start_pitch_rate", manoeuvres.StartPitchRate / Degree, "deg/s");
        yaml.Number("stop_pitch_rate", manoeuvres.StopPitchRate / Degree, "deg/s");
        yaml.Number("emergency_pitch_rate", manoeuvres.EmergencyPitchRate / Degree, "deg/s");
        yaml.Number("runaway_pitch_rate", manoeuvres.RunawayPitchRate / Degree, "deg/s");
        yaml.Number("fault_detection_time", manoeuvres.FaultDetectionTime, "s");
        yaml.Number("brake_torque", manoeuvres.BrakeTorque, "N m, high-speed shaft");
        yaml.Number("brake_time", manoeuvres.BrakeTime, "s");
        yaml.Number("trip_speed", manoeuvres.TripSpeed / Rpm, "rpm of the rotor");
        yaml.Section("actuator", () =>
        {
            yaml.Number("frequency", manoeuvres.Actuator?.Frequency / (2 * Math.PI), "Hz");
            yaml.Number("damping", manoeuvres.Actuator?.Damping);
        });
    }

    private void Write(Tower tower)
    {
        Write("fore_aft1", tower.ForeAft1);
        Write("fore_aft2", tower.ForeAft2);
        Write("side_side1", tower.SideSide1);
        Write("side_side2", tower.SideSide2);
        yaml.Table("structure", "height, mass, fore_aft_stiffness, side_side_stiffness", "m, kg/m, N m², N m²",
            tower.Structure.Select(at => Row(at.Height, at.Mass, at.ForeAftStiffness, at.SideSideStiffness)));
        yaml.Table(
            "outline", "height, diameter, drag", "m, m, coefficient", tower.Outline.Select(at => Row(at.Height, at.Diameter, at.Drag)));
    }

    private void Write(Blade blade)
    {
        yaml.Number("length", blade.Length, "m");
        yaml.Number("tip_mass", Unless(0, blade.TipMass), "kg");
        Write("flap1", blade.Flap1);
        Write("flap2", blade.Flap2);
        Write("edge", blade.Edge);
        yaml.Table("aerodynamics", "span, chord, twist, prebend, sweep, curve, airfoil", "m, m, deg, m, m, deg",
            blade.Aerodynamics.Select(
                at => Row(at.Span, at.Chord, at.Twist / Degree, at.Prebend, at.Sweep, at.Curve / Degree).Append(NameOf(at.Airfoil))));
        yaml.Table("structure", "span, mass, flap_stiffness, edge_stiffness, twist", "m, kg/m, N m², N m², deg",
            blade.Structure.Select(at => Row(at.Span, at.Mass, at.FlapStiffness, at.EdgeStiffness, at.Twist / Degree)));
    }

    private void Write(string name, BendingMode mode)
    {
        var factor = mode.StiffnessFactor == 1 ? "" : $", stiffness_factor: {Figure(mode.StiffnessFactor)}";
        yaml.Value(name, $"{{damping: {Figure(mode.Damping)}{factor}{(mode.Shape is null ? "" : $", shape: {List(mode.Shape)}")}}}");
    }

    private void WriteAirfoils()
    {
        foreach (var (airfoil, name) in airfoilNames)
        {
            yaml.Section(name, () =>
            {
                yaml.Section("unsteady", () => Write(airfoil.Unsteady));
                yaml.Table("polar", "angle, lift, drag, moment", "deg, coefficients",
                    airfoil.Polar.Select(at => Row(at.Angle / Degree, at.Lift, at.Drag, at.Moment)));
            });
        }
    }

    private void Write(UnsteadyConstants constants)
    {
        var usual = new UnsteadyConstants();
        yaml.Number("zero_lift_angle", constants.ZeroLiftAngle / Degree, "deg");
        yaml.Number("lift_slope", constants.LiftSlope, "1/rad");
        yaml.Number("zero_lift_drag", constants.ZeroLiftDrag);
        yaml.Number("a1", Unless(usual.A1, constants.A1));
        yaml.Number("a2", Unless(usual.A2, constants.A2));
        yaml.Number("b1", Unless(usual.B1, constants.B1));
        yaml.Number("b2", Unless(usual.B2, constants.B2));
        yaml.Number("separation_lag", Unless(usual.SeparationLag, constants.SeparationLag));
        yaml.Number("pressure_lag", Unless(usual.PressureLag, constants.PressureLag));
        yaml.Number("cut_out", Unless(usual.CutOut, constants.CutOut) / Degree, "deg");
    }

    /// <summary>Airfoil files in different folders may share a name.</summary>
    private string NameOf(Airfoil airfoil)
    {
        if (!airfoilNames.TryGetValue(airfoil, out var name))
        {
            var names = Enumerable.Range(1, airfoilNames.Count + 1)
                .Select(n => YamlText.Quote(n == 1 ? airfoil.Name : $"{airfoil.Name}-{n}"));
            airfoilNames[airfoil] = name = names.First(free => !airfoilNames.ContainsValue(free));
        }

        return name;
    }

    private static double? Unless(double usual, double value) => value == usual ? null : value;

    private static IEnumerable<string> Row(params double[] values) => values.Select(Figure);
}
