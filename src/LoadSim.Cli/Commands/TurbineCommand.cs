using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Formats.Turbines;

namespace LoadSim.Cli.Commands;

internal static class TurbineCommand
{
    public static Command Create(Terminal terminal) => new("turbine", "Look at a turbine, or import one.") { Import(terminal) };

    private static Command Import(Terminal terminal)
    {
        var deck = CommonOptions.PathArgument("DECK", "An OpenFAST .fst deck or a windIO file; a shipped turbine's name gives a copy to edit");
        var output = CommonOptions.PathOption("--out", "FILE", "The turbine file to write", required: true);
        var force = new Option<bool>("--force") { Description = "Replace FILE even if it is not an unedited earlier import" };
        return new Command("import", "Turn an OpenFAST deck or a windIO file into one turbine file.") { deck, output, force }
            .WithExamples("loadsim turbine import deck/Main.fst --out my-turbine.yaml", "loadsim turbine import nrel-5mw --out my-turbine.yaml")
            .Does((parsed, _) =>
            {
                foreach (string warning in TurbineImport.Write(parsed.GetRequiredValue(deck), parsed.GetRequiredValue(output), parsed.GetValue(force)))
                {
                    terminal.Warn(warning);
                }

                terminal.Note($"Wrote {parsed.GetRequiredValue(output)}.");
                return ExitStatus.Done;
            });
    }
}
