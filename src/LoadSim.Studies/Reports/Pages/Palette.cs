namespace LoadSim.Studies.Reports.Pages;

/// <summary>How one series is drawn. Marker, dashes and hatching tell series apart without colour.</summary>
internal sealed record Look(string Colour, string Marker, string Dash, string Hatch);

/// <summary>Colours that read well for the colour-blind.</summary>
internal static class Palette
{
    // Okabe and Ito's set, without its yellow, which is faint on white.
    private static readonly string[] Colours = ["#0072B2", "#E69F00", "#009E73", "#CC79A7", "#D55E00", "#56B4E9", "#000000"];
    private static readonly string[] Markers = ["circle", "square", "diamond", "triangle-up", "x", "triangle-down", "star", "cross"];
    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot", "longdash"];
    private static readonly string[] Hatches = ["", "/", ".", "\\", "x", "-"];

    // ColorBrewer's RdBu, with a grey middle.
    private static readonly string[] RedToBlue = ["#B2182B", "#EF8A62", "#FDDBC7", "#BBBBBB", "#D1E5F0", "#67A9CF", "#2166AC"];

    /// <summary>The lists differ in length, so looks do not repeat when the colours do.</summary>
    public static Look Look(int index) =>
        new(
            Colours[index % Colours.Length],
            Markers[index % Markers.Length],
            Dashes[index % Dashes.Length],
            Hatches[index % Hatches.Length]);

    /// <summary>The colour of one of up to seven ordered classes, from red (unstable) through grey to blue (stable).</summary>
    public static string Ordered(int index, int count) =>
        RedToBlue[count < 2 ? RedToBlue.Length / 2 : (int)Math.Round(index * (RedToBlue.Length - 1.0) / (count - 1))];
}
