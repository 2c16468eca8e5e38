namespace LoadSim.Tests.Running;

/// <summary>A case file of very short runs in a folder of its own.</summary>
internal sealed class SmallStudy : IDisposable
{
    /// <summary>4 IEC cases with time series, and 36 with stability.</summary>
    public const string Standard = """
        turbine: nrel-5mw
        simulation: {duration: 8, transient: 2}
        climate:
          wind: {class: I}
          stability:
            height: 90
            gaussian: [{wind_speed: 10, mean: -0.4, std: 1.1}]
        sets:
          - name: iec
            wind_speed: [8, 14]
            seeds: 2
            output: {time_series: true}
          - name: stability
            wind_speed: [8, 14]
            zeta: [-1, 0, 0.5]
            seeds: 2
            shear: diabatic
            turbulence: {model: stability, equivalent: true}
        """;

    private static readonly Lazy<Dictionary<string, byte[]>> Clean = new(() =>
    {
        using var study = new SmallStudy();
        study.Run("--threads", "1").Succeeds();
        return study.Files();
    });

    public SmallStudy(string text = Standard) => File = Folder.Write("cases.yaml", text);

    public TempFolder Folder { get; } = new();
    public string File { get; }
    public string Out => Folder["out"];

    public string[] Arguments(params string[] options) => ["run", File, "--out", Out, .. options];

    public Outcome Run(params string[] options) => Loadsim.Run(Arguments(options));

    public string Read(string name) => System.IO.File.ReadAllText(Path.Combine(Out, name));

    public void Edit(string from, string to)
    {
        string text = System.IO.File.ReadAllText(File);
        Assert.Contains(from, text);
        System.IO.File.WriteAllText(File, text.Replace(from, to));
    }

    /// <summary>Every table and time series, by its path in the result folder.</summary>
    public Dictionary<string, byte[]> Products() => Products(Files());

    /// <summary>Leaves the result folder as a run of <see cref="Standard"/> would, without simulating again.</summary>
    public void HasRun()
    {
        foreach (var (name, bytes) in Clean.Value)
        {
            System.IO.File.WriteAllBytes(Folder.Write($"out/{name}", ""), bytes);
        }
    }

    /// <summary>Asserts the bytes of one clean run of <see cref="Standard"/> on one thread.</summary>
    public void AssertClean() => AssertSame(Products(Clean.Value));

    public void AssertSame(Dictionary<string, byte[]> expected)
    {
        var actual = Products();
        Assert.Contains("cases.csv", actual);
        Assert.Equal(expected.Keys.Order(), actual.Keys.Order());
        Assert.All(expected, file => Assert.True(file.Value.SequenceEqual(actual[file.Key]), $"{file.Key} differs"));
    }

    /// <summary>Asserts the bytes of a first run of the case file as it now stands.</summary>
    public void AssertAsIfFresh()
    {
        using var fresh = new SmallStudy(System.IO.File.ReadAllText(File));
        fresh.Run().Succeeds();
        AssertSame(fresh.Products());
    }

    public void Dispose() => Folder.Dispose();

    private static Dictionary<string, byte[]> Products(Dictionary<string, byte[]> files) =>
        files.Where(file => Path.GetExtension(file.Key) is ".csv" or ".outb").ToDictionary();

    private Dictionary<string, byte[]> Files() => Directory.EnumerateFiles(Out, "*", SearchOption.AllDirectories)
        .ToDictionary(file => Path.GetRelativePath(Out, file).Replace('\\', '/'), System.IO.File.ReadAllBytes);
}
