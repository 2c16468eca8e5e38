using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using LoadSim.Formats;

namespace LoadSim.Studies.Reports.Pages;

/// <summary>A report as one HTML file that needs no network. Every string given to it is shown as text, never as markup.</summary>
internal sealed class HtmlPage(string title, string subtitle)
{
    // The browser itself refuses any request from the page.
    private const string Policy = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

    private readonly StringBuilder body = new();
    private readonly List<string> sections = [];
    private readonly JsonArray figures = [];

    /// <summary>Starts a section, and lists it at the top of the page.</summary>
    public HtmlPage Section(string heading)
    {
        sections.Add(heading);
        return Append($"<h2 id=\"s{sections.Count}\">{Text(heading)}</h2>");
    }

    public HtmlPage Heading(string heading) => Append($"<h3>{Text(heading)}</h3>");

    public HtmlPage Paragraph(string text) => Append($"<p>{Text(text)}</p>");

    /// <summary>A box for what the reader must not miss; nothing when there are no lines.</summary>
    public HtmlPage Warnings(IEnumerable<string> lines) =>
        string.Concat(lines.Select(line => $"<li>{Text(line)}</li>")) is { Length: > 0 } items
            ? Append($"<ul class=\"warnings\">{items}</ul>")
            : this;

    /// <summary>Text in a fixed font, such as an input file, folded under its heading.</summary>
    public HtmlPage Listing(string heading, string text) =>
        Append($"<details><summary>{Text(heading)}</summary><pre>{Text(text)}</pre></details>");

    /// <summary>
    /// A table whose first <paramref name="textColumns"/> columns are aligned left. What follows a line break in a cell is set smaller.
    /// With <paramref name="foldedUnder"/> it is folded under that heading.
    /// </summary>
    public HtmlPage Table(
        IEnumerable<string> columns, IEnumerable<IEnumerable<string>> rows, int textColumns = 1, string? foldedUnder = null)
    {
        string Align(int column) => column < textColumns ? " class=\"text\"" : "";
        string Row(string tag, IEnumerable<string> cells) =>
            $"<tr>{string.Concat(cells.Select((cell, i) => $"<{tag}{Align(i)}>{CellText(cell)}</{tag}>"))}</tr>\n";

        string table = $"<div class=\"table\"><table><thead>{Row("th", columns)}</thead>"
            + $"<tbody>{string.Concat(rows.Select(row => Row("td", row)))}</tbody></table></div>";
        return Append(foldedUnder is null ? table : $"<details><summary>{Text(foldedUnder)}</summary>{table}</details>");
    }

    /// <summary>Charts side by side, two to a row. Empty ones are left out.</summary>
    public HtmlPage Charts(params IEnumerable<Chart> charts) => Choices(charts.Select(chart => new[] { chart }));

    /// <summary>
    /// Like <see cref="Charts"/>, but each place shows one of several charts, which the reader picks by title.
    /// Only the chart picked is drawn, so a page with hundreds still opens at once.
    /// </summary>
    public HtmlPage Choices(params IEnumerable<IEnumerable<Chart>> places)
    {
        Append("<div class=\"charts\">");
        foreach (var charts in places.Select(place => place.Where(chart => !chart.IsEmpty).ToList()).Where(place => place.Count > 0))
        {
            string options = string.Concat(charts.Select(chart => $"<option>{Text(chart.Title)}</option>"));
            string heading = charts.Count == 1 ? Text(charts[0].Title) : $"<select aria-label=\"Chart shown\">{options}</select>";
            string width = charts[0].FullWidth ? " class=\"full\"" : "";
            Append($"<figure{width}><h4>{heading}</h4><div class=\"chart\"></div><figcaption></figcaption></figure>");
            figures.Add((JsonNode)new JsonArray([.. charts.Select(WithCaption)]));
        }

        return Append("</div>");
    }

    /// <summary>Replaces the file whole or not at all.</summary>
    public void Save(string path) => AtomicFile.Write(path, stream =>
    {
        void Write(string text) => stream.Write(Encoding.UTF8.GetBytes(text));
        void Copy(string resource)
        {
            using var source = typeof(HtmlPage).Assembly.GetManifestResourceStream(resource)!;
            source.CopyTo(stream);
        }

        string links = string.Concat(sections.Select((heading, i) => $"<a href=\"#s{i + 1}\">{Text(heading)}</a>"));
        Write($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
            <title>{Text(title)}</title><style>
            """);
        Copy("page.css");
        Write($"</style></head>\n<body><header><h1>{Text(title)}</h1><p>{Text(subtitle)}</p></header>");
        Write($"<nav>{links}</nav>\n<main>\n{body}</main>\n");

        // The JSON writer escapes angle brackets, so no text can close this element.
        Write($"<script type=\"application/json\" id=\"figures\">{figures.ToJsonString()}</script>\n<script>\n");
        Copy("plotly.LICENSE.txt");
        Copy("plotly.js");
        Write("\n</script>\n<script>\n");
        Copy("page.js");
        Write("</script></body></html>\n");
    });

    private static JsonObject WithCaption(Chart chart)
    {
        var figure = chart.ToFigure();
        figure["caption"] = chart.Caption ?? "";
        return figure;
    }

    private static string CellText(string cell) =>
        cell.Split('\n', 2) is [var main, var note] ? $"{Text(main)}<small>{Text(note)}</small>" : Text(cell);

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private HtmlPage Append(string html)
    {
        body.Append(html).Append('\n');
        return this;
    }
}
