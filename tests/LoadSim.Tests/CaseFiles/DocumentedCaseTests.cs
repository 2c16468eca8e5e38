using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

public sealed partial class DocumentedCaseTests
{
    private static readonly string[] Pages =
        [.. Directory.GetFiles(Paths.InRepository("docs"), "*.md").Concat(Directory.GetFiles(Paths.Repository, "README.md")).Order()];

    /// <summary>Every YAML example with sets, except those on other pages that need files of their own.</summary>
    public static TheoryData<string, int> Examples()
    {
        var examples = new TheoryData<string, int>();
        foreach (string page in Pages)
        {
            foreach (var (index, text) in Blocks(page).Index().Where(block => HasSets().IsMatch(block.Item)))
            {
                if (page.EndsWith("case-files.md", StringComparison.Ordinal) || !NamesFile().IsMatch(text))
                {
                    examples.Add(Path.GetRelativePath(Paths.Repository, page), index);
                }
            }
        }

        return examples;
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_documented_example_is_accepted_without_a_warning_and_runs(string page, int index)
    {
        using var folder = new TempFolder();
        folder.Write("wind/u12-a.wnd", "0 12 0 0 0 0.1 0 0\n");
        folder.Write("wind/u12-b.wnd", "0 12 0 0 0 0.2 0 0\n");
        string text = Blocks(Paths.InRepository(page))[index];
        text = text.Contains("turbine:") ? text : $"turbine: nrel-5mw\n{text}";

        Assert.Empty(CaseFile.Read(folder.Write("cases.yaml", text)).Warnings);
        if (Path.GetFileName(page) is "case-files.md" or "design-load-cases.md")
        {
            // Short runs keep this quick; a start at a fixed time needs its transient.
            string shortened = $"{text}simulation: {{duration: 2, transient: {(text.Contains("start:") ? 60 : 0)}}}\n";
            Loadsim.Run("run", folder.Write("short.yaml", shortened), "--out", folder["out"], "--threads", "1").Succeeds();
        }
    }

    [Fact]
    public void The_committed_schema_is_current() => Assert.True(
        File.ReadAllText(Paths.InRepository($"cases/{Template.SchemaFile}")) == CaseFile.Schema,
        $"A rule has changed. Run: loadsim init schema --out cases/{Template.SchemaFile}");

    [Fact]
    public void The_manual_names_every_key()
    {
        string manual = string.Concat(Pages.Select(File.ReadAllText));

        Assert.DoesNotContain(KeysOf(JsonNode.Parse(CaseFile.Schema)), key => key.Length > 1 && !Regex.IsMatch(manual, $"[`.{{ ]{key}[`:.]"));
    }

    [Fact]
    public void The_manual_lists_every_design_load_case()
    {
        string page = File.ReadAllText(Paths.InRepository("docs/design-load-cases.md"));

        Assert.All(DesignLoadCase.All, dlc => Assert.Contains($"\n| {dlc.Name} |", page));
    }

    private static string[] Blocks(string page) => [.. YamlBlock().Matches(File.ReadAllText(page)).Select(match => match.Groups[1].Value)];

    private static IEnumerable<string> KeysOf(JsonNode schema) => schema switch
    {
        JsonObject rule => rule.SelectMany(part => KeysOf(part.Value))
            .Concat((rule["properties"] as JsonObject)?.Select(key => key.Key) ?? []),
        JsonArray rules => rules.SelectMany(KeysOf),
        _ => [],
    };

    [GeneratedRegex("```yaml\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex YamlBlock();

    [GeneratedRegex("^sets:", RegexOptions.Multiline)]
    private static partial Regex HasSets();

    [GeneratedRegex(@"^[^#\n]*(wind_file|library|\.fst|\.yaml)", RegexOptions.Multiline)]
    private static partial Regex NamesFile();
}
