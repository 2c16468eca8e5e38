using Microsoft.Playwright;

namespace LoadSim.Tests.Support;

/// <summary>A fact that needs Chromium, and skips without it.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.Program is null ? "needs chromium on the PATH" : null;
}

/// <summary>Opens a page in the system's Chromium.</summary>
internal static class Browser
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];
    private static readonly string[] Flags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    public static string? Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => Names, Path.Combine).FirstOrDefault(File.Exists);

    /// <summary>Inspects the page once its charts are drawn, and asserts that there was no script error, dialog or request.</summary>
    public static async Task Visit(string file, Func<IPage, Task> inspect)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = Flags });
        var page = await browser.NewPageAsync(new() { Offline = true });
        page.SetDefaultTimeout(120_000);

        string address = new Uri(file).AbsoluteUri;
        List<string> faults = [];
        page.PageError += (_, error) => faults.Add($"script error: {error}");
        page.Console += (_, message) => faults.AddRange(message.Type == "error" ? [$"console: {message.Text}"] : []);
        page.Request += (_, request) => faults.AddRange(
            request.Url == address || request.Url.StartsWith("data:", StringComparison.Ordinal) ? [] : [$"request: {request.Url}"]);
        page.Dialog += async (_, dialog) =>
        {
            faults.Add($"dialog: {dialog.Message}");
            await dialog.DismissAsync();
        };

        await page.GotoAsync(address);
        await page.WaitForSelectorAsync("body[data-drawn]", new() { State = WaitForSelectorState.Attached });
        await inspect(page);
        Assert.Empty(faults);
    }
}
