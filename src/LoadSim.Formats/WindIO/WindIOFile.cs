using LoadSim.Atmosphere;
using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Numerics;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.WindIO;

/// <summary>Reads a turbine in IEA Wind Task 37's windIO ontology, version 1 or 2.</summary>
internal static class WindIOFile
{
    private const double BladeDamping = 0.005;
    private const double TowerDamping = 0.01;

    public static TurbineDefinition Read(YamlNode root, Reading reading)
    {
        NameUnmodelled(root, reading);
        var shape = new WindIOBlade(root, reading);
        var hubRadius = WindIOMachine.HubRadius(root);
        var (ratings, estimated) = ReadRatings(root, hubRadius + shape.Length).Complete(hubRadius + shape.Length, 0, root.File);
        var blade = shape.Read(BladeDamping, (span, chord) => ratings.Reynolds(hubRadius + span, chord, Estimates.AirViscosity));
        var machine = new WindIOMachine(root, ratings, blade, reading);
        var (rotor, drivetrain) = (machine.ReadRotor(), machine.ReadDrivetrain());
        var turbine = new TurbineDefinition(root.File)
        {
            Name = Path.GetFileNameWithoutExtension(root.File),
            Source = $"The windIO file {Path.GetFileName(root.File)}{(root["name"] is YamlScalar { IsEmpty: false } name ? $": {name.Text}" : "")}",
            Rotor = rotor,
            Blade = blade,
            Drivetrain = drivetrain,
            Nacelle = machine.ReadNacelle(rotor),
            Tower = WindIOTower.Read(root, TowerDamping),
            Aerodynamics = new() { TowerShadow = machine.IsDownwind },
            Locked = Freedoms.Yaw | (drivetrain.Stiffness == 0 ? Freedoms.Drivetrain : Freedoms.None),
            AirDensity = root.OptionalNumber("environment.air_density", AirDensity) ?? 1.225,
            Ratings = ratings,
            EstimatedRatings = estimated,
            Envelope = ReadEnvelope(root),
            MissingController = $"{root.File}: a windIO file holds no controller",
        };
        reading.Warn(root.File,
            $"structural damping is estimated as {BladeDamping * 100} % of critical for the blades and {TowerDamping * 100} % for the tower");
        CompareWithAssembly(root, "hub_height", turbine.HubHeight, reading);
        CompareWithAssembly(root, "rotor_diameter", 2 * turbine.TipRadius, reading);
        return turbine;
    }

    private static void NameUnmodelled(YamlNode root, Reading reading)
    {
        if (root.OptionalNumber("assembly.number_of_blades", Interval.Any) is not (null or Rotor.BladeCount) and var blades)
        {
            throw root.Need("assembly.number_of_blades")
                .Error($"the rotor has {(blades == 2 ? "two" : blades)} blades, and LoadSim models three");
        }

        if (root.Find("components.floating_platform") is { } floating)
        {
            throw floating.Error("a floating platform is not modelled: LoadSim clamps the tower at its base");
        }

        if (root.Find("assembly.marine_hydro") is { } marine && Rules.Bool.Read(marine))
        {
            throw marine.Error("water turbines are not modelled");
        }

        if (root.Find("components.monopile or components.jacket") is { } foundation)
        {
            reading.Warn(foundation, "the substructure and the waves are not modelled: the tower is clamped at its base, which raises its frequencies");
        }

        if (root.Find("components.blade.aerodynamic_control") is { } flaps)
        {
            reading.Warn(flaps, "flaps and other flow control are not modelled");
        }
    }

    private static KnownRatings ReadRatings(YamlNode root, double radius)
    {
        var (speedUnit, angleUnit) = root.IsVersion2() ? (Units.Rpm, Units.Degree) : (1, 1);
        return new KnownRatings
        {
            Power = Given("assembly.rated_power or control.rated_power"),
            Speed = (Given("control.torque.VS_maxspd or control.rated_rotor_speed") * speedUnit)
                ?? (Given("control.supervisory.maxTS") / radius),
            MinSpeed = root.OptionalNumber("control.torque.VS_minspd or control.min_rotor_speed", new(0, 1000)) * speedUnit,
            MinPitch = root.Find("control.pitch.min_pitch or control.fine_pitch") is { } pitch ? root.Angle(Lean).Read(pitch) : null,
            MaxPitchRate = Given("control.pitch.max_pitch_rate or control.max_pitch_rate") * angleUnit,
        };

        double? Given(string path) => root.OptionalNumber(path, new(0, 1e10)) is > 0 and var value ? value : null;
    }

    private static EnvelopeSettings ReadEnvelope(YamlNode root)
    {
        var envelope = new EnvelopeSettings(
            CutIn: root.OptionalNumber("control.supervisory.Vin or assembly.cut_in_wind_speed", WindSpeed),
            CutOut: root.OptionalNumber("control.supervisory.Vout or assembly.cut_out_wind_speed", WindSpeed),
            ReferenceSpeed: Lookup(Iec.Classes, "assembly.turbine_class"),
            ReferenceIntensity: Lookup(Iec.Categories, "assembly.turbulence_class"));
        return (envelope.CutIn ?? Estimates.CutIn) < (envelope.CutOut ?? Estimates.CutOut)
            ? envelope
            : throw root.Error("the cut-in wind speed must be below the cut-out");

        double? Lookup(IReadOnlyDictionary<string, double> table, string path) =>
            root.Find(path) is YamlScalar name && table.TryGetValue(name.Text, out var value) ? value : null;
    }

    // Design tools stretch the components to the assembly's figures; LoadSim takes the components as they stand.
    private static void CompareWithAssembly(YamlNode root, string key, double fromParts, Reading reading)
    {
        if (root.OptionalNumber($"assembly.{key}", Interval.Any) is > 0 and var stated && Math.Abs(stated - fromParts) > 0.005 * stated)
        {
            reading.Warn(root.Need($"assembly.{key}"), $"the components add up to {fromParts:G5} m, which is used");
        }
    }
}
