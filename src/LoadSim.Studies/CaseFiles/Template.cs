namespace LoadSim.Studies.CaseFiles;

/// <summary>A case file to start from: one of those in the repository's cases folder, embedded in the program.</summary>
internal sealed record Template(string Name, string Resource, string Description)
{
    /// <summary>The name under which every template looks for the JSON Schema beside itself.</summary>
    public const string SchemaFile = "loadsim.schema.json";

    /// <summary>The first is the default.</summary>
    public static IReadOnlyList<Template> All { get; } =
    [
        new("quickstart", "quickstart.yaml", "IEC and stability-resolved lifetime loads, side by side"),
        new("minimal", "minimal.yaml", "one set in IEC normal turbulence"),
        new("iec", "iec-61400-1.yaml", "every design load case of IEC 61400-1"),
        new("profiles", "profiles.yaml", "boundary-layer shear, veer and jets in steady wind"),
    ];

    public string Text
    {
        get
        {
            using var reader = new StreamReader(typeof(Template).Assembly.GetManifestResourceStream($"templates/{Resource}")!);
            return reader.ReadToEnd();
        }
    }
}
