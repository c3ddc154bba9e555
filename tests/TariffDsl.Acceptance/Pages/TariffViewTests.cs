using Microsoft.Playwright;
using TariffDsl.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace TariffDsl.Acceptance.Pages;

/// <summary>The workbench's frame and its Tariff view, on a made-up pack with markup in its names.</summary>
public sealed class TariffViewTests(Browser browser) : IClassFixture<Browser>, IAsyncLifetime, IDisposable
{
    private const string Markup = "<script>alert(1)</script><img src=x onerror=alert(2)>";

    private readonly SmallPack _pack = new();
    private ServedWorkbench _server = null!;

    public async Task InitializeAsync()
    {
        var manifest = _pack.Folder.PathOf("rules/pack.yaml");
        var text = await File.ReadAllTextAsync(manifest);
        await File.WriteAllTextAsync(manifest, text.Replace("Made-up", Markup, StringComparison.Ordinal));
        _pack.Edit("title: Energy", $"title: {Markup}");
        _server = await ServedWorkbench.Start(_pack.Folder.Root, "--rules", "rules");
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        _server.Dispose();
        _pack.Dispose();
    }

    [Fact]
    public Task A_name_in_a_formula_leads_to_its_value_its_users_and_its_history() =>
        browser.VisitWorkbench(_server.At("#/tariff?section=1.1&as_of=2030-06-15"), async page =>
        {
            await Expect(page.Locator("h1")).ToHaveTextAsync($"1 {Markup}", new() { Timeout = 30_000 });
            await Expect(page.Locator("#pack-name")).ToHaveTextAsync(Markup);

            await page.Locator("math a", new() { HasText = "Rate" }).ClickAsync();
            await Expect(page.Locator("h1")).ToBeFocusedAsync();
            await Expect(page.Locator(".definition .values")).ToHaveTextAsync("5 INR/kWh");
            await Expect(page.Locator(".related a")).ToHaveTextAsync(["Energy"]);
            await Expect(page.Locator(".timeline .values")).ToHaveTextAsync(["5 INR/kWh", "6 INR/kWh"]);
            await Expect(page.GetByLabel("Amend Rate")).ToHaveAttributeAsync("href", "#/amend?section=1&name=Rate");

            await page.GetByLabel("As of").FillAsync("2030-06-16");
            await Expect(page.Locator(".definition .values")).ToHaveTextAsync("6 INR/kWh");
            await page.ReloadAsync();
            await Expect(page.Locator(".definition .values")).ToHaveTextAsync("6 INR/kWh");

            await page.Keyboard.PressAsync("/");
            await page.Keyboard.TypeAsync("<script>\n");
            await Expect(page.Locator("h1")).ToHaveTextAsync("1 result for “<script>”");
            await page.Keyboard.PressAsync("Tab");
            await page.Keyboard.PressAsync("Enter");
            await Expect(page.Locator("h1")).ToHaveTextAsync($"1 {Markup}");
        });

    [Fact]
    public Task An_amendments_redline_is_shown_in_a_frame_and_downloaded() =>
        browser.VisitWorkbench(_server.At("#/tariff"), async page =>
        {
            await page.GetByLabel("Redline of June 16, 2030").ClickAsync();
            var redline = page.FrameLocator(".report-frame");
            await Expect(redline.Locator(".values del")).ToHaveTextAsync("5 INR/kWh", new() { Timeout = 30_000 });
            await Expect(redline.Locator(".values del")).ToHaveCSSAsync("text-decoration-line", "line-through");

            var file = await page.RunAndWaitForDownloadAsync(() => Button(page, "Download").ClickAsync());
            (await File.ReadAllTextAsync(await file.PathAsync())).ShouldContain("6 INR/kWh");
        });

    [Fact]
    public Task Errors_in_the_rules_and_a_stopped_server_each_get_a_screen() =>
        browser.VisitWorkbench(_server.At("#/tariff?name=Rate"), async page =>
        {
            await page.Locator("h1").WaitForAsync();
            _pack.Edit("* Rate", "* Rte");
            await page.ReloadAsync();
            await Expect(page.Locator("h1")).ToHaveTextAsync("The rule files have 1 error");
            await Expect(page.Locator(".diagnostics mark")).ToHaveTextAsync("Rte");
            await Expect(page.Locator(".diagnostics")).ToContainTextAsync("rules/1.yaml, line 11");

            _pack.Edit("* Rate", "*  Rate");
            await Button(page, "Check again").ClickAsync();
            await Expect(page.Locator("h1")).ToHaveTextAsync("Rate");

            _server.Stop();
            await page.GetByRole(AriaRole.Link, new() { Name = "Statement" }).ClickAsync();
            await Expect(page.Locator("h1")).ToHaveTextAsync("The workbench has stopped");
        });

    private static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name });
}
