using Microsoft.Playwright;

namespace TariffDsl.Acceptance.Pages;

/// <summary>The Chromium on the PATH, headless, shared by a class's tests.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private IPlaywright _playwright = null!;
    private IBrowser _browser = null!;

    public async Task InitializeAsync()
    {
        var folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Names
                    .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
                    .FirstOrDefault(File.Exists)
                    ?? throw new InvalidOperationException("These tests need chromium on the PATH."),
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
    }

    public async Task DisposeAsync()
    {
        await _browser.DisposeAsync();
        _playwright.Dispose();
    }

    /// <summary>
    /// Opens a file offline and visits it. The test fails on any script error, breach of the page's policy, dialog or request
    /// for another file.
    /// </summary>
    public async Task Visit(string path, Func<IPage, Task> visit)
    {
        await using var context = await _browser.NewContextAsync(
            new()
            {
                Offline = true,
                ViewportSize = new() { Width = 1280, Height = 900 },
            }
        );
        var page = await context.NewPageAsync();
        var address = new Uri(path).AbsoluteUri;
        var troubles = new List<string>();
        page.PageError += (_, error) => troubles.Add(error);
        page.Console += (_, message) => troubles.Add(message.Text);
        page.Dialog += (_, dialog) => troubles.Add($"dialog: {dialog.Message}");
        page.Request += (_, request) => troubles.AddRange(request.Url == address ? [] : [request.Url]);
        await page.GotoAsync(address);
        await visit(page);
        await ShouldFitTheWindow(page);
        troubles.ShouldBeEmpty();
    }

    /// <summary>
    /// Opens an address of a workbench at a laptop's width. The test fails on any script error, breach of the page's
    /// policy, dialog or request to another server.
    /// </summary>
    public async Task VisitWorkbench(string address, Func<IPage, Task> visit)
    {
        await using var context = await _browser.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = 1366, Height = 768 },
            }
        );
        var page = await context.NewPageAsync();
        var origin = new Uri(address).GetLeftPart(UriPartial.Authority) + "/";
        var troubles = new List<string>();
        page.PageError += (_, error) => troubles.Add(error);
        page.Console += (_, message) => troubles.AddRange(IsRefusal(message) ? [] : [message.Text]);
        page.Dialog += (_, dialog) => troubles.Add($"dialog: {dialog.Message}");
        page.Request += (_, request) =>
            troubles.AddRange(request.Url.Contains(origin, StringComparison.Ordinal) ? [] : [request.Url]);
        await page.GotoAsync(address);
        await visit(page);
        await ShouldFitTheWindow(page);
        troubles.ShouldBeEmpty();
    }

    /// <summary>Leaves a picture among the test's build output, for a person to look at.</summary>
    public static Task Photograph(IPage page, string name) =>
        page.ScreenshotAsync(new() { Path = Path.Combine(AppContext.BaseDirectory, "screenshots", name + ".png") });

    // Chromium logs each answer that is not a success, though the page expects some and shows them.
    private static bool IsRefusal(IConsoleMessage message) =>
        message.Text.EndsWith("ERR_CONNECTION_REFUSED", StringComparison.Ordinal) || IsRefusedCall(message);

    private static bool IsRefusedCall(IConsoleMessage message) =>
        message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal)
        && message.Location.Contains("/api/", StringComparison.Ordinal);

    private static async Task ShouldFitTheWindow(IPage page)
    {
        var excess = await page.EvaluateAsync<int>("document.documentElement.scrollWidth - innerWidth");
        excess.ShouldBeLessThanOrEqualTo(0, "the page is wider than the window");
    }
}
