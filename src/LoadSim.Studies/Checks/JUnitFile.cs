using System.Xml;
using System.Xml.Linq;
using LoadSim.Formats;

namespace LoadSim.Studies.Checks;

/// <summary>A verdict as JUnit XML, which CI services show: a suite for each set, and a test for each of its rows.</summary>
internal static class JUnitFile
{
    public static void Write(string path, Verdict verdict, string study)
    {
        var suites = verdict.Rows.GroupBy(row => row.Key.Set)
            .Select(set => new XElement("testsuite", Totals(set.Key, [.. set]), set.Select(Test)));
        var document = new XDocument(new XElement("testsuites", Totals(study, verdict.Rows), suites));
        AtomicFile.WriteText(path, text =>
        {
            using var writer = XmlWriter.Create(text, new() { Indent = true, NewLineChars = "\n" });
            document.Save(writer);
        });
    }

    private static XAttribute[] Totals(string name, IReadOnlyList<RowVerdict> rows) =>
        [new("name", Legal(name)), new("tests", rows.Count), new("failures", rows.Count(row => row.Differs)), new("errors", 0)];

    private static XElement Test(RowVerdict row) => new(
        "testcase",
        new XAttribute("classname", Legal(row.Key.Set)),
        new XAttribute("name", Legal(row.Key.Figure)),
        row.Differs
            ? new XElement("failure", new XAttribute("message", Legal(row.Differences.First())), Legal(string.Join('\n', row.Differences)))
            : null);

    // XML 1.0 has no way to write most control characters.
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? "?" : rune.ToString()));
}
