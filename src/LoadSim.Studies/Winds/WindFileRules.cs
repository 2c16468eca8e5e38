using LoadSim.Formats;
using LoadSim.Formats.Text;
using LoadSim.Formats.Wind;
using LoadSim.Formats.Yaml;

namespace LoadSim.Studies.Winds;

/// <summary>The keys of <c>wind_file</c>: a path, a hub-height file with its reference length, or a Mann box.</summary>
internal static class WindFileRules
{
    public static Rule<WindFileChoice> Rule { get; } = Rules.OneOf(Rules.ExistingFile.Select(path => Open(path)), HubHeight(), MannBox());

    /// <summary>Opens a file of any kind that describes itself.</summary>
    public static WindFileChoice Open(string path, double? referenceLength = null)
    {
        string extension = Path.GetExtension(path).ToUpperInvariant();
        if (extension == ".BTS")
        {
            return new WholeFieldChoice(BtsFile.Open(path));
        }

        if (extension == ".BIN")
        {
            throw new InputException(path, "a Mann box has no header. Give wind_file as a mapping with u, v, w, points, spacing and arrives_first");
        }

        if (BladedHeader.IsBinary(path))
        {
            return new WholeFieldChoice(WndFile.Open(path));
        }

        string text = TextFile.Read(path);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException(path, "this is neither text nor a binary .wnd file. A TurbSim field's name must end in .bts")
            : NativeBladedFile.Describes(text) ? new WholeFieldChoice(NativeBladedFile.Open(path))
            : new HubHeightChoice(path, new HubHeightFile(path, text), referenceLength);
    }

    private static Rule<WindFileChoice> HubHeight() => Rules.Mapping<WindFileChoice>(keys =>
    {
        var path = keys.Required("path", Rules.ExistingFile, "A text file of hub-height wind.");
        var length = keys.Optional("reference_length", Rules.Number(0.01, 10_000, "m"), "Of its linear shears. By default the rotor's diameter.");
        return m =>
        {
            var file = Open(m.Get(path), m.Find(length));
            if (file is not HubHeightChoice)
            {
                m.Refuse("has no effect, as this is not a text file of hub-height wind", length);
            }

            return file;
        };
    });

    private static Rule<WindFileChoice> MannBox() => Rules.Mapping<WindFileChoice>(keys =>
    {
        Key<string>[] files = [.. "uvw".Select(name => keys.Required($"{name}", Rules.ExistingFile, $"The file of {name} of a HAWC2 Mann box."))];
        var points = keys.Required("points", Three(Rules.Integer(2)), "Along x, y and z.");
        var spacing = keys.Required("spacing", Three(Rules.Number(1e-4, 10_000, "m")), "Along x, y and z.");
        var arrives = keys.Required(
            "arrives_first", Rules.Choice<BoxEnd>(), "first-plane as OpenFAST reads; last-plane for a box whose x runs downwind.");
        var height = keys.Optional("height", Rules.Positive("m", 5000), "Of the box's middle. By default the hub's.");
        var scale = keys.Optional("scale", Rules.Number(0, 1000), "Multiplies all three components.", 1);
        var sigma = keys.Optional("sigma", Three(Rules.Number(0, 100, "m/s")), "Scales u, v and w to these standard deviations at the hub.");
        return m =>
        {
            m.AtMostOne(scale, sigma);
            var layout = new MannLayout([.. files.Select(m.Get)], m.Get(points), m.Get(spacing), m.Get(arrives));
            layout.Check();
            return new MannBoxChoice(layout) { Height = m.Find(height), Scale = m.Get(scale), Sigma = m.Find(sigma) };
        };
    });

    private static Rule<(T, T, T)> Three<T>(Rule<T> item) => Rules.List(item, 3, 3).Select(list => (list[0], list[1], list[2]));
}
