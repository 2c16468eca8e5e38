using LoadSim.Control;
using LoadSim.Formats.Controllers;
using LoadSim.Formats.Turbines;
using LoadSim.Tests.Turbines;

namespace LoadSim.Tests.Controllers;

/// <summary>Expected values follow by hand from controller.c.</summary>
public sealed class LibraryControllerTests : IDisposable
{
    private static readonly TurbineSource Turbine = TurbineSource.Load("nrel-5mw");

    private static readonly Measurements AtRated = new()
    {
        TimeStep = 0.025f,
        Pitch = new(0.1f, 0.1f, 0.1f),
        GeneratorSpeed = (float)Turbine.Definition.Law!.RatedSpeed,
        RootOutOfPlaneMoment = new(7e6f, 5e6f, 3e6f),
    };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [LibraryTheory]
    [InlineData("individual", false, 0.11, 0.09)]
    [InlineData("individual", true, 0.1, 0.1)]
    [InlineData("collective", false, 0.1, 0.1)]
    public void The_demands_come_from_the_records_that_the_library_writes(string mode, bool collective, double first, double third)
    {
        using var controller = Start(Library(mode) with { Collective = collective });
        var demands = Call(controller);

        Assert.Equal(first, demands.Pitch.First, 1e-6);
        Assert.Equal(third, demands.Pitch.Third, 1e-6);
        Assert.Equal(43_093.5, demands.GeneratorTorque, 0.1);
    }

    [LibraryFact]
    public void An_open_contactor_gives_no_torque_and_the_brake_is_passed_on()
    {
        using var controller = Start(Library("off"));

        Assert.True(Call(controller) is { GeneratorTorque: 0, Brake: true });
    }

    [LibraryFact]
    public void Two_instances_of_one_library_share_no_state_and_leave_no_files()
    {
        var library = Library("count");
        using (IExternalController first = Start(library), second = Start(library))
        {
            Assert.Equal(
                [1, 2, 1, 3, 2], new[] { first, first, second, first, second }.Select(controller => Call(controller).GeneratorTorque));
        }

        Assert.Equal([library.Input], Directory.GetFileSystemEntries(folder.Root));
        Assert.False(File.Exists("controller.log"));
    }

    [LibraryTheory]
    [InlineData("crash", "crashed with an invalid memory access")]
    [InlineData("stop", "as a Fortran STOP does. Its last output: ")]
    [InlineData("refuse", "gave up: no gains for this speed")]
    [InlineData("nan", "torque that is not a finite number")]
    [InlineData("hang", "hangs: it gave no answer within 3 s")]
    public void Each_way_of_failing_has_its_own_message(string mode, string message)
    {
        using var controller = Start(Library($"{mode} 1") with { Timeout = mode == "hang" ? 3 : 60 });
        Call(controller);

        Assert.Contains(message, Assert.Throws<ControllerException>(() => Call(controller, time: 1)).Message);
    }

    [LibraryFact]
    public void A_missing_symbol_is_named() =>
        Assert.Contains("has no symbol 'CONTROL'", Failure(Library("") with { Procedure = "CONTROL" }));

    [Fact]
    public void A_missing_library_and_one_for_another_platform_are_named_before_and_in_the_run()
    {
        // The headers of a 32-bit Windows library.
        var windows = new byte[256];
        (windows[0], windows[1], windows[0x3C], windows[0x80], windows[0x81], windows[0x84], windows[0x85]) =
            (77, 90, 0x80, 80, 69, 0x4C, 0x01);
        File.WriteAllBytes(folder["discon.dll"], windows);
        folder.Write("text.so", "no library");

        (string, string)[] faults =
            [("absent.so", "was not found"), ("discon.dll", "another platform: Windows on 32-bit x86"), ("text.so", "not a shared library")];
        foreach (var (name, message) in faults)
        {
            var library = new ControllerLibrary(folder[name], null);
            Assert.Contains(message, Assert.Single(Turbine.With(new ControllerChoice.External(library)).Warnings));
            Assert.Contains(message, Failure(library));
        }
    }

    [LibraryFact]
    public void The_fingerprint_follows_the_input_and_the_files_that_it_names()
    {
        var choice = new ControllerChoice.External(Library("\"table.txt\" ! PerfFileName"));
        var prints = new[] { "1", "2", "2" }.Select(table =>
        {
            folder.Write("table.txt", table);
            return TurbineSource.Load("nrel-5mw").With(choice).Fingerprint;
        });

        Assert.Equal(2, prints.Distinct().Count());
    }

    [LibraryFact]
    public void A_decks_own_library_is_used_when_it_is_found_and_an_import_keeps_it()
    {
        using var deck = new TestDeck();
        Assert.Null(deck.Load().Definition.Controller);

        File.Copy(TestLibrary.Path, deck.Folder["control.so"]);
        deck.Folder.Write("control.in", "count");
        TurbineImport.Write(deck.Set("sd.dat", "0 Ptch_Cntrl").Main, folder["turbine.yaml"], force: false);

        var own = new ControllerChoice.External(new(deck.Folder["control.so"], deck.Folder["control.in"]) { Collective = true });
        Assert.Equal(own, deck.Load().Definition.Controller);
        Assert.Equal(own, TurbineSource.Load(folder["turbine.yaml"]).Definition.Controller);
    }

    private static IExternalController Start(ControllerLibrary library) =>
        Turbine.With(new ControllerChoice.External(library)).StartController!();

    private static Demands Call(IExternalController controller, double time = 0)
    {
        controller.Send(AtRated with { Time = time });
        return controller.Receive();
    }

    private static string Failure(ControllerLibrary library) => Assert.Throws<ControllerException>(() =>
    {
        using var controller = Start(library);
        Call(controller);
    }).Message;

    private ControllerLibrary Library(string input) => new(TestLibrary.Path, folder.Write("input.txt", input));
}
