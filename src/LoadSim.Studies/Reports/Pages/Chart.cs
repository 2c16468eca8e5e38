using System.Globalization;
using System.Text.Json.Nodes;

namespace LoadSim.Studies.Reports.Pages;

/// <summary>A chart's axis. Its title shows the unit in brackets; "-" is the unit of a pure number, and null that of names.</summary>
internal sealed record Axis(string Title, string? Unit)
{
    public bool Logarithmic { get; init; }
    public bool FromZero { get; init; }

    /// <summary>The span shown at first, in the data's own values.</summary>
    public (double Low, double High)? Range { get; init; }

    public string Label => Unit is null ? Title : $"{Title} [{Unit}]";
}

/// <summary>
/// One interactive chart, as a plotly.js figure. All text is shown as text, and NaN leaves a gap.
/// A series takes the next look in <see cref="Palette"/>, unless it names one to keep its look from chart to chart.
/// </summary>
internal sealed class Chart(string title, Axis x, Axis y)
{
    private readonly JsonArray traces = [];
    private readonly JsonArray shapes = [];
    private int looksUsed;
    private bool namesOnX;
    private bool namesOnY;

    public string Title { get; } = title;

    /// <summary>A sentence under the chart that says how to read it.</summary>
    public string? Caption { get; init; }

    /// <summary>Whether bars stand on each other instead of side by side.</summary>
    public bool Stacked { get; init; }

    /// <summary>Whether the chart takes a whole row of the page.</summary>
    public bool FullWidth { get; init; }

    /// <summary>Whether a metre is as long on one axis as on the other.</summary>
    public bool EqualScales { get; init; }

    public bool IsEmpty => traces.Count == 0;

    /// <summary>Markers joined by a line, with optional error bars of the given half length.</summary>
    public Chart Line(string name, IEnumerable<double> xs, IEnumerable<double> ys, int? look = null, IEnumerable<double>? errors = null) =>
        Scatter(name, "lines+markers", xs, ys, look, errors);

    /// <summary>A line without markers, for many points. Looks differ in their dashes.</summary>
    public Chart Curve(string name, IEnumerable<double> xs, IEnumerable<double> ys, int? look = null) =>
        Scatter(name, "lines", xs, ys, look, null);

    /// <summary>Markers alone. Thin them out to a few thousand first.</summary>
    public Chart Points(string name, IEnumerable<double> xs, IEnumerable<double> ys, int? look = null) =>
        Scatter(name, "markers", xs, ys, look, null);

    /// <summary>Bars over named categories. <paramref name="colour"/> replaces the look, for ordered classes.</summary>
    public Chart Bars(
        string name,
        IEnumerable<string> categories,
        IEnumerable<double> ys,
        int? look = null,
        IEnumerable<double>? errors = null,
        string? colour = null)
    {
        namesOnX = true;
        var style = Palette.Look(look ?? looksUsed++);
        var marker = new JsonObject { ["color"] = colour ?? style.Colour };
        if (colour is null)
        {
            marker["pattern"] =
                new JsonObject { ["shape"] = style.Hatch, ["fillmode"] = "overlay", ["fgcolor"] = "#fff", ["solidity"] = 0.15 };
        }

        return Add(name, errors, new() { ["type"] = "bar", ["x"] = Texts(categories), ["y"] = Numbers(ys), ["marker"] = marker });
    }

    /// <summary>A map of values over named columns and rows, as rows[y][x]. Every cell has the same size.</summary>
    public Chart Map(Axis value, IEnumerable<string> xs, IEnumerable<string> ys, IEnumerable<IEnumerable<double>> rows)
    {
        namesOnX = namesOnY = true;
        var heading = new JsonObject { ["text"] = Plain(value.Label), ["side"] = "right" };
        return Add(value.Label, null, new()
        {
            ["type"] = "heatmap",
            ["x"] = Texts(xs),
            ["y"] = Texts(ys),
            ["z"] = new JsonArray([.. rows.Select(Numbers)]),
            ["colorscale"] = "Viridis",
            ["hoverongaps"] = false,
            ["colorbar"] = new JsonObject { ["thickness"] = 14, ["title"] = heading },
        });
    }

    /// <summary>A grey line across the chart, such as 100 % or the hub height.</summary>
    public Chart Level(double value, string? label = null)
    {
        shapes.Add((JsonNode)new JsonObject
        {
            ["type"] = "line",
            ["xref"] = "paper",
            ["x0"] = 0,
            ["x1"] = 1,
            ["y0"] = value,
            ["y1"] = value,
            ["line"] = new JsonObject { ["color"] = "#666", ["width"] = 1, ["dash"] = "dot" },
            ["label"] = new JsonObject { ["text"] = Plain(label ?? ""), ["textposition"] = "start" },
        });
        return this;
    }

    public JsonObject ToFigure()
    {
        var vertical = Describe(y, namesOnY);
        if (EqualScales)
        {
            vertical["scaleanchor"] = "x";
        }

        return new()
        {
            ["data"] = traces.DeepClone(),
            ["layout"] = new JsonObject
            {
                ["xaxis"] = Describe(x, namesOnX),
                ["yaxis"] = vertical,
                ["barmode"] = Stacked ? "stack" : "group",
                ["shapes"] = shapes.DeepClone(),
                ["showlegend"] = !namesOnY,
            },
        };
    }

    private Chart Scatter(string name, string mode, IEnumerable<double> xs, IEnumerable<double> ys, int? look, IEnumerable<double>? errors)
    {
        var style = Palette.Look(look ?? looksUsed++);
        var values = Numbers(ys);
        var (lineWidth, size, opacity) = values.Count > 200 ? (1.2, 4, 0.5) : (2, 7, 1);
        string dash = mode == "lines" ? style.Dash : "solid";
        return Add(name, errors, new()
        {
            ["type"] = "scatter",
            ["mode"] = mode,
            ["x"] = Numbers(xs),
            ["y"] = values,
            ["line"] = new JsonObject { ["color"] = style.Colour, ["width"] = lineWidth, ["dash"] = dash },
            ["marker"] = new JsonObject { ["color"] = style.Colour, ["symbol"] = style.Marker, ["size"] = size, ["opacity"] = opacity },
        });
    }

    private Chart Add(string name, IEnumerable<double>? errors, JsonObject trace)
    {
        trace["name"] = Plain(name);
        if (errors is not null)
        {
            trace["error_y"] = new JsonObject { ["type"] = "data", ["array"] = Numbers(errors), ["thickness"] = 1, ["width"] = 3 };
        }

        traces.Add((JsonNode)trace);
        return this;
    }

    private static JsonObject Describe(Axis axis, bool names)
    {
        var json = new JsonObject
        {
            ["title"] = new JsonObject { ["text"] = Plain(axis.Label), ["standoff"] = 8 },
            ["type"] = names ? "category" : axis.Logarithmic ? "log" : "linear",
            ["rangemode"] = axis.FromZero ? "tozero" : "normal",
            ["exponentformat"] = axis.Logarithmic ? "power" : "none",
        };
        if (axis.Logarithmic)
        {
            json["dtick"] = 1;
        }

        if (axis.Range is var (low, high))
        {
            json["range"] = Numbers(axis.Logarithmic ? [Math.Log10(low), Math.Log10(high)] : [low, high]);
        }

        return json;
    }

    // plotly.js reads a subset of HTML in labels, links included, and decodes these three entities.
    private static string Plain(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(Plain(text)))]);

    private static JsonArray Numbers(IEnumerable<double> values) =>
        new([.. values.Select(value => double.IsFinite(value) ? JsonValue.Create(SixDigits(value)) : null)]);

    private static double SixDigits(double value) =>
        double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
