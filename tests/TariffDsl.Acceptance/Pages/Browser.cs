using Microsoft.Playwright;

namespace TariffDsl.Acceptance.Pages;

/// <summary>The Chromium on the PATH, headless and offline, shared by a class's tests.</summary>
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
    /// Opens a file and visits it. The test fails on any script error, breach of the page's policy, dialog or request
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
        (await page.EvaluateAsync<int>("document.documentElement.scrollWidth - innerWidth")).ShouldBeLessThanOrEqualTo(
            0,
            "the page is wider than the window"
        );
        troubles.ShouldBeEmpty();
    }

    /// <summary>Leaves a picture among the test's build output, for a person to look at.</summary>
    public static Task Photograph(IPage page, string name) =>
        page.ScreenshotAsync(new() { Path = Path.Combine(AppContext.BaseDirectory, "screenshots", name + ".png") });
}
