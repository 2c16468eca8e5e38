using LoadSim.Formats.Turbines;
using LoadSim.Turbines;

namespace LoadSim.Formats.OpenFast;

/// <summary>
/// Reads an OpenFAST deck of release 3 or 4: ElastoDyn, AeroDyn and ServoDyn. Its wind and its outputs are the case file's matter.
/// </summary>
internal static class OpenFastDeck
{
    private const Freedoms BladeMotions = Freedoms.Flap1 | Freedoms.Flap2 | Freedoms.Edge;

    private static readonly string[] PlatformMotions = ["PtfmSgDOF", "PtfmSwDOF", "PtfmHvDOF", "PtfmRDOF", "PtfmPDOF", "PtfmYDOF"];

    public static TurbineDefinition Read(string path, Reading reading)
    {
        var main = DeckFile.Read(path, reading);
        CheckModules(main);
        var structure = main.Open("EDFile");
        CheckStructure(main, structure);
        var elasto = new ElastoDyn(structure);
        var aero = new AeroDyn(main.Open("AeroFile"));
        var servo = main.Whole("CompServo", 0, 1) == 1 ? new ServoDyn(main.Open("ServoFile")) : null;
        servo?.NameUnmodelled(main.OptionalNumber("TMax", Interval.Any) ?? 0);

        var physics = aero.ReadPhysics();
        var options = aero.ReadOptions(physics.Wake);
        var rotor = elasto.ReadRotor();
        var known = servo?.ReadRatings(elasto.GearRatio) ?? new KnownRatings();
        var (ratings, estimated) = known.Complete(elasto.TipRadius, elasto.InitialSpeed, path);
        var viscosity = main.OptionalNumber("KinVisc", Interval.Any) is > 0 and var given ? given : Estimates.AirViscosity;
        var drivetrain = elasto.ReadDrivetrain(servo?.GeneratorEfficiency ?? Estimates.GeneratorEfficiency);
        var nacelle = elasto.ReadNacelle(servo?.YawStiffness ?? 0, servo?.YawDamping ?? 0);
        if (servo is null)
        {
            main.Warn("CompServo", $"without ServoDyn the generator's efficiency is taken as {Estimates.GeneratorEfficiency * 100:0} %");
        }

        var (library, fault) = servo?.ReadController() ?? (null, main.Error("CompServo", "the deck has no controller").Message);
        return new TurbineDefinition(path)
        {
            Name = Path.GetFileNameWithoutExtension(path),
            Source = $"The OpenFAST deck {Path.GetFileName(path)}",
            Rotor = rotor,
            Blade = elasto.ReadBlade(
                length => aero.ReadBlade(length, (span, chord) => ratings.Reynolds(rotor.HubRadius + span, chord, viscosity))),
            Drivetrain = drivetrain,
            Nacelle = nacelle,
            Tower = elasto.ReadTower(aero.ReadTowerOutline(options)),
            Aerodynamics = options,
            Physics = physics,
            Locked = ReadLocked(main, structure, elasto.ReadLocked(), nacelle),
            AirDensity = aero.AirDensity ?? main.Number("AirDens", TurbineRanges.AirDensity),
            Ratings = ratings,
            EstimatedRatings = estimated,
            Controller = library is null ? null : new ControllerChoice.External(library),
            Records = servo?.ReadRecords() ?? [],
            MissingController = fault,
            Manoeuvres = servo?.ReadManoeuvres() ?? new(),
        };
    }

    private static void CheckModules(DeckFile main)
    {
        if (!main.Has("EDFile"))
        {
            throw new InputException(main.Path, "this is not the main file of an OpenFAST deck: it has no line EDFile");
        }

        main.RefuseIfOn("MHK", "water turbines are not modelled");
        main.RefuseIfOn("CompMooring", "a floating platform is not modelled: LoadSim clamps the tower at its base");
        if (main.Switch("NRotors", 1) != 1)
        {
            throw main.Error("NRotors", "LoadSim models one rotor");
        }

        if (main.Whole("CompElast", 1, 3) == 3)
        {
            throw main.Error("CompElast", "Simplified ElastoDyn holds no blades or tower: LoadSim needs ElastoDyn (1)");
        }

        if (main.Whole("CompAero", 0, 9) != 2)
        {
            throw main.Error(
                "CompAero", "LoadSim needs the blades and airfoils of AeroDyn (2); AeroDyn 14, AeroDisk and external loads are not read");
        }

        main.WarnIfOn("CompHydro", "waves and currents are not modelled: the loads are the wind's alone");
        main.WarnIfOn("CompSub", "the substructure is not modelled: the tower is clamped at its base, which raises its frequencies");
        main.WarnIfOn("CompSoil", "the soil is not modelled: the tower is clamped at its base");
        main.WarnIfOn("CompIce", "ice loads are not modelled");
        main.WarnIfOn("Linearize", "LoadSim does not linearise");
        if (main.OptionalNumber("Gravity", Interval.Any) is { } gravity && Math.Abs(gravity - 9.81) > 0.05)
        {
            main.Warn("Gravity", "LoadSim always uses the Earth's standard gravity");
        }
    }

    private static void CheckStructure(DeckFile main, DeckFile structure)
    {
        if (structure.Whole("NumBl", 1, 99) is not Rotor.BladeCount and var blades)
        {
            throw structure.Error("NumBl", $"the rotor has {(blades == 2 ? "two" : blades)} blades, and LoadSim models three");
        }

        structure.RefuseIfOn("Furling", "a furling turbine is not modelled");
        if (PlatformMotions.FirstOrDefault(key => structure.Flag(key, absent: false)) is { } moving)
        {
            if (main.Switch("CompHydro", 0) != 0 && main.Switch("CompSub", 0) == 0)
            {
                throw structure.Error(moving, "a floating platform is not modelled: LoadSim clamps the tower at its base");
            }

            structure.Warn(moving, "the platform's motions are not modelled: the tower is clamped at its base");
        }

        structure.WarnIfOn("YawFrctMod", "friction in the yaw bearing is not modelled");
        structure.WarnIfOn("PitchDOF", "the blades' pitch inertia is not modelled: they follow their demand");
        if (!structure.Flag("GenDOF", absent: true))
        {
            structure.Warn("GenDOF", "a fixed rotor speed is not modelled: the generator turns freely under the controller");
        }

        WarnUnlessZero("NacYaw", "the deck's yaw angle is not used: give yaw_error in the set");
        WarnUnlessZero("AzimB1Up", "Azimuth is always 0 with blade 1 up");
        WarnUnlessZero("PtfmRoll", "a leaning tower is not modelled");
        WarnUnlessZero("PtfmPitch", "a leaning tower is not modelled");
        WarnUnlessZero("PtfmYaw", "the platform's heading is not used: give yaw_error in the set");
        WarnUnlessZero("PtfmHeave", "the platform's heave is not added to the tower's height");

        void WarnUnlessZero(string key, string text)
        {
            if (structure.OptionalNumber(key, Interval.Any) is not (null or 0))
            {
                structure.Warn(key, text);
            }
        }
    }

    private static Freedoms ReadLocked(DeckFile main, DeckFile structure, Freedoms locked, Nacelle nacelle)
    {
        if (main.Switch("CompElast", 1) == 2)
        {
            // With BeamDyn the blades bend whatever ElastoDyn's flags say.
            main.Warn("CompElast", "BeamDyn is not modelled: the blades bend in ElastoDyn's modes, without torsion or large deflections");
            locked &= ~BladeMotions;
        }

        if (!locked.HasFlag(Freedoms.Yaw) && nacelle.YawStiffness == 0)
        {
            structure.Warn("YawDOF", "free yaw is not modelled: without a yaw spring the nacelle is locked");
            locked |= Freedoms.Yaw;
        }

        return locked;
    }
}
