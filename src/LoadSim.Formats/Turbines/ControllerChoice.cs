using LoadSim.Formats.Controllers;
using LoadSim.Formats.Yaml;

namespace LoadSim.Formats.Turbines;

/// <summary>The value of a <c>controller</c> key.</summary>
internal abstract record ControllerChoice
{
    private static readonly Rule<ControllerChoice> LibraryKeys = Rules.Mapping<ControllerChoice>(keys =>
    {
        var library = keys.Required("library", Rules.Path, "A Bladed-style controller library, such as ROSCO's libdiscon.so.");
        var input = keys.Optional("input", Rules.ExistingFile, "The library's own input file, such as DISCON.IN.");
        var procedure = keys.Optional("procedure", Rules.Text, "The function that the library exports.", ControllerLibrary.UsualProcedure);
        var pitch = keys.Optional(
            "pitch", Rules.Choice(("individual", false), ("collective", true)), "What the library is told in record 28.", false);
        var timeout = keys.Optional("timeout", Rules.Number(0.1, 86_400, "s"), "How long one call may take.", ControllerLibrary.UsualTimeout);
        return m => new External(
            new(m.Get(library), m.Find(input)) { Procedure = m.Get(procedure), Collective = m.Get(pitch), Timeout = m.Get(timeout) });
    });

    public static Rule<ControllerChoice> Rule { get; } = Rules.OneOf(
        Rules.Choice<ControllerChoice>(
            [("auto", new Auto()), .. ShippedTurbines.Names.Select(name => (name, (ControllerChoice)new Shipped(name)))]),
        LibraryKeys);

    public static ControllerChoice Read(YamlNode node) => Rule.Read(node);

    /// <summary>The baseline law, tuned to the rotor.</summary>
    internal sealed record Auto : ControllerChoice;

    /// <summary>The law of a shipped turbine, with its numbers as they are.</summary>
    internal sealed record Shipped(string Name) : ControllerChoice;

    internal sealed record External(ControllerLibrary Library) : ControllerChoice;
}
