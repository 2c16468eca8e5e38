using LoadSim.Formats.Turbines;
using LoadSim.Numerics;
using LoadSim.Turbines;

namespace LoadSim.Formats.OpenFast;

/// <summary>Which column of an airfoil table holds what, counted from 1; a moment of 0 means that there is none.</summary>
internal readonly record struct PolarColumns(int Angle, int Lift, int Drag, int Moment);

/// <summary>One table of an AeroDyn airfoil file.</summary>
internal sealed class AirfoilTable(DeckFile table, int number, int count, PolarColumns columns)
{
    private readonly List<DeckLine> rows = DeckTable.TakeRows(table, "NumAlf", 1, table.From("NumAlf").Skip(1));
    private Airfoil? airfoil;

    /// <summary>The file gives it in millions, but a number that can only be the plain one is taken as that.</summary>
    public double Reynolds { get; } = table.Number("Re", new(0, 1e10)) is var given && given > 1000 ? given : given * 1e6;

    public double UserProperty { get; } = table.OptionalNumber("UserProp", Interval.Any) ?? table.OptionalNumber("Ctrl", Interval.Any) ?? 0;

    public int RowCount => rows.Count;

    public string Label => $"table {number} of {count} (Re {Reynolds / 1e6:0.###} million)";

    /// <summary>Only a table in use has to be plausible and complete.</summary>
    public Airfoil Use() => airfoil ??= Read();

    private Airfoil Read()
    {
        var needed = new[] { columns.Angle, columns.Lift, columns.Drag, columns.Moment }.Max();
        if (rows[0].ValueCount < needed)
        {
            throw rows[0].Error(
                null, $"{Label} has {rows[0].ValueCount} columns, but the InCol keys of the AeroDyn file ask for column {needed}");
        }

        var points = rows.Select(row => new PolarPoint(
            Cell(row, columns.Angle) * Units.Degree, Cell(row, columns.Lift), Cell(row, columns.Drag), Cell(row, columns.Moment)));
        var polar = Polars.Checked([.. points], (row, cause) => rows[row].Error(null, $"{Label}: {cause}"));
        var name = Path.GetFileNameWithoutExtension(table.Path);
        if (count > 1)
        {
            table.Warn("Re", $"{Label} is used; LoadSim does not interpolate between tables");
            name += $"-table-{number}";
        }

        return new Airfoil(name, polar) { Unsteady = table.Flag("InclUAdata", absent: false) ? ReadConstants() : new() };
    }

    private static double Cell(DeckLine row, int column) => column == 0 ? 0 : row.NumberAt(column - 1, $"column {column}", Interval.Any);

    private UnsteadyConstants ReadConstants()
    {
        var usual = new UnsteadyConstants();
        return new UnsteadyConstants
        {
            ZeroLiftAngle = table.OptionalNumber("alpha0", TurbineRanges.HalfTurn) * Units.Degree,

            // C_nalpha is the slope of the normal force, which the four-state model does not use.
            LiftSlope = table.OptionalNumber("C_lalpha", TurbineRanges.LiftSlope),
            ZeroLiftDrag = table.OptionalNumber("Cd0", TurbineRanges.DragCoefficient),
            A1 = table.OptionalNumber("A1", TurbineRanges.Share) ?? usual.A1,
            A2 = table.OptionalNumber("A2", TurbineRanges.Share) ?? usual.A2,
            B1 = Positive("b1") ?? usual.B1,
            B2 = Positive("b2") ?? usual.B2,
            SeparationLag = Positive("T_f0") ?? usual.SeparationLag,
            PressureLag = Positive("T_p") ?? usual.PressureLag,
            CutOut = (table.OptionalNumber("UACutout", TurbineRanges.CutOutAngle) * Units.Degree) ?? usual.CutOut,
        };

        // Files for round sections often fill these with zeros.
        double? Positive(string key) => table.OptionalNumber(key, Interval.Any) is 0 ? null : table.OptionalNumber(key, TurbineRanges.Lag);
    }
}

/// <summary>Reads AeroDyn's airfoil files.</summary>
internal static class AirfoilFile
{
    public static List<AirfoilTable> Read(DeckFile file, PolarColumns columns)
    {
        var count = file.Whole("NumTabs", 1, 1000);
        var tables = file.SplitAt("Re");
        if (tables.Count < count)
        {
            throw file.Error("NumTabs", $"{count} tables are announced, but {tables.Count} follow; each starts with its line Re");
        }

        if (file.Switch("InterpOrd", 1) == 3)
        {
            file.Reading.WarnOnce(file.Path, "InterpOrd",
                "cubic interpolation of polars is not modelled: this file, and any like it, is interpolated linearly");
        }

        return [.. tables.Take(count).Select((table, index) => new AirfoilTable(table, index + 1, count, columns))];
    }
}
