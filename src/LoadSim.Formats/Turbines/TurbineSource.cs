using LoadSim.Control;
using LoadSim.Formats.Controllers;
using LoadSim.Formats.Yaml;
using LoadSim.Turbines;

namespace LoadSim.Formats.Turbines;

/// <summary>A turbine with its controller, ready to run.</summary>
/// <param name="Turbine">With a library, its law only gives the state that a case starts from.</param>
/// <param name="Warnings">Each with its file, and line where there is one.</param>
/// <param name="Fingerprint">Of the content of every file read and of the choice of controller.</param>
internal sealed record LoadedTurbine(Turbine Turbine, IReadOnlyList<string> Warnings, string Fingerprint)
{
    /// <summary>Starts one case's own instance of the library; null when the turbine's law runs it.</summary>
    public Func<IExternalController>? StartController { get; init; }

    /// <summary>The controller, in a few words.</summary>
    public string ControllerName { get; init; } = "";

    /// <summary>The warning for whoever expands design load cases from an envelope that was assumed.</summary>
    public string? EnvelopeWarning { get; init; }
}

/// <summary>The way in to every turbine: a shipped name, a turbine file, an OpenFAST deck or a windIO file.</summary>
internal sealed class TurbineSource
{
    private readonly Reading reading = new();
    private readonly Dictionary<ValueTuple<ControllerChoice?>, LoadedTurbine> loaded = [];

    private TurbineSource(TurbinePlace place) => Definition = new TurbineReader(reading).Read(place);

    /// <summary>The value of a <c>turbine</c> key.</summary>
    public static Rule<TurbineSource> Rule { get; } = TurbinePlace.Rule.Select(place => new TurbineSource(place));

    public TurbineDefinition Definition { get; }

    /// <summary>Those of the turbine itself, whatever its controller.</summary>
    public IReadOnlyList<string> Warnings => reading.Warnings;

    public static TurbineSource Load(YamlNode node) => Rule.Read(node);

    public static TurbineSource Load(string nameOrPath) =>
        new(TurbinePlace.Find(nameOrPath, nameOrPath, cause => new InputException(nameOrPath, cause)));

    /// <summary>The turbine under a controller; null for its own. Equal choices give the same instance.</summary>
    public LoadedTurbine With(ControllerChoice? choice)
    {
        lock (loaded)
        {
            var key = ValueTuple.Create(choice ?? Definition.Controller);
            return loaded.TryGetValue(key, out var known) ? known : loaded[key] = Resolve(key.Item1);
        }
    }

    private LoadedTurbine Resolve(ControllerChoice? choice)
    {
        var own = new Reading();
        own.Add(reading.Fingerprint);
        own.Add(choice?.GetType().Name ?? "own");
        var (turbine, name) = choice switch
        {
            null when Definition.Law is not null => (Tuning.Under(Definition, Definition.Law), "its own baseline law"),
            ControllerChoice.Shipped shipped =>
                (Tuning.Under(Definition, ShippedLaw(shipped.Name, own)), $"the baseline law of {shipped.Name}"),
            ControllerChoice.External external =>
                (WithStandIn(external.Library, own), $"the library {Path.GetFileName(external.Library.Path)}"),
            _ => (Tuned(isDefault: choice is null, own), "auto: the baseline law, tuned to the rotor"),
        };
        var library = (choice as ControllerChoice.External)?.Library;
        var assumed = string.Join(", ", Definition.Envelope.Assumptions());
        return new LoadedTurbine(turbine, [.. reading.Warnings, .. own.Warnings], own.Fingerprint)
        {
            ControllerName = name,
            StartController = library is null
                ? null
                : () => new LibraryController(library, SwapArray.Settings(turbine.Controller, Definition.Records)),
            EnvelopeWarning = assumed.Length == 0
                ? null
                : $"{Definition.File}: design load cases assume {assumed}. A turbine file sets them under 'envelope'",
        };
    }

    private Turbine Tuned(bool isDefault, Reading own)
    {
        if (isDefault)
        {
            var cause = Definition.MissingController ?? $"{Definition.File}: the file has no controller";
            own.Warn($"{cause}. 'controller: auto' is used: the baseline law, tuned to {Definition.Ratings.Summary}");
        }

        if (Definition.EstimatedRatings is { } estimated)
        {
            own.Warn(estimated);
        }

        return Tuning.Tuned(Definition, Definition.Ratings, Definition.File);
    }

    private BaselineLaw ShippedLaw(string name, Reading own)
    {
        var other = new TurbineReader(own).Read(new TurbinePlace(name, IsShipped: true));
        if (Ratings.Of(other.Law!, Definition.Drivetrain).Fault(Definition.TipRadius) is { } fault)
        {
            throw new InputException(
                Definition.File, $"the controller of {name} does not suit this turbine: {fault}. 'controller: auto' tunes one to it");
        }

        if (other.Drivetrain.GearRatio != Definition.Drivetrain.GearRatio)
        {
            own.Warn(Definition.File,
                $"the controller of {name} holds the generator's speed, and was made for a gear ratio of {other.Drivetrain.GearRatio}");
        }

        return other.Law!;
    }

    /// <summary>A library cannot be asked for its steady state, so a law with its ratings stands in for it.</summary>
    private Turbine WithStandIn(ControllerLibrary library, Reading own)
    {
        library.AddTo(own);
        if (library.Fault() is { } fault)
        {
            own.Warn($"{fault}. Its cases will fail");
        }

        return RoscoInput.Read(library.Input, own)?.Ratings(Definition.Drivetrain.GearRatio) is { } stated
            ? Tuning.Tuned(Definition, stated.Or(Definition.Ratings), library.Input!)
            : Definition.Law is { } law ? Tuning.Under(Definition, law) : Tuned(isDefault: false, own);
    }
}
