using LoadSim.Studies.CaseFiles;

namespace LoadSim.Tests.CaseFiles;

public sealed class InitTests : IDisposable
{
    private readonly TempFolder folder = new();

    public static TheoryData<string> Templates() => [.. Template.All.Select(template => template.Name)];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Templates))]
    public void A_template_needs_no_other_file_and_comes_with_its_schema(string name)
    {
        Loadsim.Run("init", name, "--out", folder["new/cases.yaml"]).Succeeds();

        Assert.Empty(CaseFile.Read(folder["new/cases.yaml"]).Warnings);
        Assert.StartsWith($"# yaml-language-server: $schema={Template.SchemaFile}\n", File.ReadAllText(folder["new/cases.yaml"]));
        Assert.Equal(CaseFile.Schema, File.ReadAllText(folder[$"new/{Template.SchemaFile}"]));
    }

    [Fact]
    public void Plain_init_writes_the_quickstart_into_the_working_folder()
    {
        Loadsim.RunProcess(["init"], folder.Root).Succeeds();

        Assert.Equal(File.ReadAllText(Paths.InRepository("cases/quickstart.yaml")), File.ReadAllText(folder["cases.yaml"]));
    }

    [Fact]
    public void No_file_of_the_user_is_replaced_unasked()
    {
        string cases = folder.Write("cases.yaml", "mine"), schema = folder.Write(Template.SchemaFile, "mine too");

        Loadsim.Run("init", "--out", cases).IsRefused("exists", "--force");
        Assert.Equal("mine", File.ReadAllText(cases));
        Loadsim.Run("init", "--out", cases, "--force").Succeeds();
        Assert.Equal((Template.All[0].Text, "mine too"), (File.ReadAllText(cases), File.ReadAllText(schema)));
    }

    [Fact]
    public void A_site_file_is_drafted_from_a_header()
    {
        string mast = folder.Write("data/mast.csv", "Time,Speed 80 m\n2020-01-13 00:00,7.5\n2020-01-13 00:10,7.9\n");

        Loadsim.Run("init", "site", mast, "--out", folder["site.yaml"]).Succeeds();
        Assert.Contains("data/mast.csv", File.ReadAllText(folder["site.yaml"]));
    }

    [Fact]
    public void A_wrong_command_line_says_what_is_allowed()
    {
        Loadsim.Run("init", "quikstart").IsRefused("Did you mean 'quickstart'?", "schema");
        Loadsim.Run("init", "iec", "design.yaml").IsRefused("--out");
        Loadsim.Run("init", "site").IsRefused("measurement file");
    }
}
