using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Formats.Turbines;
using LoadSim.Studies.Turbines;

namespace LoadSim.Cli.Commands;

internal static class TurbineCommand
{
    public static Command Create(Terminal terminal) =>
        new("turbine", "Look at a turbine, or import one.") { Show(terminal), Import(terminal) };

    private static Command Show(Terminal terminal)
    {
        var turbine = CommonOptions.PathArgument(
            "TURBINE", $"{string.Join(", ", ShippedTurbines.Names)}, a turbine file, an OpenFAST .fst deck or a windIO file");
        var controller = new Option<string>("--controller") { Description = "The law of the steady curves; by default the turbine's own" }
            .AcceptOnlyFromAmong(["auto", .. ShippedTurbines.Names]);
        return new Command("show", "Print a turbine's masses, natural frequencies, controller and steady curves.") { turbine, controller }
            .WithExamples("loadsim turbine show nrel-5mw", "loadsim turbine show deck/Main.fst --controller auto")
            .Does((parsed, _) =>
            {
                var loaded = TurbineSource.Load(parsed.GetRequiredValue(turbine)).With(parsed.GetValue(controller) switch
                {
                    null => null,
                    "auto" => new ControllerChoice.Auto(),
                    var name => new ControllerChoice.Shipped(name),
                });
                foreach (string warning in loaded.Warnings)
                {
                    terminal.Warn(warning);
                }

                var sheet = new TurbineSheet(loaded);
                terminal.Line(sheet.Heading);
                terminal.Line();
                foreach (var table in sheet.Tables())
                {
                    terminal.Table(table.Title, table.Headers, table.Rows, table.TextColumns);
                }

                return ExitStatus.Done;
            });
    }

    private static Command Import(Terminal terminal)
    {
        var deck = CommonOptions.PathArgument(
            "DECK", "An OpenFAST .fst deck or a windIO file; a shipped turbine's name gives a copy to edit");
        var output = CommonOptions.PathOption("--out", "FILE", "The turbine file to write", required: true);
        var force = new Option<bool>("--force") { Description = "Replace FILE even if it is not an unedited earlier import" };
        return new Command("import", "Turn an OpenFAST deck or a windIO file into one turbine file.") { deck, output, force }
            .WithExamples(
                "loadsim turbine import deck/Main.fst --out my-turbine.yaml", "loadsim turbine import nrel-5mw --out my-turbine.yaml")
            .Does((parsed, _) =>
            {
                string file = parsed.GetRequiredValue(output);
                foreach (string warning in TurbineImport.Write(parsed.GetRequiredValue(deck), file, parsed.GetValue(force)))
                {
                    terminal.Warn(warning);
                }

                terminal.Note($"Wrote {file}.");
                return ExitStatus.Done;
            });
    }
}
